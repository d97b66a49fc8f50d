import { IntVector } from '@regatta/base';
import { type GroundSink, HeadKind } from '@regatta/ir';
import type { AtomBase } from '../store/atom-base';
import { type Formulas, Junction } from './formulas';

export interface JunctionParts {
  readonly kind: Junction;
  readonly literals: readonly number[];
}

/**
 * Defines an atom for a non-monotone formula on a positive loop (Alviano, Faber and Gebser, 2015).
 * There `not p` is too weak for "p is false": the formula must also hold in the smaller models that the
 * minimality check tries. So `p` gets a complement that may stand in for it in those, and that the formula's
 * atom forces to be true, which leaves no extra answer sets.
 */
export class Saturation {
  private readonly atom: number;
  private readonly complements = new Map<number, number>();

  constructor(
    private readonly sink: GroundSink,
    private readonly atoms: AtomBase,
    private readonly formulas: Formulas,
    private readonly parts: ReadonlyMap<number, JunctionParts> | undefined,
  ) {
    this.atom = atoms.auxiliary();
  }

  complement(literal: number): number {
    const complement = this.complements.get(literal) ?? this.newComplement(literal);
    this.complements.set(literal, complement);
    return complement;
  }

  /** The formula's atom, which each of `literals` derives. */
  holdsIf(...literals: number[]): number {
    for (const literal of literals) this.rule([this.atom], literal);
    return this.atom;
  }

  private newComplement(literal: number): number {
    const { atom, atoms, formulas } = this;
    const parts = this.parts?.get(literal);
    if (parts) {
      const complements = IntVector.from(parts.literals.map((part) => this.complement(part)));
      return parts.kind === Junction.And ? formulas.or(complements) : formulas.and(complements);
    }
    if (literal < 0 || !atoms.isOfThisRound(literal)) return formulas.not(literal);
    const complement = atoms.auxiliary();
    this.rule([complement], -literal);
    this.rule([complement], atom);
    this.rule([literal, complement], formulas.not(-atom));
    return complement;
  }

  private rule(head: number[], literal: number): void {
    this.sink.rule(HeadKind.Disjunction, IntVector.from(head), IntVector.from([literal]));
  }
}
