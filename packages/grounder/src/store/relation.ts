import { IntVector } from '@regatta/base';
import type { Predicate } from '../core';
import type { TermStore } from '../terms/term-store';
import { type Shape, Source } from './source';
import type { TupleMap } from './tuple-map';
import { TupleTable } from './tuple-table';

/**
 * The atoms of a predicate that can be true, in the order in which they were derived. All predicates
 * without arguments share one relation, whose only column holds the predicate's id as an integer.
 */
export class Relation {
  readonly table: TupleTable;
  /** By row: the program atom, or `ALWAYS` for a fact. */
  readonly literals = new IntVector(4);
  /** False as long as every atom has been a fact from the start. */
  hasOpenAtoms = false;
  /** Program atoms that were used under negation while their own rules were still to come. */
  promised: TupleMap | undefined = undefined;
  private flatSource: Source | undefined = undefined;
  private views: Map<string, Source> | undefined = undefined;

  constructor(
    readonly id: number,
    /** Absent for the shared relation. */
    readonly predicate: Predicate | undefined,
  ) {
    this.table = new TupleTable(predicate?.arity ?? 1);
  }

  /** The source for patterns of a shape, or for those without function symbols. */
  source(terms: TermStore, shape?: Shape): Source {
    if (!shape) return (this.flatSource ??= new Source(terms, this));
    const name = shape.join();
    this.views ??= new Map();
    const view = this.views.get(name) ?? new Source(terms, this, shape);
    this.views.set(name, view);
    return view;
  }
}
