/** Makes what a certificate implies happen on the trail, and keeps its true literals for when analysis asks why. */
import { Floats, FloatSorter, FloatVector, IntVector } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, negative, positive, TRUE_LITERAL } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';

const NO_RECORD = -1;

/** A record is a run of entries: a head, the priced literals that were true, and then those it forbade. */
export class Explanations implements Propagator {
  /** At a head: the number of true literals. */
  private readonly literals: IntVector = new IntVector();
  /** At a head: what was left of the budget. */
  private readonly prices: FloatVector = new FloatVector();
  /** Pairs of the trail's size when a record was made, and its head. */
  private readonly records: IntVector = new IntVector();
  private readonly sorter: FloatSorter = new FloatSorter();

  /** Everything implied also rests on `guard`. */
  constructor(
    private readonly engine: Engine,
    private readonly guard: i32,
  ) {}

  /** Raises a conflict if `spare` is negative, or else forbids the literals that cost more. Returns whether it did either. */
  enforce(prices: Floats, spare: f64): bool {
    const trail = this.engine.trail;
    if (spare < 0) {
      const head = this.record(prices, spare);
      this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Relaxation, this.append(FALSE_LITERAL, 0)), head);
      return true;
    }
    let head = NO_RECORD;
    for (let variable = 1, count = prices.length; variable < count; variable++) {
      const price = abs(prices[variable]);
      if (!(price > spare) || trail.values[positive(variable)] !== 0) continue;
      if (head === NO_RECORD) head = this.record(prices, spare);
      const literal = pricedLiteral(variable, prices[variable]);
      trail.assign(negate(literal), lazyReason(Slot.Relaxation, this.append(literal, price)), head);
    }
    return head !== NO_RECORD;
  }

  /** The relaxation is solved only before a decision, not at every propagation. */
  propagate(): bool {
    return true;
  }

  undo(size: i32): void {
    const records = this.records;
    while (records.length > 0 && records.data[records.length - 2] >= size) {
      this.literals.length = this.prices.length = records.pop();
      records.pop();
    }
  }

  /** Leaves out the cheapest literals, as many as the excess allows. */
  explain(implied: i32, head: i32, out: IntVector): void {
    const literals = this.literals.data;
    const prices = this.prices.data;
    const cheap = this.sorter.indices;
    let excess = prices[implied] - prices[head];
    cheap.clear();
    for (let entry = head + 1; entry <= head + literals[head]; entry++) {
      if (prices[entry] < excess) cheap.push(entry);
      else out.push(negate(literals[entry]));
    }
    this.sorter.sortRising(prices);
    for (let index = 0; index < cheap.length; index++) {
      const entry = cheap.data[index];
      if (prices[entry] < excess) excess -= prices[entry];
      else out.push(negate(literals[entry]));
    }
    if (this.guard !== TRUE_LITERAL) out.push(negate(this.guard));
    this.engine.counters.spend(4 * cheap.length);
  }

  private record(prices: Floats, spare: f64): i32 {
    const trail = this.engine.trail;
    const head = this.append(0, spare);
    this.records.push(trail.size);
    this.records.push(head);
    for (let variable = 1; variable < prices.length; variable++) {
      const literal = pricedLiteral(variable, prices[variable]);
      if (prices[variable] === 0 || trail.values[literal] <= 0 || trail.levelOf(literal) === 0) continue;
      this.append(literal, abs(prices[variable]));
    }
    this.literals.data[head] = this.literals.length - head - 1;
    return head;
  }

  private append(literal: i32, price: f64): i32 {
    this.literals.push(literal);
    this.prices.push(price);
    return this.literals.length - 1;
  }
}

function pricedLiteral(variable: i32, price: f64): i32 {
  return price < 0 ? negative(variable) : positive(variable);
}
