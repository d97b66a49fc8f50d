/**
 * A sum of linear constraints, in which a literal cancels its complement, and how it stands under a start of the
 * trail. Adding a constraint takes time in the length of that one, since most reasons are short and the sum is long.
 */
import { Ints, withRoom, zeros } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Counters } from '../core/counters';
import { Trail } from '../core/trail';
import { Terms } from '../propagators/terms';
import { divide } from './rules';

export class Resolvent {
  /** Saturated. A variable is there once, perhaps with weight 0. */
  readonly terms: Terms = new Terms();
  /** Only the trail before this position counts. */
  end: i32 = 0;
  /** The level that `end` is in. */
  level: i32 = 0;
  total: i64 = 0;
  private levelStart: i32 = 0;
  /** The weight of the false literals, and of those that are false at an earlier level. */
  private lost: i64 = 0;
  private lostEarlier: i64 = 0;
  /** At least the heaviest weight, and the heaviest of a literal that the earlier levels leave open. */
  private heaviest: i64 = 0;
  private heaviestOpen: i64 = 0;
  /** By variable: its index in `terms`, if it is there, and anything otherwise. */
  private places: Ints = zeros<i32>(0);

  constructor(
    private readonly trail: Trail,
    private readonly counters: Counters,
  ) {}

  get slack(): i64 {
    return this.total - this.lost - this.terms.degree;
  }

  /** Its slack before the last level. */
  get earlierSlack(): i64 {
    return this.total - this.lostEarlier - this.terms.degree;
  }

  clear(): void {
    this.places = withRoom(this.places, this.trail.variableCount);
    this.terms.start(0);
    this.endAt(this.trail.size, this.trail.level);
  }

  /** Whether it implies a literal before the last level. If so, no weight is 0. */
  isAsserting(): bool {
    if (this.heaviestOpen <= this.earlierSlack) return false;
    this.recount();
    return this.earlierSlack >= 0 && this.heaviestOpen > this.earlierSlack;
  }

  @inline weightOf(literal: i32): i64 {
    const terms = this.terms;
    const place = this.places[variableOf(literal)];
    return place < terms.length && terms.literals.data[place] === literal ? terms.weights.data[place] : 0;
  }

  /** The last true literal whose complement it has, or `TRUE_LITERAL`. */
  lastPivot(): i32 {
    const literals = this.trail.literals;
    let position = this.end - 1;
    while (position > 0 && this.weightOf(negate(literals[position])) === 0) position--;
    return literals[position];
  }

  /** Leaves the last pivot out of the trail that counts. */
  pass(pivot: i32): void {
    this.lost -= this.weightOf(negate(pivot));
    this.end = this.trail.positionOf(pivot);
  }

  /** Goes back to the latest of the earlier levels that has a pivot. */
  leaveLevel(): void {
    this.end = this.levelStart;
    const pivot = this.lastPivot();
    this.endAt(this.trail.positionOf(pivot) + 1, this.trail.levelOf(pivot));
  }

  add(other: Terms, factor: i64): void {
    const terms = this.terms;
    const degree = terms.degree;
    for (let index = 0; index < other.length; index++)
      this.addTerm(other.literals.data[index], factor * other.weights.data[index]);
    terms.degree += factor * other.degree;
    this.counters.spend(4 + 2 * other.length);
    if (terms.degree < degree && terms.degree < this.heaviest) return this.recount();
    for (let index = 0; index < other.length; index++) {
      const place = this.places[variableOf(other.literals.data[index])];
      const excess = terms.weights.data[place] - terms.degree;
      if (excess > 0) this.change(place, -excess);
      this.noteWeight(place);
    }
  }

  multiply(factor: i64): void {
    const terms = this.terms;
    for (let index = 0; index < terms.length; index++) terms.weights.data[index] *= factor;
    terms.degree *= factor;
    this.recount();
  }

  divide(divisor: i64): void {
    divide(this.terms, divisor, this.end, this.trail);
    this.recount();
  }

  private endAt(end: i32, level: i32): void {
    this.end = end;
    this.level = level;
    this.levelStart = level > 0 ? this.trail.endOfLevel(level - 1) : 0;
    this.recount();
  }

  @inline private addTerm(literal: i32, weight: i64): void {
    const terms = this.terms;
    let place = this.places[variableOf(literal)];
    if (place >= terms.length || variableOf(terms.literals.data[place]) !== variableOf(literal)) {
      place = this.places[variableOf(literal)] = terms.length;
      terms.push(literal, 0);
    }
    if (terms.literals.data[place] !== literal) {
      const cancelled = min(weight, terms.weights.data[place]);
      this.change(place, -cancelled);
      terms.degree -= cancelled;
      weight -= cancelled;
      if (weight === 0) return;
      terms.literals.data[place] = literal;
    }
    this.change(place, weight);
  }

  @inline private change(place: i32, amount: i64): void {
    this.terms.weights.data[place] += amount;
    this.count(this.terms.literals.data[place], amount);
  }

  @inline private count(literal: i32, weight: i64): void {
    this.total += weight;
    if (this.trail.values[literal] >= 0) return;
    const position = this.trail.positionOf(literal);
    if (position < this.end) this.lost += weight;
    if (position < this.levelStart) this.lostEarlier += weight;
  }

  @inline private noteWeight(place: i32): void {
    const weight = this.terms.weights.data[place];
    if (weight <= this.heaviestOpen) return;
    const literal = this.terms.literals.data[place];
    this.heaviest = max(this.heaviest, weight);
    if (this.trail.values[literal] === 0 || this.trail.positionOf(literal) >= this.levelStart)
      this.heaviestOpen = weight;
  }

  /** Saturates all terms, and drops those without weight. */
  private recount(): void {
    const terms = this.terms;
    const degree = terms.degree;
    let kept = 0;
    this.total = this.lost = this.lostEarlier = this.heaviest = this.heaviestOpen = 0;
    for (let index = 0, length = terms.length; index < length; index++) {
      const literal = terms.literals.data[index];
      const weight = min(terms.weights.data[index], degree);
      if (weight <= 0) continue;
      this.places[variableOf(literal)] = kept;
      terms.put(kept, literal, weight);
      this.count(literal, weight);
      this.noteWeight(kept++);
    }
    this.counters.spend(2 + (terms.length >> 1));
    terms.truncate(kept);
  }
}
