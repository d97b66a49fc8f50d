import { Ints, IntVector } from '@regatta/base/assembly';
import { ClauseStore } from './clause-store';

/** Clauses that wait for a good moment to be added. */
export class ClauseQueue {
  /** Each clause as its flags, its length and its literals. */
  private readonly words: IntVector = new IntVector();

  add(literals: Ints, start: i32, end: i32, flags: i32): void {
    this.words.push(flags);
    this.words.push(end - start);
    this.words.append(literals, start, end);
  }

  moveTo(store: ClauseStore): void {
    const words = this.words.data;
    for (let start = 2; start <= this.words.length; start += words[start - 1] + 2) {
      store.add(words, start, start + words[start - 1], words[start - 2]);
    }
    this.words.clear();
  }
}
