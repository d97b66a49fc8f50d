import { IntVector } from '@regatta/base';
import { ALWAYS, greatestCommonDivisor, type GroundSink, HeadKind } from '@regatta/ir';
import { type AtomBase, NEVER } from '../store/atom-base';
import { type Definitions, Formulas, Junction } from './formulas';
import { type JunctionParts, Saturation } from './saturation';
import type { Thresholds } from './thresholds';
import type { WeightedLiterals } from './weighted-literals';

/** Translates formulas to auxiliary atoms with rules and weight rules. Each answer set fixes those atoms. */
export class RuleDefinitions implements Definitions {
  readonly formulas: Formulas = new Formulas(this);
  /** What the junctions of the current component stand for, while a saturation may need to know. */
  parts: Map<number, JunctionParts> | undefined = undefined;
  private readonly head = IntVector.from([0]);
  private readonly single = IntVector.from([0]);
  private readonly body = new IntVector();

  constructor(
    private readonly sink: GroundSink,
    private readonly atoms: AtomBase,
    private readonly flipsNegativeWeights: boolean,
    private readonly thresholds?: Thresholds,
  ) {}

  junction(kind: Junction, literals: IntVector): number {
    const atom = (this.head.data[0] = this.atoms.auxiliary());
    this.parts?.set(atom, { kind, literals: Array.from(literals.view()) });
    if (kind === Junction.And) this.sink.rule(HeadKind.Disjunction, this.head, literals);
    for (let index = 0; kind === Junction.Or && index < literals.length; index++) {
      this.single.data[0] = literals.data[index];
      this.sink.rule(HeadKind.Disjunction, this.head, this.single);
    }
    return atom;
  }

  implication(condition: number, consequence: number, isLooping: boolean): number {
    const { formulas } = this;
    if (!isLooping || consequence < 0 || condition < 0)
      return formulas.either(consequence, formulas.not(condition));
    const saturation = this.saturation();
    return saturation.holdsIf(consequence, saturation.complement(condition));
  }

  sumBetween(sum: WeightedLiterals, low: number, high: number, isLooping: boolean): number {
    const side = (sign: number, bound: number): number => {
      if (bound === -Infinity) return ALWAYS;
      if (!isLooping || !this.isMixed(sum)) return this.atLeast(sum, sign, bound, isLooping);
      const saturation = this.saturation();
      return saturation.holdsIf(this.weightRule(sum, sign, bound, saturation));
    };
    return this.formulas.both(side(1, low), side(-1, -high));
  }

  sumOtherThan(sum: WeightedLiterals, value: number, isLooping: boolean): number {
    if (!isLooping)
      return this.formulas.either(this.atLeast(sum, 1, value + 1), this.atLeast(sum, -1, 1 - value));
    const saturation = this.saturation();
    const above = this.weightRule(sum, 1, value + 1, saturation);
    return saturation.holdsIf(above, this.weightRule(sum, -1, 1 - value, saturation));
  }

  private saturation(): Saturation {
    return new Saturation(this.sink, this.atoms, this.formulas, this.parts);
  }

  private isMixed({ least, most }: WeightedLiterals): boolean {
    return least < 0 && most > 0 && !this.flipsNegativeWeights;
  }

  /** `sign * sum >= bound`. Only the direction in which true literals help gets a weight rule. */
  private atLeast(sum: WeightedLiterals, sign: number, bound: number, isLooping = false): number {
    const direction = sum.most > 0 || this.flipsNegativeWeights ? 1 : -1;
    if (sign !== direction) return this.formulas.not(this.atLeast(sum, direction, 1 - bound, isLooping));
    const known = (sum.translatedBounds ??= new Map());
    const thresholds = !isLooping && this.thresholds?.pay(sum, known.size) ? this.thresholds : undefined;
    const literal =
      known.get(bound) ?? thresholds?.atLeast(sum, sign, bound) ?? this.weightRule(sum, sign, bound);
    known.set(bound, literal);
    return literal;
  }

  /** `sign * sum >= bound`, with each negative weight moved to the complement of its literal. */
  private weightRule(sum: WeightedLiterals, sign: number, bound: number, saturation?: Saturation): number {
    const { body, formulas } = this;
    const needed = bound - (sign > 0 ? sum.least : -sum.most);
    const total = sum.most - sum.least;
    if (needed <= 0 || needed > total) return needed <= 0 ? ALWAYS : NEVER;
    const weights: number[] = [];
    let divisor = 0;
    let lightest = Infinity;
    body.clear();
    for (let index = 0; index < sum.weights.length; index++) {
      const literal = sum.literals.data[index];
      if (sign * sum.weights[index] > 0) body.push(literal);
      else if (saturation) body.push(saturation.complement(literal));
      else body.push(this.flipsNegativeWeights ? -literal : formulas.not(literal));
      // Smaller numbers say the same, and are more likely to suit solvers with 32-bit weights.
      const weight = Math.min(Math.abs(sum.weights[index]), needed);
      weights.push(weight);
      if (divisor !== 1) divisor = greatestCommonDivisor(weight, divisor);
      lightest = Math.min(lightest, Math.abs(sum.weights[index]));
    }
    if (total - lightest < needed) return formulas.and(body);
    const atom = this.atoms.auxiliary();
    const reduced = divisor === 1 ? weights : weights.map((weight) => weight / divisor);
    const remainder = needed % divisor;
    this.sink.weightRule(atom, (needed - remainder) / divisor + Math.sign(remainder), body, reduced);
    return atom;
  }
}
