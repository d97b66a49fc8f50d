/** Makes atoms false that could only be derived through each other (Gebser, Kaufmann and Schaub). */
import { IntVector } from '@regatta/base';
import { Flag } from '../core/arena';
import { moveLatestTo } from '../core/clause-store';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import type { Propagator } from '../core/propagator';
import { asUsed, GlueMeter } from '../learning/glue';
import type { Configuration } from '../options/configuration';
import { LoopFormulas } from './loop-formulas';
import type { LoopGraph } from './loop-graph';
import { LoopSet } from './loop-set';
import { NO_ATOM, Sources } from './sources';

/** With `--loops=auto`, the nogoods of one set have no more literals than this in all. */
const MOST_NOGOOD_LITERALS = 2000;

export class UnfoundedSets implements Propagator {
  private readonly sources: Sources;
  private readonly set: LoopSet;
  private readonly formulas: LoopFormulas | undefined;
  private readonly glue: GlueMeter;
  /** The reasons of the sets on the trail: each its literals, their number, and the trail's size at the time. */
  private readonly reasons = new IntVector();
  private readonly nogood = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly graph: LoopGraph,
    private readonly learning: Configuration['loops'],
  ) {
    this.sources = new Sources(engine, graph);
    this.set = new LoopSet(engine, graph);
    this.glue = new GlueMeter(engine.trail);
    this.formulas = learning === 'shared' ? new LoopFormulas(engine) : undefined;
  }

  install(): void {
    this.engine.install(Slot.LoopFormulas, this.formulas);
    this.engine.install(Slot.UnfoundedSets, this);
  }

  propagate(): boolean {
    const { set, engine } = this;
    const first = this.sources.findUnfounded();
    if (first === NO_ATOM) return true;
    set.clear();
    set.add(first);
    set.close(this.sources.isLost);
    set.explain();
    engine.counters.tally('Unfounded sets');

    const hasReason = set.reason.length > 0;
    if (hasReason) moveLatestTo(0, set.reason, engine.trail);
    if (hasReason) this.formulas?.add(set.reason, set.atoms, this.graph.atomLiterals);
    const learnsNogoods = hasReason && this.wantsNogoods();
    const reasonEnd = this.keepReason();
    const count = this.learning === 'distinct' ? 1 : set.atoms.length;
    for (let index = 0; index < count; index++) {
      const literal = this.graph.atomLiterals[set.atoms.data[index]] ^ 1;
      if (learnsNogoods && engine.trail.values[literal] === 0) this.learnNogood(literal);
      else if (!engine.imply(literal, lazyReason(Slot.UnfoundedSets, 0), reasonEnd)) return false;
    }
    return true;
  }

  undo(size: number): void {
    const { reasons } = this;
    while (reasons.length > 0 && reasons.data[reasons.length - 1] >= size) {
      reasons.length -= reasons.data[reasons.length - 2] + 2;
    }
    this.sources.undo(size);
  }

  explain(_payload: number, reasonEnd: number, out: IntVector): void {
    out.append(this.reasons.data, reasonEnd - this.reasons.data[reasonEnd], reasonEnd);
  }

  private wantsNogoods(): boolean {
    const { learning, set } = this;
    if (learning === 'auto') return set.atoms.length * set.reason.length <= MOST_NOGOOD_LITERALS;
    return learning === 'common' || learning === 'distinct';
  }

  private keepReason(): number {
    const { reasons } = this;
    const { data, length } = this.set.reason;
    reasons.append(data, 0, length);
    reasons.push(length);
    reasons.push(this.engine.trail.size);
    return reasons.length - 2;
  }

  private learnNogood(literal: number): void {
    const { nogood, engine } = this;
    const { data, length } = this.set.reason;
    nogood.clear();
    nogood.push(literal);
    nogood.append(data, 0, length);
    const glue = 1 + this.glue.measure(data, 0, length, length);
    engine.trail.assign(literal, this.store.attach(nogood, asUsed(Flag.Learnt, glue)), data[0]);
    engine.counters.tally('Loop nogoods');
  }
}
