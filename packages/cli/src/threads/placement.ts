/** Decides which thread a job runs on, and keeps the main thread free to hear signals. */
import { fstatSync, statSync } from 'node:fs';
import type { Job, Tool } from '@regatta/api';
import { bundlePath, Stopped } from '@regatta/base';
import { groundFormatFor, perform } from '../perform';
import { terminalColumns } from '../terminal/streams';
import { Interrupts } from './signals';
import { Trial } from './trial';

/** So much work may be done twice, and so long a signal may wait. Most programs are grounded sooner. */
const TRIAL_MILLISECONDS = 600;
/** A job that only prints a ground program has no search to hide the loss in, and its reader waits. */
const PRINTING_TRIAL_MILLISECONDS = 40;
/** No more of a time limit is put at stake. */
const SHARE_OF_TIME_LIMIT = 0.2;
/** No trial could read so much. */
const LARGE_INPUT_BYTES = 2 ** 23;
/** Work that polls has this long to stop by itself, with a summary. */
const GRACE_MILLISECONDS = 1000;

export interface Handover {
  readonly tool: Tool;
  readonly job: Job;
  readonly interrupts: Int32Array<SharedArrayBuffer>;
  /** What has been taken from standard input already. */
  readonly input: Uint8Array[];
  readonly columns?: number;
}

/** Returns the exit code. */
export async function place(tool: Tool, job: Job): Promise<number> {
  const interrupts = new Interrupts();
  interrupts.listen();
  const trial = new Trial(trialMillisecondsOf(tool, job));
  if (isWorthTrying(job)) {
    try {
      const exitCode = await perform(tool, job, { interrupts, trial });
      if (!trial.isGivenUp) return exitCode;
    } catch (error) {
      if (!trial.isGivenUp) throw error;
    }
  }
  // Node makes a pipe or terminal non-blocking when the main thread sets up this stream, which lets limits end a wait.
  if (job.inputs.includes('-') && !fstatSync(0).isFile()) void process.stdin;
  const handover = {
    tool,
    job,
    interrupts: interrupts.words,
    input: trial.input,
    columns: terminalColumns(),
  };
  // A job that is interrupted from its start does nothing but say so.
  return (await onWorker(handover, interrupts)) ?? perform(tool, job, { interrupts, followsWorker: true });
}

/** Gives no exit code if the worker had to be ended, for not noticing a signal. */
function onWorker(workerData: Handover, interrupts: Interrupts): Promise<number | undefined> {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const worker = new Worker(bundlePath('job-worker.cjs'), { workerData, execArgv: [] });
  let lastResort: NodeJS.Timeout | undefined;
  const endIfStuck = (signal: NodeJS.Signals) => {
    if (!interrupts.isUnheard || lastResort) return;
    void worker.terminate();
    // A thread that waits for a pipe cannot be ended, but the process can.
    lastResort = setTimeout(
      () => process.removeAllListeners(signal).kill(process.pid, signal),
      GRACE_MILLISECONDS,
    );
  };
  interrupts.onSignal = (signal) => void setTimeout(endIfStuck, GRACE_MILLISECONDS, signal).unref();
  return new Promise((resolve, reject) => {
    worker.on('error', (error: NodeJS.ErrnoException) => {
      reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Stopped('memory') : error);
    });
    worker.on('exit', (exitCode) => {
      clearTimeout(lastResort);
      resolve(lastResort ? undefined : exitCode);
    });
  });
}

function trialMillisecondsOf(tool: Tool, job: Job): number {
  if (groundFormatFor(tool, job)) return PRINTING_TRIAL_MILLISECONDS;
  const limit = 1000 * Number(job.settings.timeLimit) || Infinity;
  return Math.min(TRIAL_MILLISECONDS, SHARE_OF_TIME_LIMIT * limit);
}

function isWorthTrying({ inputs, settings }: Job): boolean {
  // A pipe that these name could not be written twice.
  if (settings.proof !== undefined || settings.depGraph !== undefined) return false;
  try {
    return inputs.every((input) => input === '-' || statSync(String(input)).size < LARGE_INPUT_BYTES);
  } catch {
    // The run will say what is wrong with the file.
    return true;
  }
}
