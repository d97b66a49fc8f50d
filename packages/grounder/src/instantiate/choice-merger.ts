import { IntVector } from '@regatta/base';
import { groupByKey, HeadKind } from '@regatta/ir';
import type { Output } from '../output/output';
import { TupleMap, UNSET } from '../store/tuple-map';

/** Longer bodies are merged only with their neighbours. */
const LONGEST_INDEXED = 8;
/** Bounds the memory that waiting choices take. */
const MOST_WAITING = 1 << 18;

/** Choices are instantiated an atom at a time. This puts those with one body back into one rule. */
export class ChoiceMerger {
  /** The distinct bodies, one after the other, and the number of each by its length and literals. */
  private readonly literals = new IntVector();
  private readonly starts = IntVector.from([0]);
  private readonly numbers: TupleMap[] = [];
  // By waiting choice.
  private readonly atoms = new IntVector();
  private readonly bodies = new IntVector();
  private readonly head = new IntVector();
  private readonly body = new IntVector();
  private isInHead = new Uint8Array(64);

  constructor(private readonly output: Output) {}

  add(atom: number, body: IntVector): void {
    if (this.atoms.length === MOST_WAITING) this.flush();
    const last = this.atoms.length > 0 ? this.bodies.data[this.atoms.length - 1] : -1;
    this.bodies.push(last >= 0 && this.equals(last, body) ? last : this.numberOf(body));
    this.atoms.push(atom);
  }

  flush(): void {
    const { atoms, bodies, literals, starts, head, body } = this;
    if (atoms.length === 0) return;
    const count = starts.length - 1;
    const heads = count > 1 ? groupByKey(count, bodies.view(), atoms.view()) : undefined;
    for (let number = 0; number < count; number++) {
      if (heads) this.loadHead(heads.items, heads.starts[number], heads.starts[number + 1]);
      else this.loadHead(atoms.data, 0, atoms.length);
      body.clear();
      body.append(literals.data, starts.data[number], starts.data[number + 1]);
      this.output.rule(HeadKind.Choice, head, body);
    }
    for (const vector of [atoms, bodies, literals]) vector.clear();
    starts.length = 1;
    this.numbers.forEach((known) => known.clear());
  }

  /** Takes each atom once. */
  private loadHead(atoms: Int32Array, start: number, end: number): void {
    const { head } = this;
    head.clear();
    for (let index = start; index < end; index++) {
      const atom = atoms[index];
      if (atom >= this.isInHead.length) {
        const grown = new Uint8Array(2 * atom);
        grown.set(this.isInHead);
        this.isInHead = grown;
      }
      if (this.isInHead[atom] === 0) head.push(atom);
      this.isInHead[atom] = 1;
    }
    for (let index = 0; index < head.length; index++) this.isInHead[head.data[index]] = 0;
  }

  private equals(number: number, { data, length }: IntVector): boolean {
    const start = this.starts.data[number];
    if (this.starts.data[number + 1] - start !== length) return false;
    for (let index = 0; index < length; index++)
      if (this.literals.data[start + index] !== data[index]) return false;
    return true;
  }

  private numberOf(body: IntVector): number {
    if (body.length > LONGEST_INDEXED) return this.store(body);
    const known = (this.numbers[body.length] ??= new TupleMap(body.length));
    known.table.setKey(body.data);
    const row = known.entry();
    return known.get(row) === UNSET ? known.set(row, this.store(body)) : known.get(row);
  }

  private store({ data, length }: IntVector): number {
    this.literals.append(data, 0, length);
    this.starts.push(this.literals.length);
    return this.starts.length - 2;
  }
}
