import { FloatVector, type Integer, IntVector, narrowed } from '@regatta/base';
import { TRUE_LITERAL, isNegative, negative, positive, variableOf } from '../literals';

export interface BigTerm {
  readonly literal: number;
  readonly weight: bigint;
}

/** A sum of solver literals with weights of any sign and size. Constants and repeats are welcome. */
export class WeightedSum {
  /** The terms whose weights are safe integers. */
  readonly literals = new IntVector();
  readonly weights = new FloatVector();
  readonly hugeTerms: BigTerm[] = [];
  /** The total of the absolute values of `weights`: rounded only if it is beyond the safe integers. */
  private magnitude = 0;

  add(literal: number, weight: Integer): void {
    const exact = narrowed(weight);
    if (typeof exact === 'bigint') {
      this.hugeTerms.push({ literal, weight: exact });
    } else {
      this.literals.push(literal);
      this.weights.push(exact);
      this.magnitude += Math.abs(exact);
    }
  }

  clear(): void {
    this.literals.clear();
    this.weights.clear();
    if (this.hugeTerms.length > 0) this.hugeTerms.length = 0;
    this.magnitude = 0;
  }

  /** Whether `literals` and `weights` are all of it, and doubles add them exactly. */
  get isSafe(): boolean {
    return this.hugeTerms.length === 0 && this.magnitude <= Number.MAX_SAFE_INTEGER;
  }

  /** Changes the sign of every weight. */
  negate(): void {
    const { data, length } = this.weights;
    for (let index = 0; index < length; index++) data[index] = -data[index];
    this.hugeTerms.forEach((term, index) => (this.hugeTerms[index] = { ...term, weight: -term.weight }));
  }

  /** The same sum as a constant and positive weights on distinct variables. */
  normalForm(): { constant: bigint; terms: BigTerm[] } {
    const given = Array.from(this.literals.view(), (literal, index) => ({
      literal,
      weight: BigInt(this.weights.data[index]),
    }))
      .concat(this.hugeTerms)
      .sort((left, right) => left.literal - right.literal);
    const terms: BigTerm[] = [];
    let constant = 0n;
    for (let index = 0; index < given.length;) {
      const variable = variableOf(given[index].literal);
      let [ifTrue, ifFalse] = [0n, 0n];
      for (; index < given.length && variableOf(given[index].literal) === variable; index++) {
        if (isNegative(given[index].literal)) ifFalse += given[index].weight;
        else ifTrue += given[index].weight;
      }
      if (positive(variable) === TRUE_LITERAL) ifFalse = ifTrue;
      constant += ifTrue < ifFalse ? ifTrue : ifFalse;
      if (ifTrue > ifFalse) terms.push({ literal: positive(variable), weight: ifTrue - ifFalse });
      if (ifTrue < ifFalse) terms.push({ literal: negative(variable), weight: ifFalse - ifTrue });
    }
    return { constant, terms };
  }
}
