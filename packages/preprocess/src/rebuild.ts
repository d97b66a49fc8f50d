/** From what simplifying has left to a problem, and from that problem's models back. */
import { holds, listCount, negate, variableOf, type Model, type Problem } from '@regatta/ir';
import { builderFor, joined } from './extension';

/** What `../assembly/clauses/result.ts` gives. */
export interface Simplified {
  /** Each entry is a condition of false literals, its length, and the literal that it makes true. */
  readonly reconstruction: Int32Array;
  /** Absent, like all the rest, if the clauses are contradictory. */
  readonly clauses?: Int32Array;
  readonly units: Int32Array;
  readonly roles: Uint8Array;
  /** By variable: the literal or constant that stands for it now. */
  readonly images: Int32Array;
  /** Replaced literals that must still get their values. */
  readonly pinned: Int32Array;
}

/** The problem with the new clauses, and with replaced variables gone from all its other parts. */
export function rebuild(problem: Problem, { clauses, units, roles, images, pinned }: Simplified): Problem {
  if (!clauses) return { ...problem, clauses: Int32Array.of(0) };
  const literalOf = (literal: number) => images[variableOf(literal)] ^ (literal & 1);
  const builder = builderFor({ roles });
  for (const literal of pinned) {
    builder.addShortClause(literal, negate(literalOf(literal)));
    builder.addShortClause(negate(literal), literalOf(literal));
  }

  const { heads, bounds, starts, items, weights } = problem.weightConstraints;
  const literals = items.map(literalOf);
  for (let index = 0; index < listCount(problem.weightConstraints); index++) {
    const [start, end] = [starts[index], starts[index + 1]];
    builder.addWeightConstraint(
      literalOf(heads[index]),
      literals.subarray(start, end),
      weights.subarray(start, end),
      bounds[index],
    );
  }

  const { loops, arcs } = problem;
  const built = builder.build();
  return {
    ...problem,
    variableCount: built.variableCount,
    roles: built.roles,
    clauses: joined(unitClauses(units), clauses, built.clauses),
    weightConstraints: built.weightConstraints,
    loops: {
      ...loops,
      atomLiterals: loops.atomLiterals.map(literalOf),
      supportLiterals: loops.supportLiterals.map(literalOf),
      supportExtras: { ...loops.supportExtras, items: loops.supportExtras.items.map(literalOf) },
    },
    arcs: { ...arcs, literals: arcs.literals.map(literalOf) },
  };
}

function unitClauses(units: Int32Array): Int32Array {
  const clauses = new Int32Array(2 * units.length).fill(1);
  units.forEach((literal, index) => (clauses[2 * index + 1] = literal));
  return clauses;
}

/** Gives eliminated variables their values, latest first, from the clauses that went with them. */
export function restorerOf(entries: Int32Array): (model: Model) => void {
  return (model) => {
    for (let end = entries.length; end > 0;) {
      const literal = entries[end - 1];
      const start = end - 2 - entries[end - 2];
      let index = start;
      while (index < end - 2 && !holds(model, entries[index])) index++;
      if (index === end - 2) model[variableOf(literal)] = 1 - (literal & 1);
      end = start;
    }
  };
}
