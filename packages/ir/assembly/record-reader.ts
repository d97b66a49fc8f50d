import { Input, Ints, uncleared, withRoom } from '@regatta/base/assembly';

const WINDOW_WORDS = 1 << 14;

/** Goes through records that lie side by side in an array of the host's, which is never copied whole. */
export class RecordReader {
  /** A window on the words, in which the present record ends at `end`. */
  literals: Ints;
  end: i32 = 0;
  protected filled: i32 = 0;
  /** Where the window begins among all words. */
  private offset: i32 = 0;

  protected constructor(
    readonly wordCount: i32,
    private readonly source: Input | null,
    private readonly name: string,
  ) {
    this.literals = uncleared<i32>(source ? min(wordCount, WINDOW_WORDS) : 0);
  }

  /** After the last record it returns false, and is ready to start again. */
  @inline protected hasNext(): bool {
    if (this.offset + this.end !== this.wordCount) return true;
    if (this.offset > 0) this.offset = this.filled = 0;
    this.end = 0;
    return false;
  }

  /** Brings so many words of the next record into the window, from `end` on. */
  @inline protected fetch(words: i32): void {
    if (this.end + words > this.filled) this.slide(words);
  }

  private slide(neededWords: i32): void {
    this.offset += this.end;
    this.end = 0;
    this.literals = withRoom(this.literals, neededWords);
    this.filled = min(this.literals.length, this.wordCount - this.offset);
    this.source!.copy(this.name, this.offset, this.filled, this.literals);
  }
}
