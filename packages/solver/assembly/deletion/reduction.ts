/** Deletes the learnt clauses that promise least, since each one slows propagation. */
import { Bytes, IntVector } from '@regatta/base/assembly';
import { WeightedLists } from '@regatta/ir/assembly';
import { Clause, endOf, Flag, glueOf, usesOf } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Collector } from '../core/collector';
import { Engine } from '../core/engine';
import { Contraction } from '../learning/contraction';
import { Limits } from './limits';
import { Algorithm, DeletionOptions } from './options';
import { DeletionPolicy } from './policy';
import { Scores } from './scores';
import { Tiers } from './tiers';

export class Reduction {
  /** Without them, the tiers say when a round is due. */
  private readonly limits: Limits | null =
    this.options.algorithm === Algorithm.Tiers ? null : new Limits(this.engine, this.store, this.options);
  private readonly tiers: Tiers = new Tiers(this.engine, this.limits !== null);
  private readonly policy: DeletionPolicy = policyOf(this.options, this.engine, this.tiers);
  private readonly candidates: IntVector = new IntVector();
  /** The clauses that this round may not delete: as they are reasons, and by `--del-glue`. */
  private locked: i32 = 0;
  private kept: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly collector: Collector,
    private readonly contraction: Contraction,
    private readonly options: DeletionOptions,
  ) {}

  onLoad(roles: Bytes, clauses: i32, sums: WeightedLists): void {
    if (this.limits) this.limits!.onLoad(roles, clauses, sums);
  }

  onClear(): void {
    if (this.limits) this.limits!.onClear();
  }

  /** Before the restart backtracks. */
  onRestart(): void {
    if (this.options.restartShare > 0) this.delete(this.options.restartShare);
    else if (this.options.reducesOnRestart) this.reduce();
    if (this.limits) this.limits!.onRestart();
  }

  isDue(): bool {
    const limits = this.limits;
    return limits ? limits.isDue() : this.engine.counters.conflicts >= this.tiers.nextRound;
  }

  reduce(): void {
    this.delete(this.policy.usualShare());
  }

  private delete(share: f64): void {
    const candidates = this.candidates;
    this.contraction.restoreAbove(0);
    this.collectCandidates();
    this.policy.choose(candidates, share, this.store.learntCount);
    for (let index = 0; index < candidates.length; index++)
      this.engine.arena.data[candidates.data[index] + Clause.Flags] |= Flag.Garbage;
    this.age();
    this.collector.collect(this.store.firstLearnt);
    this.engine.counters.tally('Deleted clauses', candidates.length);
    if (this.limits) this.limits!.onRound(this.locked, this.kept);
  }

  private collectCandidates(): void {
    const arena = this.engine.arena;
    const words = arena.data;
    this.candidates.clear();
    this.locked = this.kept = 0;
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      if ((flags & (Flag.Learnt | Flag.Garbage | Flag.Protected)) !== Flag.Learnt) continue;
      if (this.policy.spares(flags)) continue;
      if (this.options.keptGlue > 0 && glueOf(flags) <= this.options.keptGlue) this.kept++;
      else if (this.collector.isReason(clause)) this.locked++;
      else this.candidates.push(clause);
    }
  }

  /** Halves the uses, and lifts the protection. */
  private age(): void {
    const arena = this.engine.arena;
    const words = arena.data;
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      words[clause + Clause.Flags] =
        (flags & ~(Flag.Uses | Flag.Protected)) | ((usesOf(flags) >> 1) * Flag.OneUse);
    }
  }
}

function policyOf(options: DeletionOptions, engine: Engine, tiers: Tiers): DeletionPolicy {
  const algorithm = options.algorithm;
  if (algorithm === Algorithm.Basic || algorithm === Algorithm.Sort) return new Scores(engine.arena, options);
  return tiers;
}
