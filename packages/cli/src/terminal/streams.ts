/** Blocking writes to standard output and error: a slow reader slows the run, rather than filling our memory. */
import { fstatSync, writeSync } from 'node:fs';
import { ByteWriter, messageOf, NEWLINE, RegattaError } from '@regatta/base';

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const RETRY_MILLISECONDS = 1;

export type Stream = 'output' | 'error';

/** Whoever read our output has seen enough, as `head` does. */
export class OutputClosed extends Error {}

/** Files and pipes are told without loading `tty`, which would cost a short run several milliseconds. */
function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

export const isInputTerminal = (): boolean => isTerminal(STANDARD_INPUT);
export const isErrorTerminal = (): boolean => isTerminal(STANDARD_ERROR);

/** Whether a write may have to wait for a reader. */
export function canOutputStall(): boolean {
  const stats = fstatSync(STANDARD_OUTPUT);
  return stats.isFIFO() || stats.isSocket();
}

/** Only the main thread knows. */
export const terminalColumns = (): number | undefined =>
  isErrorTerminal() ? process.stderr.columns : undefined;

function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') throw new OutputClosed();
      if (code !== 'EAGAIN' && code !== 'EINTR') {
        throw new RegattaError('input', `cannot write the output: ${messageOf(error)}`);
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function writeOutput(data: string | Uint8Array): void {
  writeFully(STANDARD_OUTPUT, data);
}

export function writeError(data: string | Uint8Array): void {
  try {
    writeFully(STANDARD_ERROR, data);
  } catch {
    // With standard error gone there is nowhere to complain, and the results may still be wanted.
  }
}

export class Output extends ByteWriter {
  /** Whether what has been flushed ends with a whole line. */
  isAtLineStart = true;

  constructor(write: (bytes: Uint8Array) => void) {
    super((chunk) => {
      write(chunk);
      this.isAtLineStart = chunk.at(-1) === NEWLINE;
    });
  }

  line(text = ''): void {
    this.text(`${text}\n`);
  }
}
