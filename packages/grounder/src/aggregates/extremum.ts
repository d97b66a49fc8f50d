import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { WeightedLiterals } from '../formulas/weighted-literals';
import { NEVER } from '../store/atom-base';
import { INFIMUM, SUPREMUM, type Term } from '../terms/term';
import { compareTerms, satisfies } from '../terms/term-order';
import type { AggregateValue, GroundElements, GroundGuard, ValueContext } from './aggregate-values';

/** Neighbouring values that the guards treat alike: those from `start` up to, but without, `end`. */
interface Run {
  readonly isAllowed: boolean;
  readonly start: number;
  end: number;
}

/** A minimum or maximum: the strongest weight whose element holds. */
export class Extremum implements AggregateValue {
  /** The values that it can take, the strongest first. The last is that of the facts, or of no element. */
  private readonly values: Term[] = [];
  /** The conditions of each value, one list after the other. */
  private readonly literals = new IntVector();
  private readonly starts: number[] = [];
  /** For each count of values, that one of those strongest holds. An assignment asks for them all. */
  private anyOfStrongest: number[] | undefined = undefined;

  /** `direction` is 1 for the minimum and -1 for the maximum. */
  constructor(
    elements: GroundElements,
    private readonly direction: number,
    private readonly context: ValueContext,
  ) {
    const [literals, weights] = [elements.literals.data, elements.weights.data];
    const order = (left: Term, right: Term) => direction * compareTerms(context.terms, left, right);
    let certain = direction > 0 ? SUPREMUM : INFIMUM;
    const open: number[] = [];
    for (let index = 0; index < elements.literals.length; index++) {
      if (literals[index] !== ALWAYS) open.push(index);
      else if (order(weights[index], certain) < 0) certain = weights[index];
    }
    const rivals = open.filter((index) => order(weights[index], certain) < 0);
    for (const index of rivals.sort((left, right) => order(weights[left], weights[right]))) {
      this.add(weights[index], literals[index]);
    }
    this.add(certain, ALWAYS);
    this.starts.push(this.literals.length);
  }

  possibleValues(): Term[] {
    this.anyOfStrongest ??= [NEVER];
    return this.direction > 0 ? this.values : this.values.toReversed();
  }

  meets(guards: readonly GroundGuard[]): number {
    const { formulas, isLooping } = this.context;
    const runs = this.runsOf(guards);
    const allowed = runs.filter((run) => run.isAllowed);
    if (allowed.length === 0) return NEVER;
    if (allowed.length === 1) {
      const [{ start, end }] = allowed;
      return formulas.both(this.anyOf(start, end), formulas.not(this.anyBefore(start)));
    }
    // Each run outweighs all later ones together, so the first that holds gives the sum its sign.
    const sum = new WeightedLiterals();
    runs.forEach(({ isAllowed, start, end }, index) =>
      sum.add(this.anyOf(start, end), (isAllowed ? 1 : -1) * 2 ** (runs.length - index)),
    );
    return formulas.sumIn(sum, { low: 1, high: Infinity, except: [] }, isLooping);
  }

  private add(value: Term, literal: number): void {
    if (this.values.at(-1) !== value) {
      this.values.push(value);
      this.starts.push(this.literals.length);
    }
    this.literals.push(literal);
  }

  /** The guards change their verdict only next to their own terms, so this needs no walk over all values. */
  private runsOf(guards: readonly GroundGuard[]): Run[] {
    const { terms } = this.context;
    const borders = guards.map(({ term }) => this.placeOf(term)).flatMap((place) => [place, place + 1]);
    const runs: Run[] = [];
    for (const start of [0, ...borders].sort((left, right) => left - right)) {
      if (start >= this.values.length) break;
      const isAllowed = guards.every(({ comparator, term }) =>
        satisfies(compareTerms(terms, this.values[start], term), comparator),
      );
      const last = runs.at(-1);
      if (last?.isAllowed === isAllowed) continue;
      if (last) last.end = start;
      runs.push({ isAllowed, start, end: this.values.length });
    }
    return runs;
  }

  /** How many values are stronger than `term`. */
  private placeOf(term: Term): number {
    let low = 0;
    for (let high = this.values.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.direction * compareTerms(this.context.terms, this.values[middle], term) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private anyOf(start: number, end: number): number {
    const literals = this.literals.data.subarray(this.starts[start], this.starts[end]);
    return literals.length === 1 ? literals[0] : this.context.formulas.or(IntVector.from(literals));
  }

  private anyBefore(end: number): number {
    const chain = this.anyOfStrongest;
    if (!chain) return this.anyOf(0, end);
    for (let count = chain.length; count <= end; count++) {
      chain.push(this.context.formulas.either(chain[count - 1], this.anyOf(count - 1, count)));
    }
    return chain[end];
  }
}
