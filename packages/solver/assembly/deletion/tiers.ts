/** Keeps clauses of low glue for good and middling ones while they are used (Oh), and ranks the rest. */
import { IntVector, KeySorter } from '@regatta/base/assembly';
import { Clause, glueOf, usesOf } from '../core/arena';
import { Engine } from '../core/engine';
import { CORE_GLUE, MIDDLE_GLUE } from '../learning/glue';
import { DeletionPolicy } from './policy';

class Strictness {
  interval!: f64;
  deletedShare!: f64;
  coreGlue!: i32;
  middleGlue!: i32;
}

const USUAL: Strictness = { interval: 2000, deletedShare: 0.6, coreGlue: CORE_GLUE, middleGlue: MIDDLE_GLUE };
/** With few variables every glue is low, and the learnt clauses crowd into few watch lists. */
const CROWDED: Strictness = {
  interval: 600,
  deletedShare: 0.75,
  coreGlue: CORE_GLUE - 1,
  middleGlue: MIDDLE_GLUE - 1,
};
const FEW_VARIABLES = 400;
const INTERVAL_GROWTH = 0.25;

export class Tiers implements DeletionPolicy {
  /** In conflicts. */
  nextRound: f64 = USUAL.interval;
  private rounds: f64 = 0;
  private readonly sorter: KeySorter = new KeySorter();

  /** Under a limit on their number, clauses of low glue only rank better. */
  constructor(
    private readonly engine: Engine,
    private readonly hasLimit: bool,
  ) {}

  usualShare(): f64 {
    return this.strictness().deletedShare;
  }

  spares(flags: i32): bool {
    const strictness = this.strictness();
    return (
      !this.hasLimit && glueOf(flags) <= (usesOf(flags) > 0 ? strictness.middleGlue : strictness.coreGlue)
    );
  }

  choose(candidates: IntVector, share: f64, _learntCount: i32): void {
    const words = this.engine.arena.data;
    const sorter = this.sorter;
    sorter.start(candidates.length);
    for (let index = 0; index < candidates.length; index++) {
      const clause = candidates.data[index];
      const flags = words[clause + Clause.Flags];
      sorter.add(badness(glueOf(flags), words[clause + Clause.Size], usesOf(flags)), clause);
    }
    sorter.sort();
    candidates.clear();
    for (let index = i32((1 - share) * sorter.length); index < sorter.length; index++)
      candidates.push(sorter.itemAt(index));
    const interval = this.strictness().interval * Math.pow(++this.rounds + 1, INTERVAL_GROWTH);
    this.nextRound = this.engine.counters.conflicts + Math.round(interval);
  }

  private strictness(): Strictness {
    const trail = this.engine.trail;
    return !this.hasLimit && trail.variableCount - trail.endOfLevel(0) <= FEW_VARIABLES ? CROWDED : USUAL;
  }
}

/** A positive integer, the higher the sooner a clause should go. */
function badness(glue: f64, size: f64, uses: f64): i32 {
  return i32(Math.round(200 * Math.log((256 * (glue * glue + 1) * size) / (uses + 0.5))));
}
