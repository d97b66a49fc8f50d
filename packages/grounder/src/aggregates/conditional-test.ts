import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { ConditionalLiteral } from '../core';
import { outerExpressions, positiveAtoms, variable, variablesIn } from '../core/traversal';
import type { Scope } from '../instantiate/scope';
import type { Join } from '../join/query';
import { NEVER } from '../store/atom-base';
import { NestedTest } from './nested-test';

/** A conditional literal in a body: the conjunction of an implication for each instance of its condition. */
export class ConditionalTest extends NestedTest {
  private readonly condition: Join;
  private readonly isConditionComplete: boolean;
  private readonly implications = new IntVector();
  private isViolated = false;

  constructor(scope: Scope, literal: ConditionalLiteral, globals: readonly string[]) {
    super(scope, literal, globals.map(variable));
    const { formulas, recursion } = scope;
    const { alternatives, condition } = literal;
    const conditionAtoms = positiveAtoms(condition);
    const isLooping = conditionAtoms.some((atom) => recursion.isLooping(atom));
    this.isConditionComplete = !conditionAtoms.some((atom) => recursion.isIncomplete(atom));

    const bound = new Set([...globals, ...variablesIn(condition.flatMap(outerExpressions))]);
    const shared = [...new Set(variablesIn(alternatives.flat().flatMap(outerExpressions)))].filter((name) =>
      bound.has(name),
    );
    const values = new Int32Array(shared.length);
    const options = new IntVector();
    const addOption = { values, accept: (body: IntVector) => options.push(formulas.and(body)) };
    const joins = alternatives.map((alternative) => scope.join(shared, alternative, [], addOption));
    const accept = (body: IntVector): void => {
      if (this.isViolated) return;
      options.clear();
      for (const join of joins) join.runAll(values);
      const consequence = formulas.or(options);
      if (consequence === ALWAYS) return;
      const implication = formulas.implies(formulas.and(body), consequence, isLooping);
      this.isViolated = implication === NEVER;
      this.implications.push(implication);
    };
    this.condition = scope.join(globals, condition, shared.map(variable), { values, accept });
  }

  protected evaluate(): number {
    this.implications.clear();
    this.isViolated = false;
    this.condition.runAll(this.values);
    return this.scope.formulas.and(this.implications);
  }

  protected staysTrue(): boolean {
    return this.isConditionComplete;
  }
}
