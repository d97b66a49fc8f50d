import type * as Ast from '@regatta/parser';
import type { Expression, HeadElement, SimpleLiteral, Variable } from '../core';
import { occurrencesIn, outerExpressions } from '../core/traversal';
import { combinations } from './combinations';
import type { LiteralLowering } from './literal-lowering';
import { STEP } from './term-lowering';

/** One variant of an element. Its condition includes the bindings of its other parts, but not its literal. */
export interface LoweredElement extends Omit<HeadElement, 'literal'> {
  readonly literal?: SimpleLiteral;
  readonly priority?: Expression;
  readonly key?: readonly Expression[];
}

/**
 * Turns sets and multisets of literals into sets of tuples. In a set, a literal is told from others by its
 * own terms; in a multiset, by the element's number and the values of all its local variables.
 */
export class ElementLowering {
  constructor(
    private readonly literals: LiteralLowering,
    private readonly globals: () => ReadonlySet<string>,
  ) {}

  /** The tuples of a set start with a weight of 1 only if `weighsSets`. */
  lower(
    elements: readonly Ast.Element[],
    collection: Ast.Collection,
    place: 'head' | 'body',
    weighsSets: boolean,
  ): LoweredElement[] {
    const one = this.literals.terms.integer(1);
    return elements
      .flatMap((element) => this.variants(element, place))
      .map((element) => {
        if (collection === 'tuples' || !element.literal) return element;
        if (collection === 'multiset')
          return { ...element, tuple: [element.tuple[0] ?? one, ...this.instanceKey(element)] };
        const key = element.key ?? this.literalKey(element.literal);
        return { ...element, tuple: [...(weighsSets ? [one] : []), ...key] };
      });
  }

  private variants(element: Ast.Element, place: 'head' | 'body'): LoweredElement[] {
    const { literals } = this;
    const { tuple, priority, literal, condition } = element;
    literals.terms.literal = element;
    const tuples = literals.tuples(priority ? [...tuple, priority] : tuple);
    const own = literal ? literals.variants(literal, place) : [undefined];
    return combinations([tuples, own, literals.conditions(condition)], literals.statement).map(
      ([terms, variant, conjunction]) => ({
        tuple: terms.value.slice(0, tuple.length),
        priority: terms.value[tuple.length],
        literal: variant && (place === 'body' ? literals.projected(variant.value) : variant.value),
        key: variant?.key,
        condition: conjunction.concat(terms.bindings, variant?.bindings ?? []),
      }),
    );
  }

  private literalKey(literal: SimpleLiteral): Expression[] {
    const tag = literal.kind === 'atom' ? 3 * literal.predicate.id + literal.sign : -this.nextNumber();
    return [this.literals.terms.integer(tag), ...outerExpressions(literal)];
  }

  private instanceKey({ literal, condition }: LoweredElement): Expression[] {
    const globals = this.globals();
    const locals = new Map<string, Variable>();
    for (const variable of occurrencesIn(
      (literal ? [literal, ...condition] : condition).flatMap(outerExpressions),
    )) {
      if (variable !== STEP && !globals.has(variable.name)) locals.set(variable.name, variable);
    }
    return [this.literals.terms.integer(this.nextNumber()), ...locals.values()];
  }

  private nextNumber(): number {
    return this.literals.terms.draft.nextNumber();
  }
}

/** The whole condition of an element in a body, where its literal is one more thing that must hold. */
export function fullCondition({ literal, condition }: LoweredElement): readonly SimpleLiteral[] {
  return literal ? [literal, ...condition] : condition;
}
