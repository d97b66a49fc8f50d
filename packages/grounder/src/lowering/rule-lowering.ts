import type * as Ast from '@regatta/parser';
import { walkTerm, termsOf } from '@regatta/parser';
import {
  CONSTRAINT,
  type Disjunct,
  type Guard,
  type Head,
  type HeadElement,
  type Literal,
  type Rule,
  type SimpleLiteral,
} from '../core';
import { combinations } from './combinations';
import { ElementLowering, fullCondition } from './element-lowering';
import { type LiteralLowering, SIGNS, type Variant } from './literal-lowering';

/** Lowers the head and body of one rule. */
export class RuleLowering {
  private readonly elements: ElementLowering;
  private readonly isDialect3: boolean;

  constructor(
    private readonly literals: LiteralLowering,
    private readonly head: Ast.Head | undefined,
    private readonly body: Ast.Body,
  ) {
    let globals: Set<string> | undefined;
    this.elements = new ElementLowering(literals, () => (globals ??= globalVariables(head, body)));
    this.isDialect3 = literals.dialect === 3;
  }

  rules(): Rule[] {
    const { head } = this;
    if (!head || (head.kind === 'truth' && !head.value))
      return this.rulesWith([{ value: CONSTRAINT, bindings: [] }]);
    if (head.kind === 'aggregate') return this.rulesWith(this.aggregateHeads(head));
    if (head.kind === 'disjunction') return this.rulesWith(this.disjunctions(head));
    if (head.kind !== 'atom' || head.negations > 0) {
      // Such a head derives nothing: it only forbids that the body holds without it.
      return new RuleLowering(this.literals, undefined, [...this.body, negationOf(head)]).rules();
    }
    const atoms = this.literals.atoms(head.atom, 'defines');
    return this.rulesWith(
      atoms.map(({ value, bindings }) => ({ value: { kind: 'atom', ...value }, bindings })),
    );
  }

  /** A rule for each of the heads and each variant of the body. */
  rulesWith(heads: readonly Variant<Head>[]): Rule[] {
    const bodies = this.literals.conjunctions(this.body.map((literal) => this.alternatives(literal)));
    const origin = this.literals.statement;
    return combinations([heads, bodies], origin).map(([{ value: head, bindings }, body]) => ({
      head,
      body: bindings.length > 0 ? body.concat(bindings) : body,
      origin,
    }));
  }

  /** The variants of a body literal, each as a conjunction. */
  private alternatives(literal: Ast.BodyLiteral): Literal[][] {
    if (literal.kind === 'conditional') return [this.conditionals(literal)];
    if (literal.kind === 'aggregate') return this.bodyAggregates(literal);
    return this.literals.alternatives(literal);
  }

  /** A pool before the colon asks for all of its members in dialect 3, and for one in dialect 5. */
  private conditionals({ literal, condition }: Ast.ConditionalLiteral): Literal[] {
    const alternatives = this.literals.alternatives(literal);
    const conditions = this.literals.conditions(condition);
    if (!this.isDialect3)
      return conditions.map((each) => ({ kind: 'conditional', alternatives, condition: each }));
    return alternatives.flatMap(([first, ...bindings]): Literal[] => {
      const { local, global } = placedInDialect3(bindings);
      return [
        { kind: 'conditional', alternatives: [[first]], condition: conditions[0].concat(local) },
        ...global,
      ];
    });
  }

  private bodyAggregates(aggregate: Ast.Aggregate): Literal[][] {
    const sign = SIGNS[aggregate.negations];
    const elements = this.lowerElements(aggregate, 'body').map((element) => ({
      tuple: element.tuple,
      condition: fullCondition(element),
    }));
    return this.guards(aggregate).map(({ value: guards, bindings }) => [
      { kind: 'aggregate', sign, function: aggregate.function, guards, elements },
      ...bindings,
    ]);
  }

  private aggregateHeads(aggregate: Ast.Aggregate): Variant<Head>[] {
    const lowered = this.lowerElements(aggregate, 'head') as HeadElement[];
    const isWeighted = aggregate.collection === 'tuples' && aggregate.function !== 'count';
    const elements = isWeighted
      ? lowered.flatMap((element) => this.ifWeighted(element, aggregate.function))
      : lowered;
    return this.guards(aggregate).map(({ value: guards, bindings }) => ({
      value: { kind: 'aggregate', function: aggregate.function, guards, elements },
      bindings,
    }));
  }

  /** In dialect 5, an element without a usable weight is left out altogether: its atom cannot be chosen. */
  private ifWeighted(element: HeadElement, name: Ast.AggregateFunction): HeadElement[] {
    const { terms } = this.literals.terms.draft;
    const left = element.tuple.at(0);
    if (left === undefined) return [];
    const isInteger = typeof left === 'number' && !Number.isNaN(terms.value(left));
    if (isInteger || name === 'min' || name === 'max') return [element];
    // In the order of terms, the integers are what lies between the least and the greatest of them.
    const tests: SimpleLiteral[] = [
      { kind: 'comparison', comparator: '>=', left, right: terms.integer(Number.MIN_SAFE_INTEGER) },
      { kind: 'comparison', comparator: '<=', left, right: terms.integer(Number.MAX_SAFE_INTEGER) },
    ];
    return [{ ...element, condition: element.condition.concat(tests) }];
  }

  private lowerElements({ elements, collection, function: name }: Ast.Aggregate, place: 'head' | 'body') {
    return this.elements.lower(elements, collection, place, name !== 'count');
  }

  private guards(aggregate: Ast.Aggregate): Variant<Guard[]>[] {
    const { terms } = this.literals;
    const written = termsOf(aggregate);
    terms.literal = aggregate;
    for (const term of written) terms.noteIntegerUse(term);
    return this.literals.tuples(written).map(({ value, bindings }) => ({
      value: value.map((term, index) => ({ comparator: aggregate.guards[index].relation, term })),
      bindings,
    }));
  }

  private disjunctions({ elements }: Ast.Disjunction): Variant<Head>[] {
    const choices = elements.map((element) => this.disjuncts(element));
    return combinations(choices, this.literals.statement).map((picks) => ({
      value: { kind: 'disjunction', disjuncts: picks.flatMap(({ value }) => value) },
      bindings: picks.flatMap(({ bindings }) => bindings),
    }));
  }

  /** A pool or interval gives one rule for each member. Only before a dialect 5 condition are they wanted together. */
  private disjuncts({ literal, condition }: Ast.ConditionalLiteral): Variant<Disjunct[]>[] {
    const { literals } = this;
    const single = (each: SimpleLiteral, when: readonly SimpleLiteral[]): Disjunct => ({
      conjuncts: [{ literal: each, bindings: [] }],
      condition: when,
    });
    if (literal.kind === 'comparison' && literal.relations.length > 1) {
      // A chain is no single literal: it fails wherever an instance of its opposite holds.
      const conjuncts = literals
        .variants(negationOf(literal), 'head')
        .map(({ value, bindings }) => ({ literal: literals.truth(false), bindings: [value, ...bindings] }));
      return [
        {
          value: literals.conditions(condition).map((each) => ({ conjuncts, condition: each })),
          bindings: [],
        },
      ];
    }
    const variants = literals.variants(literal, 'head');
    const conditions = literals.conditions(condition);
    if (this.isDialect3 || condition.length === 0) {
      return variants.map(({ value, bindings }) => {
        const { local, global } =
          condition.length > 0 ? placedInDialect3(bindings) : { local: [], global: bindings };
        return { value: [single(value, conditions[0].concat(local))], bindings: global };
      });
    }
    const conjuncts = variants.map(({ value, bindings }) => ({ literal: value, bindings }));
    return [{ value: conditions.map((each) => ({ conjuncts, condition: each })), bindings: [] }];
  }
}

/** Outside aggregates, an interval before a colon belongs to the whole rule. A call may use the condition's variables. */
function placedInDialect3(
  bindings: readonly SimpleLiteral[],
): Record<'local' | 'global', readonly SimpleLiteral[]> {
  const hasInterval = bindings.some(({ kind }) => kind === 'interval');
  return hasInterval ? { local: [], global: bindings } : { local: bindings, global: [] };
}

export function negationOf(literal: Ast.Literal): Ast.Literal {
  const { start, end } = literal;
  if (literal.kind === 'truth') return { ...literal, value: !literal.value };
  if (literal.kind === 'assignment') {
    return { kind: 'comparison', negations: 1, terms: termsOf(literal), relations: ['='], start, end };
  }
  return { ...literal, negations: literal.negations === 1 ? 2 : 1 };
}

function globalVariables(head: Ast.Head | undefined, body: Ast.Body): Set<string> {
  const names = new Set<string>();
  for (const part of head ? [head, ...body] : body) {
    if (part.kind === 'conditional' || part.kind === 'disjunction') continue;
    for (const root of termsOf(part)) {
      walkTerm(root, (term) => void (term.kind === 'variable' && names.add(term.name)));
    }
  }
  return names;
}
