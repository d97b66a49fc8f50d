import type { Claim, Cost, RunId } from './plan';

/** The version of `run.json` and of each line of `results.jsonl`. */
export const RESULTS_VERSION = 1;

export const OUTCOMES = ['finished', 'timeout', 'memout', 'error'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const COUNTERS = ['choices', 'conflicts', 'propagations', 'restarts', 'ticks'] as const;
export type Counter = (typeof COUNTERS)[number];
export type Counters = Partial<Record<Counter, number>>;

export interface Improvement {
  readonly seconds: number;
  readonly cost: Cost;
}

/** What was observed of one run. Whether its claim stands among the others is decided when results are read. */
export interface Result extends RunId, Claim {
  readonly version: typeof RESULTS_VERSION;
  /** Stands for the solver, the instance and the limits, so that results of different setups never mix. */
  readonly setup: string;
  readonly machine: string;
  readonly outcome: Outcome;
  readonly seconds: number;
  readonly cpuSeconds?: number;
  /** The most resident memory that was sampled. */
  readonly megabytes?: number;
  readonly improvements?: readonly Improvement[];
  /** Whether a solution was printed and passed its check. Only a formula's can be `missing`. */
  readonly model?: 'checked' | 'missing';
  /** Why the printed model is wrong. */
  readonly fault?: string;
  /** Why an answer set was not checked. */
  readonly unchecked?: string;
  /** What went wrong: the cause of the outcome `error`, or output that cannot be read. */
  readonly message?: string;
  readonly counters?: Counters;
  /** How many answers there are, or optimal ones, if it found them all. */
  readonly answers?: number;
  /** The size of a logic program: as Regatta grounds it to text, and by the solver's own statistics. */
  readonly groundLines?: number;
  readonly rules?: number;
  /** Those that the suite names. */
  readonly measures?: Readonly<Record<string, number>>;
  /** The file that holds what it printed, relative to the results folder. */
  readonly output?: string;
}
