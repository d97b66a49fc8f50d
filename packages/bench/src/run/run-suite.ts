import { RegattaError } from '@regatta/base';
import { keyOf, runsOf, type PlannedRun, type Suite } from '../plan';
import type { Result } from '../result';
import { collectDelivered } from '../store/deliveries';
import { ResultStore } from '../store/result-store';
import type { Executor } from './executor';
import { needsGrounding, writeGroundProgram } from './inputs';
import { setupOf, taskOf } from './task';

export interface RunOptions {
  /** The folder of the results. What it holds already is not run again. */
  readonly out: string;
  readonly executor: Executor;
  /** Stops the run. Runs that are under way leave no result, so they are repeated on resuming. */
  readonly abort?: AbortSignal;
  onGrounding?(instance: string): void;
  onStart?(done: number, total: number): void;
  onResult?(result: Result): void;
  onWarning?(message: string): void;
}

/** Runs what is missing of a suite, and returns how many runs are missing after that. */
export async function runSuite(suite: Suite, options: RunOptions): Promise<number> {
  const { out, executor, abort = new AbortController().signal } = options;
  const runs = [...runsOf(suite.plan)];
  const store = new ResultStore(out);
  const missing = () => runs.filter(({ id }) => !store.get(keyOf(id)));
  try {
    collectDelivered(store);
    for (const run of runs) refuseChangedSetup(run, suite, store);
    store.savePlan(suite.plan);

    const pending = missing();
    for (const instance of new Set(pending.map((run) => run.instance))) {
      if (abort.aborted || !needsGrounding(instance, out)) continue;
      options.onGrounding?.(instance.name);
      const warnings = await writeGroundProgram(instance, suite.folder, out, abort);
      for (const warning of warnings) options.onWarning?.(`${instance.name}: ${warning}`);
    }
    options.onStart?.(runs.length - pending.length, runs.length);
    store.onAppend = options.onResult;
    const tasks = pending.map((run) => taskOf(run, suite, out));
    await executor(tasks, { store, abort, warn: (message) => options.onWarning?.(message) });
    return missing().length;
  } finally {
    store.close();
  }
}

function refuseChangedSetup(run: PlannedRun, { plan }: Suite, store: ResultStore): void {
  const result = store.get(keyOf(run.id));
  if (!result || result.setup === setupOf(run, plan)) return;
  throw new RegattaError(
    'input',
    `${store.folder} holds results of '${run.id.solver}' on '${run.id.instance}' from a different setup: ` +
      `the solver's command or version, the instance or the limits have changed. Choose another --out folder`,
  );
}
