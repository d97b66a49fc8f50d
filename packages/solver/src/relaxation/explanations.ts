/** Makes what a certificate implies happen on the trail, and keeps its true literals for when analysis asks why. */
import { FloatVector, IntVector } from '@regatta/base';
import { FALSE_LITERAL, TRUE_LITERAL, negate } from '@regatta/ir';
import type { Engine } from '../core/engine';
import { type Propagator, Slot, lazyReason } from '../core/propagator';

/** A record is a run of entries: a head, the priced literals that were true, and then those it forbade. */
export class Explanations implements Propagator {
  /** At a head: the number of true literals. */
  private readonly literals = new IntVector();
  /** At a head: what was left of the budget. */
  private readonly prices = new FloatVector();
  /** Pairs of the trail's size when a record was made, and its head. */
  private readonly records = new IntVector();

  /** Everything implied also rests on `guard`. */
  constructor(
    private readonly engine: Engine,
    private readonly guard: number,
  ) {}

  /** Raises a conflict if `spare` is negative, or else forbids the literals that cost more. Returns whether it did either. */
  enforce(prices: Float64Array, spare: number): boolean {
    const { trail } = this.engine;
    const { values } = trail;
    if (spare < 0) {
      const head = this.record(prices, spare);
      this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Relaxation, this.append(FALSE_LITERAL, 0)), head);
      return true;
    }
    let head = -1;
    for (let variable = 1; variable < prices.length; variable++) {
      const price = Math.abs(prices[variable]);
      if (!(price > spare) || values[variable << 1] !== 0) continue;
      if (head < 0) head = this.record(prices, spare);
      const literal = pricedLiteral(variable, prices[variable]);
      trail.assign(negate(literal), lazyReason(Slot.Relaxation, this.append(literal, price)), head);
    }
    return head >= 0;
  }

  /** The relaxation is solved only before a decision, not at every propagation. */
  propagate(): boolean {
    return true;
  }

  undo(size: number): void {
    const { records } = this;
    while (records.length > 0 && records.data[records.length - 2] >= size) {
      this.literals.length = this.prices.length = records.pop();
      records.pop();
    }
  }

  /** Leaves out the cheapest literals, as many as the excess allows. */
  explain(implied: number, head: number, out: IntVector): void {
    const literals = this.literals.data;
    const prices = this.prices.data;
    let excess = prices[implied] - prices[head];
    const order: number[] = [];
    for (let entry = head + 1; entry <= head + literals[head]; entry++) {
      if (prices[entry] < excess) order.push(entry);
      else out.push(negate(literals[entry]));
    }
    for (const entry of order.sort((first, second) => prices[first] - prices[second])) {
      if (prices[entry] < excess) excess -= prices[entry];
      else out.push(negate(literals[entry]));
    }
    if (this.guard !== TRUE_LITERAL) out.push(negate(this.guard));
    this.engine.counters.ticks += 4 * order.length;
  }

  private record(prices: Float64Array, spare: number): number {
    const { trail } = this.engine;
    const head = this.append(0, spare);
    this.records.push(trail.size);
    this.records.push(head);
    for (let variable = 1; variable < prices.length; variable++) {
      const literal = pricedLiteral(variable, prices[variable]);
      if (prices[variable] === 0 || trail.values[literal] <= 0 || trail.levelOf(literal) === 0) continue;
      this.append(literal, Math.abs(prices[variable]));
    }
    this.literals.data[head] = this.literals.length - head - 1;
    return head;
  }

  private append(literal: number, price: number): number {
    this.literals.push(literal);
    this.prices.push(price);
    return this.literals.length - 1;
  }
}

function pricedLiteral(variable: number, price: number): number {
  return (variable << 1) | Number(price < 0);
}
