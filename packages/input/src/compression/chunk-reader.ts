/** Reads exact numbers of bytes from chunks of any size. */
export class ChunkReader {
  private rest: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncGenerator<Buffer>) {}

  /** The next `count` bytes, which stay to be read. */
  async peek(count: number): Promise<Buffer> {
    while (this.rest.length < count) if (!(await this.refill())) throw new Error('unexpected end of file');
    return this.rest.subarray(0, count);
  }

  async take(count: number): Promise<Buffer> {
    const bytes = await this.peek(count);
    this.rest = this.rest.subarray(count);
    return bytes;
  }

  /** The bytes that are at hand, which stay to be read; none at the end. */
  async peekSome(): Promise<Buffer> {
    if (this.rest.length === 0) await this.refill();
    return this.rest;
  }

  /** Tells whether anything follows them. */
  async skipZeros(): Promise<boolean> {
    let start;
    while ((start = this.rest.findIndex((byte) => byte !== 0)) < 0) {
      this.rest = Buffer.alloc(0);
      if (!(await this.refill())) return false;
    }
    this.rest = this.rest.subarray(start);
    return true;
  }

  private async refill(): Promise<boolean> {
    const next = await this.chunks.next();
    if (!next.done) this.rest = Buffer.concat([this.rest, next.value]);
    return !next.done;
  }
}
