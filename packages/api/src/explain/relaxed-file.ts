/** Each constraint of a ground file derives an atom of its own, its breach, instead of forbidding its body. */
import { IntVector, writtenText } from '@regatta/base';
import { forEachPair, GroundProgram, HeadKind } from '@regatta/ir';
import type { LinedProgram } from '../sources/lined-program';
import type { Relaxation } from './explanation';
import { loadProgram } from './relaxed-program';

interface Body {
  readonly line: number;
  readonly literals: Int32Array;
  readonly sum?: { readonly bound: number; readonly weights: readonly number[] };
}

/** lparse's format has no constraints, only rules for an atom that its compute statement forbids. */
function forbiddenIn(program: LinedProgram): Set<number> {
  const forbidden = new Set<number>();
  if (program.format !== 'lparse') return forbidden;
  program.replayRules({
    rule(kind, head, body) {
      const isBan = kind === HeadKind.Disjunction && head.length === 0 && body.length === 1;
      if (isBan && body.data[0] > 0) forbidden.add(body.data[0]);
    },
    weightRule() {},
  });
  // Without its rules, such an atom would take the value that it was declared with.
  forEachPair(program.externals, (atom) => forbidden.delete(atom));
  return forbidden;
}

/** An atom is written as it is shown, or else as its number in the file. */
function writerFor({ shows, names, reader }: LinedProgram): (body: Body) => string {
  const symbols = new Map<number, number>();
  forEachPair(shows, (symbol, condition) => symbols.set(condition, symbol));
  const wordOf = (literal: number): string => {
    const symbol = symbols.get(Math.abs(literal));
    const name =
      symbol === undefined
        ? `#${reader.inputNumberOf(Math.abs(literal))}`
        : writtenText((out) => names?.write(symbol, out));
    return literal < 0 ? `not ${name}` : name;
  };
  return ({ literals, sum }) => {
    const words = Array.from(literals, wordOf);
    if (!sum) return `:- ${words.join(', ')}.`;
    return `:- ${sum.bound} [ ${words.map((word, place) => `${word} = ${sum.weights[place]}`).join(', ')} ].`;
  };
}

export function relaxFile(program: LinedProgram): Relaxation {
  const forbidden = forbiddenIn(program);
  const relaxed = new GroundProgram();
  const bodies: Body[] = [];
  const newBreach = (body: Body): number => program.atomCount + bodies.push(body);
  let ruleCount = 0;
  let latestSum: Body | undefined;
  program.replay({
    rule(kind, head, body) {
      const line = program.lines[ruleCount++];
      if (kind === HeadKind.Choice || !head.view().every((atom) => forbidden.has(atom)))
        return relaxed.rule(kind, head, body);
      // aspif's reader makes two rules of a constraint with a weighted body.
      const written = latestSum?.line === line ? latestSum : { line, literals: body.view().slice() };
      relaxed.rule(kind, IntVector.from([newBreach(written)]), body);
    },
    weightRule(head, bound, body, weights) {
      const sum = { bound, weights: Array.from(weights) };
      latestSum = { line: program.lines[ruleCount++], literals: body.view().slice(), sum };
      relaxed.weightRule(forbidden.has(head) ? newBreach(latestSum) : head, bound, body, weights);
    },
    minimize: (...args) => relaxed.minimize(...args),
    external: (...args) => relaxed.external(...args),
    assume: (literal) => relaxed.assume(literal),
    edge: (...args) => relaxed.edge(...args),
    endStep: (names) => relaxed.endStep(names),
    // These have no say in whether there is an answer.
    show() {},
    project() {},
    heuristic() {},
  });
  const textOf = writerFor(program);
  return {
    assumptions: bodies.map((_, place) => -(program.atomCount + 1 + place)),
    reasonOf(assumption) {
      const body = bodies[-assumption - program.atomCount - 1];
      return {
        kind: 'constraint',
        text: textOf(body),
        location: { file: program.file, line: body.line },
        variables: [],
      };
    },
    loadInto: (control) => loadProgram(relaxed.take(), control),
  };
}
