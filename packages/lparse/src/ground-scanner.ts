import { ByteScanner, type Integer, type IntVector, Renumbering } from '@regatta/base';
import { LARGEST_INT } from '@regatta/ir';

/** Reads the numbers that lparse and aspif are made of. Atoms come out densely numbered. */
export class GroundScanner extends ByteScanner {
  readonly atoms = new Renumbering();

  between(what: string, least: number, most: number): number {
    const value = this.integer(what);
    if (typeof value === 'number' && value >= least && value <= most) return value;
    throw this.error(`expected ${what} from ${least} to ${most} but found ${value}`);
  }

  count(what: string): number {
    return this.between(what, 0, LARGEST_INT);
  }

  signed(what: string): number {
    return this.between(what, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  }

  /** Only costs may be negative. */
  weight(isCost: boolean): number {
    return isCost ? this.signed('a weight') : this.between('a weight', 0, Number.MAX_SAFE_INTEGER);
  }

  atom(): number {
    return this.atomNumbered(this.integer('an atom'));
  }

  atomNumbered(number: Integer): number {
    if (typeof number === 'number' && number > 0 && number <= LARGEST_INT) return this.atoms.idOf(number | 0);
    throw this.error(`Atom out of bounds: ${number} is not from 1 to ${LARGEST_INT}`);
  }

  literal(): number {
    const number = this.integer('a literal');
    return number < 0 ? -this.atomNumbered(-number) : this.atomNumbered(number);
  }

  /** Reads a count, and so many atoms. */
  atomList(atoms: IntVector): IntVector {
    atoms.clear();
    for (let left = this.count('the number of atoms'); left > 0; left--) atoms.push(this.atom());
    return atoms;
  }

  endLine(): void {
    if (!this.atLineEnd()) throw this.expected('the end of the line');
  }
}
