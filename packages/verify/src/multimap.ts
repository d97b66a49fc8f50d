import { IntVector } from '@regatta/base';

export const END = -1;

/** Lists of entries under small keys. Entries are numbered in the order in which they were added. */
export class Multimap {
  private readonly latest = new IntVector();
  private readonly earlier = new IntVector();

  add(key: number): void {
    if (key >= this.latest.length) this.latest.resize(key + 1, END);
    this.earlier.push(this.latest.data[key]);
    this.latest.data[key] = this.earlier.length - 1;
  }

  first(key: number): number {
    return key < this.latest.length ? this.latest.data[key] : END;
  }

  next(entry: number): number {
    return this.earlier.data[entry];
  }
}
