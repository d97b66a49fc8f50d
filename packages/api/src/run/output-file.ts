import { closeSync, openSync, writeFileSync } from 'node:fs';
import { ByteWriter, messageOf, RegattaError } from '@regatta/base';

/** A file that an option has asked for. */
export class OutputFile {
  readonly out = new ByteWriter((chunk) => this.attempt(() => writeFileSync(this.descriptor, chunk)));
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    this.descriptor = this.attempt(() => openSync(path, 'w'));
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
