/** What is left of weighted clauses under a partial assignment. It is small, so it is made anew at each node. */
import { Floats, Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { Counters } from '../../core/counters';
import { WeightedClauses } from './weighted-clauses';

/** How much a clause of two literals speaks for branching on them; any other counts 1. */
const PAIR_SCORE: f64 = 4;

export class Residue {
  /** Of the false clauses. */
  cost: f64 = 0;
  /** The open clauses, numbered afresh from the heaviest, with their open literals. */
  count: i32 = 0;
  readonly starts: Ints = zeros<i32>(this.formula.clauses.count + 1);
  readonly literals: Ints = zeros<i32>(this.formula.clauses.items.length + 1);
  readonly weights: Floats = zeros<f64>(this.formula.clauses.count);
  readonly units: IntVector = new IntVector();
  /**
   * By literal, from its start in the formula's occurrences on: the clauses of two literals or more that have it. An
   * entry is three words: the clause and two more of its literals, which are the same in a pair.
   */
  readonly entries: Ints = zeros<i32>(3 * this.formula.clauses.items.length);
  readonly entryStarts: Ints = zeros<i32>(2 * this.formula.variables.length);
  readonly entryEnds: Ints = zeros<i32>(2 * this.formula.variables.length);
  /** By literal. */
  readonly pairCounts: Ints = zeros<i32>(2 * this.formula.variables.length);
  readonly scores: Floats = zeros<f64>(2 * this.formula.variables.length);

  constructor(
    private readonly formula: WeightedClauses,
    private readonly counters: Counters,
  ) {
    for (let literal = 0; literal < this.entryStarts.length; literal++)
      this.entryStarts[literal] = 3 * formula.occurrences.starts[literal];
  }

  /** Finds `cost`, the clauses and the units. */
  reduce(values: Signs): void {
    const starts = this.formula.clauses.starts;
    const items = this.formula.clauses.items;
    const weights = this.formula.weights;
    const literals = this.literals;
    let count = 0;
    let filled = 0;
    this.cost = 0;
    this.units.clear();
    for (let clause = weights.length - 1; clause >= 0; clause--) {
      // Without branches, which the values would make unpredictable.
      let end = filled;
      let isTrue = 0;
      for (let index = starts[clause], last = starts[clause + 1]; index < last; index++) {
        const value = values[(literals[end] = items[index])];
        end += i32(value === 0);
        isTrue |= i32(value > 0);
      }
      if (isTrue) continue;
      if (end === filled) {
        this.cost += weights[clause];
        continue;
      }
      if (end === filled + 1) this.units.push(count);
      this.weights[count] = weights[clause];
      this.starts[++count] = filled = end;
    }
    this.count = count;
    this.counters.spend(10 + (items.length >> 1));
  }

  /** Finds the rest. For the scores, no clause weighs more than `heaviest`. */
  index(heaviest: f64): void {
    const literals = this.literals;
    const entries = this.entries;
    const entryEnds = this.entryEnds;
    for (let literal = 0; literal < entryEnds.length; literal++)
      entryEnds[literal] = this.entryStarts[literal];
    this.pairCounts.fill(0);
    this.scores.fill(0);
    for (let clause = 0; clause < this.count; clause++) {
      const start = this.starts[clause];
      const end = this.starts[clause + 1];
      const size = end - start;
      const score = min(this.weights[clause], heaviest) * (size === 2 ? PAIR_SCORE : 1);
      for (let index = start; index < end; index++) {
        const literal = literals[index];
        this.scores[literal] += score;
        if (size === 1) break;
        this.pairCounts[literal] += i32(size === 2);
        const entry = entryEnds[literal];
        entryEnds[literal] = entry + 3;
        entries[entry] = clause;
        entries[entry + 1] = literals[index + 1 < end ? index + 1 : start];
        entries[entry + 2] = literals[index > start ? index - 1 : end - 1];
      }
    }
    this.counters.spend(this.starts[this.count] + (entryEnds.length >> 2));
  }
}
