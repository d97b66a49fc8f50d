/**
 * Proves in DRAT what a symmetry allows (Heule, Hunt and Wetzler). New variables are defined as the old ones, permuted
 * by the symmetry if some literal holds. The formula holds of them too, so its clauses are written again in them. In
 * that copy the literal's truth has moved to its preimage, and so it can be dropped from a clause that has both.
 */
import { IntVector } from '@regatta/base';
import { negate, positive, variableOf, type Problem, type ProofLog } from '@regatta/ir';
import type { Symmetry } from './automorphisms';
import type { Budget } from './budget';
import type { Link } from './stabiliser-chain';

/** `symmetry` maps `to` to `from`. */
interface Move {
  readonly from: number;
  readonly to: number;
  readonly symmetry: Symmetry;
}

/** A tree over the orbit of `root`, leaves first. */
function movesTo(root: number, generators: readonly Symmetry[]): Move[] {
  const orbit = new Set([root]);
  const moves: Move[] = [];
  for (const to of orbit) {
    for (const symmetry of generators) {
      const from = symmetry.get(to) ?? to;
      if (!orbit.has(from)) moves.push({ from, to, symmetry });
      orbit.add(from);
    }
  }
  return moves.reverse();
}

export class SwapProof {
  /** By variable: the one that now stands for it in the proof. */
  private readonly names: Int32Array;
  private firstUnused: number;
  /** By variable. */
  private readonly occurrences: Int32Array[][];
  private readonly line = new IntVector();

  /** The budget is spent by the literal written. */
  constructor(
    { clauses, variableCount }: Problem,
    private readonly proof: ProofLog,
    private readonly budget: Budget,
  ) {
    this.names = new Int32Array(variableCount).map((_, variable) => variable);
    this.firstUnused = variableCount;
    this.occurrences = Array.from(this.names, () => []);
    for (let start = 0; start < clauses.length; start += clauses[start] + 1) {
      const clause = clauses.subarray(start + 1, start + 1 + clauses[start]);
      for (const literal of clause) this.occurrences[variableOf(literal)].push(clause);
    }
  }

  /** Returns the units that were proved before the budget ran out. Later steps of the proof go to the last copy. */
  prove(links: readonly Link[]): number[] {
    const units: number[] = [];
    for (const link of links) {
      if (!this.proveFirstLiteral(link)) break;
      units.push(link.clause[0]);
    }
    this.proof.rename?.(this.names, this.firstUnused);
    return units;
  }

  private proveFirstLiteral({ clause, generators }: Link): boolean {
    const left = new Set(clause);
    this.write('add', this.named(left));
    for (const move of movesTo(clause[0], generators)) {
      if (!left.has(move.from)) continue;
      if (!this.budget.lasts()) return false;
      this.swap(move, left);
    }
    return true;
  }

  /** Takes `from` out of `shrinking`, a clause that need not be symmetric. */
  private swap({ from, to, symmetry }: Move, shrinking: Set<number>): void {
    const [condition] = this.named([from]);
    const touched = new Set([...symmetry.keys()].flatMap((literal) => this.occurrences[variableOf(literal)]));
    const outdated = Array.from([...touched, shrinking], (clause) => this.named(clause));
    const definitions = this.define(symmetry, condition);
    for (const definition of definitions) this.write('add', definition);
    for (const clause of touched) {
      const copy = this.named(clause);
      const ifSwapped = [...copy, negate(condition)];
      this.write('add', ifSwapped);
      this.write('add', copy);
      this.write('remove', ifSwapped);
    }
    shrinking.add(to).delete(from);
    this.write('add', this.named(shrinking));
    for (const clause of [...outdated, ...definitions]) this.write('remove', clause);
  }

  /** Renames the variables that move. Each defining clause starts with the new literal, on which it is blocked. */
  private define(symmetry: Symmetry, condition: number): number[][] {
    const moves = Array.from(symmetry, (move) => ({ literal: move[0], old: this.named(move) }));
    for (const literal of symmetry.keys())
      if (literal === positive(variableOf(literal))) this.names[variableOf(literal)] = this.firstUnused++;
    return moves
      .flatMap(({ literal, old: [itself, image] }) => [
        [...this.named([literal]), negate(condition), negate(image)],
        [...this.named([literal]), condition, negate(itself)],
      ])
      .filter(([, first, second]) => first !== negate(second))
      .map((clause) => [...new Set(clause)]);
  }

  private named(literals: Iterable<number>): number[] {
    const named = [];
    for (const literal of literals) named.push(positive(this.names[variableOf(literal)]) | (literal & 1));
    return named;
  }

  private write(step: 'add' | 'remove', literals: readonly number[]): void {
    const { line } = this;
    line.clear();
    for (const literal of literals) line.push(literal);
    this.budget.ticks += 1 + line.length;
    this.proof[step](line.data, 0, line.length);
  }
}
