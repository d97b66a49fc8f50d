import type { Gist } from './gist';

export type StopReason = 'time' | 'memory' | 'interrupt';

const STOP_WORDS: Record<StopReason, string> = {
  time: 'the time limit was reached',
  memory: 'the memory limit was reached',
  interrupt: 'the run was interrupted',
};

/** Unwinds a stage that a limit has stopped. A stage that knows what was growing rethrows with a `detail`. */
export class Stopped extends Error {
  override readonly name = 'Stopped';

  constructor(
    readonly reason: StopReason,
    readonly detail?: string,
  ) {
    super(detail === undefined ? STOP_WORDS[reason] : `${STOP_WORDS[reason]} ${detail}`);
  }
}

/** For a host that may give up a run and start it over. */
export interface Restarts {
  /** What a run before this one took from standard input. Reading uses it up. */
  readonly earlierInput?: Uint8Array[];
  noteInput?(bytes: Uint8Array): void;
  /** Call this before anything that cannot be done twice. It may throw `Stopped`. */
  beforeIrreversible?(): void;
}

/** For a host whose thread must visit its event loop now and then. */
export interface Pauses {
  isDue(): boolean;
  take(): Promise<void>;
}

/** What every long stage is given: a way to be stopped and a way to warn. */
export interface RunContext {
  /** Throws `Stopped` once a limit is reached. Costs about 100 ns; call it every millisecond or so of work. */
  checkLimits(): void;
  /** Reports a complete warning, such as `% warning: p/1 is never defined`, without a final newline. */
  warn(message: string, gist?: Gist): void;
  readonly restarts?: Restarts;
  readonly pauses?: Pauses;
}

/** A context with no limits, which drops warnings. */
export const UNLIMITED: RunContext = { checkLimits() {}, warn() {} };
