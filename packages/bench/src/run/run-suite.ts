import { forgetGroundSizes } from '../check/ground-size';
import { fetchFiles } from '../download/fetch-files';
import { keyOf, runsOf, type Instance, type Suite } from '../plan';
import type { Result } from '../result';
import { refuseOutdatedJobs } from '../slurm/queue';
import { collectDelivered } from '../store/deliveries';
import { ResultStore } from '../store/result-store';
import { adaptToChanges } from './changes';
import type { Executor } from './executor';
import { needsGrounding, writeGroundProgram } from './inputs';
import { discard, selectionOf, type Redo } from './redo';
import { setupOf, taskOf } from './task';

export interface RunOptions {
  /** The folder of the results. What it holds already is not run again. */
  readonly out: string;
  readonly executor: Executor;
  readonly redo?: Redo;
  /** A folder to take the suite's downloads from. */
  readonly from?: string;
  /** Stops the run. Runs that are under way leave no result, so they are repeated on resuming. */
  readonly abort?: AbortSignal;
  onNote?(message: string): void;
  onStart?(done: number, total: number): void;
  onResult?(result: Result): void;
  onWarning?(message: string): void;
}

/** Runs what is missing of a suite, and returns how many runs are missing after that. */
export async function runSuite(suite: Suite, options: RunOptions): Promise<number> {
  const { out, executor, redo, abort = new AbortController().signal } = options;
  const { plan } = suite;
  const tell = (message: string) => options.onNote?.(message);
  const runs = [...runsOf(plan)];
  const isToBeRedone = redo && selectionOf(redo, plan);
  await fetchFiles(suite.downloads, options);
  const store = new ResultStore(out);
  const missing = () => runs.filter(({ id }) => !store.get(keyOf(id)));
  try {
    refuseOutdatedJobs(out, new Map(runs.map((run) => [keyOf(run.id), setupOf(run, plan)])));
    collectDelivered(store);
    adaptToChanges(store, plan, tell);
    store.savePlan(plan);
    if (isToBeRedone) discard(store, plan, isToBeRedone, tell);

    forgetGroundSizes(out);
    const pending = missing();
    await groundInstances(new Set(pending.map((run) => run.instance)), suite, { ...options, abort });
    options.onStart?.(runs.length - pending.length, runs.length);
    store.onAppend = options.onResult;
    const tasks = pending.map((run) => taskOf(run, suite, out));
    await executor(tasks, { store, abort, warn: (message) => options.onWarning?.(message) });
    return missing().length;
  } finally {
    store.close();
  }
}

/** Writes the ground programs that the instances ask for and the folder lacks. */
export async function groundInstances(
  instances: Iterable<Instance>,
  suite: Suite,
  { out, abort, onNote, onWarning }: RunOptions & { abort: AbortSignal },
): Promise<void> {
  for (const instance of instances) {
    if (abort.aborted || !needsGrounding(instance, out)) continue;
    onNote?.(`Grounding ${instance.name}`);
    const warnings = await writeGroundProgram(instance, suite, out, abort);
    for (const warning of warnings) onWarning?.(`${instance.name}: ${warning}`);
  }
}
