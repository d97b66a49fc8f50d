import { IntVector } from '@regatta/base';
import { ExternalValue } from '@regatta/ir';
import type { Output } from '../output/output';
import type { AtomBase } from '../store/atom-base';
import type { Relation } from '../store/relation';
import { TupleMap, UNSET } from '../store/tuple-map';

/** Holds back the external atoms of a step until its end, since a rule for one of them overrides the declaration. */
export class Externals {
  private readonly values = new TupleMap(1);
  /** The atoms that are true for this step alone, and those that were for the step before. */
  private current = new IntVector();
  private expired = new IntVector();
  private readonly released = new Set<number>();

  constructor(
    private readonly atoms: AtomBase,
    private readonly output: Output,
  ) {}

  /** Declares the atom in the relation's key, and returns its literal. Without a value, it keeps the one it has. */
  declare(relation: Relation, value?: ExternalValue): number {
    const rowCount = relation.table.count;
    const atom = this.atoms.addExternal(relation);
    const isNew = relation.table.count > rowCount;
    if (!this.isOpen(atom) || (value === undefined && !isNew)) return atom;
    this.values.key[0] = atom;
    const row = this.values.entry();
    if (this.values.get(row) === UNSET || value !== ExternalValue.False)
      this.values.set(row, value ?? ExternalValue.False);
    return atom;
  }

  /** Tells whether the atom is external still. One that is released is not. */
  isOpen(atom: number): boolean {
    return this.atoms.isExternal(atom) && !this.released.has(atom);
  }

  /** For an open atom, from this step on. */
  assign(atom: number, value: ExternalValue): void {
    this.values.key[0] = atom;
    this.values.set(this.values.entry(), value);
    if (value === ExternalValue.Released) this.released.add(atom);
  }

  /** Makes an atom true until the next step, and false from then on. */
  holdForThisStep(atom: number): number {
    this.current.push(atom);
    return atom;
  }

  endStep(): void {
    const { atoms, output, values } = this;
    for (const atom of this.expired.view()) output.external(atom, ExternalValue.Released);
    for (let row = 0; row < values.table.count; row++) {
      const atom = values.table.cells[row];
      if (atoms.isExternal(atom)) output.external(atom, values.get(row));
    }
    values.clear();
    for (const atom of this.released) atoms.settle(atom);
    this.released.clear();
    const held = this.current.view().filter((atom) => atoms.isExternal(atom) || !atoms.placeOf(atom));
    for (const atom of held) output.external(atom, ExternalValue.True);
    this.expired = IntVector.from(held);
    this.current = new IntVector();
  }
}
