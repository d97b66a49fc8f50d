/**
 * The value to try first for each variable: the one it had last (Pipatsrisawat and Darwiche), or the one it had
 * in the longest assignment without a conflict (Biere and Fleury), or the one that most learnt clauses ask for.
 */
import { IntVector, Signs, withRoom, zeros } from '@regatta/base/assembly';
import { variableOf } from '@regatta/ir/assembly';
import { Trail } from '../core/trail';
import { Sign, signOf } from './heuristic';

const MOST_VOTES = 120;

/** All arrays are by variable, and hold signs. */
export class Phases {
  initial: Signs = zeros<i8>(0);
  /** What the plain mode has instead of saved signs. 0 leaves it to `initial`. */
  plain: Signs = zeros<i8>(0);
  saved: Signs = zeros<i8>(0);
  /** How many more learnt clauses had the variable positive than negative. */
  votes: Signs = zeros<i8>(0);
  /** From the longest consistent trail since the last rephasing. */
  target: Signs = zeros<i8>(0);
  /** Overrides the others. */
  forced: Signs = zeros<i8>(0);
  /** From the longest consistent trail since it was last rephased to. */
  private best: Signs = zeros<i8>(0);
  hasSeenModel: bool = false;
  private targetSize: i32 = 0;
  private bestSize: i32 = 0;
  /** So much of the trail is in `target`, or `best`, already. */
  private inTarget: i32 = 0;
  private inBest: i32 = 0;

  constructor(private readonly trail: Trail) {}

  resize(variableCount: i32): void {
    this.initial = withRoom(this.initial, variableCount);
    this.plain = withRoom(this.plain, variableCount);
    this.saved = withRoom(this.saved, variableCount);
    this.votes = withRoom(this.votes, variableCount);
    this.target = withRoom(this.target, variableCount);
    this.forced = withRoom(this.forced, variableCount);
    this.best = withRoom(this.best, variableCount);
  }

  /** For a new variable, which may have the number of one that has gone. */
  start(variable: i32, initial: Sign, plain: Sign): void {
    this.initial[variable] = initial;
    this.plain[variable] = plain;
    this.saved[variable] = this.votes[variable] = this.target[variable] = this.best[variable] = 0;
  }

  setFirst(variable: i32, sign: Sign): void {
    this.initial[variable] = this.plain[variable] = sign;
  }

  reset(): void {
    this.saved.fill(0);
    this.votes.fill(0);
    this.best.fill(0);
    this.clearTarget();
    this.bestSize = this.inBest = 0;
  }

  /** Saves the values from trail position `start` on. */
  save(start: i32): void {
    this.copyTrail(this.saved, start, this.trail.size);
  }

  countVotes(learnt: IntVector): void {
    const votes = this.votes;
    for (let index = 0; index < learnt.length; index++) {
      const variable = variableOf(learnt.data[index]);
      const sign = signOf(learnt.data[index]);
      if (sign * votes[variable] < MOST_VOTES) votes[variable] += sign;
    }
  }

  /** The first `size` literals of the trail propagated without a conflict. */
  noteConsistent(size: i32): void {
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
  onBacktrack(size: i32): void {
    this.inTarget = min(this.inTarget, size);
    this.inBest = min(this.inBest, size);
  }

  /** Makes the trail the target even if an earlier model is: better models tend to be near the last. */
  noteModel(): void {
    this.hasSeenModel = true;
    this.targetSize = this.bestSize = 0;
    this.noteConsistent(this.trail.size);
  }

  /** Makes the search try the values of a complete trail first, in every mode that has a memory. */
  adoptTrail(): void {
    this.inTarget = this.inBest = 0;
    this.noteModel();
    this.onBacktrack(0);
    this.save(0);
  }

  adoptBest(): void {
    for (let variable = 1; variable < this.trail.variableCount; variable++) {
      if (this.best[variable] !== 0) this.saved[variable] = this.best[variable];
    }
    this.bestSize = 0;
  }

  adoptInverted(): void {
    for (let variable = 1; variable < this.trail.variableCount; variable++)
      this.saved[variable] = -this.initial[variable];
  }

  clearTarget(): void {
    this.target.fill(0);
    this.targetSize = this.inTarget = 0;
  }

  /** Makes the search try `literal` first, until it finds better. */
  prefer(literal: i32): void {
    this.saved[variableOf(literal)] = this.target[variableOf(literal)] = signOf(literal);
  }

  private copyTrail(signs: Signs, start: i32, end: i32): void {
    const literals = this.trail.literals;
    for (let position = start; position < end; position++) {
      const literal = literals[position];
      signs[variableOf(literal)] = signOf(literal);
    }
  }
}
