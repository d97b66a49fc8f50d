import { IntVector } from '@regatta/base';
import type { Aggregate, AggregateElement, Expression } from '../core';
import {
  areTerms,
  hasArithmetic,
  isGroundAtom,
  outerExpressions,
  variable,
  variablesIn,
} from '../core/traversal';
import { TupleConditions } from '../formulas/tuple-conditions';
import type { Scope } from '../instantiate/scope';
import type { Consumer } from '../join/goals';
import type { Join } from '../join/query';
import { NO_TERM } from '../terms/term';
import type { GroundElements } from './aggregate-values';

/** Instantiates the elements of an aggregate, given values for its global variables. */
export class ElementCollector implements GroundElements {
  readonly literals = new IntVector();
  readonly weights = new IntVector();
  private readonly joins: Join[];
  /** Absent where no tuple can come twice, or where it would not matter. */
  private readonly tuples: TupleConditions | undefined;

  constructor(
    private readonly scope: Scope,
    aggregate: Aggregate,
    globals: readonly string[],
  ) {
    const isExtreme = aggregate.function === 'min' || aggregate.function === 'max';
    const isWeighted = aggregate.function !== 'count';
    const elements = aggregate.elements.filter(({ tuple }) => tuple.length > 0 || !isWeighted);
    const width = longest(elements.map(({ tuple }) => tuple));
    const canRepeat =
      !isExtreme && !(areDisjoint(elements) && elements.every((element) => isInjective(element, globals)));
    const tuples = (this.tuples = canRepeat ? new TupleConditions(width) : undefined);
    const outputs = elements.map(({ tuple }) =>
      tuples ? padded(tuple, width) : essentialsOf(tuple, isWeighted),
    );
    const consumer: Consumer = tuples
      ? { values: tuples.table.key, accept: (body) => tuples.add(scope.formulas.and(body)) }
      : new Appender(this, scope, longest(outputs));
    const body = new IntVector(4);
    this.joins = elements.map(({ condition }, index) =>
      scope.join(globals, condition, outputs[index], consumer, body),
    );
  }

  collect(globals: Int32Array): void {
    const { literals, tuples, weights } = this;
    literals.clear();
    weights.clear();
    tuples?.clear();
    for (const join of this.joins) join.runAll(globals);
    for (let row = 0; tuples && row < tuples.table.count; row++) {
      literals.push(tuples.literalOf(row, this.scope.formulas));
      weights.push(tuples.table.cells[row * tuples.table.arity]);
    }
  }
}

class Appender implements Consumer {
  readonly values: Int32Array;

  constructor(
    private readonly elements: GroundElements,
    private readonly scope: Scope,
    outputCount: number,
  ) {
    this.values = new Int32Array(outputCount);
  }

  accept(body: IntVector): void {
    this.elements.literals.push(this.scope.formulas.and(body));
    this.elements.weights.push(this.values[0]);
  }
}

function padded(tuple: readonly Expression[], width: number): Expression[] {
  return [...tuple, ...new Array<Expression>(width - tuple.length).fill(NO_TERM)];
}

/** The weight, and just enough for a join to tell instances apart and to drop those that are undefined. */
function essentialsOf(tuple: readonly Expression[], isWeighted: boolean): Expression[] {
  const rest = areTerms(tuple)
    ? []
    : tuple.flatMap((term) => (hasArithmetic(term) ? [term] : variablesIn([term]).map(variable)));
  return [isWeighted ? tuple[0] : NO_TERM, ...rest];
}

/** At least 1. */
function longest(lists: readonly (readonly unknown[])[]): number {
  return lists.reduce((most, list) => Math.max(most, list.length), 1);
}

/** Whether different instances of an element have different tuples. */
function isInjective({ tuple, condition }: AggregateElement, globals: readonly string[]): boolean {
  if (condition.every(isGroundAtom)) return true;
  const visible = new Set([...globals, ...variablesIn(tuple.filter((term) => !hasArithmetic(term)))]);
  return variablesIn(condition.flatMap(outerExpressions)).every((name) => visible.has(name));
}

/** Whether some place in the tuples holds a different ground term in each element. */
function areDisjoint(elements: readonly AggregateElement[]): boolean {
  if (elements.length <= 1) return true;
  return elements[0].tuple.some((_, place) => {
    const terms = elements.map(({ tuple }) => tuple.at(place));
    return terms.every((term) => typeof term === 'number') && new Set(terms).size === elements.length;
  });
}
