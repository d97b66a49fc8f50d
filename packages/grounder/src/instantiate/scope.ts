import { IntVector } from '@regatta/base';
import { AggregateTest } from '../aggregates/aggregate-test';
import { ConditionalTest } from '../aggregates/conditional-test';
import type { NestedTest } from '../aggregates/nested-test';
import { type Atom, type AtomLiteral, type Expression, type Literal, Sign } from '../core';
import {
  areTerms,
  assignedTerms,
  hasArithmetic,
  innerExpressions,
  isGroundAtom,
  type NestedLiteral,
  variable,
  variablesIn,
} from '../core/traversal';
import type { Formulas } from '../formulas/formulas';
import { ConjunctionBuilder } from '../join/conjunction-builder';
import type { Consumer } from '../join/goals';
import { type Join, Query } from '../join/query';
import { globalsOf, type NormalRule } from '../schedule/normal-rules';
import { NO_RECURSION, type Recursion } from '../schedule/schedule';
import { columnsOf } from '../store/atom-base';
import { GroundJoin } from './ground-join';
import { AtomTest, FunctionCall } from './simple-tests';
import type { Workspace } from './workspace';

/** Turns the literals of one rule, at any depth, into joins. */
export class Scope {
  readonly formulas: Formulas;
  private outerVariables: ReadonlySet<string> | undefined = undefined;

  constructor(
    readonly workspace: Workspace,
    readonly rule: NormalRule,
    /** The variable that stands for the step, if the rule has one. */
    readonly parameters: readonly string[],
    readonly recursion: Recursion,
    /** A dry run writes no rules: it only finds the atoms that the rule can derive. */
    readonly isDryRun = false,
  ) {
    this.formulas = workspace.output.formulas;
  }

  /** The variables in nested `expressions` that belong to the rule as a whole. */
  globalsIn(expressions: readonly Expression[]): string[] {
    const globals = this.rule.globals ?? (this.outerVariables ??= globalsOf(this.rule));
    return [...new Set(variablesIn(expressions))].filter(
      (name) => globals.has(name) || this.parameters.includes(name),
    );
  }

  /** Whether no two instances, of this rule or one that shares its body, agree on all of `expressions`. */
  tellInstancesApart(expressions: readonly Expression[]): boolean {
    if (this.rule.globals) return false;
    const names = new Set(variablesIn(expressions.filter((expression) => !hasArithmetic(expression))));
    return [...(this.outerVariables ??= globalsOf(this.rule))].every((name) => names.has(name));
  }

  /** Whether a literal finds its atoms among those derived, rather than being looked up. */
  isMatched({ sign, predicate }: AtomLiteral): boolean {
    return sign === Sign.Positive && !this.workspace.program.externalPredicates.has(predicate);
  }

  /** Whether the body must match an atom of a predicate that has none so far. */
  needsEmptyRelation(): boolean {
    const { atoms } = this.workspace;
    return this.rule.body.some(
      (literal) =>
        literal.kind === 'atom' &&
        this.isMatched(literal) &&
        atoms.relationOf(literal.predicate).table.count === 0,
    );
  }

  /** Joins that never run within each other may share one `body`. */
  join(
    inputs: readonly string[],
    literals: readonly Literal[],
    outputs: readonly Expression[],
    consumer: Consumer,
    body = new IntVector(4),
  ): Join {
    if (areTerms(outputs) && literals.every(isGroundAtom))
      return new GroundJoin(this, literals, outputs, consumer, body);
    return new Query(this.workspace, this.builder(inputs, literals).build(outputs), consumer);
  }

  builder(inputs: readonly string[], literals: readonly Literal[]): ConjunctionBuilder {
    const builder = new ConjunctionBuilder(this.workspace.terms, inputs);
    for (const literal of literals) this.add(builder, literal);
    return builder;
  }

  match(builder: ConjunctionBuilder, atom: Atom, onlyBinds = false): void {
    builder.match(this.workspace.atoms.relationOf(atom.predicate), columnsOf(atom), onlyBinds);
  }

  private add(builder: ConjunctionBuilder, literal: Literal): void {
    switch (literal.kind) {
      case 'atom':
        if (this.isMatched(literal)) return this.match(builder, literal);
        return builder.test(new AtomTest(this, literal), columnsOf(literal));
      case 'comparison':
        return builder.compare(literal.comparator, literal.left, literal.right);
      case 'interval':
        return builder.range(literal.target, literal.low, literal.high, literal.origin);
      case 'call':
        return builder.enumerate(literal.target, new FunctionCall(this.workspace, literal), literal.args);
      default:
        return this.addNested(builder, literal);
    }
  }

  private addNested(builder: ConjunctionBuilder, literal: NestedLiteral): void {
    const globals = this.globalsIn(innerExpressions(literal));
    const test = this.testFor(literal, globals);
    if (literal.kind === 'aggregate' && test instanceof AggregateTest) {
      for (const term of assignedTerms(literal)) {
        if (variablesIn([term]).length > 0) builder.enumerate(term, test.enumerator(), globals.map(variable));
      }
    }
    builder.test(test, test.inputs);
  }

  /** The elements of a choice are rules of their own, but should not each translate its body again. */
  private testFor(literal: NestedLiteral, globals: readonly string[]): NestedTest {
    const { sharedTests } = this.workspace;
    const family = this.recursion === NO_RECURSION ? this.rule.globals : undefined;
    const known = (family && sharedTests.get(family)) ?? new Map<NestedLiteral, NestedTest>();
    const test =
      known.get(literal) ??
      (literal.kind === 'conditional'
        ? new ConditionalTest(this, literal, globals)
        : new AggregateTest(this, literal, globals));
    if (family) sharedTests.set(family, known.set(literal, test));
    return test;
  }
}
