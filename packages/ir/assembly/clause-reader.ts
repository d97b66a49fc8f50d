import { Input, Ints, IntVector, uncleared, withRoom } from '@regatta/base/assembly';

const WINDOW_WORDS = 1 << 14;

/** Goes through clauses that are each a length and then its literals. The host's are never copied whole. */
export class ClauseReader {
  /** The present clause is `literals[start]` up to, but without, `literals[end]`. */
  start: i32 = 0;
  end: i32 = 0;
  /** Where `literals` begins among all words. */
  private offset: i32 = 0;

  private constructor(
    public literals: Ints,
    private filled: i32,
    readonly wordCount: i32,
    private readonly source: Input | null,
  ) {}

  static over(words: IntVector): ClauseReader {
    return new ClauseReader(words.data, words.length, words.length, null);
  }

  /** Over the `clauses` of `source`. */
  static from(source: Input): ClauseReader {
    const wordCount = source.lengthOf('clauses');
    return new ClauseReader(uncleared<i32>(min(wordCount, WINDOW_WORDS)), 0, wordCount, source);
  }

  /** Moves to the next clause. After the last it returns false, and is ready to start again. */
  next(): bool {
    if (this.offset + this.end === this.wordCount) {
      if (this.offset > 0) this.offset = this.filled = 0;
      this.end = 0;
      return false;
    }
    if (this.end === this.filled) this.slide(1);
    const size = this.literals[this.end];
    if (this.end + size >= this.filled) this.slide(size + 1);
    this.start = this.end + 1;
    this.end = this.start + size;
    return true;
  }

  private slide(neededWords: i32): void {
    this.offset += this.end;
    this.end = 0;
    this.literals = withRoom(this.literals, neededWords);
    this.filled = min(this.literals.length, this.wordCount - this.offset);
    this.source!.copy('clauses', this.offset, this.filled, this.literals);
  }
}
