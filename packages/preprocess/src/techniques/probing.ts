/**
 * Failed-literal probing: a literal whose propagation ends in a conflict is false. One that an earlier probe has
 * implied without conflict cannot fail, so the roots of the implication graph go first and cover most others.
 */
import { negate } from '@regatta/ir';
import type { ClauseSet } from '../clauses/clause-set';
import { Propagator } from './propagator';

/** Returns how many literals failed. */
export function probe(set: ClauseSet): number {
  const propagator = new Propagator(set);
  const { values, trail } = propagator;
  const { starts } = propagator.implications;
  const isCovered = new Uint8Array(values.length);
  const impliesAny = (literal: number) => starts[literal + 1] > starts[literal];
  let failed = 0;

  function tryLiteral(literal: number): void {
    const settled = trail.length;
    const isConsistent = propagator.assume(literal);
    if (isConsistent)
      for (let index = settled; index < trail.length; index++) isCovered[trail.data[index]] = 1;
    propagator.backtrack(settled);
    if (isConsistent) return;
    failed++;
    set.deriveUnit(negate(literal));
    if (!propagator.assume(negate(literal))) set.deriveUnit(literal);
  }

  for (const rootsOnly of [true, false]) {
    for (let literal = 2; literal < values.length && !set.isContradictory; literal++) {
      if (values[literal] !== 0 || isCovered[literal] === 1 || !impliesAny(literal)) continue;
      if (rootsOnly && impliesAny(negate(literal))) continue;
      if (!set.budget.lasts()) break;
      tryLiteral(literal);
    }
  }
  set.propagate();
  return failed;
}
