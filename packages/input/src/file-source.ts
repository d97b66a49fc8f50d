import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { RegattaError, type RunContext, messageOf } from '@regatta/base';
import type { ClosableSource } from './sources';

const STANDARD_INPUT = 0;
const SHORTEST_NAP_MS = 0.05;
const LONGEST_NAP_MS = 20;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENAMETOOLONG: 'the name is too long',
};

export function openFile(path: string, context: RunContext): ClosableSource {
  let descriptor: number | undefined;
  if (!isRereadable(path)) context.restarts?.beforeIrreversible?.();
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    throw unreadable(path, error);
  }
  return {
    name: path,
    read: (buffer) => (descriptor === undefined ? 0 : readWaiting(descriptor, path, buffer, context)),
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

/** Node makes a pipe or terminal non-blocking when the main thread sets up this stream, which lets limits end a wait. */
export function prepareStandardInput(): void {
  if (!fstatSync(STANDARD_INPUT).isFile()) void process.stdin;
}

export function openStandardInput(context: RunContext): ClosableSource {
  const name = '<stdin>';
  prepareStandardInput();
  const { earlierInput = [], noteInput } = context.restarts ?? {};
  const read = (buffer: Uint8Array): number => {
    if (earlierInput.length > 0) return takeFrom(earlierInput, buffer);
    const count = readWaiting(STANDARD_INPUT, name, buffer, context);
    noteInput?.(buffer.subarray(0, count));
    return count;
  };
  return { name, read, close() {} };
}

/** An empty chunk stands for the end of the input, which a keyboard gives only once. */
function takeFrom(chunks: Uint8Array[], buffer: Uint8Array): number {
  const taken = chunks[0].subarray(0, buffer.length);
  buffer.set(taken);
  if (taken.length === chunks[0].length) chunks.shift();
  else chunks[0] = chunks[0].subarray(taken.length);
  return taken.length;
}

/** Not so a pipe or a device. */
function isRereadable(path: string): boolean {
  try {
    return statSync(path).isFile() && !path.startsWith('/dev/');
  } catch {
    return true;
  }
}

function readWaiting(descriptor: number, name: string, buffer: Uint8Array, context: RunContext): number {
  for (let nap = SHORTEST_NAP_MS; ; nap = Math.min(2 * nap, LONGEST_NAP_MS)) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      const code = codeOf(error);
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw unreadable(name, error);
    }
    context.checkLimits();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, nap);
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

function unreadable(name: string, error: unknown): RegattaError {
  const message = `cannot read '${name}': ${REASONS[codeOf(error)] ?? messageOf(error)}`;
  return new RegattaError('input', message, undefined, { topic: 'unreadable-file', subject: name });
}
