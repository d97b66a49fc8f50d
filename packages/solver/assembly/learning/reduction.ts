/** Deletes the learnt clauses that promise least, since each one slows propagation. */
import { KeySorter } from '@regatta/base/assembly';
import { Clause, endOf, Flag, glueOf } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Collector } from '../core/collector';
import { Engine } from '../core/engine';
import { Options } from '../options';
import { Contraction } from './contraction';
import { CORE_GLUE, MIDDLE_GLUE } from './glue';

class Policy {
  interval!: f64;
  deletedShare!: f64;
  coreGlue!: i32;
  middleGlue!: i32;
}

const USUAL: Policy = { interval: 2000, deletedShare: 0.6, coreGlue: CORE_GLUE, middleGlue: MIDDLE_GLUE };
/** With few variables every glue is low, and the learnt clauses crowd into few watch lists. */
const CROWDED: Policy = {
  interval: 600,
  deletedShare: 0.75,
  coreGlue: CORE_GLUE - 1,
  middleGlue: MIDDLE_GLUE - 1,
};
const FEW_VARIABLES = 400;
const INTERVAL_GROWTH = 0.25;
/** Keeps a tiny problem from deleting after every conflict. */
const LEAST_LIMIT: f64 = 10;

export class Reduction {
  private readonly hasTiers: bool = this.options.deletion === null;
  private readonly candidates: KeySorter = new KeySorter();
  private rounds: f64 = 0;
  private nextRound: f64 = USUAL.interval;
  /** With `--deletion`: the size of the problem, and the number of learnt clauses that calls for a round. */
  private problemSize: f64 = 0;
  private limit: f64 = Infinity;
  /** The clauses that the last round could not delete, as they were reasons. */
  private locked: i32 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly collector: Collector,
    private readonly contraction: Contraction,
    private readonly options: Options,
  ) {}

  /** `complexity` estimates the number of clauses that the new constraints stand for. */
  onLoad(constraints: i32, complexity: i32): void {
    this.problemSize += this.options.estimate ? complexity : constraints;
    this.onRestart();
  }

  onClear(): void {
    this.problemSize = 0;
    this.locked = 0;
  }

  onRestart(): void {
    const deletion = this.options.deletion;
    if (!deletion || deletion.length === 0) return;
    const divisor = deletion[0];
    const growth = deletion[1];
    const ceiling = deletion[2];
    const factor = min(Math.pow(growth, this.engine.counters.restarts) / divisor, ceiling);
    this.limit = max(this.problemSize * factor, LEAST_LIMIT);
  }

  isDue(): bool {
    if (this.hasTiers) return this.engine.counters.conflicts >= this.nextRound;
    return this.store.learntCount > this.limit + this.locked;
  }

  reduce(): void {
    const trail = this.engine.trail;
    const counters = this.engine.counters;
    const candidates = this.candidates;
    const isCrowded = this.hasTiers && trail.variableCount - trail.endOfLevel(0) <= FEW_VARIABLES;
    const policy = isCrowded ? CROWDED : USUAL;
    this.contraction.restoreAbove(0);
    this.collectCandidates(policy);
    candidates.sort();
    const firstDeleted = i32((1 - policy.deletedShare) * candidates.length);
    for (let index = firstDeleted; index < candidates.length; index++) {
      this.engine.arena.data[candidates.itemAt(index) + Clause.Flags] |= Flag.Garbage;
    }
    this.collector.collect(this.store.firstLearnt);
    counters.tally('Deleted clauses', candidates.length - firstDeleted);
    this.nextRound =
      counters.conflicts + Math.round(policy.interval * Math.pow(++this.rounds + 1, INTERVAL_GROWTH));
  }

  /** Also ages the uses. Tiers spare clauses of low glue; under a fixed limit those only rank better. */
  private collectCandidates(policy: Policy): void {
    const arena = this.engine.arena;
    const words = arena.data;
    this.candidates.start(this.store.learntCount);
    this.locked = 0;
    for (let clause = this.store.firstLearnt; clause < arena.length; clause = endOf(words, clause)) {
      const flags = words[clause + Clause.Flags];
      if ((flags & (Flag.Learnt | Flag.Garbage)) !== Flag.Learnt) continue;
      const uses = (flags & Flag.Uses) / Flag.OneUse;
      words[clause + Clause.Flags] = (flags & ~Flag.Uses) | ((uses >> 1) * Flag.OneUse);
      if (this.hasTiers && glueOf(flags) <= (uses > 0 ? policy.middleGlue : policy.coreGlue)) continue;
      if (this.collector.isReason(clause)) this.locked++;
      else this.candidates.add(badness(glueOf(flags), words[clause + Clause.Size], uses), clause);
    }
  }
}

/** A positive integer, the higher the sooner a clause should go. */
function badness(glue: f64, size: f64, uses: f64): i32 {
  return i32(Math.round(200 * Math.log((256 * (glue * glue + 1) * size) / (uses + 0.5))));
}
