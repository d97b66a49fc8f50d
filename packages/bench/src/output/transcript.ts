import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** Of each end of a stream: the start has the solver's banner and warnings, and the end its verdict. */
const KEPT_BYTES = 128 * 1024;

/** The two ends of one stream, in Latin-1. */
class Ends {
  private start = '';
  private end = '';
  private total = 0;

  push(text: string): void {
    const room = KEPT_BYTES - this.start.length;
    this.total += text.length;
    this.start += text.slice(0, room);
    this.end += text.slice(room);
    if (this.end.length > 2 * KEPT_BYTES) this.end = this.end.slice(-KEPT_BYTES);
  }

  toString(): string {
    const end = this.end.slice(-KEPT_BYTES);
    const omitted = this.total - this.start.length - end.length;
    return omitted > 0 ? `${this.start}\n[${omitted} bytes left out]\n${end}` : this.start + end;
  }
}

/** What a run printed, capped. */
export class Transcript {
  readonly output = new Ends();
  readonly errors = new Ends();

  /** Returns the file's path within the results folder. It is new each time, so a rerun overwrites nothing. */
  save(out: string): string {
    const name = `output/${randomBytes(8).toString('hex')}.txt.gz`;
    const errors = String(this.errors);
    const text = `${this.output}${errors && `\n[standard error]\n${errors}`}`;
    mkdirSync(join(out, 'output'), { recursive: true });
    writeFileSync(join(out, name), gzipSync(Buffer.from(text, 'latin1')));
    return name;
  }
}
