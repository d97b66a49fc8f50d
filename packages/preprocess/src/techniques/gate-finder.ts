import { IntVector } from '@regatta/base';
import { negate } from '@regatta/ir';
import { HEADER, type ClauseSet } from '../clauses/clause-set';

/** If-then-else gates are sought among at most this many ternary clauses of each sign. */
const MOST_TERNARIES = 16;
/** A case is a condition, what the output equals under it, and the two clauses that say so. */
const CASE_SIZE = 4;

/** Recognises clauses that define a literal as a function of others. Results last until the next search. */
export class GateFinder {
  /** The long clause of each conjunction: the output, and the negated inputs. */
  readonly conjunctions = new IntVector();
  /** For each if-then-else: the condition and the two values, and then its four clauses. */
  readonly branches = new IntVector();
  /** By literal: one more than the binary clause by which the last output implies it. */
  private readonly implied: Int32Array;
  private readonly impliedLiterals = new IntVector();
  private readonly withOutput = new IntVector();
  private readonly withNegation = new IntVector();
  private readonly cases = new IntVector();

  constructor(private readonly set: ClauseSet) {
    this.implied = new Int32Array(set.counts.length);
  }

  /** Finds the conjunctions that `output` equals. */
  findConjunctions(output: number): void {
    const { set, implied, impliedLiterals } = this;
    const arena = set.arena.data;
    const pool = set.occurrences.pool.data;
    const starts = set.occurrences.starts;
    while (impliedLiterals.length > 0) implied[impliedLiterals.pop()] = 0;
    this.conjunctions.clear();

    const negation = negate(output);
    for (let index = starts[negation], end = set.tidy(negation); index < end; index++) {
      const clause = pool[index];
      if (arena[clause] !== 2) continue;
      const other = arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ negation;
      implied[other] = clause + 1;
      impliedLiterals.push(other);
    }
    set.budget.ticks += set.counts[negation];
    if (impliedLiterals.length === 0) return;

    for (let index = starts[output], end = set.tidy(output); index < end; index++) {
      const clause = pool[index];
      let place = clause + HEADER + arena[clause] - 1;
      while (place >= clause + HEADER && (implied[negate(arena[place])] !== 0 || arena[place] === output))
        place--;
      if (place < clause + HEADER) this.conjunctions.push(clause);
    }
    set.budget.ticks += set.counts[output];
  }

  /** The binary clause by which the output of the last conjunctions implies `input`. */
  implicationOf(input: number): number {
    return this.implied[input] - 1;
  }

  /** Finds the if-then-else gates that `output` equals. An exclusive or is two of them. */
  findBranches(output: number): void {
    const { cases, branches } = this;
    branches.clear();
    if (
      !this.collectTernaries(output, this.withOutput) ||
      !this.collectTernaries(negate(output), this.withNegation)
    )
      return;
    this.findCases();
    const data = cases.data;
    for (let first = 0; first < cases.length; first += CASE_SIZE) {
      for (let second = first + CASE_SIZE; second < cases.length; second += CASE_SIZE) {
        if (data[first] !== negate(data[second])) continue;
        branches.append(data, first, first + 2);
        branches.push(data[second + 1]);
        branches.append(data, first + 2, first + CASE_SIZE);
        branches.append(data, second + 2, second + CASE_SIZE);
      }
    }
  }

  /** Collects each ternary clause of `literal` after its two other literals. Returns whether a gate is possible. */
  private collectTernaries(literal: number, found: IntVector): boolean {
    const set = this.set;
    const arena = set.arena.data;
    const pool = set.occurrences.pool.data;
    found.clear();
    for (let index = set.occurrences.starts[literal], end = set.tidy(literal); index < end; index++) {
      const clause = pool[index];
      if (arena[clause] !== 3) continue;
      for (let place = clause + HEADER; place < clause + HEADER + 3; place++) {
        if (arena[place] !== literal) found.push(arena[place]);
      }
      found.push(clause);
      if (found.length === 3 * MOST_TERNARIES) break;
    }
    set.budget.ticks += set.counts[literal];
    return found.length >= 3 * 2;
  }

  private findCases(): void {
    const { withOutput, withNegation, cases } = this;
    const left = withOutput.data;
    const right = withNegation.data;
    cases.clear();
    for (let first = 0; first < withOutput.length; first += 3) {
      for (let second = 0; second < withNegation.length; second += 3) {
        for (let side = 0; side < 2; side++) {
          const guard = left[first + side];
          const value = negate(left[first + 1 - side]);
          const isMatch =
            (right[second] === guard && right[second + 1] === value) ||
            (right[second] === value && right[second + 1] === guard);
          if (!isMatch) continue;
          cases.push(negate(guard));
          cases.push(value);
          cases.push(left[first + 2]);
          cases.push(right[second + 2]);
        }
      }
    }
    this.set.budget.ticks += (withOutput.length * withNegation.length) >> 5;
  }
}

/** How many numbers describe one of `branches`. */
export const BRANCH_SIZE = 7;
