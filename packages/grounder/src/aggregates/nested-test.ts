import { ALWAYS } from '@regatta/ir';
import { type Expression, Sign } from '../core';
import { conjunctionsOf, type NestedLiteral, positiveAtoms } from '../core/traversal';
import type { Scope } from '../instantiate/scope';
import type { LiteralTest } from '../join/goals';
import { OPEN } from '../output/output';
import { NEVER } from '../store/atom-base';
import { TupleMap, UNSET } from '../store/tuple-map';

/** A literal with joins of its own, which is worked out once for each binding of the terms that it takes. */
export abstract class NestedTest implements LiteralTest {
  /** Those of `inputs`. */
  readonly values: Int32Array;
  readonly isCostly = true;
  protected readonly isLooping: boolean;
  /** Whether atoms that count in it are still being derived. */
  private readonly isGrowing: boolean;
  private readonly results: TupleMap;
  /** If not, remembering results would only cost time. */
  private readonly mayRepeat: boolean;
  private resultsDate = -1;

  constructor(
    protected readonly scope: Scope,
    private readonly literal: NestedLiteral,
    readonly inputs: readonly Expression[],
  ) {
    const atoms = positiveAtoms(conjunctionsOf(literal).flat());
    this.results = new TupleMap(inputs.length);
    this.mayRepeat = !scope.tellInstancesApart(inputs);
    this.values = this.results.key;
    this.isGrowing = scope.isDryRun && atoms.some((atom) => scope.recursion.isIncomplete(atom));
    const isPositive = literal.kind === 'conditional' || literal.sign === Sign.Positive;
    this.isLooping = isPositive && atoms.some((atom) => scope.recursion.isLooping(atom));
  }

  isDecided(): boolean {
    return false;
  }

  test(): number {
    const { results } = this;
    this.refresh();
    if (!this.mayRepeat) return this.signedLiteral();
    const row = results.entry();
    return results.get(row) === UNSET ? results.set(row, this.signedLiteral()) : results.get(row);
  }

  private signedLiteral(): number {
    const { literal, scope } = this;
    const sign = literal.kind === 'aggregate' ? literal.sign : Sign.Positive;
    if (this.isGrowing && sign !== Sign.Positive) return OPEN;
    const result = this.evaluate();
    if (this.isGrowing && result !== NEVER) return result === ALWAYS && this.staysTrue() ? ALWAYS : OPEN;
    const negation = sign === Sign.Positive ? result : scope.formulas.not(result);
    return sign === Sign.NotNot ? scope.formulas.not(negation) : negation;
  }

  /** Drops what was worked out over other atoms than there are now. */
  protected refresh(): void {
    const { meter, slice } = this.scope.workspace;
    const date = this.isGrowing ? meter.epoch : slice.number;
    if (date === this.resultsDate) return;
    this.resultsDate = date;
    this.results.clear();
    this.forget();
  }

  protected forget(): void {}

  /** The literal for `values`, without its sign. */
  protected abstract evaluate(): number;

  /** Whether it remains true, once it is, however many atoms are still derived. */
  protected abstract staysTrue(): boolean;
}
