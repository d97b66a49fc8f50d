import { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import type { Atom, Expression, Predicate } from '../core';
import type { Term } from '../terms/term';
import { Relation } from './relation';
import { TupleMap, UNSET } from './tuple-map';
import { NO_ROW, type TupleTable } from './tuple-table';

/** The literal that never holds: the opposite of `ALWAYS`. */
export const NEVER = 0x3fff_ffff;

/** In place of the round that defined an atom. */
const EXTERNAL = -1;
const UNDEFINED = -2;

/** Where the arguments of an atom are stored. */
export interface AtomPlace {
  readonly relation: Relation;
  readonly table: TupleTable;
  readonly row: number;
}

export interface AtomListener {
  onFact(relation: Relation, row: number): void;
  /** An atom that rules may already mention has turned out to be a fact. */
  onProved(atom: number): void;
  /** An atom of an earlier step is about to get another rule. */
  onRedefinition(atom: number): never;
}

/** The columns of an atom in its relation. */
export function columnsOf({ predicate, args }: Atom): readonly Expression[] {
  return args.length > 0 ? args : [keyOfPropositional(predicate)];
}

/** What stands for an atom without arguments in the relation that those share. */
export function keyOfPropositional({ id }: Predicate): Term {
  return id << 1;
}

/** All ground atoms, and their numbers in the ground program. Methods are about a relation's `table.key`. */
export class AtomBase {
  readonly relations = [new Relation(0, undefined)];
  /** The relations that have gained rows since the list was last emptied; may repeat. */
  readonly grown: Relation[] = [];
  /** A dry run writes no rule, so it may meet the atoms of earlier steps again. */
  isDryRun = false;
  private readonly byPredicate: (Relation | undefined)[] = [];
  /** A round is the grounding of one component. */
  private round = 0;
  private firstRoundOfStep = 0;
  // By program atom.
  private readonly definingRounds = IntVector.from([UNDEFINED]);
  private readonly homes = IntVector.from([0]);
  private readonly rows = IntVector.from([NO_ROW]);
  /** What `homes` point to: the tables of relations, at twice their id, and of their promised atoms. */
  private readonly tables = [this.relations[0].table];

  constructor(
    private readonly predicates: readonly Predicate[],
    private readonly listener: AtomListener,
  ) {}

  /** The number of program atoms. */
  get count(): number {
    return this.rows.length - 1;
  }

  relationOf(predicate: Predicate): Relation {
    if (predicate.arity === 0) return this.relations[0];
    let relation = this.byPredicate[predicate.id];
    if (!relation) {
      relation = this.byPredicate[predicate.id] = new Relation(this.relations.length, predicate);
      this.relations.push(relation);
      this.tables[2 * relation.id] = relation.table;
    }
    return relation;
  }

  predicateAt(relation: Relation, table: TupleTable, row: number): Predicate {
    return relation.predicate ?? this.predicates[table.cells[row] >> 1];
  }

  /** Nothing for an auxiliary atom. The place of an atom that was promised and not derived lasts for its slice. */
  placeOf(atom: number): AtomPlace | undefined {
    const [home, row] = [this.homes.data[atom], this.rows.data[atom]];
    return row === NO_ROW
      ? undefined
      : { relation: this.relations[home >> 1], table: this.tables[home], row };
  }

  auxiliary(): number {
    return this.newAtom(0, NO_ROW);
  }

  /** The atom's literal as far as it has been derived: `NEVER` if it has not. */
  literal(relation: Relation): number {
    const row = relation.table.find();
    return row === NO_ROW ? NEVER : relation.literals.data[row];
  }

  /** For a ground atom, which it leaves in its relation's key. */
  isDerived(atom: Atom): boolean {
    return (
      this.relationOf(atom.predicate)
        .table.setKey(columnsOf(atom) as readonly Term[])
        .find() !== NO_ROW
    );
  }

  /** The literal of an atom that may yet be derived. */
  promise(relation: Relation): number {
    const literal = this.literal(relation);
    if (literal !== NEVER) return literal;
    const promised = (relation.promised ??= new TupleMap(relation.table.arity));
    promised.table.setKey(relation.table.key);
    const row = promised.entry();
    if (promised.get(row) !== UNSET) return promised.get(row);
    this.tables[2 * relation.id + 1] = promised.table;
    return promised.set(row, this.newAtom(2 * relation.id + 1, row));
  }

  /** The literal of an atom that is about to head a rule; `ALWAYS` if it is a fact and needs none. */
  define(relation: Relation): number {
    const row = relation.table.add();
    const atom = row < relation.literals.length ? relation.literals.data[row] : this.open(relation, row);
    if (atom !== ALWAYS && !(this.isDryRun && this.isClosed(atom))) this.markDefined(atom);
    return atom;
  }

  addFact(relation: Relation): void {
    const { literals } = relation;
    const row = relation.table.add();
    let atom = ALWAYS;
    if (row < literals.length) {
      atom = literals.data[row];
      if (atom === ALWAYS) return;
      literals.data[row] = ALWAYS;
    } else {
      if (relation.promised) atom = this.redeem(relation, relation.promised, row);
      this.append(relation, ALWAYS);
    }
    if (atom === ALWAYS) return this.listener.onFact(relation, row);
    this.markDefined(atom);
    this.listener.onProved(atom);
  }

  /** The literal of an atom that is external unless, and until, a rule defines it. */
  addExternal(relation: Relation): number {
    const row = relation.table.add();
    if (row < relation.literals.length) return relation.literals.data[row];
    const atom = this.open(relation, row);
    this.definingRounds.data[atom] = EXTERNAL;
    return atom;
  }

  isExternal(atom: number): boolean {
    return this.definingRounds.data[atom] === EXTERNAL;
  }

  /** An external atom is false for good: no later step may define it. */
  settle(atom: number): void {
    this.definingRounds.data[atom] = this.round;
  }

  /** Whether the component that is being grounded has a rule for the atom. */
  isOfThisRound(atom: number): boolean {
    return this.definingRounds.data[atom] === this.round;
  }

  nextRound(): void {
    this.round++;
    this.grown.length = 0;
  }

  /** Promised atoms that were not derived stay false; a later slice that derives them makes new ones. */
  endSlice(): void {
    for (const relation of this.relations) relation.promised = undefined;
  }

  /** Closes the definitions of all atoms so far. */
  endStep(): void {
    this.firstRoundOfStep = ++this.round;
  }

  private isClosed(atom: number): boolean {
    const round = this.definingRounds.data[atom];
    return round >= 0 && round < this.firstRoundOfStep;
  }

  private markDefined(atom: number): void {
    if (this.isClosed(atom)) this.listener.onRedefinition(atom);
    this.definingRounds.data[atom] = this.round;
  }

  /** Gives the new row of a relation its program atom. */
  private open(relation: Relation, row: number): number {
    const promised = relation.promised ? this.redeem(relation, relation.promised, row) : ALWAYS;
    const atom = promised === ALWAYS ? this.newAtom(2 * relation.id, row) : promised;
    relation.hasOpenAtoms = true;
    this.append(relation, atom);
    return atom;
  }

  /** The atom that was promised for a new row, or `ALWAYS` if there is none. */
  private redeem(relation: Relation, promised: TupleMap, row: number): number {
    const entry = promised.table.setKey(relation.table.key).find();
    if (entry === NO_ROW) return ALWAYS;
    const atom = promised.get(entry);
    this.homes.data[atom] = 2 * relation.id;
    this.rows.data[atom] = row;
    return atom;
  }

  private append(relation: Relation, literal: number): void {
    const { grown } = this;
    relation.literals.push(literal);
    if (grown.length === 0 || grown[grown.length - 1] !== relation) grown.push(relation);
  }

  private newAtom(home: number, row: number): number {
    this.definingRounds.push(UNDEFINED);
    this.homes.push(home);
    this.rows.push(row);
    return this.rows.length - 1;
  }
}
