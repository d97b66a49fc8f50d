import type { ByteWriter } from './byte-writer';
import { RegattaError } from './errors';
import { IntVector } from './int-vector';

const MOST_BYTES = 0x7fff_ffff;

function hashOf(name: Uint8Array, length: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < length; index++) hash = Math.imul(hash ^ name[index], 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Byte strings, each stored once and numbered from 0 in the order they came. */
export class NameTable {
  protected bytes = new Uint8Array(256);
  protected readonly starts = IntVector.from([0]);
  /** Pairs of a hash and its name's id plus 1, by open addressing. */
  private slots = new Int32Array(32);

  get size(): number {
    return this.starts.length - 1;
  }

  /** The id of the name in the first `length` bytes of `name`, which is added if it is new. */
  intern(name: Uint8Array, length = name.length): number {
    const hash = hashOf(name, length);
    const slots = this.slots;
    const slot = this.slotOf(hash, name, length);
    if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
    this.store(name, length);
    slots[slot] = hash;
    slots[slot + 1] = this.size;
    if (3 * this.size > slots.length) this.rehash();
    return this.size - 1;
  }

  /** The id of `name`, if it is there. */
  find(name: Uint8Array): number | undefined {
    const entry = this.slots[this.slotOf(hashOf(name, name.length), name, name.length) + 1];
    return entry === 0 ? undefined : entry - 1;
  }

  /** Valid until the next name is added. */
  nameOf(id: number): Uint8Array {
    return this.bytes.subarray(this.starts.data[id], this.starts.data[id + 1]);
  }

  write(id: number, out: ByteWriter): void {
    out.bytes(this.bytes, this.starts.data[id], this.starts.data[id + 1]);
  }

  /** Where the name is, or else belongs. */
  private slotOf(hash: number, name: Uint8Array, length: number): number {
    const slots = this.slots;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.equals(slots[slot + 1] - 1, name, length)) break;
    }
    return slot;
  }

  private equals(id: number, name: Uint8Array, length: number): boolean {
    const start = this.starts.data[id];
    if (this.starts.data[id + 1] - start !== length) return false;
    for (let index = 0; index < length; index++) if (this.bytes[start + index] !== name[index]) return false;
    return true;
  }

  private store(name: Uint8Array, length: number): void {
    const start = this.starts.data[this.size];
    const end = start + length;
    if (end > MOST_BYTES) throw new RegattaError('limit', 'the names in the input take more than 2 GiB');
    if (end > this.bytes.length) {
      const grown = new Uint8Array(Math.min(2 * end, MOST_BYTES));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    const bytes = this.bytes;
    for (let index = 0; index < length; index++) bytes[start + index] = name[index];
    this.starts.push(end);
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
