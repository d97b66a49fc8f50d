/** What becomes of the instances of rules that derive atoms. */
import { IntVector } from '@regatta/base';
import { ALWAYS, HeadKind } from '@regatta/ir';
import type { Atom, Expression } from '../core';
import type { Consumer } from '../join/goals';
import { columnsOf } from '../store/atom-base';
import type { Relation } from '../store/relation';
import type { Workspace } from './workspace';

/** A head: takes, as its `values`, those of `outputs` in each instance of the body. */
export interface Conclusion extends Consumer {
  readonly outputs: readonly Expression[];
}

// Shared, since a ground program has a head object for each of its rules.
const NO_ATOMS = new IntVector(0);
const ONE_ATOM = IntVector.from([0]);
const DISJUNCTS = new IntVector();

export class ConstraintConclusion implements Conclusion {
  readonly outputs = [];
  readonly values = NO_ATOMS.data;

  constructor(private readonly workspace: Workspace) {}

  accept(body: IntVector): void {
    this.workspace.output.rule(HeadKind.Disjunction, NO_ATOMS, body);
  }
}

export class AtomConclusion implements Conclusion {
  readonly outputs: readonly Expression[];
  readonly values: Int32Array;
  private readonly relation: Relation;

  constructor(
    private readonly workspace: Workspace,
    atom: Atom,
    private readonly isChoice: boolean,
  ) {
    this.relation = workspace.atoms.relationOf(atom.predicate);
    this.outputs = columnsOf(atom);
    this.values = this.relation.table.key;
  }

  accept(body: IntVector): void {
    const { workspace } = this;
    if (body.length === 0 && !this.isChoice) return workspace.atoms.addFact(this.relation);
    const atom = workspace.atoms.define(this.relation);
    if (atom === ALWAYS) return;
    if (this.isChoice) return workspace.choices.add(atom, body);
    ONE_ATOM.data[0] = atom;
    workspace.output.rule(HeadKind.Disjunction, ONE_ATOM, body);
  }
}

/** A disjunction of a fixed number of atoms. */
export class DisjunctionConclusion implements Conclusion {
  readonly outputs: readonly Expression[];
  readonly values: Int32Array;
  private readonly relations: Relation[];

  constructor(
    private readonly workspace: Workspace,
    atoms: readonly Atom[],
  ) {
    this.relations = atoms.map((atom) => workspace.atoms.relationOf(atom.predicate));
    this.outputs = atoms.flatMap(columnsOf);
    this.values = new Int32Array(this.outputs.length);
  }

  accept(body: IntVector): void {
    const { atoms } = this.workspace;
    let start = 0;
    for (const relation of this.relations) {
      start += relation.table.setKey(this.values, start).arity;
      if (atoms.literal(relation) === ALWAYS) return;
    }
    start = 0;
    DISJUNCTS.clear();
    for (const relation of this.relations) {
      start += relation.table.setKey(this.values, start).arity;
      DISJUNCTS.push(atoms.define(relation));
    }
    writeDisjunction(this.workspace, DISJUNCTS, body);
  }
}

export function writeDisjunction({ output, shifts }: Workspace, head: IntVector, body: IntVector): void {
  if (!shifts || head.length < 2) return output.rule(HeadKind.Disjunction, head, body);
  const atoms = new Set(head.view());
  for (const atom of atoms) {
    const shifted = IntVector.from(body.view());
    for (const other of atoms) if (other !== atom) shifted.push(-other);
    ONE_ATOM.data[0] = atom;
    output.rule(HeadKind.Disjunction, ONE_ATOM, shifted);
  }
}
