import type { ByteWriter, IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { type Definitions, Formulas, Junction } from '../formulas/formulas';
import { WeightedLiterals } from '../formulas/weighted-literals';
import { Graph } from '../schedule/graph';
import type { Relation } from '../store/relation';
import type { TupleTable } from '../store/tuple-table';
import { AtomWriter } from './atom-writer';
import type { OutputContext } from './output';

/**
 * Names formulas by terms, and describes them by facts: `conjunction(S)` has its literals in `set(S,L)`,
 * and `sum(Low,W,High)` has them in `wlist(W,Index,L,Weight)`. A literal is `pos(…)` or `neg(…)`.
 */
export class ReifiedFormulas implements Definitions {
  readonly formulas: Formulas = new Formulas(this);
  readonly atomWriter: AtomWriter;
  /** From each atom and formula to those that it depends on positively. */
  readonly dependencies = new Graph();
  /** By atom, for those that stand for a formula. */
  private readonly names: (string | undefined)[] = [];
  private setCount = 0;
  private listCount = 0;
  private emptyBody = 0;

  constructor(
    private readonly out: ByteWriter,
    private readonly context: OutputContext,
  ) {
    // The meta-programs that read these facts are written in dialect 3.
    this.atomWriter = new AtomWriter(context.program.terms, context.atoms, 3);
  }

  junction(kind: Junction, literals: IntVector): number {
    if (kind === Junction.And) return this.conjunction(literals.view());
    return this.sumBetween(WeightedLiterals.counting(literals.view()), 1, Infinity);
  }

  implication(condition: number, consequence: number): number {
    return this.formulas.either(consequence, this.formulas.not(condition));
  }

  sumBetween(sum: WeightedLiterals, low: number, high: number): number {
    this.context.range.checkSum([low, high], sum.weights);
    const literals = sum.literals.view();
    const list = this.weightList(literals, sum.weights);
    return this.name(`sum(${Math.max(low, sum.least)},${list},${Math.min(high, sum.most)})`, literals);
  }

  sumOtherThan(sum: WeightedLiterals, value: number): number {
    return this.formulas.either(
      this.sumBetween(sum, -Infinity, value - 1),
      this.sumBetween(sum, value + 1, Infinity),
    );
  }

  conjunction(literals: Int32Array): number {
    if (literals.length === 0 && this.emptyBody !== 0) return this.emptyBody;
    const atom = this.name(`conjunction(${this.set(literals)})`, literals);
    if (literals.length === 0) this.emptyBody = atom;
    return atom;
  }

  set(literals: Int32Array): number {
    for (const literal of literals) this.writeFact(`set(${this.setCount},`, literal, ')');
    return this.setCount++;
  }

  weightList(literals: Int32Array, weights: ArrayLike<number>): number {
    const members = literals.map((literal) => this.asMember(literal));
    members.forEach((literal, index) =>
      this.writeFact(`wlist(${this.listCount},${index},`, literal, `,${weights[index]})`),
    );
    return this.listCount++;
  }

  /** Writes a fact that has `literal` between two texts. */
  writeFact(before: string, literal: number, after: string): void {
    this.out.text(before);
    this.writeLiteral(literal);
    this.out.text(`${after}.\n`);
  }

  writeLiteral(literal: number): void {
    const atom = Math.abs(literal);
    const place = this.context.atoms.placeOf(atom);
    this.out.text(literal < 0 ? 'neg(' : 'pos(');
    if (place) this.writeAtom(place.relation, place.table, place.row);
    else this.out.text(this.names[atom] ?? `aux(${atom})`);
    this.out.text(')');
  }

  /** Dialect 3 has no term `-p`, so classical negation is spelt `neg(p)`. */
  writeAtom(relation: Relation, table: TupleTable, row: number): void {
    const predicate = this.context.atoms.predicateAt(relation, table, row);
    this.out.text(predicate.negated ? 'atom(neg(' : 'atom(');
    this.atomWriter.writeUnsigned(predicate, table, row, this.out);
    this.out.text(predicate.negated ? '))' : ')');
  }

  /** Interpreters evaluate only the formulas in rule bodies, so one in a list gets a rule that derives nothing. */
  private asMember(literal: number): number {
    if (literal !== ALWAYS && this.names[Math.abs(literal)] === undefined) return literal;
    const body = this.conjunction(literal === ALWAYS ? new Int32Array(0) : Int32Array.of(literal));
    this.writeFact(`rule(pos(${this.names[body]}),`, body, ')');
    return body;
  }

  private name(name: string, literals: Int32Array): number {
    const atom = this.context.atoms.auxiliary();
    while (this.names.length < atom) this.names.push(undefined);
    this.names.push(name);
    for (const literal of literals) if (literal > 0) this.dependencies.addEdge(atom, literal);
    return atom;
  }
}
