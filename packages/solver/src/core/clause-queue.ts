import { IntVector } from '@regatta/base';
import type { ClauseStore } from './clause-store';

/** Clauses that wait for a good moment to be added. */
export class ClauseQueue {
  /** Each clause as its flags, its length and its literals. */
  private readonly words = new IntVector();

  add(literals: Int32Array, start: number, end: number, flags: number): void {
    this.words.push(flags);
    this.words.push(end - start);
    this.words.append(literals, start, end);
  }

  moveTo(store: ClauseStore): void {
    const { data, length } = this.words;
    for (let start = 2; start <= length; start += data[start - 1] + 2) {
      store.add(data, start, start + data[start - 1], data[start - 2]);
    }
    this.clear();
  }

  clear(): void {
    this.words.clear();
  }
}
