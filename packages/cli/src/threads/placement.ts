/** Decides which thread a job runs on, and keeps the main thread free to hear signals. */
import { statSync } from 'node:fs';
import { isStandIn, LIMIT_OPTIONS, prepareStandardInput, type Job, type Tool } from '@regatta/api';
import { bundlePath, resolveOptions, Stopped } from '@regatta/base';
import { groundFormatFor, perform } from '../perform';
import { requestOf } from '../stand-ins/request';
import { canOutputStall, terminalColumns } from '../terminal/streams';
import type { Printed } from './printed';
import { Interrupts } from './signals';
import { Trial } from './trial';

/** So long may a trial go without a pause, and a signal wait. */
const PATIENCE_MILLISECONDS = 600;
/** Writing to a pipe may keep a thread for ever, so a ground program that is more than tiny is a worker's to print. */
const PIPING_PATIENCE_MILLISECONDS = 40;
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
  readonly printed: Printed;
  readonly columns?: number;
}

/** Returns the exit code. */
export async function place(tool: Tool, job: Job): Promise<number> {
  const interrupts = new Interrupts();
  interrupts.listen();
  const trial = trialOf(tool, job);
  if (isWorthTrying(job)) {
    try {
      const exitCode = await perform(tool, job, { interrupts, trial });
      if (!trial.isGivenUp) return exitCode;
    } catch (error) {
      if (!trial.isGivenUp) throw error;
    }
  }
  if (job.inputs.includes('-')) prepareStandardInput();
  const handover = {
    tool,
    job,
    interrupts: interrupts.words,
    input: trial.input,
    printed: trial.printed,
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

function trialOf(tool: Tool, job: Job): Trial {
  const format = isStandIn(tool) ? requestOf(tool, job).format : groundFormatFor(tool, job);
  if (format && canOutputStall()) return new Trial(PIPING_PATIENCE_MILLISECONDS, false);
  const seconds = resolveOptions(LIMIT_OPTIONS, job.settings).timeLimit || Infinity;
  return new Trial(Math.min(PATIENCE_MILLISECONDS, SHARE_OF_TIME_LIMIT * 1000 * seconds), true);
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
