/** The limits of one run. Stages poll it, since code that grounds or searches never returns to the event loop. */
import {
  resolveOptions,
  Stopped,
  type Gist,
  type Pauses,
  type Restarts,
  type RunContext,
  type Settings,
} from '@regatta/base';
import { LIMIT_OPTIONS } from './options/general';
import { platform } from './platform';

const PATROL_MILLISECONDS = 10;
const MEGABYTE = 2 ** 20;

export interface WatchdogHooks {
  /** On the clock of `performance.now`. */
  readonly startedAt: number;
  warn(message: string, gist?: Gist): void;
  isInterrupted(): boolean;
  /** Called about a hundred times a second while the run is at work. */
  onPatrol?(): void;
  readonly restarts?: Restarts;
  readonly pauses?: Pauses;
}

export class Watchdog implements RunContext {
  /** On the clock of `performance.now`; infinite without a time limit. */
  readonly deadline: number;
  readonly restarts: Restarts | undefined;
  readonly pauses: Pauses | undefined;
  private readonly memoryLimit: number | undefined;
  private nextPatrol = performance.now() + PATROL_MILLISECONDS;

  constructor(
    settings: Settings,
    private readonly hooks: WatchdogHooks,
  ) {
    const { timeLimit, memoryLimit } = resolveOptions(LIMIT_OPTIONS, settings);
    this.restarts = hooks.restarts;
    this.pauses = hooks.pauses;
    this.deadline = timeLimit ? hooks.startedAt + 1000 * timeLimit : Infinity;
    this.memoryLimit = memoryLimit ? memoryLimit * MEGABYTE : undefined;
  }

  checkLimits(): void {
    const now = performance.now();
    if (this.hooks.isInterrupted()) throw new Stopped('interrupt');
    if (now >= this.deadline) throw new Stopped('time');
    if (now < this.nextPatrol) return;
    this.nextPatrol = now + PATROL_MILLISECONDS;
    if (platform.isOutOfMemory(this.memoryLimit)) throw new Stopped('memory');
    this.hooks.onPatrol?.();
  }

  warn(message: string, gist?: Gist): void {
    this.hooks.warn(message, gist);
  }
}

/** Whether `error` is how V8 refuses to make an array, a string or a map that large. */
export function isAllocationFailure(error: unknown): boolean {
  return (
    error instanceof RangeError &&
    /allocation failed|Invalid (typed )?array|string length|maximum size/.test(error.message)
  );
}
