import { type ByteWriter, NameTable, NEWLINE } from '@regatta/base';
import type { Name } from './term';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LETTER_N = 0x6e;

/** The names in terms, kept as UTF-8, which is how they are compared and written. */
export class Names extends NameTable {
  private encoded = Buffer.allocUnsafe(256);

  constructor() {
    super();
    this.of('');
  }

  of(text: string): Name {
    if (3 * text.length > this.encoded.length) this.encoded = Buffer.allocUnsafe(3 * text.length);
    const { encoded } = this;
    // Most names are short and ASCII, and a call into the runtime would cost them more than this loop.
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) return this.intern(encoded, encoded.write(text));
      encoded[index] = code;
    }
    return this.intern(encoded, text.length);
  }

  text(name: Name): string {
    const starts = this.starts.data;
    return Buffer.from(this.bytes.buffer, starts[name], starts[name + 1] - starts[name]).toString();
  }

  compare(leftName: Name, rightName: Name): number {
    const { bytes } = this;
    const starts = this.starts.data;
    const leftEnd = starts[leftName + 1];
    const rightEnd = starts[rightName + 1];
    let left = starts[leftName];
    let right = starts[rightName];
    for (; left < leftEnd && right < rightEnd; left++, right++) {
      if (bytes[left] !== bytes[right]) return bytes[left] - bytes[right];
    }
    return leftEnd - left - (rightEnd - right);
  }

  /** Writes the name as the content of a string, between quotes and with escapes. */
  writeQuoted(name: Name, out: ByteWriter): void {
    out.byte(QUOTE);
    for (let place = this.starts.data[name]; place < this.starts.data[name + 1]; place++) {
      const byte = this.bytes[place];
      if (byte === QUOTE || byte === BACKSLASH || byte === NEWLINE) out.byte(BACKSLASH);
      out.byte(byte === NEWLINE ? LETTER_N : byte);
    }
    out.byte(QUOTE);
  }
}
