import { IntVector } from '@regatta/base';
import { ALWAYS, HeadKind } from '@regatta/ir';
import type { AtomLiteral, Disjunct, Expression } from '../core';
import { disjunctExpressions, outerExpressions, variable, variablesIn } from '../core/traversal';
import { TupleConditions } from '../formulas/tuple-conditions';
import type { Join } from '../join/query';
import { columnsOf } from '../store/atom-base';
import { type Conclusion, writeDisjunction } from './rule-heads';
import type { Scope } from './scope';

interface DisjunctJoins {
  /** Fills `instances`. */
  readonly condition: Join;
  /** The values of the variables that the conjuncts take from outside, with their conditions. */
  readonly instances: TupleConditions;
  readonly conjuncts: readonly Join[];
}

/** A disjunction whose disjuncts have conditions, or several atoms. */
export class ConditionalConclusion implements Conclusion {
  readonly outputs: readonly Expression[];
  readonly values: Int32Array;
  private readonly disjuncts: DisjunctJoins[];
  private readonly head = new IntVector();
  /** The atoms of the disjunct at hand that are not facts. */
  private conjuncts: number[] = [];

  constructor(
    private readonly scope: Scope,
    disjuncts: readonly Disjunct[],
  ) {
    const globals = scope.globalsIn(disjuncts.flatMap(disjunctExpressions));
    this.outputs = globals.map(variable);
    this.values = new Int32Array(globals.length);
    this.disjuncts = disjuncts.map((disjunct) => this.joinsOf(disjunct, globals));
  }

  accept(body: IntVector): void {
    const { formulas, workspace } = this.scope;
    this.head.clear();
    for (const { condition, instances, conjuncts } of this.disjuncts) {
      const { table } = instances;
      instances.clear();
      condition.runAll(this.values);
      for (let row = 0; row < table.count; row++) {
        this.conjuncts = [];
        table.setKey(table.cells, row * table.arity);
        for (const conjunct of conjuncts) conjunct.runAll(table.key);
        const literal = instances.literalOf(row, formulas);
        if (literal === ALWAYS && this.conjuncts.length === 0) return;
        this.head.push(this.atomFor(literal));
      }
    }
    writeDisjunction(workspace, this.head, body);
  }

  private joinsOf(disjunct: Disjunct, globals: readonly string[]): DisjunctJoins {
    const { scope } = this;
    const { atoms } = scope.workspace;
    const bound = new Set([...globals, ...variablesIn(disjunct.condition.flatMap(outerExpressions))]);
    const used = new Set(variablesIn(disjunctExpressions({ ...disjunct, condition: [] })));
    const shared = [...used].filter((name) => bound.has(name));
    const instances = new TupleConditions(shared.length);
    const condition = scope.join(globals, disjunct.condition, shared.map(variable), {
      values: instances.table.key,
      accept: (body) => instances.add(scope.formulas.and(body)),
    });
    const conjuncts = disjunct.conjuncts.map(({ literal, bindings }) => {
      const relation = atoms.relationOf((literal as AtomLiteral).predicate);
      const accept = () => {
        const atom = atoms.define(relation);
        if (atom !== ALWAYS) this.conjuncts.push(atom);
      };
      return scope.join(shared, bindings, columnsOf(literal as AtomLiteral), {
        values: relation.table.key,
        accept,
      });
    });
    return { condition, instances, conjuncts };
  }

  /** Unless it is a lone atom, a disjunct is an auxiliary one that equals its conjuncts where `condition` holds. */
  private atomFor(condition: number): number {
    const { conjuncts } = this;
    const { formulas, workspace } = this.scope;
    if (condition === ALWAYS && conjuncts.length === 1) return conjuncts[0];
    const rule = (head: number[], body: number[]) =>
      workspace.output.rule(HeadKind.Disjunction, IntVector.from(head), IntVector.from(body));
    const disjunct = workspace.output.auxiliary();
    const guard = condition === ALWAYS ? [] : [condition];
    for (const atom of conjuncts) rule([atom], [disjunct, ...guard]);
    rule([disjunct], [...conjuncts, ...guard]);
    if (condition !== ALWAYS) rule([], [disjunct, formulas.not(condition)]);
    return disjunct;
  }
}
