import { NameTable } from '@regatta/base';
import { decode } from '../source';
import { Char } from './characters';

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\"': '"', '\\\\': '\\' };

/** Numbers the names and strings of a program, so that each is decoded once however often it is written. */
export class Spellings {
  /** By number: a name, or the content of a string. */
  readonly texts: string[] = [];
  private readonly table = new NameTable();
  private word = new Uint8Array(64);

  /** The number of the name, or of the string with its quotes, from `start` to `end`. */
  intern(bytes: Uint8Array, start: number, end: number): number {
    const length = end - start;
    if (length > this.word.length) this.word = new Uint8Array(2 * length);
    const word = this.word;
    for (let index = 0; index < length; index++) word[index] = bytes[start + index];
    const spelling = this.table.intern(word, length);
    if (spelling === this.texts.length) this.texts.push(textOf(bytes, start, end));
    return spelling;
  }
}

function textOf(bytes: Uint8Array, start: number, end: number): string {
  if (bytes[start] !== Char.Quote) return decode(bytes, start, end);
  return decode(bytes, start + 1, end - 1).replace(/\\./g, (escape) => ESCAPES[escape] ?? escape);
}
