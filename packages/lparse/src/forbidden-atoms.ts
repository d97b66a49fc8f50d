import { IntVector, type Renumbering } from '@regatta/base';
import { type GroundSink, HeadKind } from '@regatta/ir';

const FORBIDDEN = 1;
const EXTERNAL = 2;

/**
 * The atoms that an earlier step has listed under `B-`. The format has no integrity constraints: in every step,
 * they are rules for one such atom. A step cannot define an old atom, so these rules become constraints again.
 */
export class ForbiddenAtoms {
  /** Bits, by atom. An external atom may get rules later, and so needs no help. */
  private readonly marks = new IntVector();

  constructor(private readonly atoms: Renumbering) {}

  add(atom: number): void {
    this.mark(atom, FORBIDDEN);
  }

  noteExternal(atom: number): void {
    if (!this.has(atom)) this.mark(atom, EXTERNAL);
  }

  /** Takes them out of `head`, and returns it. */
  dropFrom(head: IntVector): IntVector {
    if (this.marks.length === 0) return head;
    const { data, length } = head;
    head.length = 0;
    for (let index = 0; index < length; index++)
      if (!this.has(data[index])) data[head.length++] = data[index];
    return head;
  }

  /** A weight rule needs a head, so a forbidden one gives way to a new atom that is forbidden too. */
  standInFor(atom: number, sink: GroundSink): number {
    if (!this.has(atom)) return atom;
    const standIn = this.atoms.freshId();
    sink.rule(HeadKind.Disjunction, new IntVector(), IntVector.from([standIn]));
    return standIn;
  }

  private has(atom: number): boolean {
    return atom < this.marks.length && this.marks.data[atom] === FORBIDDEN;
  }

  private mark(atom: number, bit: number): void {
    if (atom >= this.marks.length) this.marks.resize(atom + 1);
    this.marks.data[atom] |= bit;
  }
}
