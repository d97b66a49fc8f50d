/**
 * A lower bound on what the open clauses will cost (Li, Manyà and Planes): sets of them that unit propagation refutes,
 * at once or under both values of a variable, each pay their least weight, which they then no longer have.
 */
import { Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { negate, negative, positive, variableOf } from '@regatta/ir/assembly';
import { Counters } from '../../core/counters';
import { Residue } from './residue';

const NO_CLAUSE = -1;

export class Underestimate {
  /** After `fitsIn`: literals that must hold, since the other value would cost too much. */
  readonly forced: IntVector = new IntVector();
  /** What may still be spent. */
  private slack: f64 = 0;
  /** Clauses of at most this weight take no part. */
  private ignored: f64 = 0;
  /** By literal, of trial assignments alone. */
  private readonly values: Signs;
  private readonly trail: Ints;
  private size: i32 = 0;
  /** By variable. */
  private readonly reasons: Ints;
  private readonly core: IntVector = new IntVector();
  private readonly isInCore: Ints;
  private readonly isTraced: Ints;
  private stamp: i32 = 0;
  /** By literal: whether it has followed from a trial that led to no conflict. */
  private readonly isHarmless: Signs;
  private ticks: i32 = 0;

  constructor(
    private readonly residue: Residue,
    private readonly counters: Counters,
    variableCount: i32,
    /** The units first pay with clauses above this weight alone, which makes for fewer and heavier cores. */
    private readonly light: f64,
  ) {
    this.values = zeros<i8>(2 * variableCount);
    this.isHarmless = zeros<i8>(2 * variableCount);
    this.trail = zeros<i32>(variableCount);
    this.reasons = zeros<i32>(variableCount);
    this.isTraced = zeros<i32>(variableCount);
    this.isInCore = zeros<i32>(residue.weights.length);
  }

  /** False if the open clauses must cost more than `slack`. Uses up the residue's weights. */
  fitsIn(slack: f64): bool {
    this.slack = slack;
    this.forced.clear();
    this.isHarmless.fill(0);
    this.ignored = this.light;
    if (this.light > 0) this.payForUnits();
    this.undoTo(0);
    this.ignored = 0;
    this.payForUnits();
    for (let variable = 0; variable < this.reasons.length && this.slack >= 0; variable++) {
      while (this.slack >= 0 && this.failsBothWays(variable)) {
        this.pay();
        this.payForUnits();
      }
    }
    this.undoTo(0);
    const residue = this.residue;
    for (let index = 0; index < residue.units.length; index++) {
      const unit = residue.units.data[index];
      if (residue.weights[unit] > this.slack) this.forced.push(residue.literals[residue.starts[unit]]);
    }
    this.counters.spend(this.ticks);
    this.ticks = 0;
    return this.slack >= 0;
  }

  /** Until they propagate without a conflict, and then stay assigned. */
  private payForUnits(): void {
    const residue = this.residue;
    const units = residue.units;
    for (let index = 0; index < units.length && this.slack >= 0; index++) {
      const unit = units.data[index];
      const literal = residue.literals[residue.starts[unit]];
      if (residue.weights[unit] <= this.ignored || this.values[literal] > 0) continue;
      const conflict = this.values[literal] < 0 ? unit : this.propagate(literal, unit);
      if (conflict === NO_CLAUSE) continue;
      this.core.clear();
      this.trace(conflict);
      this.pay();
      index = -1;
    }
  }

  /** If so, `core` holds the clauses to blame. */
  private failsBothWays(variable: i32): bool {
    const pairCounts = this.residue.pairCounts;
    const weaker =
      pairCounts[positive(variable)] < pairCounts[negative(variable)]
        ? negative(variable)
        : positive(variable);
    if (this.values[weaker] !== 0 || pairCounts[negate(weaker)] === 0) return false;
    if (this.isHarmless[weaker] || this.isHarmless[negate(weaker)]) return false;
    this.core.clear();
    return this.fails(weaker) && this.fails(negate(weaker));
  }

  private fails(literal: i32): bool {
    const size = this.size;
    const conflict = this.propagate(literal, NO_CLAUSE);
    if (conflict !== NO_CLAUSE) this.trace(conflict);
    else
      for (let position = size; position < this.size; position++) this.isHarmless[this.trail[position]] = 1;
    this.undoTo(size);
    return conflict !== NO_CLAUSE;
  }

  /** Returns a false clause, if it meets one. */
  private propagate(first: i32, reason: i32): i32 {
    const values = this.values;
    const entries = this.residue.entries;
    const weights = this.residue.weights;
    let head = this.size;
    this.assign(first, reason);
    for (; head < this.size; head++) {
      const falsified = negate(this.trail[head]);
      const start = this.residue.entryStarts[falsified];
      const end = this.residue.entryEnds[falsified];
      this.ticks += 2 + ((end - start) >> 2);
      for (let entry = start; entry < end; entry += 3) {
        const one = entries[entry + 1];
        const other = entries[entry + 2];
        // Neither is true, and at most one is open.
        if (values[one] + values[other] - i32(one === other) >= 0) continue;
        const clause = entries[entry];
        if (weights[clause] > this.ignored && !this.visit(clause)) return clause;
      }
    }
    return NO_CLAUSE;
  }

  /** Returns false if the clause is. */
  @inline private visit(clause: i32): bool {
    const residue = this.residue;
    let open = -1;
    for (let index = residue.starts[clause], end = residue.starts[clause + 1]; index < end; index++) {
      const literal = residue.literals[index];
      if (this.values[literal] < 0) continue;
      if (this.values[literal] > 0 || open >= 0) return true;
      open = literal;
    }
    if (open >= 0) this.assign(open, clause);
    return open >= 0;
  }

  @inline private assign(literal: i32, reason: i32): void {
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.reasons[variableOf(literal)] = reason;
    this.trail[this.size++] = literal;
  }

  private undoTo(size: i32): void {
    while (this.size > size) {
      const literal = this.trail[--this.size];
      this.values[literal] = this.values[negate(literal)] = 0;
    }
  }

  /** Adds the false clause to the core, with all that made it false. */
  private trace(conflict: i32): void {
    const residue = this.residue;
    const core = this.core;
    if (this.stamp === i32.MAX_VALUE) this.isTraced.fill((this.stamp = 0));
    const stamp = ++this.stamp;
    let next = core.length;
    for (core.push(conflict); next < core.length; next++) {
      const clause = core.data[next];
      for (let index = residue.starts[clause]; index < residue.starts[clause + 1]; index++) {
        const variable = variableOf(residue.literals[index]);
        if (this.isTraced[variable] === stamp) continue;
        this.isTraced[variable] = stamp;
        if (this.reasons[variable] !== NO_CLAUSE) core.push(this.reasons[variable]);
      }
      this.ticks += 3;
    }
  }

  /** A clause may be in the core twice, but pays once. */
  private pay(): void {
    const weights = this.residue.weights;
    const core = this.core;
    let least = Infinity;
    for (let index = 0; index < core.length; index++) least = min(least, weights[core.data[index]]);
    this.slack -= least;
    for (let index = 0; index < core.length && this.slack >= 0; index++) {
      if (!this.isInCore[core.data[index]]) weights[core.data[index]] -= least;
      this.isInCore[core.data[index]] = 1;
    }
    for (let index = 0; index < core.length; index++) this.isInCore[core.data[index]] = 0;
    this.undoTo(0);
  }
}
