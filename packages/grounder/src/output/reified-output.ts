import { type ByteWriter, type IntVector, UNLIMITED } from '@regatta/base';
import {
  ALWAYS,
  EXTERNAL_VALUES,
  ExternalValue,
  HeadKind,
  HEURISTIC_MODIFIERS,
  type HeuristicModifier,
} from '@regatta/ir';
import type { Formulas } from '../formulas/formulas';
import type { Relation } from '../store/relation';
import type { Term } from '../terms/term';
import type { Output, OutputContext } from './output';
import { ReifiedFormulas } from './reified-formulas';

const NO_LITERALS = new Int32Array(0);

/** Writes the ground program as facts, `rule(pos(Head),pos(Body))` above all, for meta-programs to interpret. */
export class ReifiedOutput implements Output {
  readonly formulas: Formulas;
  private readonly names: ReifiedFormulas;

  constructor(
    private readonly out: ByteWriter,
    private readonly context: OutputContext,
  ) {
    this.names = new ReifiedFormulas(out, context);
    this.formulas = this.names.formulas;
  }

  auxiliary(): number {
    return this.context.atoms.auxiliary();
  }

  fact(relation: Relation, row: number): void {
    const body = this.names.conjunction(NO_LITERALS);
    this.out.text('rule(pos(');
    this.names.writeAtom(relation, relation.table, row);
    this.names.writeFact('),', body, ')');
  }

  rule(kind: HeadKind, head: IntVector, literals: IntVector): void {
    const { names } = this;
    const atoms = head.view();
    const body = names.conjunction(literals.view());
    for (const atom of atoms) names.dependencies.addEdge(atom, body);
    if (kind === HeadKind.Choice) {
      const list = names.weightList(atoms, new Int32Array(atoms.length).fill(1));
      names.writeFact(`rule(pos(sum(0,${list},${atoms.length})),`, body, ')');
    } else if (atoms.length === 1 && this.context.atoms.placeOf(atoms[0])) {
      this.out.text('rule(');
      names.writeLiteral(atoms[0]);
      names.writeFact(',', body, ')');
    } else {
      names.writeFact(
        `rule(pos(${atoms.length === 0 ? 'false' : `disjunction(${names.set(atoms)})`}),`,
        body,
        ')',
      );
    }
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    this.context.range.checkCosts(priority, weights, literals.length);
    this.out.text(`minimize(${priority},${this.names.weightList(literals.view(), weights)}).\n`);
  }

  external(atom: number, value: ExternalValue): void {
    this.names.writeFact(
      'external(',
      atom,
      value === ExternalValue.False ? ')' : `,${EXTERNAL_VALUES[value]})`,
    );
  }

  project(atoms: IntVector): void {
    for (const atom of atoms.view()) this.names.writeFact('project(', atom, ')');
  }

  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void {
    this.context.range.checkHeuristic(bias, priority);
    const body = this.names.conjunction(condition.view());
    this.out.text('heuristic(');
    this.names.writeLiteral(atom);
    this.names.writeFact(`,${HEURISTIC_MODIFIERS[modifier]},${bias},${priority},`, body, ')');
  }

  edge(from: Term, to: Term, condition: IntVector): void {
    const { termWriter } = this.names.atomWriter;
    const body = this.names.conjunction(condition.view());
    this.names.writeFact(`edge(${termWriter.text(from)},${termWriter.text(to)},`, body, ')');
  }

  showTerm(term: Term, condition: number): void {
    const body = this.names.conjunction(condition === ALWAYS ? NO_LITERALS : Int32Array.of(condition));
    this.names.writeFact(`show(${this.names.atomWriter.termWriter.text(term)},`, body, ')');
  }

  /** What a formula means on a loop is for the meta-program to say. */
  setLooping(): void {}

  /** Writes `scc(N,pos(…))` for the atoms and formulas of each positive loop. */
  endStep(): void {
    const { members, isCyclic } = this.names.dependencies.components(UNLIMITED);
    const { starts, items } = members;
    let loopCount = 0;
    for (let component = 0; component < isCyclic.length; component++) {
      if (isCyclic[component] === 0) continue;
      for (const atom of items.subarray(starts[component], starts[component + 1])) {
        this.names.writeFact(`scc(${loopCount},`, atom, ')');
      }
      loopCount++;
    }
  }
}
