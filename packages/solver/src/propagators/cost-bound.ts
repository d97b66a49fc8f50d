/**
 * Keeps the costs lexicographically within a bound. A level is limited once all levels before it have
 * reached their bounds; then a literal that would take it over its own must be false.
 */
import { IntVector } from '@regatta/base';
import { FALSE_LITERAL, listCount, TRUE_LITERAL } from '@regatta/ir';
import type { Lists, WeightedLists } from '@regatta/ir';
import { byFallingWeight, groupPairs } from '../containers/arrays';
import type { Engine } from '../core/engine';
import { lazyReason } from '../core/propagator';
import type { Propagator, Slot } from '../core/propagator';

export class CostBound implements Propagator {
  /** Inclusive, by level. It may only be lowered. */
  readonly bounds: Float64Array;
  /** So many levels are known to cost just their bound, and need not reach it first. */
  settledLevels = 0;
  isEnforced = false;

  /** The terms of each level, the heaviest first, and then a stopper: `TRUE_LITERAL` with weight 0. */
  private readonly literals: Int32Array;
  private readonly weights: Float64Array;
  private readonly levels: Int32Array;
  private readonly stoppers: Int32Array;
  private readonly occurrences: Lists;

  private readonly sums: Float64Array;
  /** The terms that became true above the top level, in that order; the others are in `fixedSums`. */
  private readonly counted = new IntVector();
  private readonly fixedSums: Float64Array;
  /** By level: all terms before this one are assigned. */
  private readonly cursors: Int32Array;
  /** Triples of a trail size, a level, and its cursor before the trail had that size. */
  private readonly cursorLog = new IntVector();
  private readonly missing: Float64Array;
  private head = 0;

  /** The bound holds only while `guard` is true. */
  constructor(
    private readonly engine: Engine,
    private readonly slot: Slot,
    objective: WeightedLists,
    private readonly guard: number,
  ) {
    const levelCount = listCount(objective);
    const termCount = objective.items.length + levelCount;
    this.bounds = new Float64Array(levelCount).fill(Infinity);
    this.sums = new Float64Array(levelCount);
    this.fixedSums = new Float64Array(levelCount);
    this.missing = new Float64Array(levelCount);
    this.cursors = new Int32Array(levelCount);
    this.stoppers = new Int32Array(levelCount);
    this.literals = new Int32Array(termCount);
    this.weights = new Float64Array(termCount);
    this.levels = new Int32Array(termCount);
    for (let level = 0, term = 0; level < levelCount; level++) {
      this.cursors[level] = term;
      for (const index of byFallingWeight(
        objective.weights,
        objective.starts[level],
        objective.starts[level + 1],
      )) {
        this.literals[term] = objective.items[index];
        this.weights[term++] = objective.weights[index];
      }
      this.stoppers[level] = term++;
      this.levels.fill(level, this.cursors[level], term);
    }
    this.occurrences = groupPairs(2 * engine.trail.variableCount, (add) => {
      this.literals.forEach((literal, term) => literal === TRUE_LITERAL || add(literal, term));
    });
  }

  propagate(): boolean {
    if (!this.isEnforced || this.engine.trail.values[this.guard] <= 0) return true;
    this.countTrueLiterals();
    const { bounds, sums, weights, cursors } = this;
    for (let level = 0; level < bounds.length; level++) {
      const slack = bounds[level] - sums[level];
      if (slack < 0) {
        return this.engine.imply(
          FALSE_LITERAL,
          lazyReason(this.slot, this.stoppers[level]),
          this.counted.length,
        );
      }
      if (weights[cursors[level]] > slack) this.forbidHeavierThan(slack, level);
      if (slack > 0 && level >= this.settledLevels) break;
    }
    return true;
  }

  undo(size: number): void {
    const { counted, cursorLog, literals } = this;
    const { trail } = this.engine;
    while (counted.length > 0 && trail.positionOf(literals[counted.data[counted.length - 1]]) >= size) {
      const term = counted.pop();
      this.sums[this.levels[term]] -= this.weights[term];
    }
    while (cursorLog.length > 0 && cursorLog.data[cursorLog.length - 3] > size) {
      const cursor = cursorLog.pop();
      this.cursors[cursorLog.pop()] = cursor;
      cursorLog.pop();
    }
    this.head = Math.min(this.head, size);
  }

  /** Takes the earliest true literals that suffice, so that the clause propagates as low as it can. */
  explain(implied: number, countedBefore: number, out: IntVector): void {
    const { missing, levels, weights, literals } = this;
    const lastLevel = levels[implied];
    for (let level = 0; level < missing.length; level++) {
      const isNeeded = level === lastLevel || (level < lastLevel && level >= this.settledLevels);
      missing[level] = isNeeded ? this.bounds[level] + 1 - this.fixedSums[level] : 0;
    }
    missing[lastLevel] -= weights[implied];
    if (this.guard !== TRUE_LITERAL) out.push(this.guard ^ 1);
    const terms = this.counted.data;
    for (let index = 0; index < countedBefore; index++) {
      const term = terms[index];
      if (missing[levels[term]] <= 0) continue;
      missing[levels[term]] -= weights[term];
      out.push(literals[term] ^ 1);
    }
  }

  private countTrueLiterals(): void {
    const { trail, counters } = this.engine;
    const { starts, items } = this.occurrences;
    counters.ticks += (trail.size - this.head) >> 1;
    for (; this.head < trail.size; this.head++) {
      const literal = trail.literals[this.head];
      if (literal + 1 >= starts.length) continue;
      for (let index = starts[literal], end = starts[literal + 1]; index < end; index++) {
        const term = items[index];
        this.sums[this.levels[term]] += this.weights[term];
        if (trail.levelOf(literal) > 0) this.counted.push(term);
        else this.fixedSums[this.levels[term]] += this.weights[term];
      }
    }
  }

  private forbidHeavierThan(slack: number, level: number): void {
    const { trail, counters } = this.engine;
    const { literals, weights, cursorLog } = this;
    const start = this.cursors[level];
    let term = start;
    for (; weights[term] > slack; term++) {
      if (trail.values[literals[term]] !== 0) continue;
      trail.assign(literals[term] ^ 1, lazyReason(this.slot, term), this.counted.length);
    }
    counters.ticks += (term - start) >> 1;
    this.cursors[level] = term;
    cursorLog.push(trail.size);
    cursorLog.push(level);
    cursorLog.push(start);
  }
}
