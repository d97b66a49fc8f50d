import { IntVector } from './int-vector';

const FIRST_TABLE_SIZE = 1 << 10;
/** The direct table may be this many times larger than the count of numbers seen. */
const TABLE_SLACK = 16;

/** Gives positive 32-bit numbers dense ids from 1, in memory that follows their count, not their size. */
export class Renumbering {
  /** The number behind each id; 0 for id 0 and for fresh ids. */
  readonly numbers = IntVector.from([0]);
  private direct = new Int32Array(FIRST_TABLE_SIZE);
  /** Ids of the numbers that were beyond the direct table when first seen, by open addressing. */
  private slots = new Int32Array(16);
  private hashed = 0;

  idOf(number: number): number {
    const direct = this.direct;
    const id = number < direct.length ? direct[number] : 0;
    return id !== 0 ? id : this.findOrAdd(number);
  }

  /** An id that no number has. */
  freshId(): number {
    return this.add(0);
  }

  private add(number: number): number {
    this.numbers.push(number);
    return this.numbers.length - 1;
  }

  private findOrAdd(number: number): number {
    const known = this.hashed === 0 ? 0 : this.slots[this.slotOf(number)];
    const id = known || this.add(number);
    if (number >= this.direct.length && number < TABLE_SLACK * this.numbers.length) {
      const grown = new Int32Array(Math.max(number + 1, 2 * this.direct.length));
      grown.set(this.direct);
      this.direct = grown;
    }
    if (number < this.direct.length) this.direct[number] = id;
    else if (known === 0) this.hash(id);
    return id;
  }

  private hash(id: number): void {
    const numbers = this.numbers.data;
    if (2 * ++this.hashed > this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(2 * old.length);
      for (const moved of old) if (moved !== 0) this.slots[this.slotOf(numbers[moved])] = moved;
    }
    this.slots[this.slotOf(numbers[id])] = id;
  }

  private slotOf(number: number): number {
    const slots = this.slots;
    const numbers = this.numbers.data;
    const mask = slots.length - 1;
    let slot = Math.imul(number, 0x9e3779b1) >>> Math.clz32(mask);
    while (slots[slot] !== 0 && numbers[slots[slot]] !== number) slot = (slot + 1) & mask;
    return slot;
  }
}
