/** What a race is for, and how it went. */
import type { Model, Problem } from '@regatta/ir';
import type { Task } from '@regatta/solver';

export interface Answer {
  /** Absent unless the request wants models. Valid only during the call. */
  readonly model?: Model;
  readonly costs: readonly number[];
  /** For consequences: 1 for each shown literal in the present estimate. */
  readonly consequences?: Uint8Array;
}

/** Rounds of work on the problem, which pay only if the search turns out to be long. */
export interface Simplification {
  /** The next round is due when the first lane has searched for so long. */
  readonly dueTicks: number;
  /**
   * Does that round, and may ask for the first lane's clauses. Gives nothing if the lanes are to stay with their
   * problem. From `onAdopted` on, which may never come, models are those of the new one.
   */
  run(snapshot?: () => Int32Array | undefined): { readonly problem: Problem; onAdopted(): void } | undefined;
}

export interface RaceRequest {
  readonly task: Task;
  /** The race ends after this many answers. */
  readonly mostAnswers: number;
  readonly wantsModels: boolean;
  /** No answer costs more than this. */
  readonly costBound?: readonly number[];
  /** While enumerating: no answer costs more than an earlier one. */
  readonly neverWorse?: boolean;
  readonly simplification?: Simplification;
  /** Returns `false` to make this answer the last. */
  onAnswer(answer: Answer): boolean | void;
  onLowerBound?(costs: readonly number[]): void;
}

export interface RaceResult {
  readonly answers: number;
  /** Whether it is proved that there is no further, or no better, answer. */
  readonly isComplete: boolean;
  /** If the task has assumptions and is proved to have no answer: some of them that cannot hold together. */
  readonly core?: Int32Array;
  /** Why the race was given up, if it was. */
  readonly gaveUp?: 'searchLimit' | 'lostLane';
}
