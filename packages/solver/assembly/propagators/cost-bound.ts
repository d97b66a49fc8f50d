/**
 * Keeps the costs lexicographically within a bound. A level is limited once all levels before it have
 * reached their bounds; then a literal that would take it over its own must be false.
 */
import { Floats, FloatSorter, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, Grouping, Lists, negate, TRUE_LITERAL, WeightedLists } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import { LinearPropagator, Terms } from './terms';

export class CostBound extends LinearPropagator {
  /** Inclusive, by level. It may only be lowered, except at the top level. */
  bounds: Floats = zeros<f64>(this.objective.count).fill(Infinity);
  /** So many levels are known to cost just their bound, and need not reach it first. */
  settledLevels: i32 = 0;
  isEnforced: bool = false;

  /** The terms of each level, the heaviest first, and then a stopper: `TRUE_LITERAL` with weight 0. */
  private readonly literals: Ints = zeros<i32>(this.objective.items.length + this.objective.count);
  private readonly weights: Floats = zeros<f64>(this.literals.length);
  private readonly levels: Ints = zeros<i32>(this.literals.length);
  private readonly stoppers: Ints = zeros<i32>(this.objective.count);
  private occurrences: Lists = new Grouping(0).lists();

  private readonly sums: Floats = zeros<f64>(this.objective.count);
  /** The terms that became true above the top level, in that order; the others are in `fixedSums`. */
  private readonly counted: IntVector = new IntVector();
  private readonly fixedSums: Floats = zeros<f64>(this.objective.count);
  /** By level: all terms before this one are assigned. */
  private readonly cursors: Ints = zeros<i32>(this.objective.count);
  /** Triples of a trail size, a level, and its cursor before the trail had that size. */
  private readonly cursorLog: IntVector = new IntVector();
  private readonly missing: Floats = zeros<f64>(this.objective.count);
  private head: i32 = 0;

  /** The bound holds only while `guard` is true. */
  constructor(
    private readonly engine: Engine,
    private readonly objective: WeightedLists,
    public guard: i32,
  ) {
    super();
    this.sortTerms();
    this.occurrences = this.indexTerms();
  }

  propagate(): bool {
    if (!this.isEnforced || this.engine.trail.values[this.guard] <= 0) return true;
    this.countTrueLiterals();
    for (let level = 0; level < this.bounds.length; level++) {
      const slack = this.bounds[level] - this.sums[level];
      if (slack < 0)
        return this.engine.imply(
          FALSE_LITERAL,
          lazyReason(Slot.Costs, this.stoppers[level]),
          this.counted.length,
        );
      if (this.weights[this.cursors[level]] > slack) this.forbidHeavierThan(slack, level);
      if (slack > 0 && level >= this.settledLevels) break;
    }
    return true;
  }

  undo(size: i32): void {
    const counted = this.counted;
    const cursorLog = this.cursorLog;
    while (counted.length > 0 && this.engine.trail.positionOf(this.literals[counted.last()]) >= size) {
      const term = counted.pop();
      this.sums[this.levels[term]] -= this.weights[term];
    }
    while (cursorLog.length > 0 && cursorLog.data[cursorLog.length - 3] > size) {
      const cursor = cursorLog.pop();
      const level = cursorLog.pop();
      this.cursors[level] = cursor;
      cursorLog.pop();
    }
    this.head = min(this.head, size);
  }

  /** Takes the earliest true literals that suffice, so that the clause propagates as low as it can. */
  explain(implied: i32, countedBefore: i32, out: IntVector): void {
    const missing = this.missing;
    const levels = this.levels;
    const weights = this.weights;
    const lastLevel = levels[implied];
    for (let level = 0; level < missing.length; level++) {
      const isNeeded = level === lastLevel || (level < lastLevel && level >= this.settledLevels);
      missing[level] = isNeeded ? this.bounds[level] + 1 - this.fixedSums[level] : 0;
    }
    missing[lastLevel] -= weights[implied];
    if (this.guard !== TRUE_LITERAL) out.push(negate(this.guard));
    const terms = this.counted.data;
    for (let index = 0; index < countedBefore; index++) {
      const term = terms[index];
      if (missing[levels[term]] <= 0) continue;
      missing[levels[term]] -= weights[term];
      out.push(negate(this.literals[term]));
    }
  }

  /** A level after one that is not settled is limited only on conditions, which no single sum can state. */
  explainLinearly(implied: i32, _countedBefore: i32, out: Terms): bool {
    const level = this.levels[implied];
    if (level > this.settledLevels || !(abs(this.bounds[level]) <= f64.MAX_SAFE_INTEGER)) return false;
    out.start(i64(floor(this.bounds[level])));
    for (let term = level === 0 ? 0 : this.stoppers[level - 1] + 1; term < this.stoppers[level]; term++)
      out.push(negate(this.literals[term]), i64(this.weights[term]));
    const degree = out.degree;
    out.push(negate(this.guard), max(degree, 0));
    out.degree = degree;
    return true;
  }

  private sortTerms(): void {
    const objective = this.objective;
    const sorter = new FloatSorter();
    for (let level = 0, term = 0; level < objective.count; level++) {
      this.cursors[level] = term;
      const order = sorter.byFallingKey(
        objective.weights,
        objective.starts[level],
        objective.starts[level + 1],
      );
      for (let place = 0; place < order.length; place++, term++) {
        this.literals[term] = objective.items[order.data[place]];
        this.weights[term] = objective.weights[order.data[place]];
      }
      this.stoppers[level] = term++;
      this.levels.fill(level, this.cursors[level], term);
    }
  }

  private indexTerms(): Lists {
    const literals = this.literals;
    const grouping = new Grouping(2 * this.engine.trail.variableCount);
    while (grouping.nextPass()) {
      for (let term = 0; term < literals.length; term++) {
        if (literals[term] !== TRUE_LITERAL) grouping.add(literals[term], term);
      }
    }
    return grouping.lists();
  }

  private countTrueLiterals(): void {
    const trail = this.engine.trail;
    const starts = this.occurrences.starts;
    const literalCount = this.occurrences.count;
    this.engine.counters.spend((trail.size - this.head) >> 1);
    for (let position = this.head, size = trail.size; position < size; position++) {
      const literal = trail.literals[position];
      if (literal >= literalCount) continue;
      for (let index = starts[literal], end = starts[literal + 1]; index < end; index++) {
        const term = this.occurrences.items[index];
        this.sums[this.levels[term]] += this.weights[term];
        if (trail.levelOf(literal) > 0) this.counted.push(term);
        else this.fixedSums[this.levels[term]] += this.weights[term];
      }
    }
    this.head = trail.size;
  }

  private forbidHeavierThan(slack: f64, level: i32): void {
    const trail = this.engine.trail;
    const literals = this.literals;
    const start = this.cursors[level];
    let term = start;
    for (; this.weights[term] > slack; term++) {
      if (trail.values[literals[term]] !== 0) continue;
      trail.assign(negate(literals[term]), lazyReason(Slot.Costs, term), this.counted.length);
    }
    this.engine.counters.spend((term - start) >> 1);
    this.cursors[level] = term;
    this.cursorLog.push(trail.size);
    this.cursorLog.push(level);
    this.cursorLog.push(start);
  }
}
