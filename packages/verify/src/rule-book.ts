import { FloatVector, IntVector } from '@regatta/base';
import { HeadKind } from '@regatta/ir';
import { Multimap } from './multimap';

/** An interpretation, by atom: 1 for true. */
export type Truth = Uint8Array;

export function isTrueIn(truth: Truth, literal: number): boolean {
  return literal < 0 ? truth[-literal] === 0 : truth[literal] === 1;
}

/** The rules of all steps in one shape: a head, and a body of weighted terms that must reach a bound. */
export class RuleBook {
  readonly isChoice = new IntVector();
  readonly bounds = new FloatVector();
  readonly headStarts = IntVector.from([0]);
  readonly heads = new IntVector();
  readonly termStarts = IntVector.from([0]);
  readonly termLiterals = new IntVector();
  readonly termWeights = new FloatVector();
  readonly termRules = new IntVector();
  /** The terms in which an atom is positive. */
  readonly termsByAtom = new Multimap();

  get count(): number {
    return this.bounds.length;
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    this.heads.append(head.data, 0, head.length);
    for (let index = 0; index < body.length; index++) this.addTerm(body.data[index], 1);
    this.endRule(kind, body.length);
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    this.heads.push(head);
    for (let index = 0; index < body.length; index++) this.addTerm(body.data[index], weights[index]);
    this.endRule(HeadKind.Disjunction, bound);
  }

  /** How much a body lacks when only the terms that `counts` accepts do. Exact while it is positive. */
  shortfall(rule: number, counts: (literal: number) => boolean): number {
    let missing = this.bounds.data[rule];
    for (let term = this.termStarts.data[rule]; term < this.termStarts.data[rule + 1]; term++) {
      if (counts(this.termLiterals.data[term])) missing -= this.termWeights.data[term];
    }
    return missing;
  }

  /** The atoms of the head that are true. */
  trueHeads(rule: number, truth: Truth): number[] {
    const atoms: number[] = [];
    for (let place = this.headStarts.data[rule]; place < this.headStarts.data[rule + 1]; place++) {
      if (truth[this.heads.data[place]] === 1) atoms.push(this.heads.data[place]);
    }
    return atoms;
  }

  /** The atoms that a rule whose body holds derives for certain: a disjunction leaves the choice among several open. */
  derivedBy(rule: number, truth: Truth): number[] {
    const atoms = this.trueHeads(rule, truth);
    return this.isChoice.data[rule] === 1 || atoms.every((atom) => atom === atoms[0]) ? atoms : [];
  }

  private addTerm(literal: number, weight: number): void {
    this.termLiterals.push(literal);
    this.termWeights.push(weight);
    this.termRules.push(this.count);
    this.termsByAtom.add(Math.max(literal, 0));
  }

  private endRule(kind: HeadKind, bound: number): void {
    this.isChoice.push(kind === HeadKind.Choice ? 1 : 0);
    this.bounds.push(bound);
    this.headStarts.push(this.heads.length);
    this.termStarts.push(this.termLiterals.length);
  }
}
