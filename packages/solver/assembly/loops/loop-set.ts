/** A set of loop atoms of one component, and why nothing outside it supports them (Lin and Zhao; Lee). */
import { Bytes, IntVector, zeros } from '@regatta/base/assembly';
import { negate, variableOf } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { LoopGraph } from './loop-graph';

const NO_BLOCKER = -1;

export class LoopSet {
  readonly atoms: IntVector = new IntVector();
  /** After `explain`: false literals, no variable twice, one of which any support from outside makes true. */
  readonly reason: IntVector = new IntVector();
  private readonly isMember: Bytes = zeros<u8>(this.graph.atomLiterals.length);
  private readonly isInReason: Bytes = zeros<u8>(this.engine.trail.variableCount);

  constructor(
    private readonly engine: Engine,
    private readonly graph: LoopGraph,
  ) {}

  clear(): void {
    while (this.atoms.length > 0) this.isMember[this.atoms.pop()] = 0;
  }

  add(atom: i32): void {
    if (this.isMember[atom]) return;
    this.isMember[atom] = 1;
    this.atoms.push(atom);
  }

  /** Adds only as many of the unfounded atoms as make this set unfounded by itself. */
  close(isUnfounded: Bytes): void {
    const supportsOf = this.graph.supportsOf;
    for (let next = 0; next < this.atoms.length; next++) {
      const atom = this.atoms.data[next];
      for (let place = supportsOf.starts[atom], end = supportsOf.starts[atom + 1]; place < end; place++) {
        this.undermine(supportsOf.items[place], isUnfounded);
      }
    }
  }

  /** The set must be unfounded. */
  explain(): void {
    const supportsOf = this.graph.supportsOf;
    const reason = this.reason;
    reason.clear();
    for (let next = 0; next < this.atoms.length; next++) {
      const atom = this.atoms.data[next];
      for (let place = supportsOf.starts[atom], end = supportsOf.starts[atom + 1]; place < end; place++) {
        const support = supportsOf.items[place];
        if (this.graph.isPlain(support)) this.explainPlain(support);
        else this.explainWeighted(support);
      }
      this.engine.counters.spend(4 * supportsOf.sizeOf(atom));
    }
    for (let index = 0; index < reason.length; index++) this.isInReason[variableOf(reason.data[index])] = 0;
  }

  /** Takes in the needs without which `support` cannot hold. */
  @inline private undermine(support: i32, isUnfounded: Bytes): void {
    const graph = this.graph;
    const needs = graph.supportNeeds;
    const values = this.engine.trail.values;
    if (values[graph.supportLiterals[support]] < 0) return;
    const isPlain = graph.isPlain(support);
    if (isPlain && this.needsMember(support)) return;
    for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
      const need = needs.items[index];
      if (!isUnfounded[need] || values[graph.atomLiterals[need]] < 0) continue;
      this.add(need);
      if (isPlain) break;
    }
  }

  @inline private needsMember(support: i32): bool {
    const needs = this.graph.supportNeeds;
    for (let index = needs.starts[support], end = needs.starts[support + 1]; index < end; index++) {
      if (this.isMember[needs.items[index]]) return true;
    }
    return false;
  }

  private explainPlain(support: i32): void {
    if (this.needsMember(support)) return;
    const needs = this.graph.supportNeeds;
    const end = needs.starts[support + 1];
    let blocker = this.findBlocker(support);
    for (let index = needs.starts[support]; blocker === NO_BLOCKER && index < end; index++) {
      blocker = this.betterBlocker(blocker, this.graph.atomLiterals[needs.items[index]]);
    }
    if (blocker === NO_BLOCKER) throw new Error('A set of atoms taken for unfounded has a support');
    this.citeIfFalse(blocker);
  }

  private explainWeighted(support: i32): void {
    const needs = this.graph.supportNeeds;
    const extras = this.graph.supportExtras;
    let outside = extras.totalOf(support);
    for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
      if (!this.isMember[needs.items[index]]) outside += needs.weights[index];
    }
    if (outside < this.graph.supportBounds[support]) return;
    const blocker = this.findBlocker(support);
    if (blocker !== NO_BLOCKER) return this.citeIfFalse(blocker);
    for (let index = needs.starts[support]; index < needs.starts[support + 1]; index++) {
      if (!this.isMember[needs.items[index]]) this.citeIfFalse(this.graph.atomLiterals[needs.items[index]]);
    }
    for (let index = extras.starts[support]; index < extras.starts[support + 1]; index++) {
      this.citeIfFalse(extras.items[index]);
    }
  }

  /** A false literal that keeps a support from the set: its own, or the negation of a disjunction's other head. */
  private findBlocker(support: i32): i32 {
    const graph = this.graph;
    const heads = graph.supportHeads;
    let blocker = this.betterBlocker(NO_BLOCKER, graph.supportLiterals[support]);
    if (!graph.supportIsDisjunctive[support]) return blocker;
    for (let index = heads.starts[support]; index < heads.starts[support + 1]; index++) {
      const head = heads.items[index];
      if (!this.isMember[head]) blocker = this.betterBlocker(blocker, negate(graph.atomLiterals[head]));
    }
    return blocker;
  }

  /** Prefers what adds nothing to the reason, and then the lower level. */
  private betterBlocker(blocker: i32, candidate: i32): i32 {
    const trail = this.engine.trail;
    if (trail.values[candidate] >= 0) return blocker;
    if (blocker === NO_BLOCKER || this.isInReason[variableOf(candidate)]) return candidate;
    if (this.isInReason[variableOf(blocker)]) return blocker;
    return trail.levelOf(candidate) < trail.levelOf(blocker) ? candidate : blocker;
  }

  private citeIfFalse(literal: i32): void {
    const trail = this.engine.trail;
    if (trail.values[literal] >= 0 || this.isInReason[variableOf(literal)] || trail.levelOf(literal) === 0)
      return;
    this.isInReason[variableOf(literal)] = 1;
    this.reason.push(literal);
  }
}
