import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { TupleMap, UNSET } from '../store/tuple-map';
import type { TupleTable } from '../store/tuple-table';
import type { Formulas } from './formulas';

const NO_LINK = -1;

/** A set of tuples, each of which counts once if any of its conditions holds. */
export class TupleConditions {
  readonly table: TupleTable;
  /** The first condition of each tuple. */
  private readonly firsts: TupleMap;
  /** Further conditions: for each tuple a list through `links`, which holds a literal and the next link. */
  private readonly lists = new IntVector();
  private readonly links = new IntVector();
  private readonly literals = new IntVector();

  constructor(arity: number) {
    this.firsts = new TupleMap(arity);
    this.table = this.firsts.table;
  }

  /** Adds a condition for the tuple in `table.key`. */
  add(literal: number): void {
    const { firsts, links, lists } = this;
    const row = firsts.entry();
    const first = firsts.get(row);
    if (first === UNSET) lists.push(NO_LINK);
    if (first === UNSET || literal === ALWAYS) {
      firsts.set(row, literal);
    } else if (first !== ALWAYS && first !== literal) {
      links.push(literal);
      links.push(lists.data[row]);
      lists.data[row] = links.length - 2;
    }
  }

  literalOf(row: number, formulas: Formulas): number {
    const { links, literals } = this;
    const first = this.firsts.get(row);
    if (first === ALWAYS || this.lists.data[row] === NO_LINK) return first;
    literals.clear();
    for (let link = this.lists.data[row]; link !== NO_LINK; link = links.data[link + 1])
      literals.push(links.data[link]);
    literals.push(first);
    literals.view().reverse();
    return formulas.or(literals);
  }

  clear(): void {
    this.firsts.clear();
    this.lists.clear();
    this.links.clear();
  }
}
