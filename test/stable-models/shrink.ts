import type { Statement } from './statements';
import type { Trial } from './trial';

/** A trial that still fails, and from which no single setting, statement or literal can be taken. */
export function shrink(trial: Trial, fails: (trial: Trial) => boolean): Trial {
  for (const smaller of smallerTrials(trial)) if (fails(smaller)) return shrink(smaller, fails);
  return trial;
}

function* smallerTrials(trial: Trial): Generator<Trial> {
  const { steps, settings } = trial;
  if (steps.length > 2) yield { ...trial, steps: steps.slice(0, -1) };
  for (const key of Object.keys(settings)) {
    yield {
      ...trial,
      settings: Object.fromEntries(Object.entries(settings).filter(([other]) => other !== key)),
    };
  }
  for (const [step, statements] of steps.entries()) {
    for (const [place, statement] of statements.entries()) {
      // Without its declaration, a later step could not define an external atom.
      if (statement.kind === 'external' && steps.length > 1) continue;
      yield { ...trial, steps: steps.with(step, statements.toSpliced(place, 1)) };
      for (const smaller of smallerStatements(statement)) {
        yield { ...trial, steps: steps.with(step, statements.with(place, smaller)) };
      }
    }
  }
}

function* smallerStatements(statement: Statement): Generator<Statement> {
  if (!('body' in statement)) return;
  for (const place of statement.body.keys()) {
    const body = statement.body.toSpliced(place, 1);
    yield 'weights' in statement
      ? { ...statement, body, weights: statement.weights.toSpliced(place, 1) }
      : { ...statement, body };
  }
  if (statement.kind !== 'disjunction' && statement.kind !== 'choice') return;
  for (const place of statement.head.keys()) yield { ...statement, head: statement.head.toSpliced(place, 1) };
}
