/**
 * Local search with clause weighting (Lei and Cai; Chu, Cai and Luo): flips variables while that lowers the penalties
 * of the false clauses, and raises those where it is stuck. Soft clauses gain only while all hard ones hold.
 */
import { Floats, Ints, IntVector, Random, Signs, zeros } from '@regatta/base/assembly';
import { negate, positive, variableOf } from '@regatta/ir/assembly';
import { Counters } from '../../core/counters';
import { HARD, WeightedClauses } from './weighted-clauses';

/** What a soft clause of the mean weight gains at a time. Penalties are whole, so that scores do not drift. */
const SOFT_STEP: f64 = 100;
const HARD_STEP: f64 = 3 * SOFT_STEP;
const MOST_SOFT_STEPS: f64 = 30;
const SAMPLES = 20;
const RANDOM_FLIP_CHANCE = 0.02;

/** A set of numbers below a limit, from which one can be drawn. */
class Pool {
  readonly members: IntVector = new IntVector();
  private readonly placesFromOne: Ints;

  constructor(limit: i32) {
    this.placesFromOne = zeros<i32>(limit);
  }

  @inline add(member: i32): void {
    if (this.placesFromOne[member] > 0) return;
    this.members.push(member);
    this.placesFromOne[member] = this.members.length;
  }

  remove(member: i32): void {
    const place = this.placesFromOne[member];
    const last = this.members.pop();
    this.members.data[place - 1] = last;
    this.placesFromOne[last] = place;
    this.placesFromOne[member] = 0;
  }

  draw(random: Random): i32 {
    return this.members.data[random.below(this.members.length)];
  }
}

export class WeightingWalk {
  /** Of the false soft clauses. */
  cost: f64 = 0;
  private readonly penalties: Floats = zeros<f64>(this.formula.clauses.count);
  private readonly trueCounts: Ints = zeros<i32>(this.formula.clauses.count);
  /** By clause: its true literals, xored. */
  private readonly trueLiterals: Ints = zeros<i32>(this.formula.clauses.count);
  private readonly falseHard: Pool = new Pool(this.formula.clauses.count);
  private readonly falseSoft: Pool = new Pool(this.formula.clauses.count);
  /** By variable: how much a flip would lower the penalties, and when the last one was. */
  private readonly scores: Floats = zeros<f64>(this.formula.variables.length);
  private readonly flipTimes: Floats = zeros<f64>(this.formula.variables.length);
  /** All variables of positive score, and some that had one. */
  private readonly promising: Pool = new Pool(this.formula.variables.length);

  /** Starts from `values`, which are by literal, and changes them. */
  constructor(
    private readonly formula: WeightedClauses,
    readonly values: Signs,
    private readonly random: Random,
    private readonly counters: Counters,
  ) {
    const clauses = formula.clauses;
    for (let clause = 0; clause < clauses.count; clause++) {
      for (let index = clauses.starts[clause]; index < clauses.starts[clause + 1]; index++) {
        if (values[clauses.items[index]] < 0) continue;
        this.trueCounts[clause]++;
        this.trueLiterals[clause] ^= clauses.items[index];
      }
      const penalty = (this.penalties[clause] = this.stepOf(clause));
      if (this.trueCounts[clause] === 0) this.noteFalse(clause);
      if (this.trueCounts[clause] === 1) this.scores[variableOf(this.trueLiterals[clause])] -= penalty;
    }
    counters.spend(clauses.items.length);
  }

  isWithin(bound: f64): bool {
    return this.falseHard.members.length === 0 && this.cost <= bound;
  }

  /** Some clause must be false. */
  step(): void {
    let variable = this.bestOfSample();
    if (variable < 0) {
      const pool = this.falseHard.members.length > 0 ? this.falseHard : this.falseSoft;
      this.raisePenalties(pool.members);
      variable = this.pickFrom(pool.draw(this.random));
    }
    this.flip(variable);
  }

  private stepOf(clause: i32): f64 {
    const weight = this.formula.weights[clause];
    return weight === HARD ? HARD_STEP : Math.ceil((SOFT_STEP * weight) / this.formula.meanWeight);
  }

  /** Negative if no flip helps. */
  private bestOfSample(): i32 {
    const promising = this.promising;
    let best = -1;
    let samples = 0;
    while (samples < min(SAMPLES, promising.members.length)) {
      const variable =
        promising.members.length <= SAMPLES ? promising.members.data[samples] : promising.draw(this.random);
      if (this.scores[variable] <= 0) promising.remove(variable);
      else {
        if (best < 0 || this.isBetter(variable, best)) best = variable;
        samples++;
      }
    }
    this.counters.spend(4 + samples);
    return best;
  }

  private pickFrom(clause: i32): i32 {
    const clauses = this.formula.clauses;
    const start = clauses.starts[clause];
    if (this.random.chance(RANDOM_FLIP_CHANCE))
      return variableOf(clauses.items[start + this.random.below(clauses.sizeOf(clause))]);
    let best = variableOf(clauses.items[start]);
    for (let index = start + 1; index < clauses.starts[clause + 1]; index++) {
      if (this.isBetter(variableOf(clauses.items[index]), best)) best = variableOf(clauses.items[index]);
    }
    return best;
  }

  private isBetter(variable: i32, other: i32): bool {
    const lead = this.scores[variable] - this.scores[other];
    return lead > 0 || (lead === 0 && this.flipTimes[variable] < this.flipTimes[other]);
  }

  private raisePenalties(clauses: IntVector): void {
    for (let index = 0; index < clauses.length; index++) {
      const clause = clauses.data[index];
      const step = this.stepOf(clause);
      if (this.formula.weights[clause] !== HARD && this.penalties[clause] >= MOST_SOFT_STEPS * step) continue;
      this.penalties[clause] += step;
      this.rewardAll(clause, step);
    }
    this.counters.spend(clauses.length);
  }

  private flip(variable: i32): void {
    const occurrences = this.formula.occurrences;
    const literal = positive(variable) ^ i32(this.values[positive(variable)] > 0);
    const opposite = negate(literal);
    this.values[literal] = 1;
    this.values[opposite] = -1;
    this.flipTimes[variable] = this.counters.ticks;
    for (let index = occurrences.starts[literal]; index < occurrences.starts[literal + 1]; index++) {
      const clause = occurrences.items[index];
      const count = this.trueCounts[clause]++;
      if (count === 1) this.reward(this.trueLiterals[clause], this.penalties[clause]);
      this.trueLiterals[clause] ^= literal;
      if (count > 0) continue;
      this.noteTrue(clause);
      this.reward(literal, -this.penalties[clause]);
    }
    for (let index = occurrences.starts[opposite]; index < occurrences.starts[opposite + 1]; index++) {
      const clause = occurrences.items[index];
      const count = --this.trueCounts[clause];
      this.trueLiterals[clause] ^= opposite;
      if (count === 1) this.reward(this.trueLiterals[clause], -this.penalties[clause]);
      if (count > 0) continue;
      this.noteFalse(clause);
      this.reward(literal, this.penalties[clause]);
    }
    this.counters.spend(occurrences.sizeOf(literal) + occurrences.sizeOf(opposite));
  }

  private noteFalse(clause: i32): void {
    const weight = this.formula.weights[clause];
    (weight === HARD ? this.falseHard : this.falseSoft).add(clause);
    if (weight !== HARD) this.cost += weight;
    this.rewardAll(clause, this.penalties[clause]);
  }

  private noteTrue(clause: i32): void {
    const weight = this.formula.weights[clause];
    (weight === HARD ? this.falseHard : this.falseSoft).remove(clause);
    if (weight !== HARD) this.cost -= weight;
    this.rewardAll(clause, -this.penalties[clause]);
  }

  private rewardAll(clause: i32, amount: f64): void {
    const clauses = this.formula.clauses;
    for (let index = clauses.starts[clause]; index < clauses.starts[clause + 1]; index++)
      this.reward(clauses.items[index], amount);
    this.counters.spend(1 + (clauses.sizeOf(clause) >> 1));
  }

  @inline private reward(literal: i32, amount: f64): void {
    if ((this.scores[variableOf(literal)] += amount) > 0) this.promising.add(variableOf(literal));
  }
}
