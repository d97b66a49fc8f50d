/** Deletes the learnt clauses that promise least, since each one slows propagation. */
import { KeySorter } from '../containers/key-sorter';
import { Clause, endOf, Flag, glueOf } from '../core/arena';
import type { ClauseStore } from '../core/clause-store';
import type { Collector } from '../core/collector';
import type { Engine } from '../core/engine';
import type { Configuration } from '../options/configuration';
import { CORE_GLUE, MIDDLE_GLUE } from './glue';

const INTERVAL = 2000;
const INTERVAL_GROWTH = 0.25;
const DELETED_SHARE = 0.6;
/** Keeps a tiny problem from deleting after every conflict. */
const LEAST_LIMIT = 10;

export class Reduction {
  private readonly candidates = new KeySorter();
  private rounds = 0;
  private nextRound = INTERVAL;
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
    const { arena, counters } = this.engine;
    const { candidates } = this;
    this.collectCandidates();
    candidates.sort();
    const firstDeleted = Math.floor(candidates.length * (1 - DELETED_SHARE));
    for (let index = firstDeleted; index < candidates.length; index++) {
      arena.data[candidates.itemAt(index) + Clause.Flags] |= Flag.Garbage;
    }
    this.collector.collect(this.store.firstLearnt);
    counters.tally('Deleted clauses', candidates.length - firstDeleted);
    this.nextRound = counters.conflicts + Math.round(INTERVAL * (++this.rounds + 1) ** INTERVAL_GROWTH);
  }

  /** Also ages the uses. Tiers spare clauses of low glue; under a fixed limit those only rank better. */
  private collectCandidates(): void {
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
      if (hasTiers && glueOf(flags) <= (uses > 0 ? MIDDLE_GLUE : CORE_GLUE)) continue;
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
