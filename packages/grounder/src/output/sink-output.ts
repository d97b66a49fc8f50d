import type { IntVector } from '@regatta/base';
import type { ExternalValue, GroundSink, HeadKind, HeuristicModifier } from '@regatta/ir';
import type { Formulas } from '../formulas/formulas';
import { RuleDefinitions } from '../formulas/rule-definitions';
import { Thresholds } from '../formulas/thresholds';
import type { Relation } from '../store/relation';
import { TupleMap, UNSET } from '../store/tuple-map';
import { TupleTable } from '../store/tuple-table';
import type { Term } from '../terms/term';
import type { Output, OutputContext } from './output';
import type { SymbolTable } from './symbol-table';

export interface SinkTarget {
  readonly sink: GroundSink;
  /** Allows `Thresholds`. Not for steps, which could put a sum on a loop later, nor for files. */
  readonly termsBeforeGuessing?: number;
}

/** Hands the ground program to a solver or a numeric format: formulas become rules, and names symbols. */
export class SinkOutput implements Output {
  readonly formulas: Formulas;
  private readonly sink: GroundSink;
  private readonly thresholds: Thresholds | undefined;
  private readonly definitions: RuleDefinitions;
  private readonly nodes = new TupleTable(1);
  private readonly termSymbols = new TupleMap(1);
  /** By relation id, how many rows earlier steps have dealt with. */
  private readonly finishedRows: number[] = [];

  constructor(
    { sink, termsBeforeGuessing }: SinkTarget,
    private readonly context: OutputContext,
    private readonly symbols: SymbolTable,
  ) {
    this.sink = sink;
    if (termsBeforeGuessing !== undefined)
      this.thresholds = new Thresholds(sink, context.atoms, termsBeforeGuessing);
    this.definitions = new RuleDefinitions(
      sink,
      context.atoms,
      context.program.semantics.flipsNegativeWeights,
      this.thresholds,
    );
    this.formulas = this.definitions.formulas;
  }

  auxiliary(): number {
    return this.context.atoms.auxiliary();
  }

  /** No rule mentions such a fact, so showing it at the end of the step is all it takes. */
  fact(): void {}

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    this.sink.rule(kind, head, body);
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    this.sink.minimize(priority, literals, weights);
  }

  external(atom: number, value: ExternalValue): void {
    this.sink.external(atom, value);
  }

  project(atoms: IntVector): void {
    this.sink.project(atoms);
  }

  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void {
    this.sink.heuristic(atom, modifier, bias, priority, condition);
  }

  edge(from: Term, to: Term, condition: IntVector): void {
    this.sink.edge(this.nodes.setKey([from]).add(), this.nodes.setKey([to]).add(), condition);
  }

  showTerm(term: Term, condition: number): void {
    const { termSymbols } = this;
    termSymbols.key[0] = term;
    const row = termSymbols.entry();
    if (termSymbols.get(row) === UNSET) termSymbols.set(row, this.symbols.addTerm(term));
    this.sink.show(termSymbols.get(row), condition);
  }

  setLooping(isLooping: boolean): void {
    this.definitions.parts = isLooping ? new Map() : undefined;
  }

  endStep(): void {
    const { atoms, visibility } = this.context;
    this.thresholds?.endStep();
    for (const relation of atoms.relations) {
      const [start, end] = [this.finishedRows[relation.id] ?? 0, relation.table.count];
      this.finishedRows[relation.id] = end;
      const areShown = visibility.ofRelation(relation);
      if (areShown && start < end) this.showRows(relation, start, end);
      for (let row = start; areShown === undefined && row < end; row++) {
        if (visibility.ofAtom(relation, row)) this.showRows(relation, row, row + 1);
      }
    }
    this.sink.endStep(this.symbols);
  }

  private showRows(relation: Relation, start: number, end: number): void {
    const { sink } = this;
    const literals = relation.literals.data;
    const offset = this.symbols.addAtoms(relation, start, end - start) - start;
    for (let row = start; row < end; row++) sink.show(offset + row, literals[row]);
  }
}
