import { Ints, IntVector, zeros } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';

/** If-then-else gates are sought among at most this many ternary clauses of each sign. */
const MOST_TERNARIES = 16;
/** A case is a condition, what the output equals under it, and the two clauses that say so. */
const CASE_SIZE = 4;

/** The numbers that describe an if-then-else. */
export const enum Branch {
  Condition,
  IfTrue,
  IfFalse,
  /** Two pairs: a clause with the output, and one with its negation. */
  Clauses,
  Size = Clauses + 4,
}

/** Recognises clauses that define a literal as a function of others. Results last until the next search. */
export class GateFinder {
  /** The long clause of each conjunction: the output, and the negated inputs. */
  readonly conjunctions: IntVector = new IntVector();
  readonly branches: IntVector = new IntVector();
  /** By literal: one more than the binary clause by which the last output implies it. */
  private readonly implied: Ints = zeros<i32>(this.set.counts.length);
  private readonly impliedLiterals: IntVector = new IntVector();
  private readonly withOutput: IntVector = new IntVector();
  private readonly withNegation: IntVector = new IntVector();
  private readonly cases: IntVector = new IntVector();

  constructor(private readonly set: ClauseSet) {}

  /** Finds the conjunctions that `output` equals. */
  findConjunctions(output: i32): void {
    const set = this.set;
    const implied = this.implied;
    const arena = set.arena.data;
    this.conjunctions.clear();
    this.markImplied(output);
    if (this.impliedLiterals.length === 0) return;

    for (let index = set.occurrences.starts[output], end = set.tidy(output); index < end; index++) {
      const clause = set.occurrences.pool.data[index];
      let place = clause + HEADER + arena[clause] - 1;
      while (place >= clause + HEADER && (implied[negate(arena[place])] !== 0 || arena[place] === output))
        place--;
      if (place < clause + HEADER) this.conjunctions.push(clause);
    }
    set.budget.spend(set.counts[output]);
  }

  /** The binary clause by which the output of the last conjunctions implies `input`. */
  implicationOf(input: i32): i32 {
    return this.implied[input] - 1;
  }

  /** Finds the if-then-else gates that `output` equals. An exclusive or is two of them. */
  findBranches(output: i32): void {
    const branches = this.branches;
    branches.clear();
    if (!this.collectTernaries(output, this.withOutput)) return;
    if (!this.collectTernaries(negate(output), this.withNegation)) return;
    this.findCases();
    const cases = this.cases.data;
    for (let first = 0; first < this.cases.length; first += CASE_SIZE) {
      for (let second = first + CASE_SIZE; second < this.cases.length; second += CASE_SIZE) {
        if (cases[first] !== negate(cases[second])) continue;
        branches.append(cases, first, first + 2);
        branches.push(cases[second + 1]);
        branches.append(cases, first + 2, first + CASE_SIZE);
        branches.append(cases, second + 2, second + CASE_SIZE);
      }
    }
  }

  private markImplied(output: i32): void {
    const set = this.set;
    const arena = set.arena.data;
    const negation = negate(output);
    while (this.impliedLiterals.length > 0) this.implied[this.impliedLiterals.pop()] = 0;
    for (let index = set.occurrences.starts[negation], end = set.tidy(negation); index < end; index++) {
      const clause = set.occurrences.pool.data[index];
      if (arena[clause] !== 2) continue;
      const other = arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ negation;
      this.implied[other] = clause + 1;
      this.impliedLiterals.push(other);
    }
    set.budget.spend(set.counts[negation]);
  }

  /** Collects each ternary clause of `literal` after its two other literals. Returns whether a gate is possible. */
  private collectTernaries(literal: i32, found: IntVector): bool {
    const set = this.set;
    const arena = set.arena.data;
    found.clear();
    for (let index = set.occurrences.starts[literal], end = set.tidy(literal); index < end; index++) {
      const clause = set.occurrences.pool.data[index];
      if (arena[clause] !== 3) continue;
      for (let place = clause + HEADER; place < clause + HEADER + 3; place++) {
        if (arena[place] !== literal) found.push(arena[place]);
      }
      found.push(clause);
      if (found.length === 3 * MOST_TERNARIES) break;
    }
    set.budget.spend(set.counts[literal]);
    return found.length >= 3 * 2;
  }

  private findCases(): void {
    const cases = this.cases;
    const left = this.withOutput.data;
    const right = this.withNegation.data;
    cases.clear();
    for (let first = 0; first < this.withOutput.length; first += 3) {
      for (let second = 0; second < this.withNegation.length; second += 3) {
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
    this.set.budget.spend((this.withOutput.length * this.withNegation.length) >> 5);
  }
}
