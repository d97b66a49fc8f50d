import { type CoreProgram, type Origin, type Predicate, Sign, signatureOf } from '../core';
import { variable } from '../core/traversal';
import { normalize, type NormalRule } from '../schedule/normal-rules';
import { Projection } from '../schedule/projection';
import { CONSISTENCY, isConstraint, isWritten } from './breaches';
import { Statement } from './statement';

/**
 * The statements that a program is grounded by. `mayAddAtoms` allows auxiliary predicates, and
 * `keepsInstances` leaves to constraints all their written variables.
 */
export function statementsOf(
  program: CoreProgram,
  mayAddAtoms: boolean,
  keepsInstances = false,
): Statement[] {
  const { parts, semantics, stepping } = program;
  // An auxiliary atom could not take in the atoms of later steps.
  const projection = mayAddAtoms && stepping === 'none' ? new Projection(program) : undefined;
  const statements: Statement[] = [];
  for (const { kind, parameter, rules } of parts) {
    for (const rule of rules) {
      for (const normal of normalize(rule)) {
        const timing = kind === 'base' && isAboutAllAtoms(normal) ? 'always' : kind;
        const mustStay = keepsInstances && isConstraint(normal) ? isWritten : undefined;
        for (const projected of projection?.apply(normal, mustStay) ?? [normal]) {
          statements.push(new Statement(projected, timing, parameter, semantics));
        }
      }
    }
  }
  return statements.concat(consistencyStatements(program, new Set()));
}

function isAboutAllAtoms({ head }: NormalRule): boolean {
  return head.kind === 'visibility' || head.kind === 'project';
}

/** For the classically negated predicates that are not `done` yet, and then are. */
export function consistencyStatements(
  { predicates, semantics }: CoreProgram,
  done: Set<Predicate>,
): Statement[] {
  const statements: Statement[] = [];
  for (const negative of predicates.all) {
    const positive = negative.negated && predicates.find(negative.name, negative.arity);
    if (!positive || done.has(negative)) continue;
    done.add(negative);
    statements.push(new Statement(consistency(positive, negative), 'always', undefined, semantics));
  }
  return statements;
}

/** No atom holds together with its classical negation. */
function consistency(positive: Predicate, negative: Predicate): NormalRule {
  const args = Array.from({ length: positive.arity }, (_, index) => variable(`X${index}`));
  const text = `:- ${signatureOf(positive)}, ${signatureOf(negative)}.`;
  const origin: Origin = { location: { file: '<classical negation>', line: 1 }, text, excerpt: '' };
  const body = [positive, negative].map(
    (predicate) => ({ kind: 'atom', sign: Sign.Positive, predicate, args }) as const,
  );
  return { head: CONSISTENCY, body, origin };
}
