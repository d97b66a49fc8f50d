/**
 * V8 reserves 10 GB of addresses for each WebAssembly memory, to spare it bounds checks. Under `ulimit -v`, as many
 * competitions set it, that fails, and only a flag at Node's start turns it off.
 */
import { readFileSync } from 'node:fs';

const FLAG = '--disable-wasm-trap-handler';

export function needsRelaunch(): boolean {
  if (process.platform !== 'linux' || process.execArgv.includes(FLAG)) return false;
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    return false;
  }
}

/** Runs this command again in a child process that has the flag, and ends as that does. */
export function relaunch(): Promise<number> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const child = spawn(process.execPath, [...process.execArgv, FLAG, ...process.argv.slice(1)], {
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (exitCode, signal) => {
      if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
      resolve(exitCode ?? 1);
    });
  });
}
