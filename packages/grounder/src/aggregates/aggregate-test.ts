import { IntVector } from '@regatta/base';
import type { Aggregate, AggregateFunction, Comparator } from '../core';
import { conjunctionsOf, variable } from '../core/traversal';
import type { Scope } from '../instantiate/scope';
import type { Enumerator } from '../join/goals';
import { TupleMap, UNSET } from '../store/tuple-map';
import { type AggregateValue, type ValueContext, valueOf } from './aggregate-values';
import { ElementCollector } from './element-collector';
import { NestedTest } from './nested-test';

/** Open elements can give very many values, so any other way to bind a variable is better. */
const OPEN_VALUE_COUNT = 1e6;

/** The guards that more elements cannot break. */
const LASTING_GUARDS: Partial<Record<AggregateFunction, readonly Comparator[]>> = {
  count: ['>', '>='],
  'sum+': ['>', '>='],
  max: ['>', '>='],
  min: ['<', '<='],
};

/** An aggregate in a body. Its inputs are `globals`, and then the terms of its guards. */
export class AggregateTest extends NestedTest {
  private readonly collector: ElementCollector;
  private readonly context: ValueContext;
  /** The instance that was collected last: an assignment tests each of its values in turn. */
  private current: AggregateValue | undefined = undefined;
  private readonly currentGlobals: Int32Array;
  /** For each instance, where `possibleValues` has the number of its values, followed by those. */
  private readonly assignments: TupleMap;
  private possibleValues = new IntVector();

  constructor(
    scope: Scope,
    private readonly aggregate: Aggregate,
    globals: readonly string[],
  ) {
    super(scope, aggregate, [...globals.map(variable), ...aggregate.guards.map((guard) => guard.term)]);
    const { terms, meter, diagnostics } = scope.workspace;
    this.collector = new ElementCollector(scope, aggregate, globals);
    this.currentGlobals = new Int32Array(globals.length);
    this.assignments = new TupleMap(globals.length);
    this.context = {
      terms,
      meter,
      formulas: scope.formulas,
      isLooping: this.isLooping,
      integerOf: (weight) => diagnostics.integerOf(weight, 'weight') || 0,
      refuse(problem, advice) {
        throw diagnostics.error(problem, advice);
      },
    };
  }

  /** Proposes the values that the aggregate can take, given those of its globals. */
  enumerator(): Enumerator {
    return {
      values: this.assignments.key,
      isProposal: true,
      expectedCount: () => (this.hasOpenAtoms() ? OPEN_VALUE_COUNT : 1),
      enumerate: () => this.enumerate(),
    };
  }

  protected evaluate(): number {
    const first = this.currentGlobals.length;
    const guards = this.aggregate.guards.map(({ comparator }, index) => ({
      comparator,
      term: this.values[first + index],
    }));
    return this.instance(this.values).meets(guards);
  }

  protected staysTrue(): boolean {
    const lasting = LASTING_GUARDS[this.aggregate.function];
    return (
      lasting !== undefined && this.aggregate.guards.every(({ comparator }) => lasting.includes(comparator))
    );
  }

  protected override forget(): void {
    this.current = undefined;
    this.assignments.clear();
    this.possibleValues = new IntVector();
  }

  private enumerate(): Int32Array {
    this.refresh();
    const { assignments, possibleValues } = this;
    const row = assignments.entry();
    if (assignments.get(row) === UNSET) {
      const values = this.instance(assignments.key).possibleValues?.() ?? [];
      assignments.set(row, possibleValues.length);
      possibleValues.push(values.length);
      for (const value of values) possibleValues.push(value);
    }
    const start = assignments.get(row) + 1;
    return possibleValues.data.subarray(start, start + possibleValues.data[start - 1]);
  }

  private instance(globals: Int32Array): AggregateValue {
    const { collector, currentGlobals } = this;
    for (let place = 0; place < currentGlobals.length; place++) {
      if (currentGlobals[place] !== globals[place]) this.current = undefined;
      currentGlobals[place] = globals[place];
    }
    if (this.current) return this.current;
    collector.collect(currentGlobals);
    return (this.current = valueOf(this.aggregate.function, collector, this.context));
  }

  private hasOpenAtoms(): boolean {
    const { atoms } = this.scope.workspace;
    return conjunctionsOf(this.aggregate).some((literals) =>
      literals.some((literal) => literal.kind === 'atom' && atoms.relationOf(literal.predicate).hasOpenAtoms),
    );
  }
}
