import { IntVector } from '@regatta/base';
import { negate, type Lists } from '@regatta/ir';
import { HEADER, type ClauseSet } from '../clauses/clause-set';
import { implicationGraph } from './implications';

const NO_WATCH = -1;

/** Unit propagation under trial assignments, with watched literals. The clauses must not change meanwhile. */
export class Propagator {
  readonly implications: Lists;
  /** By literal, as in `Variables`, but with the trial assignments. */
  readonly values: Int8Array;
  readonly trail = new IntVector();
  /** By literal: its first watch. Watches `2c` and `2c + 1` are the first two literals of long clause `c`. */
  private readonly firstWatches: Int32Array;
  private readonly nextWatches = new IntVector();
  private readonly longClauses = new IntVector();

  constructor(private readonly set: ClauseSet) {
    this.implications = implicationGraph(set);
    this.values = set.variables.values.slice();
    this.firstWatches = new Int32Array(this.values.length).fill(NO_WATCH);
    const arena = set.arena.data;
    const { data, length } = set.clauses;
    for (let index = 0; index < length; index++) {
      const clause = data[index];
      if (arena[clause] <= 2) continue;
      this.longClauses.push(clause);
      for (let side = 0; side < 2; side++) {
        const literal = arena[clause + HEADER + side];
        this.nextWatches.push(this.firstWatches[literal]);
        this.firstWatches[literal] = this.nextWatches.length - 1;
      }
    }
    set.budget.ticks += this.nextWatches.length;
  }

  /** Makes an unassigned literal true, with all that follows. Returns false on a conflict. */
  assume(literal: number): boolean {
    const { trail, values } = this;
    const { starts, items } = this.implications;
    let binaryHead = trail.length;
    let longHead = trail.length;
    this.assign(literal);
    while (longHead < trail.length) {
      if (binaryHead === trail.length) {
        if (!this.visitWatches(negate(trail.data[longHead++]))) return false;
        continue;
      }
      const premise = trail.data[binaryHead++];
      this.set.budget.ticks += 2 + ((starts[premise + 1] - starts[premise]) >> 2);
      for (let index = starts[premise]; index < starts[premise + 1]; index++) {
        const value = values[items[index]];
        if (value < 0) return false;
        if (value === 0) this.assign(items[index]);
      }
    }
    return true;
  }

  /** Takes back all but the first `length` assignments. */
  backtrack(length: number): void {
    const { trail, values } = this;
    while (trail.length > length) {
      const literal = trail.pop();
      values[literal] = values[negate(literal)] = 0;
    }
  }

  private assign(literal: number): void {
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.trail.push(literal);
  }

  private visitWatches(falsified: number): boolean {
    const { values, firstWatches } = this;
    const arena = this.set.arena.data;
    const nextWatches = this.nextWatches.data;
    let previous = NO_WATCH;
    for (let watch = firstWatches[falsified]; watch !== NO_WATCH;) {
      this.set.budget.ticks++;
      const next = nextWatches[watch];
      const clause = this.longClauses.data[watch >> 1];
      const other = arena[clause + HEADER + (1 - (watch & 1))];
      const end = clause + HEADER + arena[clause];
      let place = values[other] > 0 ? end : clause + HEADER + 2;
      while (place < end && values[arena[place]] < 0) place++;
      this.set.budget.ticks += arena[clause] >> 4;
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
