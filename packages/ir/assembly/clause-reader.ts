import { Input, IntVector } from '@regatta/base/assembly';
import { RecordReader } from './record-reader';

/** Goes through clauses that are each a length and then its literals. */
export class ClauseReader extends RecordReader {
  /** The present clause is `literals[start]` up to, but without, `literals[end]`. */
  start: i32 = 0;

  static over(words: IntVector): ClauseReader {
    const reader = new ClauseReader(words.length, null, '');
    reader.literals = words.data;
    reader.filled = words.length;
    return reader;
  }

  /** Over the `clauses` of `source`. */
  static from(source: Input): ClauseReader {
    return new ClauseReader(source.lengthOf('clauses'), source, 'clauses');
  }

  /** Moves to the next clause. After the last it returns false, and is ready to start again. */
  next(): bool {
    if (!this.hasNext()) return false;
    this.fetch(1);
    const size = this.literals[this.end];
    this.fetch(size + 1);
    this.start = this.end + 1;
    this.end = this.start + size;
    return true;
  }
}
