/** A growable array of bytes. Growing replaces `data`. */
export class ByteVector {
  data = new Uint8Array(64);
  length = 0;

  push(byte: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.data.set(bytes, this.length);
    this.length += bytes.length;
  }

  clear(): void {
    this.length = 0;
  }

  /** Makes room for `extra` more bytes. */
  reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.data.length) return;
    const grown = new Uint8Array(Math.max(needed, 2 * this.data.length));
    grown.set(this.data);
    this.data = grown;
  }

  /** The bytes, without a copy: valid until the next change. */
  view(): Buffer {
    return Buffer.from(this.data.buffer, 0, this.length);
  }
}
