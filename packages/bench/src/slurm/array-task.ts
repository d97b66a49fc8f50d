import { setTimeout as sleep } from 'node:timers/promises';
import { measure } from '../run/measure';
import { onStopSignal } from '../run/stop-signals';
import { deliver } from '../store/deliveries';
import { readBatch } from './batch';

const SIGNAL_DELAY_MILLISECONDS = 500;

/** What one task of a job array does on its node. A task that is cancelled leaves no result. */
export async function runArrayTask(batchFile: string, index: number): Promise<void> {
  const stop = new AbortController();
  onStopSignal(() => stop.abort());
  const { out, tasks } = readBatch(batchFile);
  const result = await measure(tasks[index], stop.signal);
  // Slurm signals every process of a cancelled job, and the solver may be gone before our turn comes.
  const isProved = result.verdict === 'UNSAT' || result.verdict === 'OPTIMUM';
  if (!isProved) await sleep(SIGNAL_DELAY_MILLISECONDS);
  if (!stop.signal.aborted) deliver(out, result);
}
