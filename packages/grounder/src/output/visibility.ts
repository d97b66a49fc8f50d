import type { CoreProgram, Predicate } from '../core';
import { isAuxiliary } from '../schedule/projection';
import type { AtomBase } from '../store/atom-base';
import type { Relation } from '../store/relation';
import { TupleMap } from '../store/tuple-map';
import { NO_ROW } from '../store/tuple-table';

const SHOWN = 1;
const HIDDEN = 0;

/** Which atoms answers show. */
export class Visibility {
  /** The atoms that a rule has shown or hidden by themselves. */
  private readonly exceptions = new Map<Relation, TupleMap>();

  constructor(
    private readonly program: CoreProgram,
    private readonly atoms: AtomBase,
  ) {}

  /** Makes an exception of the atom in the relation's key. */
  set(relation: Relation, isShown: boolean): void {
    const exceptions = this.exceptions.get(relation) ?? new TupleMap(relation.table.arity);
    this.exceptions.set(relation, exceptions);
    exceptions.table.setKey(relation.table.key);
    const row = exceptions.entry();
    if (exceptions.get(row) !== SHOWN) exceptions.set(row, isShown ? SHOWN : HIDDEN);
  }

  /** Whether all of a relation's atoms are shown or all are hidden; nothing if each must be asked about. */
  ofRelation(relation: Relation): boolean | undefined {
    return relation.predicate && !this.exceptions.has(relation)
      ? this.ofPredicate(relation.predicate)
      : undefined;
  }

  ofAtom(relation: Relation, row: number): boolean {
    const { table } = relation;
    const exceptions = this.exceptions.get(relation);
    const entry = exceptions?.table.setKey(table.cells, row * table.arity).find() ?? NO_ROW;
    if (exceptions && entry !== NO_ROW) return exceptions.get(entry) === SHOWN;
    return this.ofPredicate(this.atoms.predicateAt(relation, table, row));
  }

  private ofPredicate(predicate: Predicate): boolean {
    return !isAuxiliary(predicate) && (this.program.visibility.get(predicate) ?? this.program.showsByDefault);
  }
}
