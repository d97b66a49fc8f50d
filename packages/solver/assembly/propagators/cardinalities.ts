/** Constraints that at most so many literals are true. Unlike a problem's sums, they are cheap to add one by one. */
import { Ints, IntVector, withRoom, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, TRUE_LITERAL } from '@regatta/ir/assembly';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';

/** Term 0 is unused. */
const NO_TERM = 0;

export class Cardinalities implements Propagator {
  /** By term: its literal, its constraint, and the next term with the same literal. */
  private readonly literals: IntVector = IntVector.of(FALSE_LITERAL);
  private readonly owners: IntVector = IntVector.of(0);
  private readonly nextTerms: IntVector = IntVector.of(NO_TERM);
  private firstTerms: Ints = zeros<i32>(0);
  /** By constraint: its first term, and how many more of its literals may be true. */
  private readonly starts: IntVector = IntVector.of(1);
  private readonly slacks: IntVector = new IntVector();
  /** The terms that have been taken off their slack, in the order of the trail. */
  private readonly counted: IntVector = new IntVector();
  private head: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
  ) {}

  /** Only at the top level. No variable may occur twice. */
  addAtMost(most: i32, literals: IntVector): void {
    const values = this.engine.trail.values;
    let slack = most;
    for (let index = 0; index < literals.length; index++) slack -= i32(values[literals.data[index]] > 0);
    if (slack < 0) return this.store.refute();
    this.firstTerms = withRoom(this.firstTerms, 2 * this.engine.trail.variableCount);
    for (let index = 0; index < literals.length; index++) {
      const literal = literals.data[index];
      if (values[literal] !== 0) continue;
      if (slack === 0) this.store.requireIf(TRUE_LITERAL, negate(literal));
      else this.addTerm(literal);
    }
    this.slacks.push(slack);
    this.starts.push(this.literals.length);
    if (this.slacks.length === 1) this.engine.install(Slot.Cardinalities, this);
    this.engine.counters.tally('Cardinality constraints');
  }

  propagate(): bool {
    const trail = this.engine.trail;
    while (this.head < trail.size) {
      const literal = trail.literals[this.head++];
      if (literal >= this.firstTerms.length) continue;
      for (let term = this.firstTerms[literal]; term !== NO_TERM; term = this.nextTerms.data[term]) {
        const owner = this.owners.data[term];
        const slack = --this.slacks.data[owner];
        this.counted.push(term);
        this.engine.counters.spend(2);
        if (slack < 0)
          return this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Cardinalities, owner), this.head);
        if (slack === 0) this.falsifyOthers(owner);
      }
    }
    return true;
  }

  undo(size: i32): void {
    const counted = this.counted;
    while (counted.length > 0 && this.engine.trail.positionOf(this.literals.data[counted.last()]) >= size) {
      const owner = this.owners.data[counted.pop()];
      this.slacks.data[owner]++;
    }
    this.head = min(this.head, size);
  }

  /** The true literals before trail position `end`. */
  explain(owner: i32, end: i32, out: IntVector): void {
    const trail = this.engine.trail;
    for (let term = this.starts.data[owner]; term < this.starts.data[owner + 1]; term++) {
      const literal = this.literals.data[term];
      if (trail.values[literal] > 0 && trail.positionOf(literal) < end) out.push(negate(literal));
    }
  }

  private addTerm(literal: i32): void {
    this.nextTerms.push(this.firstTerms[literal]);
    this.firstTerms[literal] = this.literals.length;
    this.literals.push(literal);
    this.owners.push(this.slacks.length);
  }

  private falsifyOthers(owner: i32): void {
    const trail = this.engine.trail;
    const start = this.starts.data[owner];
    const end = this.starts.data[owner + 1];
    for (let term = start; term < end; term++) {
      const literal = this.literals.data[term];
      if (trail.values[literal] === 0)
        trail.assign(negate(literal), lazyReason(Slot.Cardinalities, owner), this.head);
    }
    this.engine.counters.spend((end - start) >> 1);
  }
}
