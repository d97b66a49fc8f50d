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
  /** Gives each instance to `addImplication`. */
  private readonly condition: Join;
  private readonly alternatives: Join[];
  /** The values of the variables that the alternatives take from the condition or the rule. */
  private readonly shared: Int32Array;
  private readonly isConditionComplete: boolean;
  private readonly isConditionLooping: boolean;
  /** The instances of the alternatives, for the instance of the condition at hand. */
  private readonly options = new IntVector();
  private readonly implications = new IntVector();
  private isViolated = false;

  constructor(scope: Scope, literal: ConditionalLiteral, globals: readonly string[]) {
    super(scope, literal, globals.map(variable));
    const { formulas, recursion } = scope;
    const conditionAtoms = positiveAtoms(literal.condition);
    this.isConditionLooping = conditionAtoms.some((atom) => recursion.isLooping(atom));
    this.isConditionComplete = !conditionAtoms.some((atom) => recursion.isIncomplete(atom));

    const names = sharedVariables(literal, globals);
    const values = (this.shared = new Int32Array(names.length));
    const addOption = { values, accept: (body: IntVector) => this.options.push(formulas.and(body)) };
    this.alternatives = literal.alternatives.map((alternative) =>
      scope.join(names, alternative, [], addOption),
    );
    this.condition = scope.join(globals, literal.condition, names.map(variable), {
      values,
      accept: (body) => this.addImplication(body),
    });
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

  private addImplication(condition: IntVector): void {
    if (this.isViolated) return;
    const { formulas } = this.scope;
    this.options.clear();
    for (const join of this.alternatives) join.runAll(this.shared);
    const consequence = formulas.or(this.options);
    if (consequence === ALWAYS) return;
    const implication = formulas.implies(formulas.and(condition), consequence, this.isConditionLooping);
    this.isViolated = implication === NEVER;
    this.implications.push(implication);
  }
}

function sharedVariables(
  { alternatives, condition }: ConditionalLiteral,
  globals: readonly string[],
): string[] {
  const bound = new Set([...globals, ...variablesIn(condition.flatMap(outerExpressions))]);
  const used = new Set(variablesIn(alternatives.flat().flatMap(outerExpressions)));
  return [...used].filter((name) => bound.has(name));
}
