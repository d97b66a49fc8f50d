/**
 * Source pointers (Simons): each loop atom that is not false points to a support that derives it without
 * going round a loop. Work is only done where a source is lost. A false atom keeps its last source, on which
 * nothing new comes to rest, so all pointers are valid again after backtracking and nothing has to be undone.
 */
import { IntVector } from '@regatta/base';
import type { Engine } from '../core/engine';
import type { LoopGraph } from './loop-graph';

export const NO_ATOM = -1;
const NO_SOURCE = -1;

export class Sources {
  /** By atom: 1 while it is without a source. After `update`, such atoms are unfounded. */
  readonly isLost: Uint8Array;
  private readonly lost: IntVector;
  private readonly regained: IntVector;
  private readonly sources: Int32Array;
  /** By support: the number of atoms that point to it. */
  private readonly uses: Int32Array;
  /** By support: the weight that it lacks, if it was looked at in the present round. */
  private readonly deficits: Float64Array;
  private readonly rounds: Int32Array;
  private round = 0;
  private head = 0;
  private hasStarted = false;

  constructor(
    private readonly engine: Engine,
    private readonly graph: LoopGraph,
  ) {
    const atomCount = graph.atomLiterals.length;
    const supportCount = graph.supportLiterals.length;
    this.isLost = new Uint8Array(atomCount);
    this.lost = new IntVector(atomCount);
    this.regained = new IntVector(atomCount);
    this.sources = new Int32Array(atomCount).fill(NO_SOURCE);
    this.uses = new Int32Array(supportCount);
    this.deficits = new Float64Array(supportCount);
    this.rounds = new Int32Array(supportCount);
  }

  /** An unfounded atom that is not false yet, or `NO_ATOM`. */
  findUnfounded(): number {
    const known = this.nextLost();
    if (known !== NO_ATOM) return known;
    this.update();
    return this.nextLost();
  }

  undo(size: number): void {
    while (this.lost.length > 0) this.isLost[this.lost.pop()] = 0;
    this.head = Math.min(this.head, size);
  }

  private nextLost(): number {
    const { lost, isLost } = this;
    const { values } = this.engine.trail;
    for (; lost.length > 0; lost.length--) {
      const atom = lost.data[lost.length - 1];
      if (isLost[atom] && values[this.graph.atomLiterals[atom]] >= 0) return atom;
      isLost[atom] = 0;
    }
    return NO_ATOM;
  }

  private update(): void {
    const { lost } = this;
    if (!this.hasStarted) this.loseAll();
    this.readTrail();
    if (lost.length === 0) return;
    this.spreadLosses();
    this.round = (this.round + 1) | 0;
    for (let index = 0; index < lost.length; index++) {
      if (this.isLost[lost.data[index]]) this.findSource(lost.data[index]);
    }
  }

  private loseAll(): void {
    this.hasStarted = true;
    this.graph.atomLiterals.forEach((literal, atom) => {
      if (this.engine.trail.values[literal] < 0) return;
      this.isLost[atom] = 1;
      this.lost.push(atom);
    });
  }

  private readTrail(): void {
    const { literals, size } = this.engine.trail;
    const { starts, items } = this.graph.weakenedBy;
    const { uses } = this;
    let ticks = size - this.head;
    for (let position = this.head; position < size; position++) {
      const falsified = literals[position] ^ 1;
      if (falsified + 1 >= starts.length) continue;
      for (let index = starts[falsified], end = starts[falsified + 1]; index < end; index++, ticks++) {
        if (uses[items[index]] > 0) this.withdraw(items[index]);
      }
    }
    this.head = size;
    this.engine.counters.ticks += ticks;
  }

  private spreadLosses(): void {
    const { starts, items } = this.graph.dependents;
    const { lost, uses } = this;
    let ticks = 0;
    for (let next = 0; next < lost.length; next++) {
      const atom = lost.data[next];
      for (let index = starts[atom], end = starts[atom + 1]; index < end; index++, ticks++) {
        if (uses[items[index]] > 0) this.withdraw(items[index]);
      }
    }
    // Regaining the atoms takes about as long again.
    this.engine.counters.ticks += 2 * ticks + 8 * lost.length;
  }

  private withdraw(support: number): void {
    const { starts, items } = this.graph.supportHeads;
    const { lost, isLost } = this;
    const { values } = this.engine.trail;
    for (let index = starts[support], end = starts[support + 1]; index < end; index++) {
      const atom = items[index];
      if (this.sources[atom] !== support || isLost[atom] || values[this.graph.atomLiterals[atom]] < 0)
        continue;
      isLost[atom] = 1;
      lost.data[lost.length++] = atom;
    }
  }

  private findSource(atom: number): void {
    const { starts, items } = this.graph.supportsOf;
    const { supportLiterals } = this.graph;
    const { rounds, round } = this;
    const { values } = this.engine.trail;
    for (let index = starts[atom], end = starts[atom + 1]; index < end; index++) {
      const support = items[index];
      if (values[supportLiterals[support]] < 0 || rounds[support] === round) continue;
      rounds[support] = round;
      if ((this.deficits[support] = this.measureDeficit(support)) > 0) continue;
      this.grant(support);
      return this.spreadGains();
    }
  }

  private measureDeficit(support: number): number {
    const { supportNeeds: needs, supportExtras: extras, supportBounds, atomLiterals } = this.graph;
    const { values } = this.engine.trail;
    const isPlain = supportBounds[support] === 0;
    let deficit = isPlain ? needs.starts[support + 1] - needs.starts[support] : supportBounds[support];
    for (let index = needs.starts[support], end = needs.starts[support + 1]; index < end; index++) {
      const atom = needs.items[index];
      if (!this.isLost[atom] && values[atomLiterals[atom]] >= 0)
        deficit -= isPlain ? 1 : needs.weights[index];
    }
    if (isPlain) return deficit;
    for (let index = extras.starts[support], end = extras.starts[support + 1]; index < end; index++) {
      if (values[extras.items[index]] >= 0) deficit -= extras.weights[index];
    }
    return deficit;
  }

  /** Makes `support` the source of those of its heads that lack one. */
  private grant(support: number): void {
    const { starts, items } = this.graph.supportHeads;
    const { isLost, sources, uses, regained } = this;
    for (let index = starts[support], end = starts[support + 1]; index < end; index++) {
      const atom = items[index];
      if (!isLost[atom]) continue;
      isLost[atom] = 0;
      if (sources[atom] !== NO_SOURCE) uses[sources[atom]]--;
      sources[atom] = support;
      uses[support]++;
      regained.data[regained.length++] = atom;
    }
  }

  /** Breadth first, which keeps chains of sources short. */
  private spreadGains(): void {
    const { starts, items, weights } = this.graph.dependents;
    const { regained, rounds, round, deficits } = this;
    for (let next = 0; next < regained.length; next++) {
      const atom = regained.data[next];
      for (let index = starts[atom], end = starts[atom + 1]; index < end; index++) {
        const support = items[index];
        if (rounds[support] !== round || deficits[support] <= 0) continue;
        if ((deficits[support] -= weights[index]) <= 0) this.grant(support);
      }
    }
    regained.length = 0;
  }
}
