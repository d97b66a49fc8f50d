/** What a results folder has in Slurm's queue. */
import { RegattaError } from '@regatta/base';
import { groupBy } from '../collections';
import { keyOf } from '../plan';
import type { Task } from '../run/task';
import { collectDelivered } from '../store/deliveries';
import type { ResultStore } from '../store/result-store';
import { batchNames, forgetBatch, tasksOfBatch } from './batch';
import { cancel, queuedTasks, type ArrayTask } from './client';

export type QueuedTask = Task & Pick<ArrayTask, 'isCompleting'>;

function tasksOf(out: string, queued: readonly ArrayTask[]): QueuedTask[] {
  return [...groupBy(queued, (task) => task.name)].flatMap(([name, members]) => {
    const batch = tasksOfBatch(out, name);
    return members.map(({ index, isCompleting }) => ({ ...batch[index], isCompleting }));
  });
}

/** Collects results and returns what is still queued. The queue is read first: what has left it has delivered. */
export function synchronise(store: ResultStore): QueuedTask[] {
  const names = batchNames(store.folder);
  const queued = queuedTasks(names);
  collectDelivered(store);
  const active = new Set(queued.map((task) => task.name));
  for (const name of names) if (!active.has(name)) forgetBatch(store.folder, name);
  return tasksOf(store.folder, queued);
}

/** Cancels the jobs of a results folder, and returns how many tasks they had. */
export function cancelJobs(out: string): number {
  const tasks = queuedTasks(batchNames(out));
  for (const name of new Set(tasks.map((task) => task.name))) cancel(name);
  return tasks.length;
}

/** Keeps a local run from repeating what Slurm is still working on. */
export function refuseQueuedJobs(out: string): void {
  if (queuedTasks(batchNames(out)).length === 0) return;
  throw new RegattaError(
    'input',
    `${out} has jobs in Slurm's queue. Add --slurm, or use 'regatta bench cancel'`,
  );
}

/** A task that was submitted under another setup would deliver a result that does not belong. */
export function refuseOutdatedJobs(out: string, setups: ReadonlyMap<string, string>): void {
  for (const { id, setup } of tasksOf(out, queuedTasks(batchNames(out)))) {
    if ((setups.get(keyOf(id)) ?? setup) === setup) continue;
    throw new RegattaError(
      'input',
      `Slurm's queue holds '${id.solver}' on '${id.instance}' from a different setup; ` +
        `use 'regatta bench cancel', and wait until it has left`,
    );
  }
}
