import { IntVector } from '@regatta/base';
import type { Atom } from '../core';
import { isGround } from '../core/traversal';
import type { AtomBase } from '../store/atom-base';
import type { Relation } from '../store/relation';
import { TupleMap, UNSET } from '../store/tuple-map';
import { NO_ROW } from '../store/tuple-table';

/** The tasks that wait for something of one relation. */
interface Waiting {
  /** For each ground atom, the first of a list through `links`. */
  readonly forAtoms: TupleMap;
  readonly forAnyRow: number[];
  seenRows: number;
}

/**
 * Tells which rules of a recursive component have something new to look at. A rule waits for its ground
 * atoms one at a time, so a long chain of ground rules takes linear time.
 */
export class Agenda {
  private readonly waiting = new Map<Relation, Waiting>();
  /** Pairs of a task and the next link. */
  private readonly links = new IntVector();
  private readonly isQueued: Uint8Array;
  /** A ring; each task is in it at most once. */
  private readonly queue: Int32Array;
  private head = 0;
  private length = 0;

  /** All tasks start out due. */
  constructor(
    private readonly atoms: AtomBase,
    taskCount: number,
  ) {
    this.isQueued = new Uint8Array(taskCount);
    this.queue = new Int32Array(taskCount);
    for (let task = 0; task < taskCount; task++) this.enqueue(task);
  }

  /** The next task that is due, or -1. */
  next(): number {
    for (let relation = this.atoms.grown.pop(); relation; relation = this.atoms.grown.pop())
      this.wake(relation);
    if (this.length === 0) return -1;
    const task = this.queue[this.head];
    this.head = (this.head + 1) % this.queue.length;
    this.length--;
    this.isQueued[task] = 0;
    return task;
  }

  /** Tells whether a ground atom has been derived; if not, makes `task` due once it is. */
  hasOrAwaits(atom: Atom, task: number): boolean {
    if (this.atoms.isDerived(atom)) return true;
    const relation = this.atoms.relationOf(atom.predicate);
    const { forAtoms } = this.waitingFor(relation);
    forAtoms.table.setKey(relation.table.key);
    const row = forAtoms.entry();
    this.links.push(task);
    this.links.push(forAtoms.get(row));
    forAtoms.set(row, this.links.length - 2);
    return false;
  }

  /** Makes `task` due whenever an atom like this one may have been derived. */
  subscribe(atom: Atom, task: number): void {
    if (isGround(atom)) return void this.hasOrAwaits(atom, task);
    const { forAnyRow } = this.waitingFor(this.atoms.relationOf(atom.predicate));
    if (forAnyRow.at(-1) !== task) forAnyRow.push(task);
  }

  private waitingFor(relation: Relation): Waiting {
    let waiting = this.waiting.get(relation);
    if (!waiting) {
      waiting = {
        forAtoms: new TupleMap(relation.table.arity),
        forAnyRow: [],
        seenRows: relation.table.count,
      };
      this.waiting.set(relation, waiting);
    }
    return waiting;
  }

  private wake(relation: Relation): void {
    const waiting = this.waiting.get(relation);
    const { arity, cells, count } = relation.table;
    if (!waiting || waiting.seenRows === count) return;
    const { forAtoms, forAnyRow } = waiting;
    for (let row = waiting.seenRows; row < count && forAtoms.table.count > 0; row++) {
      const entry = forAtoms.table.setKey(cells, row * arity).find();
      if (entry === NO_ROW) continue;
      const links = this.links.data;
      for (let link = forAtoms.get(entry); link !== UNSET; link = links[link + 1]) this.enqueue(links[link]);
    }
    waiting.seenRows = count;
    for (const task of forAnyRow) this.enqueue(task);
  }

  private enqueue(task: number): void {
    if (this.isQueued[task] === 1) return;
    this.isQueued[task] = 1;
    this.queue[(this.head + this.length++) % this.queue.length] = task;
  }
}
