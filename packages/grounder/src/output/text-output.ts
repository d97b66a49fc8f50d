import { type ByteWriter, type IntVector, NEWLINE } from '@regatta/base';
import {
  ALWAYS,
  EXTERNAL_VALUES,
  ExternalValue,
  HeadKind,
  HEURISTIC_MODIFIERS,
  type HeuristicModifier,
} from '@regatta/ir';
import { signatureOf } from '../core';
import { Formulas } from '../formulas/formulas';
import type { Relation } from '../store/relation';
import type { Term } from '../terms/term';
import type { Output, OutputContext } from './output';
import { COLON, TextFormulas } from './text-formulas';

const PERIOD = 0x2e;

/** Writes the ground program in the input's dialect, one statement a line. */
export class TextOutput implements Output {
  readonly formulas: Formulas;
  private readonly text: TextFormulas;
  private readonly isModern: boolean;
  private costCount = 0;

  constructor(
    private readonly out: ByteWriter,
    private readonly context: OutputContext,
  ) {
    this.text = new TextFormulas(out, context);
    this.formulas = new Formulas(this.text);
    this.isModern = context.program.dialect === 5;
  }

  auxiliary(): number {
    return this.context.atoms.auxiliary();
  }

  fact(relation: Relation, row: number): void {
    this.text.atomWriter.write(relation, relation.table, row, this.out);
    this.out.byte(PERIOD);
    this.out.byte(NEWLINE);
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    const { out, text } = this;
    const isChoice = kind === HeadKind.Choice;
    if (isChoice) out.text('{');
    for (let index = 0; index < head.length; index++) {
      if (index > 0) out.text(this.isModern ? ';' : isChoice ? ',' : '|');
      text.writeSimple(head.data[index]);
    }
    if (isChoice) out.text('}');
    if (head.length + body.length === 0) out.text(':-');
    text.writeBody(':-', body.data, body.length);
    text.endStatement();
  }

  minimize(priority: number, literals: IntVector, weights: ArrayLike<number>): void {
    this.context.range.checkCosts(priority, weights, literals.length);
    const { out, text } = this;
    for (let index = 0; index < literals.length; index++) {
      const [literal, weight] = [literals.data[index], weights[index]];
      if (this.isModern) {
        out.text(':~');
        if (literal !== ALWAYS) text.writeBody('', [literal]);
        text.endStatement(`.[${weight}@${priority},${this.costCount++}]\n`);
      } else {
        out.text(index === 0 ? '#minimize[' : ',');
        text.writeSimple(literal);
        out.text(`=${weight}@${priority}`);
      }
    }
    if (!this.isModern) text.endStatement('].\n');
  }

  external(atom: number, value: ExternalValue): void {
    this.directive('#external ', atom);
    this.text.endStatement(value === ExternalValue.False ? '.\n' : `.[${EXTERNAL_VALUES[value]}]\n`);
  }

  project(atoms: IntVector): void {
    for (const atom of atoms.view()) {
      this.directive('#project ', atom);
      this.text.endStatement();
    }
  }

  heuristic(
    atom: number,
    modifier: HeuristicModifier,
    bias: number,
    priority: number,
    condition: IntVector,
  ): void {
    this.context.range.checkHeuristic(bias, priority);
    this.directive('#heuristic ', atom);
    this.text.writeBody(COLON, condition.view());
    this.text.endStatement(`.[${bias}@${priority},${HEURISTIC_MODIFIERS[modifier]}]\n`);
  }

  edge(from: Term, to: Term, condition: IntVector): void {
    const { termWriter } = this.text.atomWriter;
    this.out.text('#edge');
    termWriter.writeArguments(Int32Array.of(from, to), 0, 2, this.out);
    this.text.writeBody(COLON, condition.view());
    this.text.endStatement();
  }

  showTerm(term: Term, condition: number): void {
    this.out.text('#show ');
    this.text.atomWriter.termWriter.write(term, this.out);
    if (condition !== ALWAYS) this.text.writeBody(COLON, [condition]);
    this.text.endStatement();
  }

  /** Formulas keep their meaning as text, on a loop or not. */
  setLooping(): void {}

  endStep(): void {
    const { atoms, visibility } = this.context;
    const relations = atoms.relations.filter((relation) => relation.table.count > 0);
    const isWhollyShown = (relation: Relation) =>
      visibility.ofRelation(relation) ??
      relation.literals.view().every((_, row) => visibility.ofAtom(relation, row));
    if (!this.text.hasHiddenAtoms && relations.every(isWhollyShown)) return;
    this.out.text(this.isModern ? '#show.\n' : '#hide.\n');
    for (const relation of relations) this.showAtoms(relation);
  }

  private showAtoms(relation: Relation): void {
    const { atoms, visibility } = this.context;
    const areShown = visibility.ofRelation(relation);
    for (let row = 0; row < (areShown === undefined ? relation.table.count : 1); row++) {
      if (!visibility.ofAtom(relation, row)) continue;
      const predicate = atoms.predicateAt(relation, relation.table, row);
      this.out.text('#show ');
      if (areShown || predicate.arity === 0) this.out.text(`${signatureOf(predicate)}.\n`);
      else this.fact(relation, row);
    }
  }

  private directive(keyword: string, atom: number): void {
    this.out.text(keyword);
    this.text.writeSimple(atom);
  }
}
