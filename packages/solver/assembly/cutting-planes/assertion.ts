/** Finds the earliest level at which a learnt sum implies a literal, and strips the sum of what plays no part there. */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { Trail } from '../core/trail';
import { Terms } from '../propagators/terms';
import { divide, isFalseBefore, saturate } from './rules';
import { greatestCommonDivisor } from '../relaxation/rows';

/** Where weights are small, the sum counts things, and is better short. Arithmetic needs all its terms. */
const MOST_COUNTING_WEIGHT: i64 = 64;

export class Assertion {
  /** The heaviest first. */
  readonly terms: Terms = new Terms();
  level: i32 = 0;
  /** Of `terms`, at `level`. */
  private slack: i64 = 0;
  private readonly order: IntVector = new IntVector();
  private readonly sorter: KeySorter = new KeySorter();

  constructor(private readonly trail: Trail) {}

  get isClause(): bool {
    return this.terms.weights.last() >= this.terms.degree;
  }

  /** `learnt` is saturated, and implies a literal at some level. */
  take(learnt: Terms): void {
    this.sortByWeight(learnt);
    this.findLevel();
    if (this.terms.weights.data[0] <= MOST_COUNTING_WEIGHT) this.dropBystanders();
    saturate(this.terms);
    const common = commonDivisor(this.terms);
    if (common > 1) divide(this.terms, common, 0, this.trail);
  }

  /** In up to two stable passes, as the sorter's keys have 31 bits. */
  private sortByWeight(learnt: Terms): void {
    const sorter = this.sorter;
    const weights = learnt.weights.data;
    const order = this.order;
    order.clear();
    for (let index = 0; index < learnt.length; index++) order.push(index);
    for (let shift: i64 = 0; shift < 62 && learnt.degree >> shift > 0; shift += 31) {
      sorter.start(order.length);
      for (let place = 0; place < order.length; place++)
        sorter.add(~i32(weights[order.data[place]] >> shift) & i32.MAX_VALUE, order.data[place]);
      sorter.sortInto(order.data, 0);
    }
    this.terms.start(0);
    for (let place = 0; place < order.length; place++)
      this.terms.push(learnt.literals.data[order.data[place]], weights[order.data[place]]);
    this.terms.degree = learnt.degree;
  }

  private findLevel(): void {
    const trail = this.trail;
    const sorter = this.sorter;
    const literals = this.terms.literals.data;
    const weights = this.terms.weights.data;
    sorter.start(this.terms.length);
    for (let index = 0; index < this.terms.length; index++)
      if (trail.values[literals[index]] < 0) sorter.add(trail.levelOf(literals[index]), index);
    sorter.sort();
    let slack = this.terms.total() - this.terms.degree;
    let level = 0;
    for (let heaviest = 0, next = 0; ;) {
      while (!this.isOpenAt(literals[heaviest], level)) heaviest++;
      if (weights[heaviest] > slack) break;
      level = trail.levelOf(literals[sorter.itemAt(next)]);
      while (next < sorter.length && trail.levelOf(literals[sorter.itemAt(next)]) === level)
        slack -= weights[sorter.itemAt(next++)];
    }
    this.level = level;
    this.slack = slack;
  }

  private isOpenAt(literal: i32, level: i32): bool {
    return this.trail.values[literal] === 0 || this.trail.levelOf(literal) > level;
  }

  /** Literals that are neither false nor implied. */
  private dropBystanders(): void {
    const terms = this.terms;
    const end = this.trail.endOfLevel(this.level);
    let kept = 0;
    for (let index = 0; index < terms.length; index++) {
      const literal = terms.literals.data[index];
      const weight = terms.weights.data[index];
      if (weight > this.slack || isFalseBefore(literal, end, this.trail)) terms.put(kept++, literal, weight);
      else terms.degree -= weight;
    }
    terms.truncate(kept);
  }
}

function commonDivisor(terms: Terms): i64 {
  let common = terms.weights.last();
  for (let index = 0; index < terms.length && common > 1; index++)
    common = greatestCommonDivisor(terms.weights.data[index], common);
  return common;
}
