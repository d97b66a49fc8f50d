import type { IntVector } from '@regatta/base';
import type { GroundProgram } from '@regatta/ir';
import { trueNames } from '../run/solutions';

/** What the input calls an atom, for messages: the numbers that atoms have inside mean nothing to a user. */
export class AtomNames {
  /** Each step's pairs of a symbol and its condition. They are only searched for an error. */
  private readonly shows: IntVector[] = [];
  private names: GroundProgram['names'];

  constructor(private readonly inputNumberOf: (atom: number) => number | undefined) {}

  addStep({ shows, names }: GroundProgram): void {
    if (shows.length > 0) this.shows.push(shows);
    this.names = names;
  }

  /** Its number in a ground file, its symbol if it is shown, or both. */
  nameOf(atom: number): string | undefined {
    const number = this.inputNumberOf(atom);
    const symbol = this.symbolOf(atom);
    if (number === undefined) return symbol;
    return symbol === undefined ? String(number) : `${symbol} (number ${number})`;
  }

  describe(atom: number): string {
    const name = this.nameOf(atom);
    return name === undefined ? 'a hidden atom' : `atom ${name}`;
  }

  private symbolOf(atom: number): string | undefined {
    const { names } = this;
    if (!names) return undefined;
    for (const { data, length } of this.shows) {
      for (let index = 0; index < length; index += 2) {
        if (data[index + 1] === atom)
          return trueNames({ kind: 'program', symbols: Int32Array.of(data[index]), names })[0];
      }
    }
    return undefined;
  }
}
