import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { NEVER } from '../store/atom-base';
import { TupleMap, UNSET } from '../store/tuple-map';
import type { WeightedLiterals } from './weighted-literals';

/** Longer junctions rarely repeat. */
const LONGEST_SHARED = 6;

export const enum Junction {
  And,
  Or,
}

/**
 * How an output gives a formula a literal. No argument is constant, and no result is known to be. Bounds are
 * about the literals of a sum alone, and infinite where there is none. A formula `isLooping` if its atoms
 * may depend positively on the rule that it is part of.
 */
export interface Definitions {
  junction(kind: Junction, literals: IntVector): number;
  implication(condition: number, consequence: number, isLooping: boolean): number;
  sumBetween(sum: WeightedLiterals, low: number, high: number, isLooping: boolean): number;
  sumOtherThan(sum: WeightedLiterals, value: number, isLooping: boolean): number;
}

/** The values that a sum may take: an interval, less some points. */
export interface AllowedSums {
  low: number;
  high: number;
  readonly except: number[];
}

/** Builds formulas over program literals, `ALWAYS` and `NEVER`: simplifies them, and defines each once. */
export class Formulas {
  /** While a recursive component is grounded, `not not a` is not `a`. */
  isRecursive = false;
  private readonly kept = new IntVector();
  private readonly pair = IntVector.from([0, 0]);
  /** The junctions so far, at twice their length plus their kind. */
  private readonly shared: TupleMap[] = [];

  constructor(private readonly definitions: Definitions) {}

  not(literal: number): number {
    if (literal === ALWAYS) return NEVER;
    if (literal === NEVER) return ALWAYS;
    if (literal > 0 || !this.isRecursive) return -literal;
    this.kept.clear();
    this.kept.push(literal);
    return -this.define(Junction.And, this.kept);
  }

  and(literals: IntVector): number {
    return this.junction(Junction.And, literals);
  }

  or(literals: IntVector): number {
    return this.junction(Junction.Or, literals);
  }

  both(left: number, right: number): number {
    return this.and(this.pairOf(left, right));
  }

  either(left: number, right: number): number {
    return this.or(this.pairOf(left, right));
  }

  implies(condition: number, consequence: number, isLooping: boolean): number {
    if (condition === NEVER || consequence === ALWAYS) return ALWAYS;
    if (condition === ALWAYS) return consequence;
    if (consequence === NEVER) return this.not(condition);
    return this.definitions.implication(condition, consequence, isLooping);
  }

  sumIn(sum: WeightedLiterals, allowed: AllowedSums, isLooping: boolean): number {
    const { constant, least, most } = sum;
    const except = allowed.except.map((value) => value - constant);
    let low = Math.max(allowed.low - constant, least);
    let high = Math.min(allowed.high - constant, most);
    while (low <= high && except.includes(low)) low++;
    while (low <= high && except.includes(high)) high--;
    if (low > high) return NEVER;
    let result = ALWAYS;
    if (low > least || high < most) {
      result = this.definitions.sumBetween(
        sum,
        low > least ? low : -Infinity,
        high < most ? high : Infinity,
        isLooping,
      );
    }
    for (const value of except) {
      if (value > low && value < high)
        result = this.both(result, this.definitions.sumOtherThan(sum, value, isLooping));
    }
    return result;
  }

  private pairOf(left: number, right: number): IntVector {
    this.pair.data[0] = left;
    this.pair.data[1] = right;
    return this.pair;
  }

  private junction(kind: Junction, { data, length }: IntVector): number {
    const neutral = kind === Junction.And ? ALWAYS : NEVER;
    if (length <= 1) return length === 0 ? neutral : data[0];
    const { kept } = this;
    kept.clear();
    for (let index = 0; index < length; index++) {
      const literal = data[index];
      if (literal === neutral || (kept.length > 0 && kept.data[kept.length - 1] === literal)) continue;
      if (literal === ALWAYS || literal === NEVER) return literal;
      kept.push(literal);
    }
    return kept.length > 1 ? this.define(kind, kept) : kept.length === 1 ? kept.data[0] : neutral;
  }

  private define(kind: Junction, literals: IntVector): number {
    if (literals.length > LONGEST_SHARED) return this.definitions.junction(kind, literals);
    const known = (this.shared[2 * literals.length + kind] ??= new TupleMap(literals.length));
    known.table.setKey(literals.data);
    const row = known.entry();
    return known.get(row) === UNSET
      ? known.set(row, this.definitions.junction(kind, literals))
      : known.get(row);
  }
}
