/** What each aggregate function makes of its ground elements. */
import type { IntVector } from '@regatta/base';
import type { AggregateFunction, Comparator } from '../core';
import type { Formulas } from '../formulas/formulas';
import type { WorkMeter } from '../join/work-meter';
import type { Term } from '../terms/term';
import type { TermStore } from '../terms/term-store';
import { Extremum } from './extremum';
import { averageMeets, hasParity, sumValue, weighted } from './sums';

/** The distinct tuples of an aggregate's instance: for each its condition, which may be `ALWAYS`, and weight. */
export interface GroundElements {
  readonly literals: IntVector;
  readonly weights: IntVector;
}

export interface GroundGuard {
  readonly comparator: Comparator;
  readonly term: Term;
}

export interface ValueContext {
  readonly terms: TermStore;
  readonly formulas: Formulas;
  readonly meter: WorkMeter;
  readonly isLooping: boolean;
  /** The weight as an integer, or 0 after a complaint. */
  integerOf(weight: Term): number;
  /** Throws an error about the aggregate's rule. */
  refuse(problem: string, advice: string): never;
}

/** Valid while its elements stay as they are. */
export interface AggregateValue {
  meets(guards: readonly GroundGuard[]): number;
  /** The values that it can take, ascending. Absent where nothing can be assigned. */
  possibleValues?(): Term[];
}

export function valueOf(
  name: AggregateFunction,
  elements: GroundElements,
  context: ValueContext,
): AggregateValue {
  const { integerOf } = context;
  switch (name) {
    case 'count':
      return sumValue(
        weighted(elements, () => 1, context),
        context,
      );
    case 'sum':
      return sumValue(weighted(elements, integerOf, context), context);
    case 'sum+':
      return sumValue(
        weighted(elements, (weight) => Math.max(integerOf(weight), 0), context),
        context,
      );
    case 'min':
    case 'max':
      return new Extremum(elements, name === 'min' ? 1 : -1, context);
    case 'avg':
      return { meets: (guards) => averageMeets(elements, guards, context) };
    case 'even':
    case 'odd':
      return { meets: () => hasParity(weighted(elements, integerOf, context), name === 'odd', context) };
  }
}
