/**
 * The value to try first for each variable: the one it had last (Pipatsrisawat and Darwiche), or the one it had
 * in the longest assignment without a conflict (Biere and Fleury), or the one that most learnt clauses ask for.
 */
import type { IntVector } from '@regatta/base';
import { withRoom } from '../containers/arrays';
import type { Trail } from '../core/trail';

const MOST_VOTES = 120;

/** All arrays are by variable, and hold signs. */
export class Phases {
  initial = new Int8Array(0);
  /** What the plain mode has instead of saved signs. 0 leaves it to `initial`. */
  plain = new Int8Array(0);
  saved = new Int8Array(0);
  /** How many more learnt clauses had the variable positive than negative. */
  votes = new Int8Array(0);
  /** From the longest consistent trail since the last rephasing. */
  target = new Int8Array(0);
  /** From the longest consistent trail since it was last rephased to. */
  best = new Int8Array(0);
  /** Overrides the others. */
  forced = new Int8Array(0);
  private targetSize = 0;
  private bestSize = 0;
  /** So much of the trail is in `target`, or `best`, already. */
  private inTarget = 0;
  private inBest = 0;

  constructor(private readonly trail: Trail) {}

  resize(variableCount: number): void {
    for (const name of ['initial', 'plain', 'saved', 'votes', 'target', 'best', 'forced'] as const) {
      this[name] = withRoom(this[name], variableCount);
    }
  }

  reset(): void {
    this.saved.fill(0);
    this.votes.fill(0);
    this.best.fill(0);
    this.clearTarget();
    this.bestSize = this.inBest = 0;
  }

  /** Saves the values from trail position `start` on. */
  save(start: number): void {
    this.copyTrail(this.saved, start, this.trail.size);
  }

  countVotes({ data, length }: IntVector): void {
    const { votes } = this;
    for (let index = 0; index < length; index++) {
      const sign = signOf(data[index]);
      if (sign * votes[data[index] >> 1] < MOST_VOTES) votes[data[index] >> 1] += sign;
    }
  }

  /** The first `size` literals of the trail propagated without a conflict. */
  noteConsistent(size: number): void {
    if (size > this.targetSize) {
      this.copyTrail(this.target, this.inTarget, size);
      this.targetSize = this.inTarget = size;
    }
    if (size > this.bestSize) {
      this.copyTrail(this.best, this.inBest, size);
      this.bestSize = this.inBest = size;
    }
  }

  /** The trail is about to be cut back to `size` literals. */
  onBacktrack(size: number): void {
    this.inTarget = Math.min(this.inTarget, size);
    this.inBest = Math.min(this.inBest, size);
  }

  /** Makes the trail the target even if an earlier model is: better models tend to be near the last. */
  noteModel(): void {
    this.targetSize = this.bestSize = 0;
    this.noteConsistent(this.trail.size);
  }

  adoptBest(): void {
    const { best, saved } = this;
    for (let variable = 1; variable < this.trail.variableCount; variable++) {
      if (best[variable] !== 0) saved[variable] = best[variable];
    }
    this.bestSize = 0;
  }

  clearTarget(): void {
    this.target.fill(0);
    this.targetSize = this.inTarget = 0;
  }

  /** Makes the search try `literal` first, until it finds better. */
  prefer(literal: number): void {
    this.saved[literal >> 1] = this.target[literal >> 1] = signOf(literal);
  }

  private copyTrail(signs: Int8Array, start: number, end: number): void {
    const { literals } = this.trail;
    for (let position = start; position < end; position++)
      signs[literals[position] >> 1] = signOf(literals[position]);
  }
}

export function signOf(literal: number): number {
  return 1 - ((literal & 1) << 1);
}
