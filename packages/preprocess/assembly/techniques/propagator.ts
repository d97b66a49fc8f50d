import { copyOf, Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { Lists, negate } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';
import { implicationGraph } from './implications';

const NO_WATCH = -1;

/** Unit propagation under trial assignments, with watched literals. The clauses must not change meanwhile. */
export class Propagator {
  readonly implications: Lists = implicationGraph(this.set);
  /** By literal, as in `Variables`, but with the trial assignments. */
  readonly values: Signs = copyOf(this.set.variables.values);
  readonly trail: IntVector = new IntVector();
  /** By literal: its first watch. Watches `2c` and `2c + 1` are the first two literals of long clause `c`. */
  private readonly firstWatches: Ints = zeros<i32>(this.values.length).fill(NO_WATCH);
  private readonly nextWatches: IntVector = new IntVector(2 * this.set.clauses.length);
  private readonly longClauses: IntVector = new IntVector(this.set.clauses.length);

  constructor(private readonly set: ClauseSet) {
    const arena = set.arena.data;
    for (let index = 0; index < set.clauses.length; index++) {
      const clause = set.clauses.data[index];
      if (arena[clause] <= 2) continue;
      this.longClauses.push(clause);
      for (let side = 0; side < 2; side++) {
        const literal = arena[clause + HEADER + side];
        this.nextWatches.push(this.firstWatches[literal]);
        this.firstWatches[literal] = this.nextWatches.length - 1;
      }
    }
    set.budget.spend(this.nextWatches.length);
  }

  /** Makes an unassigned literal true, with all that follows. Returns false on a conflict. */
  assume(literal: i32): bool {
    const trail = this.trail;
    let binaryHead = trail.length;
    let longHead = trail.length;
    this.assign(literal);
    while (longHead < trail.length) {
      const isConsistent =
        binaryHead < trail.length
          ? this.visitImplications(trail.data[binaryHead++])
          : this.visitWatches(negate(trail.data[longHead++]));
      if (!isConsistent) return false;
    }
    return true;
  }

  /** Takes back all but the first `length` assignments. */
  backtrack(length: i32): void {
    while (this.trail.length > length) {
      const literal = this.trail.pop();
      this.values[literal] = this.values[negate(literal)] = 0;
    }
  }

  private assign(literal: i32): void {
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.trail.push(literal);
  }

  private visitImplications(premise: i32): bool {
    const implications = this.implications;
    this.set.budget.spend(2 + (implications.sizeOf(premise) >> 2));
    for (
      let index = implications.starts[premise], end = implications.starts[premise + 1];
      index < end;
      index++
    ) {
      const implied = implications.items[index];
      if (this.values[implied] < 0) return false;
      if (this.values[implied] === 0) this.assign(implied);
    }
    return true;
  }

  private visitWatches(falsified: i32): bool {
    const values = this.values;
    const firstWatches = this.firstWatches;
    const nextWatches = this.nextWatches.data;
    const arena = this.set.arena.data;
    let previous = NO_WATCH;
    for (let watch = firstWatches[falsified]; watch !== NO_WATCH;) {
      const next = nextWatches[watch];
      const clause = this.longClauses.data[watch >> 1];
      const other = arena[clause + HEADER + (1 - (watch & 1))];
      const end = clause + HEADER + arena[clause];
      let place = values[other] > 0 ? end : clause + HEADER + 2;
      while (place < end && values[arena[place]] < 0) place++;
      this.set.budget.spend(1 + (arena[clause] >> 4));
      if (place < end) {
        const replacement = arena[place];
        arena[place] = falsified;
        arena[clause + HEADER + (watch & 1)] = replacement;
        if (previous === NO_WATCH) firstWatches[falsified] = next;
        else nextWatches[previous] = next;
        nextWatches[watch] = firstWatches[replacement];
        firstWatches[replacement] = watch;
      } else {
        if (values[other] < 0) return false;
        if (values[other] === 0) this.assign(other);
        previous = watch;
      }
      watch = next;
    }
    return true;
  }
}
