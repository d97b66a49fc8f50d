/** What becomes of the instances of rules that derive atoms. */
import { IntVector } from '@regatta/base';
import { ALWAYS, HeadKind } from '@regatta/ir';
import type { Atom, AtomLiteral, Disjunct, Expression } from '../core';
import type { Consumer } from '../join/goals';
import type { Join } from '../join/query';
import { disjunctExpressions, outerExpressions, variable, variablesIn } from '../schedule/traversal';
import { columnsOf, NEVER } from '../store/atom-base';
import type { Relation } from '../store/relation';
import type { Scope } from './scope';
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

/** A disjunction whose disjuncts have conditions, or several atoms. */
export class ConditionalConclusion implements Conclusion {
  readonly outputs: readonly Expression[];
  readonly values: Int32Array;
  private readonly conditions: Join[];
  private readonly head = new IntVector();
  private readonly conjuncts = new IntVector();
  private isSatisfied = false;

  constructor(
    private readonly scope: Scope,
    disjuncts: readonly Disjunct[],
  ) {
    const globals = scope.globalsIn(disjuncts.flatMap(disjunctExpressions));
    this.outputs = globals.map(variable);
    this.values = new Int32Array(globals.length);
    this.conditions = disjuncts.map((disjunct) => this.conditionJoin(disjunct, globals));
  }

  accept(body: IntVector): void {
    this.head.clear();
    this.isSatisfied = false;
    for (const condition of this.conditions) condition.runAll(this.values);
    if (!this.isSatisfied) writeDisjunction(this.scope.workspace, this.head, body);
  }

  private conditionJoin({ condition, conjuncts }: Disjunct, globals: readonly string[]): Join {
    const { scope } = this;
    const { atoms } = scope.workspace;
    const known = [...new Set([...globals, ...variablesIn(condition.flatMap(outerExpressions))])];
    const values = new Int32Array(known.length);
    const joins = conjuncts.map(({ literal, bindings }) => {
      const relation = atoms.relationOf((literal as AtomLiteral).predicate);
      const accept = () => {
        const atom = atoms.define(relation);
        if (atom !== ALWAYS) this.conjuncts.push(atom);
      };
      return scope.join(known, bindings, columnsOf(literal as AtomLiteral), {
        values: relation.table.key,
        accept,
      });
    });
    const accept = (body: IntVector) => {
      this.conjuncts.clear();
      for (const join of joins) join.runAll(values);
      this.addDisjunct(body);
    };
    return scope.join(globals, condition, known.map(variable), { values, accept });
  }

  /** Unless it is a lone atom, a disjunct is an auxiliary one that equals `conjuncts` where `condition` holds. */
  private addDisjunct(condition: IntVector): void {
    const { formulas, workspace } = this.scope;
    const conjuncts = Array.from(this.conjuncts.view());
    if (condition.length === 0 && conjuncts.length === 0) this.isSatisfied = true;
    if (condition.length === 0 && conjuncts.length === 1) return this.head.push(conjuncts[0]);
    if (this.isSatisfied) return;
    const rule = (head: number[], body: number[]) =>
      workspace.output.rule(HeadKind.Disjunction, IntVector.from(head), IntVector.from(body));
    const disjunct = workspace.output.auxiliary();
    const literals = Array.from(condition.view());
    for (const atom of conjuncts) rule([atom], [disjunct, ...literals]);
    rule([disjunct], [...conjuncts, ...literals]);
    const isUnmet = formulas.not(formulas.and(condition));
    if (isUnmet !== NEVER) rule([], [disjunct, isUnmet]);
    this.head.push(disjunct);
  }
}

function writeDisjunction({ output, shifts }: Workspace, head: IntVector, body: IntVector): void {
  if (!shifts || head.length < 2) return output.rule(HeadKind.Disjunction, head, body);
  const atoms = new Set(head.view());
  for (const atom of atoms) {
    const shifted = IntVector.from(body.view());
    for (const other of atoms) if (other !== atom) shifted.push(-other);
    ONE_ATOM.data[0] = atom;
    output.rule(HeadKind.Disjunction, ONE_ATOM, shifted);
  }
}
