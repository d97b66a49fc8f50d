import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { ByteWriter, messageOf, RegattaError } from '@regatta/base';
import type { InputSpec } from '../../run/job';

function isSameFile(path: string, input: InputSpec): boolean {
  if (typeof input !== 'string') return false;
  const [written, read] = [path, input === '-' ? '/dev/stdin' : input].map((name) =>
    statSync(name, { bigint: true, throwIfNoEntry: false }),
  );
  return written?.isFile() === true && written.dev === read?.dev && written.ino === read.ino;
}

/** A file that an option has asked for. */
export class OutputFile {
  readonly out = new ByteWriter((chunk) => this.attempt(() => writeFileSync(this.descriptor, chunk)));
  private readonly descriptor: number;

  constructor(
    private readonly path: string,
    inputs: readonly InputSpec[],
  ) {
    this.descriptor = this.attempt(() => {
      if (inputs.some((input) => isSameFile(path, input))) throw new Error('it is an input of this run');
      return openSync(path, 'w');
    });
  }

  close(): void {
    try {
      this.out.flush();
    } finally {
      closeSync(this.descriptor);
    }
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new RegattaError('input', `cannot write ${this.path}: ${messageOf(error)}`);
    }
  }
}
