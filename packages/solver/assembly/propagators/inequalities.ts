/** Brings weight constraints to the form that is propagated: sums of weighted literals that must reach a bound. */
import { FloatSorter, FloatVector, IntVector } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate, TRUE_LITERAL, WeightConstraints, WeightedLists } from '@regatta/ir/assembly';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { Trail } from '../core/trail';
import { MethodUse } from '../options';
import { Terms } from './terms';
import { WatchedSums } from './watched-sums';

/** A sum is watched if it is this long, and the watches need at most this share of its weight. */
const LEAST_WATCHED_TERMS = 8;
const MOST_WATCHED_SHARE = 0.4;

export class Inequalities {
  /** The terms of each inequality, the heaviest first, and then a stopper: `FALSE_LITERAL` with weight 0. */
  readonly literals: IntVector = new IntVector();
  readonly weights: FloatVector = new FloatVector();
  /** The first term of each. */
  readonly starts: IntVector = new IntVector();
  /** By inequality: by how much its literals that are not false outweigh its bound. */
  readonly slacks: FloatVector = new FloatVector();

  /** By inequality: its slack while none of its literals is false. */
  private readonly rooms: FloatVector = new FloatVector();
  /** Takes the inequalities that are not counted. */
  private readonly watched: WatchedSums;
  private readonly trail: Trail;
  private readonly newTerms: Terms = new Terms();
  private readonly newLiterals: IntVector = new IntVector();
  private readonly newWeights: FloatVector = new FloatVector();
  private readonly sorter: FloatSorter = new FloatSorter();

  constructor(
    engine: Engine,
    private readonly store: ClauseStore,
    private readonly watching: MethodUse,
  ) {
    this.trail = engine.trail;
    this.watched = new WatchedSums(engine, Slot.WatchedSums);
  }

  /** Only at the top level. Each constraint gives an inequality for a true head, and one for a false head. */
  load(constraints: WeightConstraints): void {
    const sums = constraints.sums;
    // Most heads are constant, so that one of the two is void.
    this.literals.reserve(sums.items.length + 2 * sums.count);
    this.weights.reserve(sums.items.length + 2 * sums.count);
    for (let index = 0; index < sums.count; index++) {
      const total = sums.totalOf(index);
      const bound = Math.max(0, min(constraints.bounds[index], total + 1));
      this.addConditional(constraints.heads[index], sums, index, 0, bound);
      this.addConditional(negate(constraints.heads[index]), sums, index, 1, total - bound + 1);
    }
  }

  copyTo(out: Terms, inequality: i32): void {
    out.start(i64(this.rooms.data[inequality]));
    for (let term = this.starts.data[inequality]; this.weights.data[term] > 0; term++)
      out.push(this.literals.data[term], i64(this.weights.data[term]));
  }

  /** If `condition` holds, the literals of a list, negated if `flip` is 1, must weigh `bound`. */
  private addConditional(condition: i32, sums: WeightedLists, list: i32, flip: i32, bound: f64): void {
    const values = this.trail.values;
    if (values[condition] < 0) return;
    let rest = bound;
    for (let term = sums.starts[list]; term < sums.starts[list + 1]; term++) {
      if (values[sums.items[term] ^ flip] > 0) rest -= sums.weights[term];
    }
    if (rest <= 0) return;

    this.newLiterals.clear();
    this.newWeights.clear();
    this.takeIfOpen(negate(condition), rest);
    for (let term = sums.starts[list]; term < sums.starts[list + 1]; term++) {
      this.takeIfOpen(sums.items[term] ^ flip, min(sums.weights[term], rest));
    }
    this.addNew(rest);
  }

  private takeIfOpen(literal: i32, weight: f64): void {
    if (this.trail.values[literal] !== 0) return;
    this.newLiterals.push(literal);
    this.newWeights.push(weight);
  }

  private addNew(bound: f64): void {
    const weights = this.newWeights.data;
    let slack = -bound;
    let isClause = true;
    for (let index = 0; index < this.newWeights.length; index++) {
      slack += weights[index];
      if (weights[index] !== bound) isClause = false;
    }
    if (isClause) return this.store.require(this.newLiterals);
    if (slack < 0) return this.store.refute();

    const terms = this.newTerms;
    const order = this.sorter.byFallingKey(weights, 0, this.newWeights.length);
    terms.start(i64(slack));
    for (let place = 0; place < order.length; place++) {
      const index = order.data[place];
      if (weights[index] > slack) this.store.requireIf(TRUE_LITERAL, this.newLiterals.data[index]);
      else terms.push(this.newLiterals.data[index], i64(weights[index]));
    }
    if (terms.degree <= 0) return;
    if (this.paysToWatch(terms)) this.watched.add(terms, false);
    else this.addCounted(terms, slack);
  }

  private paysToWatch(terms: Terms): bool {
    if (this.watching === MethodUse.Never || !this.watched.hasRoomFor(terms)) return false;
    if (this.watching === MethodUse.Always) return true;
    return terms.length >= LEAST_WATCHED_TERMS && terms.watchedShare() <= MOST_WATCHED_SHARE;
  }

  private addCounted(terms: Terms, slack: f64): void {
    this.slacks.push(slack);
    this.rooms.push(slack);
    this.starts.push(this.literals.length);
    for (let index = 0; index < terms.length; index++)
      this.pushTerm(terms.literals.data[index], f64(terms.weights.data[index]));
    this.pushTerm(FALSE_LITERAL, 0);
  }

  private pushTerm(literal: i32, weight: f64): void {
    this.literals.push(literal);
    this.weights.push(weight);
  }
}
