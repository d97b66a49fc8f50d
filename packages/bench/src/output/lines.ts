/** An answer set's line may be longer than a string can be. */
const LONGEST_LINE = 2 ** 27;

/** Puts the lines of a stream together. One that is too long to hold arrives as `undefined`. */
export class Lines {
  private partial: string | undefined = '';

  constructor(private readonly onLine: (line: string | undefined) => void) {}

  push(text: string): void {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) this.endLine();
      const fits = this.partial !== undefined && this.partial.length + piece.length <= LONGEST_LINE;
      this.partial = fits ? this.partial + piece : undefined;
    }
  }

  /** Takes what has come since the last line break for a line. */
  flush(): void {
    if (this.partial !== '') this.endLine();
  }

  private endLine(): void {
    const line = this.partial;
    this.partial = '';
    this.onLine(line?.trimEnd());
  }
}
