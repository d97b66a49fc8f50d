import { spawn } from 'node:child_process';
import type { Limits } from '../plan';
import { cpuSecondsOfChildren, usageOfTree } from './process-usage';

/** How long a solver has to print its best answer once it was told to stop. */
export const GRACE_SECONDS = 2;
const SAMPLE_MILLISECONDS = 50;
const KEPT_ERROR_CHARACTERS = 2000;

export interface Launch extends Limits {
  readonly command: readonly string[];
  readonly folder: string;
}

export interface Ending {
  readonly seconds: number;
  readonly cpuSeconds?: number;
  readonly megabytes?: number;
  readonly exceeded?: 'timeout' | 'memout';
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;
  /** The end of standard error, or why the program did not start. */
  readonly errors: string;
}

/**
 * Runs a command under limits and leaves none of its processes behind. CPU time is read from this
 * process's account of its children, so only one command may run at a time. Output is handed on in Latin-1.
 */
export function runLimited(
  { command: [program, ...args], folder, timeLimit, memoryLimit = Infinity }: Launch,
  onOutput: (text: string, seconds: number) => void,
  abort: AbortSignal,
  onErrors?: (text: string) => void,
): Promise<Ending> {
  const cpuBefore = cpuSecondsOfChildren();
  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  // Detached, it leads a process group, and one signal reaches all that a wrapper script starts.
  const child = spawn(program, args, { cwd: folder, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });

  let exceeded: Ending['exceeded'];
  let seconds: number | undefined;
  let megabytes = 0;
  let sampledCpuSeconds = 0;
  let errors = '';
  let descendants: readonly number[] = [];

  const signalGroup = (signal: NodeJS.Signals) => child.pid && send(-child.pid, signal);
  const killAll = () => {
    signalGroup('SIGKILL');
    for (const pid of descendants) send(pid, 'SIGKILL');
    descendants = [];
  };
  const sampler = setInterval(() => {
    if (!child.pid || seconds !== undefined) return;
    const usage = usageOfTree(child.pid);
    descendants = usage.pids.slice(1);
    megabytes = Math.max(megabytes, usage.megabytes);
    sampledCpuSeconds = Math.max(sampledCpuSeconds, usage.cpuSeconds);
    if (megabytes <= memoryLimit) return;
    exceeded ??= 'memout';
    killAll();
  }, SAMPLE_MILLISECONDS);

  let timer = setTimeout(() => {
    exceeded ??= 'timeout';
    signalGroup('SIGTERM');
    endAfterGrace();
  }, timeLimit * 1000);
  const endAfterGrace = () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      killAll();
      // A process that escaped could hold the pipes open for ever.
      child.stdout.destroy();
      child.stderr.destroy();
    }, GRACE_SECONDS * 1000);
  };

  abort.addEventListener('abort', killAll);
  child.stdout.setEncoding('latin1').on('data', (text: string) => onOutput(text, elapsed()));
  child.stderr.setEncoding('latin1').on('data', (text: string) => {
    onErrors?.(text);
    errors = (errors + text).slice(-KEPT_ERROR_CHARACTERS);
  });
  child.on('error', (error) => (errors = Buffer.from(error.message).toString('latin1')));
  child.on('exit', () => {
    seconds = elapsed();
    // After a timeout, the solver behind a wrapper may still be printing its best answer.
    if (exceeded === 'timeout') return;
    killAll();
    endAfterGrace();
  });

  return new Promise((resolve) => {
    child.on('close', (exitCode, signal) => {
      killAll();
      clearInterval(sampler);
      clearTimeout(timer);
      abort.removeEventListener('abort', killAll);
      const cpuAfter = cpuSecondsOfChildren();
      resolve({
        seconds: seconds ?? elapsed(),
        // The account lacks a process that outlives its wrapper.
        cpuSeconds:
          cpuAfter === undefined || cpuBefore === undefined
            ? undefined
            : Math.max(cpuAfter - cpuBefore, sampledCpuSeconds),
        megabytes: megabytes || undefined,
        exceeded,
        exitCode,
        signal,
        errors: Buffer.from(errors, 'latin1').toString(),
      });
    });
  });
}

/** The line of a program's standard error that most likely says what went wrong. */
export function causeIn(errors: string): string | undefined {
  const lines = errors.split('\n').filter((line) => line.trim() !== '');
  return (lines.find((line) => /error/i.test(line)) ?? lines.at(-1))?.trim().slice(0, 300);
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}
