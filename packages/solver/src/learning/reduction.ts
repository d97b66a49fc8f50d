/** Deletes the learnt clauses that promise least, since each one slows propagation. */
import { KeySorter } from '../containers/key-sorter';
import { Clause, endOf, Flag, glueOf } from '../core/arena';
import type { ClauseStore } from '../core/clause-store';
import type { Collector } from '../core/collector';
import type { Engine } from '../core/engine';
import type { Configuration } from '../options/configuration';
import { CORE_GLUE, MIDDLE_GLUE } from './glue';

const USUAL = { interval: 2000, deletedShare: 0.6, coreGlue: CORE_GLUE, middleGlue: MIDDLE_GLUE };
/** With few variables every glue is low, and the learnt clauses crowd into few watch lists. */
const CROWDED = { interval: 600, deletedShare: 0.75, coreGlue: CORE_GLUE - 1, middleGlue: MIDDLE_GLUE - 1 };
const FEW_VARIABLES = 400;
const INTERVAL_GROWTH = 0.25;
/** Keeps a tiny problem from deleting after every conflict. */
const LEAST_LIMIT = 10;

export class Reduction {
  private readonly candidates = new KeySorter();
  private rounds = 0;
  private nextRound = USUAL.interval;
  /** With `--deletion`: the size of the problem, and the number of learnt clauses that calls for a round. */
  private problemSize = 0;
  private limit = Infinity;
  /** The clauses that the last round could not delete, as they were reasons. */
  private locked = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly collector: Collector,
    private readonly options: Pick<Configuration, 'deletion' | 'estimate'>,
  ) {}

  /** `complexity` estimates the number of clauses that the new constraints stand for. */
  onLoad(constraints: number, complexity: number): void {
    this.problemSize += this.options.estimate ? complexity : constraints;
    this.onRestart();
  }

  onClear(): void {
    this.problemSize = this.locked = 0;
  }

  onRestart(): void {
    if (!this.options.deletion?.length) return;
    const [divisor, growth, ceiling] = this.options.deletion;
    const factor = Math.min(growth ** this.engine.counters.restarts / divisor, ceiling);
    this.limit = Math.max(this.problemSize * factor, LEAST_LIMIT);
  }

  isDue(): boolean {
    if (this.options.deletion) return this.store.learntCount > this.limit + this.locked;
    return this.engine.counters.conflicts >= this.nextRound;
  }

  reduce(): void {
    const { arena, counters, trail } = this.engine;
    const { candidates } = this;
    const isCrowded = !this.options.deletion && trail.variableCount - trail.endOfLevel(0) <= FEW_VARIABLES;
    const policy = isCrowded ? CROWDED : USUAL;
    this.collectCandidates(policy);
    candidates.sort();
    const firstDeleted = Math.floor(candidates.length * (1 - policy.deletedShare));
    for (let index = firstDeleted; index < candidates.length; index++) {
      arena.data[candidates.itemAt(index) + Clause.Flags] |= Flag.Garbage;
    }
    this.collector.collect(this.store.firstLearnt);
    counters.tally('Deleted clauses', candidates.length - firstDeleted);
    this.nextRound =
      counters.conflicts + Math.round(policy.interval * (++this.rounds + 1) ** INTERVAL_GROWTH);
  }

  /** Also ages the uses. Tiers spare clauses of low glue; under a fixed limit those only rank better. */
  private collectCandidates({ coreGlue, middleGlue }: typeof USUAL): void {
    const { arena } = this.engine;
    const words = arena.data;
    const hasTiers = !this.options.deletion;
    this.candidates.start(this.store.learntCount);
    this.locked = 0;
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      if ((flags & (Flag.Learnt | Flag.Garbage)) !== Flag.Learnt) continue;
      const uses = (flags & Flag.Uses) / Flag.OneUse;
      words[clause + Clause.Flags] = (flags & ~Flag.Uses) | ((uses >> 1) * Flag.OneUse);
      if (hasTiers && glueOf(flags) <= (uses > 0 ? middleGlue : coreGlue)) continue;
      if (this.collector.isReason(clause)) {
        this.locked++;
        continue;
      }
      this.candidates.add(badness(glueOf(flags), words[clause + Clause.Size], uses), clause);
    }
  }
}

/** A positive integer, the higher the sooner a clause should go. */
function badness(glue: number, size: number, uses: number): number {
  return Math.round(200 * Math.log((256 * (glue * glue + 1) * size) / (uses + 0.5)));
}
