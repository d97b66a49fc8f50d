import { IntVector } from '@regatta/base';
import { HeadKind, type GroundSink } from '@regatta/ir';
import type { AtomBase } from '../store/atom-base';
import type { WeightedLiterals } from './weighted-literals';

/** So many weight rules cost no more than a ladder does. */
const FREE_RULES = 4;
/** The two constraints weigh up to twice as much as the sum. */
const MOST_TOTAL = Number.MAX_SAFE_INTEGER / 2;

/**
 * A sum that is compared with many bounds, as in `N = #sum { ... }`, would be repeated for each. Instead, the atoms
 * for its bounds are guessed as a ladder whose rungs weigh the gaps between them, and two constraints hold the sum
 * at the ladder's height. Such an atom has no support from the sum, so this is for sums that are not on a loop.
 */
export class Thresholds {
  /** For each sum: the atom that says that it exceeds its least value by at least so much. */
  private readonly ladders = new Map<WeightedLiterals, Map<number, number>>();

  /** Weight rules propagate better, so a sum gets further ones while they have up to `mostTerms` in all. */
  constructor(
    private readonly sink: GroundSink,
    private readonly atoms: AtomBase,
    private readonly mostTerms: number,
  ) {}

  pay({ weights, least, most }: WeightedLiterals, boundsSoFar: number): boolean {
    return (boundsSoFar - FREE_RULES) * weights.length > this.mostTerms && most - least <= MOST_TOTAL;
  }

  /** A literal for `sign * sum >= bound`, which can hold and fail, and has not been asked for yet. */
  atLeast(sum: WeightedLiterals, sign: number, bound: number): number {
    const atom = this.atoms.auxiliary();
    const height = (sign > 0 ? bound : 1 - bound) - sum.least;
    this.ladders.set(sum, (this.ladders.get(sum) ?? new Map<number, number>()).set(height, atom));
    return sign * atom;
  }

  /** Writes the rules for all the literals that were given out. */
  endStep(): void {
    for (const [sum, rungs] of this.ladders) {
      const sorted = [...rungs].sort(([first], [second]) => first - second);
      const heights = sorted.map(([height]) => height);
      const atoms = sorted.map(([, atom]) => atom);
      this.guessInOrder(atoms);
      this.holdAtHeight(sum, heights, atoms);
    }
    this.ladders.clear();
  }

  private guessInOrder(atoms: readonly number[]): void {
    this.sink.rule(HeadKind.Choice, IntVector.from(atoms), new IntVector(0));
    for (let rung = 1; rung < atoms.length; rung++) this.forbid(atoms[rung], -atoms[rung - 1]);
  }

  private holdAtHeight(sum: WeightedLiterals, heights: readonly number[], atoms: readonly number[]): void {
    const total = sum.most - sum.least;
    const raising = sum.weights.map((weight, index) => Math.sign(weight) * sum.literals.data[index]);
    const literals = [...raising, ...atoms.map((atom) => -atom)];
    const weights = sum.weights.map(Math.abs);
    const gapsBelow = heights.map((height, rung) => height - (heights[rung - 1] ?? 0));
    const gapsAbove = heights.map((height, rung) => (heights[rung + 1] ?? total + 1) - height);
    // The sum reaches the highest true rung, and stays below the lowest false one.
    this.require(literals, [...weights, ...gapsBelow], heights[heights.length - 1]);
    const negated = literals.map((literal) => -literal);
    this.require(negated, [...weights, ...gapsAbove], total + 1 - heights[0]);
  }

  private require(literals: readonly number[], weights: readonly number[], bound: number): void {
    const atom = this.atoms.auxiliary();
    this.sink.weightRule(atom, bound, IntVector.from(literals), weights);
    this.forbid(-atom);
  }

  private forbid(...body: number[]): void {
    this.sink.rule(HeadKind.Disjunction, new IntVector(0), IntVector.from(body));
  }
}
