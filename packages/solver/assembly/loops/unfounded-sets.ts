/** Makes atoms false that could only be derived through each other (Gebser, Kaufmann and Schaub). */
import { IntVector } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { Flag } from '../core/arena';
import { ClauseStore, moveLatestTo } from '../core/clause-store';
import { Engine } from '../core/engine';
import { lazyReason, Propagator, Slot } from '../core/propagator';
import { OtherScores } from '../decisions/other-scores';
import { asUsed, GlueMeter } from '../learning/glue';
import { LoopLearning } from '../options';
import { LoopFormulas } from './loop-formulas';
import { LoopGraph } from './loop-graph';
import { LoopSet } from './loop-set';
import { NO_ATOM, Sources } from './sources';

/** With `--loops=auto`, the nogoods of one set have no more literals than this in all. */
const MOST_NOGOOD_LITERALS: f64 = 2000;

export class UnfoundedSets implements Propagator {
  private readonly sources: Sources = new Sources(this.engine, this.graph);
  private readonly set: LoopSet = new LoopSet(this.engine, this.graph);
  private readonly formulas: LoopFormulas | null =
    this.learning === LoopLearning.Shared ? new LoopFormulas(this.engine) : null;
  private readonly glue: GlueMeter = new GlueMeter(this.engine.trail);
  /** The reasons of the sets on the trail: each its literals, their number, and the trail's size at the time. */
  private readonly reasons: IntVector = new IntVector();
  private readonly nogood: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly graph: LoopGraph,
    private readonly scores: OtherScores,
    private readonly learning: LoopLearning,
  ) {}

  install(): void {
    this.engine.install(Slot.LoopFormulas, this.formulas);
    this.engine.install(Slot.UnfoundedSets, this);
  }

  propagate(): bool {
    const first = this.sources.findUnfounded();
    if (first === NO_ATOM) return true;
    this.set.clear();
    this.set.add(first);
    this.set.close(this.sources.isLost);
    this.set.explain();
    this.engine.counters.tally('Unfounded sets');
    return this.falsify(this.set);
  }

  undo(size: i32): void {
    const reasons = this.reasons;
    while (reasons.length > 0 && reasons.last() >= size)
      reasons.length -= reasons.data[reasons.length - 2] + 2;
    this.sources.undo(size);
  }

  explain(_payload: i32, reasonEnd: i32, out: IntVector): void {
    out.append(this.reasons.data, reasonEnd - this.reasons.data[reasonEnd], reasonEnd);
  }

  private falsify(set: LoopSet): bool {
    const engine = this.engine;
    const hasReason = set.reason.length > 0;
    if (hasReason) moveLatestTo(0, set.reason, engine.trail);
    if (hasReason && this.formulas) this.learnFormula(set);
    const learnsNogoods = hasReason && this.wantsNogoods(set);
    const reasonEnd = this.keep(set.reason);
    const count = this.learning === LoopLearning.Distinct ? 1 : set.atoms.length;
    for (let index = 0; index < count; index++) {
      const literal = negate(this.graph.atomLiterals[set.atoms.data[index]]);
      if (learnsNogoods && engine.trail.values[literal] === 0) this.learnNogood(literal, set.reason);
      else if (!engine.imply(literal, lazyReason(Slot.UnfoundedSets, 0), reasonEnd)) return false;
    }
    return true;
  }

  private wantsNogoods(set: LoopSet): bool {
    const learning = this.learning;
    if (learning === LoopLearning.Auto)
      return f64(set.atoms.length) * set.reason.length <= MOST_NOGOOD_LITERALS;
    return learning === LoopLearning.Common || learning === LoopLearning.Distinct;
  }

  private keep(reason: IntVector): i32 {
    this.reasons.appendAll(reason);
    this.reasons.push(reason.length);
    this.reasons.push(this.engine.trail.size);
    return this.reasons.length - 2;
  }

  private learnNogood(literal: i32, reason: IntVector): void {
    const nogood = this.nogood;
    nogood.clear();
    nogood.push(literal);
    nogood.appendAll(reason);
    const glue = 1 + this.glue.measure(reason.data, 0, reason.length, reason.length);
    this.engine.trail.assign(literal, this.store.attach(nogood, asUsed(Flag.Learnt, glue)), reason.data[0]);
    this.scores.onLoopNogood(nogood.data, 0, nogood.length);
    this.engine.counters.tally('Loop nogoods');
  }

  private learnFormula(set: LoopSet): void {
    const atomLiterals = this.graph.atomLiterals;
    this.formulas!.add(set.reason, set.atoms, atomLiterals);
    this.scores.onLoopNogood(set.reason.data, 0, set.reason.length);
    for (let index = 0; index < set.atoms.length; index++)
      this.scores.onLoopNogood(atomLiterals, set.atoms.data[index], set.atoms.data[index] + 1);
  }
}
