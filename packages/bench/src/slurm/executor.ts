import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, RegattaError } from '@regatta/base';
import { counted, groupBy } from '../collections';
import { keyOf } from '../plan';
import type { Executor, ExecutorContext } from '../run/executor';
import type { Task } from '../run/task';
import { collectDelivered } from '../store/deliveries';
import { batchNames, forgetBatch, slurmFolder, submitBatch, tasksOfBatch, type SubmitOptions } from './batch';
import { cancel, largestArray, queuedTasks, type ArrayTask } from './client';

/** A shared controller should not be asked often, so the pause grows with the time waited. */
const SHORTEST_PAUSE_MILLISECONDS = 500;
const LONGEST_PAUSE_MILLISECONDS = 30_000;
const PAUSE_GROWTH = 1.05;
const MOST_FAILED_POLLS = 10;

export interface SlurmOptions extends SubmitOptions {
  /** Returns once the jobs are submitted. */
  readonly detach?: boolean;
}

/** Runs tasks as Slurm job arrays. Those that an earlier call left in the queue are awaited, not repeated. */
export function slurmExecutor(options: SlurmOptions): Executor {
  return async (tasks, context) => {
    const { store, abort, warn } = context;
    const isMissing = (task: Task) => !store.get(keyOf(task.id));
    const queued = tasksOf(store.folder, synchronise(context));
    const fresh = tasks.filter(isMissing).filter((task) => !queued.has(keyOf(task.id)));
    if (!abort.aborted) submitArrays(store.folder, fresh, options);
    if (options.detach) return;

    await waitForQueue(context);
    if (abort.aborted) {
      cancelJobs(store.folder);
      collectDelivered(store);
    } else if (tasks.some(isMissing)) {
      const log = join(slurmFolder(store.folder), 'errors.log');
      warn(`${counted(tasks.filter(isMissing).length, 'Slurm task')} ended without a result; see ${log}`);
    }
  };
}

/** Cancels the jobs of a results folder, and returns how many tasks that ended. */
export function cancelJobs(out: string): number {
  const tasks = queuedTasks(batchNames(out)).filter((task) => !task.isEnding);
  for (const name of new Set(tasks.map((task) => task.name))) cancel(name);
  return tasks.length;
}

/** Keeps a local run from repeating what Slurm is still working on. */
export function refuseQueuedJobs(out: string): void {
  if (queuedTasks(batchNames(out)).every((task) => task.isEnding)) return;
  throw new RegattaError(
    'input',
    `${out} has jobs in Slurm's queue. Add --slurm, or use 'regatta bench cancel'`,
  );
}

/** A task that was submitted under another setup would deliver a result that does not belong. */
export function refuseOutdatedJobs(out: string, setups: ReadonlyMap<string, string>): void {
  for (const [key, { id, setup }] of tasksOf(out, queuedTasks(batchNames(out)))) {
    if ((setups.get(key) ?? setup) === setup) continue;
    throw new RegattaError(
      'input',
      `Slurm's queue holds '${id.solver}' on '${id.instance}' from a different setup; use 'regatta bench cancel' first`,
    );
  }
}

/** Collects results and returns what is still queued. The queue is read first: what has left it has delivered. */
function synchronise({ store }: ExecutorContext): ArrayTask[] {
  const names = batchNames(store.folder);
  const queued = queuedTasks(names);
  collectDelivered(store);
  const active = new Set(queued.map((task) => task.name));
  for (const name of names) if (!active.has(name)) forgetBatch(store.folder, name);
  return queued;
}

function tasksOf(out: string, queued: readonly ArrayTask[]): Map<string, Task> {
  const alive = queued.filter((task) => !task.isEnding);
  const tasks = [...groupBy(alive, (task) => task.name)].flatMap(([name, members]) => {
    const batch = tasksOfBatch(out, name);
    return members.map(({ index }) => batch[index]);
  });
  return new Map(tasks.map((task) => [keyOf(task.id), task]));
}

function submitArrays(out: string, tasks: readonly Task[], options: SubmitOptions): void {
  if (tasks.length === 0) return;
  const size = largestArray();
  for (const alike of groupBy(tasks, (task) => task.threads).values()) {
    for (let start = 0; start < alike.length; start += size) {
      submitBatch(out, alike.slice(start, start + size), options);
    }
  }
}

async function waitForQueue(context: ExecutorContext): Promise<void> {
  let pause = SHORTEST_PAUSE_MILLISECONDS;
  let failedPolls = 0;
  while (!context.abort.aborted) {
    try {
      if (synchronise(context).length === 0) return;
      failedPolls = 0;
    } catch (error) {
      // A busy controller times out now and then.
      if (++failedPolls === MOST_FAILED_POLLS) throw error;
      context.warn(messageOf(error));
    }
    await sleep(pause, undefined, { signal: context.abort }).catch(() => {});
    pause = Math.min(pause * PAUSE_GROWTH, LONGEST_PAUSE_MILLISECONDS);
  }
}
