import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@regatta/base';
import { counted, groupBy } from '../collections';
import { keyOf } from '../plan';
import type { Executor, ExecutorContext } from '../run/executor';
import type { Task } from '../run/task';
import { collectDelivered } from '../store/deliveries';
import { slurmFolder, submitBatch, type SubmitOptions } from './batch';
import { largestArray } from './client';
import { cancelJobs, synchronise, type QueuedTask } from './queue';

/** A shared controller should not be asked often, so the pause grows with the time waited. */
const SHORTEST_PAUSE_MILLISECONDS = 500;
const LONGEST_PAUSE_MILLISECONDS = 30_000;
const PAUSE_GROWTH = 1.05;
const MOST_FAILED_POLLS = 10;

export interface SlurmOptions extends SubmitOptions {
  /** Returns once the jobs that fit into the queue are submitted. */
  readonly detach?: boolean;
}

/** Runs tasks as Slurm job arrays. Those that an earlier call left in the queue are awaited, not repeated. */
export function slurmExecutor(options: SlurmOptions): Executor {
  return async (tasks, context) => {
    const { store, abort, warn } = context;
    const feeder = new Feeder(tasks, context, options);
    let queued: QueuedTask[] | undefined = synchronise(store);
    for (let pause = SHORTEST_PAUSE_MILLISECONDS; !abort.aborted; pause *= PAUSE_GROWTH) {
      const isDone = queued && (await feeder.feed(queued));
      if (isDone || options.detach) break;
      await sleep(Math.min(pause, LONGEST_PAUSE_MILLISECONDS), undefined, { signal: abort }).catch(() => {});
      queued = feeder.poll();
    }

    const missing = tasks.filter((task) => !store.get(keyOf(task.id))).length;
    const unsent = feeder.unsent().length;
    if (abort.aborted) {
      cancelJobs(store.folder);
      collectDelivered(store);
    } else if (options.detach) {
      if (unsent > 0) warn(`${counted(unsent, 'run')} could not be submitted yet; repeat the command later`);
    } else if (missing > 0) {
      const log = join(slurmFolder(store.folder), 'errors.log');
      warn(`${counted(missing, 'Slurm task')} ended without a result; see ${log}`);
    }
  };
}

/** Hands each task to Slurm once, as fast as its limits on the number of jobs allow. */
class Feeder {
  private readonly sent = new Set<string>();
  private largest?: number;
  private failedPolls = 0;
  private hasWarned = false;

  constructor(
    private readonly tasks: readonly Task[],
    private readonly context: ExecutorContext,
    private readonly options: SubmitOptions,
  ) {}

  unsent(): Task[] {
    return this.tasks.filter(({ id }) => !this.sent.has(keyOf(id)) && !this.context.store.get(keyOf(id)));
  }

  /** A busy controller times out now and then. */
  poll(): QueuedTask[] | undefined {
    try {
      const queued = synchronise(this.context.store);
      this.failedPolls = 0;
      return queued;
    } catch (error) {
      if (++this.failedPolls === MOST_FAILED_POLLS) throw error;
      this.context.warn(messageOf(error));
      return undefined;
    }
  }

  /** Returns whether there is nothing left to submit or to wait for. */
  async feed(queued: readonly QueuedTask[]): Promise<boolean> {
    // A task that an earlier call left completing may have been cancelled or requeued. Only waiting tells.
    for (const { id, isCompleting } of queued) if (!isCompleting) this.sent.add(keyOf(id));
    const present = new Set(queued.map(({ id }) => keyOf(id)));
    const fresh = this.unsent().filter(({ id }) => !present.has(keyOf(id)));
    let hasJobs = queued.length > 0;
    for (const alike of groupBy(fresh, (task) => task.threads).values()) {
      let size = (this.largest ??= largestArray());
      while (alike.length > 0 && !this.context.abort.aborted) {
        const array = alike.slice(0, size);
        const refusal = await submitBatch(this.context.store.folder, array, this.options).catch((error) => {
          // Ctrl-C reaches sbatch too.
          if (!this.context.abort.aborted) throw error;
        });
        if (!refusal) {
          for (const { id } of alike.splice(0, array.length)) this.sent.add(keyOf(id));
          hasJobs = true;
        } else if (array.length > 1) {
          size = array.length >> 1;
        } else {
          if (!refusal.isSurelyFull && !hasJobs) throw refusal.error;
          this.warnOnce(
            `the queue is full, so the other runs follow as it empties. ${refusal.error.message}`,
          );
          return false;
        }
      }
    }
    return !hasJobs;
  }

  private warnOnce(message: string): void {
    if (!this.hasWarned) this.context.warn(message.replaceAll('\n', ' '));
    this.hasWarned = true;
  }
}
