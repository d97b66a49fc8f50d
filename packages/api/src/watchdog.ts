/** The limits of one run. Stages poll it, since code that grounds or searches never returns to the event loop. */
import { totalmem } from 'node:os';
import {
  resolveOptions,
  Stopped,
  type Gist,
  type Restarts,
  type RunContext,
  type Settings,
} from '@regatta/base';
import { LIMIT_OPTIONS } from './options/general';

const PATROL_MILLISECONDS = 10;
const MEGABYTE = 2 ** 20;
/** Growing an array holds the old and the new one at once, so the default limit leaves room. */
const SHARE_OF_MACHINE = 0.7;
/** V8 ends the process when its heap is full, with no chance to say why. */
const SHARE_OF_HEAP = 0.85;
const SMALLEST_FULL_HEAP = 128 * MEGABYTE;

export interface WatchdogHooks {
  /** On the clock of `performance.now`. */
  readonly startedAt: number;
  warn(message: string, gist?: Gist): void;
  isInterrupted(): boolean;
  /** Called about a hundred times a second while the run is at work. */
  onPatrol?(): void;
  readonly restarts?: Restarts;
}

export class Watchdog implements RunContext {
  /** On the clock of `performance.now`; infinite without a time limit. */
  readonly deadline: number;
  readonly restarts: Restarts | undefined;
  private memoryLimit: number | undefined;
  private nextPatrol = performance.now() + PATROL_MILLISECONDS;

  constructor(
    settings: Settings,
    private readonly hooks: WatchdogHooks,
  ) {
    const { timeLimit, memoryLimit } = resolveOptions(LIMIT_OPTIONS, settings);
    this.restarts = hooks.restarts;
    this.deadline = timeLimit ? hooks.startedAt + 1000 * timeLimit : Infinity;
    this.memoryLimit = memoryLimit ? memoryLimit * MEGABYTE : undefined;
  }

  checkLimits(): void {
    const now = performance.now();
    if (this.hooks.isInterrupted()) throw new Stopped('interrupt');
    if (now >= this.deadline) throw new Stopped('time');
    if (now < this.nextPatrol) return;
    this.nextPatrol = now + PATROL_MILLISECONDS;
    if (this.isOutOfMemory()) throw new Stopped('memory');
    this.hooks.onPatrol?.();
  }

  warn(message: string, gist?: Gist): void {
    this.hooks.warn(message, gist);
  }

  private isOutOfMemory(): boolean {
    this.memoryLimit ??= SHARE_OF_MACHINE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
    const held = process.memoryUsage.rss();
    if (held > this.memoryLimit) return true;
    if (held < SMALLEST_FULL_HEAP) return false;
    // Loaded only now: it takes longer than a small program does.
    const heap = process.getBuiltinModule('node:v8').getHeapStatistics();
    return heap.used_heap_size > SHARE_OF_HEAP * heap.heap_size_limit;
  }
}

/** Whether `error` is how V8 refuses to make an array, a string or a map that large. */
export function isAllocationFailure(error: unknown): boolean {
  return (
    error instanceof RangeError &&
    /allocation failed|Invalid (typed )?array|string length|maximum size/.test(error.message)
  );
}
