/**
 * Source pointers (Simons): each loop atom that is not false points to a support that derives it without
 * going round a loop. Work is only done where a source is lost. A false atom keeps its last source, on which
 * nothing new comes to rest, so all pointers are valid again after backtracking and nothing has to be undone.
 */
import { Bytes, Floats, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { Lists, negate } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { Trail } from '../core/trail';
import { LoopGraph } from './loop-graph';

export const NO_ATOM = -1;
const NO_SOURCE = -1;

export class Sources {
  /** By atom: 1 while it is without a source. After `update`, such atoms are unfounded. */
  readonly isLost: Bytes = zeros<u8>(this.graph.atomLiterals.length);
  private readonly trail: Trail = this.engine.trail;
  private readonly lost: IntVector = new IntVector(this.isLost.length);
  private readonly regained: IntVector = new IntVector(this.isLost.length);
  private readonly sources: Ints = zeros<i32>(this.isLost.length).fill(NO_SOURCE);
  /** By support: the number of atoms that point to it. */
  private readonly uses: Ints = zeros<i32>(this.graph.supportLiterals.length);
  /** By support: the weight that it lacks, if it was looked at in the present round. */
  private readonly deficits: Floats = zeros<f64>(this.uses.length);
  private readonly rounds: Ints = zeros<i32>(this.uses.length);
  private round: i32 = 0;
  private head: i32 = 0;
  private hasStarted: bool = false;

  constructor(
    private readonly engine: Engine,
    private readonly graph: LoopGraph,
  ) {}

  /** An unfounded atom that is not false yet, or `NO_ATOM`. */
  findUnfounded(): i32 {
    const known = this.nextLost();
    if (known !== NO_ATOM) return known;
    this.update();
    return this.nextLost();
  }

  undo(size: i32): void {
    while (this.lost.length > 0) this.isLost[this.lost.pop()] = 0;
    this.head = min(this.head, size);
  }

  @inline private isFalse(atom: i32): bool {
    return this.trail.values[this.graph.atomLiterals[atom]] < 0;
  }

  private nextLost(): i32 {
    const lost = this.lost;
    for (; lost.length > 0; lost.length--) {
      const atom = lost.last();
      if (this.isLost[atom] && !this.isFalse(atom)) return atom;
      this.isLost[atom] = 0;
    }
    return NO_ATOM;
  }

  private update(): void {
    const lost = this.lost;
    if (!this.hasStarted) this.loseAll();
    this.readTrail();
    if (lost.length === 0) return;
    this.spreadLosses();
    this.round++;
    for (let index = 0; index < lost.length; index++) {
      if (this.isLost[lost.data[index]]) this.findSource(lost.data[index]);
    }
  }

  private loseAll(): void {
    this.hasStarted = true;
    for (let atom = 0; atom < this.isLost.length; atom++) if (!this.isFalse(atom)) this.lose(atom);
  }

  @inline private lose(atom: i32): void {
    this.isLost[atom] = 1;
    this.lost.data[this.lost.length++] = atom;
  }

  private readTrail(): void {
    const literals = this.trail.literals;
    const size = this.trail.size;
    const weakenedBy = this.graph.weakenedBy;
    const literalCount = weakenedBy.count;
    let ticks = size - this.head;
    for (let position = this.head; position < size; position++) {
      const falsified = negate(literals[position]);
      if (falsified < literalCount) ticks += this.withdrawAll(weakenedBy, falsified);
    }
    this.head = size;
    this.engine.counters.spend(ticks);
  }

  private spreadLosses(): void {
    const lost = this.lost;
    let ticks = 0;
    for (let next = 0; next < lost.length; next++)
      ticks += this.withdrawAll(this.graph.dependents, lost.data[next]);
    // Regaining the atoms takes about as long again.
    this.engine.counters.spend(2 * ticks + 8 * lost.length);
  }

  /** Returns the number of supports in the list. */
  @inline private withdrawAll(supports: Lists, list: i32): i32 {
    const items = supports.items;
    const uses = this.uses;
    const start = supports.starts[list];
    const end = supports.starts[list + 1];
    for (let index = start; index < end; index++) if (uses[items[index]] > 0) this.withdraw(items[index]);
    return end - start;
  }

  @inline private withdraw(support: i32): void {
    const heads = this.graph.supportHeads;
    for (let index = heads.starts[support], end = heads.starts[support + 1]; index < end; index++) {
      const atom = heads.items[index];
      if (this.sources[atom] === support && !this.isLost[atom] && !this.isFalse(atom)) this.lose(atom);
    }
  }

  private findSource(atom: i32): void {
    const supportsOf = this.graph.supportsOf;
    const supportLiterals = this.graph.supportLiterals;
    const values = this.trail.values;
    const rounds = this.rounds;
    for (let index = supportsOf.starts[atom], end = supportsOf.starts[atom + 1]; index < end; index++) {
      const support = supportsOf.items[index];
      if (values[supportLiterals[support]] < 0 || rounds[support] === this.round) continue;
      rounds[support] = this.round;
      if ((this.deficits[support] = this.measureDeficit(support)) > 0) continue;
      this.grant(support);
      return this.spreadGains();
    }
  }

  @inline private measureDeficit(support: i32): f64 {
    const needs = this.graph.supportNeeds;
    const extras = this.graph.supportExtras;
    const isPlain = this.graph.isPlain(support);
    let deficit = isPlain ? f64(needs.sizeOf(support)) : this.graph.supportBounds[support];
    for (let index = needs.starts[support], end = needs.starts[support + 1]; index < end; index++) {
      const atom = needs.items[index];
      if (!this.isLost[atom] && !this.isFalse(atom)) deficit -= isPlain ? 1 : needs.weights[index];
    }
    if (isPlain) return deficit;
    for (let index = extras.starts[support], end = extras.starts[support + 1]; index < end; index++) {
      if (this.trail.values[extras.items[index]] >= 0) deficit -= extras.weights[index];
    }
    return deficit;
  }

  /** Makes `support` the source of those of its heads that lack one. */
  @inline private grant(support: i32): void {
    const heads = this.graph.supportHeads;
    const sources = this.sources;
    for (let index = heads.starts[support], end = heads.starts[support + 1]; index < end; index++) {
      const atom = heads.items[index];
      if (!this.isLost[atom]) continue;
      this.isLost[atom] = 0;
      if (sources[atom] !== NO_SOURCE) this.uses[sources[atom]]--;
      sources[atom] = support;
      this.uses[support]++;
      this.regained.data[this.regained.length++] = atom;
    }
  }

  /** Breadth first, which keeps chains of sources short. */
  private spreadGains(): void {
    const dependents = this.graph.dependents;
    const regained = this.regained;
    const rounds = this.rounds;
    const deficits = this.deficits;
    for (let next = 0; next < regained.length; next++) {
      const atom = regained.data[next];
      for (let index = dependents.starts[atom], end = dependents.starts[atom + 1]; index < end; index++) {
        const support = dependents.items[index];
        if (rounds[support] !== this.round || deficits[support] <= 0) continue;
        if ((deficits[support] -= dependents.weights[index]) <= 0) this.grant(support);
      }
    }
    regained.clear();
  }
}
