/** An integer of any size. A number is always a safe integer. */
export type Integer = number | bigint;

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** `value` as a number where that is exact. */
export function narrowed(value: Integer): Integer {
  return typeof value === 'bigint' && value <= LARGEST_SAFE && value >= -LARGEST_SAFE ? Number(value) : value;
}

export function exactSum(left: Integer, right: Integer): Integer {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return narrowed(BigInt(left) + BigInt(right));
}

/** A growable list of integers of any size, in which ordinary ones take eight bytes. */
export class IntegerList {
  length = 0;
  /** A safe integer stands for itself, and `i + 0.5` for `huge[i]`. */
  private codes = new Float64Array(4);
  private readonly huge: bigint[] = [];

  push(value: Integer): void {
    if (this.length === this.codes.length) {
      const grown = new Float64Array(2 * this.length);
      grown.set(this.codes);
      this.codes = grown;
    }
    this.set(this.length++, value);
  }

  set(index: number, value: Integer): void {
    const exact = narrowed(value);
    this.codes[index] = typeof exact === 'number' ? exact : this.huge.push(exact) - 0.5;
  }

  /** A bigint only if it is not a safe integer. */
  get(index: number): Integer {
    const code = this.codes[index];
    return Number.isInteger(code) ? code : this.huge[code - 0.5];
  }

  clear(): void {
    this.length = 0;
    if (this.huge.length > 0) this.huge.length = 0;
  }
}
