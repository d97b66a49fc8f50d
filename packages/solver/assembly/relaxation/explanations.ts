/** Makes what a certificate implies happen on the trail, and keeps its true literals for when analysis asks why. */
import { Floats, FloatVector, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, negative, positive, TRUE_LITERAL } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';

const NO_RECORD = -1;
const CLASSES = 64;
/** Keeps a double's exponent and two more bits, which makes four classes for each doubling. */
const CLASS_SHIFT = 50;

/** A record is a run of entries: a head, the priced literals that were true, and then those it forbade. */
export class Explanations implements Propagator {
  /** Set whenever the trail is cut back. */
  hasBacktracked: bool = false;
  /** At a head: the number of true literals. */
  private readonly literals: IntVector = new IntVector();
  /** At a head: what was left of the budget. */
  private readonly prices: FloatVector = new FloatVector();
  /** Pairs of the trail's size when a record was made, and its head. */
  private readonly records: IntVector = new IntVector();
  private readonly classTotals: Floats = zeros<f64>(CLASSES);

  /** Everything implied also rests on `guard`. */
  constructor(
    private readonly engine: Engine,
    private readonly guard: i32,
  ) {}

  /** Raises a conflict if `spare` is negative, or else forbids the literals that cost more. Returns whether it did either. */
  enforce(variables: Ints, prices: Floats, spare: f64): bool {
    const trail = this.engine.trail;
    if (spare < 0) {
      const head = this.record(variables, prices, spare);
      this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Relaxation, this.append(FALSE_LITERAL, 0)), head);
      return true;
    }
    let head = NO_RECORD;
    for (let column = 0, count = prices.length; column < count; column++) {
      const price = abs(prices[column]);
      if (!(price > spare) || trail.values[positive(variables[column])] !== 0) continue;
      if (head === NO_RECORD) head = this.record(variables, prices, spare);
      const literal = pricedLiteral(variables[column], prices[column]);
      trail.assign(negate(literal), lazyReason(Slot.Relaxation, this.append(literal, price)), head);
    }
    return head !== NO_RECORD;
  }

  /** Raises a conflict that rests on nothing but the guard. */
  refute(): void {
    this.enforce(zeros<i32>(0), zeros<f64>(0), -1);
  }

  /** The relaxation is solved only before a decision, not at every propagation. */
  propagate(): bool {
    return true;
  }

  undo(size: i32): void {
    const records = this.records;
    this.hasBacktracked = true;
    while (records.length > 0 && records.data[records.length - 2] >= size) {
      this.literals.length = this.prices.length = records.pop();
      records.pop();
    }
  }

  /** Leaves out the cheapest literals, as many as the excess allows. Classes of price do instead of a sort. */
  explain(implied: i32, head: i32, out: IntVector): void {
    const literals = this.literals.data;
    const prices = this.prices.data;
    const end = head + 1 + literals[head];
    const excess = prices[implied] - prices[head];
    const totals = this.classTotals.fill(0);
    for (let entry = head + 1; entry < end; entry++) totals[classOf(prices[entry], excess)] += prices[entry];
    let border = CLASSES - 1;
    let rest = excess;
    while (border > 0 && totals[border] < rest) rest -= totals[border--];
    for (let entry = head + 1; entry < end; entry++) {
      const priceClass = classOf(prices[entry], excess);
      if (priceClass > border) continue;
      if (priceClass === border && prices[entry] < rest) rest -= prices[entry];
      else out.push(negate(literals[entry]));
    }
    if (this.guard !== TRUE_LITERAL) out.push(negate(this.guard));
    this.engine.counters.spend(end - head);
  }

  private record(variables: Ints, prices: Floats, spare: f64): i32 {
    const trail = this.engine.trail;
    const head = this.append(0, spare);
    this.records.push(trail.size);
    this.records.push(head);
    for (let column = 0; column < prices.length; column++) {
      const literal = pricedLiteral(variables[column], prices[column]);
      if (prices[column] === 0 || trail.values[literal] <= 0 || trail.levelOf(literal) === 0) continue;
      this.append(literal, abs(prices[column]));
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

/** 0 for a price about as high as `excess` or higher, and more the cheaper it is. */
function classOf(price: f64, excess: f64): i32 {
  const below = i32((reinterpret<i64>(excess) - reinterpret<i64>(price)) >> CLASS_SHIFT);
  return max(0, min(below, CLASSES - 1));
}
