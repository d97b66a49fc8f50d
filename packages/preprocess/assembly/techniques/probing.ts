/**
 * Failed-literal probing: a literal whose propagation ends in a conflict is false. One that an earlier probe has
 * implied without conflict cannot fail, so the roots of the implication graph go first and cover most others.
 */
import { Bytes, zeros } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { ClauseSet } from '../clauses/clause-set';
import { Propagator } from './propagator';

export class Probing {
  private readonly propagator: Propagator = new Propagator(this.set);
  private readonly isCovered: Bytes = zeros<u8>(this.set.counts.length);
  private failed: i32 = 0;

  constructor(private readonly set: ClauseSet) {}

  /** Returns how many literals failed. */
  run(): i32 {
    this.tryAll(true);
    this.tryAll(false);
    this.set.propagate();
    return this.failed;
  }

  private tryAll(rootsOnly: bool): void {
    const values = this.propagator.values;
    const implications = this.propagator.implications;
    for (let literal = 2; literal < values.length && !this.set.isContradictory; literal++) {
      if (values[literal] !== 0 || this.isCovered[literal] || implications.sizeOf(literal) === 0) continue;
      if (rootsOnly && implications.sizeOf(negate(literal)) > 0) continue;
      if (!this.set.budget.lasts()) return;
      this.tryLiteral(literal);
    }
  }

  private tryLiteral(literal: i32): void {
    const propagator = this.propagator;
    const trail = propagator.trail;
    const settled = trail.length;
    const isConsistent = propagator.assume(literal);
    if (isConsistent)
      for (let index = settled; index < trail.length; index++) this.isCovered[trail.data[index]] = 1;
    propagator.backtrack(settled);
    if (isConsistent) return;
    this.failed++;
    this.set.deriveUnit(negate(literal));
    if (!propagator.assume(negate(literal))) this.set.deriveUnit(literal);
  }
}
