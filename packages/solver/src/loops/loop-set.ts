/** A set of loop atoms of one component, and why nothing outside it supports them (Lin and Zhao; Lee). */
import { IntVector } from '@regatta/base';
import type { Engine } from '../core/engine';
import type { LoopGraph } from './loop-graph';

const NO_BLOCKER = -1;

export class LoopSet {
  readonly atoms = new IntVector();
  /** After `explain`: false literals, no variable twice, one of which any support from outside makes true. */
  readonly reason = new IntVector();
  private readonly isMember: Uint8Array;
  private readonly isInReason: Uint8Array;

  constructor(
    private readonly engine: Engine,
    private readonly graph: LoopGraph,
  ) {
    this.isMember = new Uint8Array(graph.atomLiterals.length);
    this.isInReason = new Uint8Array(engine.trail.variableCount);
  }

  clear(): void {
    while (this.atoms.length > 0) this.isMember[this.atoms.pop()] = 0;
  }

  add(atom: number): void {
    if (this.isMember[atom]) return;
    this.isMember[atom] = 1;
    this.atoms.push(atom);
  }

  /** Adds only as many of the unfounded atoms as make this set unfounded by itself. */
  close(isUnfounded: Uint8Array): void {
    const { supportsOf, supportNeeds: needs, supportLiterals, supportBounds, atomLiterals } = this.graph;
    const { values } = this.engine.trail;
    for (let next = 0; next < this.atoms.length; next++) {
      const atom = this.atoms.data[next];
      for (let place = supportsOf.starts[atom]; place < supportsOf.starts[atom + 1]; place++) {
        const support = supportsOf.items[place];
        const isPlain = supportBounds[support] === 0;
        if (values[supportLiterals[support]] < 0 || (isPlain && this.needsMember(support))) continue;
        for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
          const need = needs.items[index];
          if (!isUnfounded[need] || values[atomLiterals[need]] < 0) continue;
          this.add(need);
          if (isPlain) break;
        }
      }
    }
  }

  /** The set must be unfounded. */
  explain(): void {
    const { supportsOf, supportBounds } = this.graph;
    const { atoms, reason } = this;
    reason.clear();
    for (let next = 0; next < atoms.length; next++) {
      const start = supportsOf.starts[atoms.data[next]];
      const end = supportsOf.starts[atoms.data[next] + 1];
      for (let place = start; place < end; place++) {
        const support = supportsOf.items[place];
        if (supportBounds[support] === 0) this.explainPlain(support);
        else this.explainWeighted(support);
      }
      this.engine.counters.ticks += 4 * (end - start);
    }
    for (let index = 0; index < reason.length; index++) this.isInReason[reason.data[index] >> 1] = 0;
  }

  private needsMember(support: number): boolean {
    const { starts, items } = this.graph.supportNeeds;
    for (let index = starts[support]; index < starts[support + 1]; index++) {
      if (this.isMember[items[index]]) return true;
    }
    return false;
  }

  private explainPlain(support: number): void {
    const { supportNeeds: needs, atomLiterals } = this.graph;
    if (this.needsMember(support)) return;
    let blocker = this.findBlocker(support);
    for (
      let index = needs.starts[support];
      blocker === NO_BLOCKER && index < needs.starts[support + 1];
      index++
    ) {
      blocker = this.betterBlocker(blocker, atomLiterals[needs.items[index]]);
    }
    if (blocker === NO_BLOCKER) throw new Error('A set of atoms taken for unfounded has a support');
    this.citeIfFalse(blocker);
  }

  private explainWeighted(support: number): void {
    let total = 0;
    this.eachOutsideTerm(support, (_, weight) => (total += weight));
    if (total < this.graph.supportBounds[support]) return;
    const blocker = this.findBlocker(support);
    if (blocker !== NO_BLOCKER) this.citeIfFalse(blocker);
    else this.eachOutsideTerm(support, (literal) => this.citeIfFalse(literal));
  }

  private eachOutsideTerm(support: number, visit: (literal: number, weight: number) => void): void {
    const { supportNeeds: needs, supportExtras: extras, atomLiterals } = this.graph;
    for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
      if (!this.isMember[needs.items[index]]) visit(atomLiterals[needs.items[index]], needs.weights[index]);
    }
    for (let index = extras.starts[support]; index < extras.starts[support + 1]; index++) {
      visit(extras.items[index], extras.weights[index]);
    }
  }

  /** A false literal that keeps a support from the set: its own, or the negation of a disjunction's other head. */
  private findBlocker(support: number): number {
    const { supportHeads: heads, supportLiterals, supportIsDisjunctive, atomLiterals } = this.graph;
    let blocker = this.betterBlocker(NO_BLOCKER, supportLiterals[support]);
    if (!supportIsDisjunctive[support]) return blocker;
    for (let index = heads.starts[support]; index < heads.starts[support + 1]; index++) {
      if (!this.isMember[heads.items[index]])
        blocker = this.betterBlocker(blocker, atomLiterals[heads.items[index]] ^ 1);
    }
    return blocker;
  }

  /** Prefers what adds nothing to the reason, and then the lower level. */
  private betterBlocker(blocker: number, candidate: number): number {
    const { trail } = this.engine;
    if (trail.values[candidate] >= 0) return blocker;
    if (blocker === NO_BLOCKER || this.isInReason[candidate >> 1]) return candidate;
    return !this.isInReason[blocker >> 1] && trail.levelOf(candidate) < trail.levelOf(blocker)
      ? candidate
      : blocker;
  }

  private citeIfFalse(literal: number): void {
    const { trail } = this.engine;
    if (trail.values[literal] >= 0 || this.isInReason[literal >> 1] || trail.levelOf(literal) === 0) return;
    this.isInReason[literal >> 1] = 1;
    this.reason.push(literal);
  }
}
