import { type ByteWriter, IntVector } from '@regatta/base';
import { mix } from './hash';
import type { Name } from './term';

/** Interns names as UTF-8, which is how they are compared and written. */
export class NameTable {
  private bytes = Buffer.allocUnsafe(1024);
  /** Name `n` is the bytes from `starts[n]` up to `starts[n + 1]`. */
  private readonly starts = IntVector.from([0]);
  /** Open addressing; a slot holds a name plus one. */
  private slots = new Int32Array(256);

  constructor() {
    this.of('');
  }

  of(text: string): Name {
    const start = this.reserve(3 * text.length);
    const bytes = this.bytes;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 0x7f) return this.intern(start, start + bytes.write(text, start));
      bytes[start + index] = code;
    }
    return this.intern(start, start + text.length);
  }

  /** The name that is spelt by the UTF-8 from `source[from]` up to, but without, `source[to]`. */
  ofBytes(source: Uint8Array, from: number, to: number): Name {
    const start = this.reserve(to - from);
    for (let index = from; index < to; index++) this.bytes[start + index - from] = source[index];
    return this.intern(start, start + to - from);
  }

  text(name: Name): string {
    return this.bytes.toString('utf8', this.starts.data[name], this.starts.data[name + 1]);
  }

  write(name: Name, out: ByteWriter): void {
    out.bytes(this.bytes, this.starts.data[name], this.starts.data[name + 1]);
  }

  compare(left: Name, right: Name): number {
    const starts = this.starts.data;
    return this.compareBytes(starts[left], starts[left + 1], starts[right], starts[right + 1]);
  }

  private compareBytes(left: number, leftEnd: number, right: number, rightEnd: number): number {
    const bytes = this.bytes;
    for (; left < leftEnd && right < rightEnd; left++, right++) {
      if (bytes[left] !== bytes[right]) return bytes[left] - bytes[right];
    }
    return leftEnd - left - (rightEnd - right);
  }

  /** Makes room for a candidate behind the last name, and returns where it starts. */
  private reserve(length: number): number {
    const end = this.starts.data[this.starts.length - 1];
    if (end + length > this.bytes.length) {
      const grown = Buffer.allocUnsafe(2 * (end + length));
      this.bytes.copy(grown, 0, 0, end);
      this.bytes = grown;
    }
    return end;
  }

  private intern(start: number, end: number): Name {
    const slot = this.slotOf(start, end);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    const count = this.starts.length;
    this.slots[slot] = count;
    this.starts.push(end);
    if (2 * count > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      const starts = this.starts.data;
      for (let name = 0; name < count; name++)
        this.slots[this.slotOf(starts[name], starts[name + 1])] = name + 1;
    }
    return count - 1;
  }

  private slotOf(start: number, end: number): number {
    const { bytes, slots } = this;
    const starts = this.starts.data;
    const mask = slots.length - 1;
    let hash = 0;
    for (let index = start; index < end; index++) hash = mix(hash, bytes[index]);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || this.compareBytes(starts[entry - 1], starts[entry], start, end) === 0) return slot;
    }
  }
}
