/** Deletes the learnt sums that have not been a reason for longest. */
import { copyInto, FloatSorter, FloatVector, IntVector } from '@regatta/base/assembly';
import { Engine } from '../core/engine';
import { lazyReason, payloadOf, slotOf } from '../core/propagator';
import { SUM_WORDS, TERM_WORDS, WatchedSums } from '../propagators/watched-sums';

/** Each sum costs as much to propagate as many clauses, so far fewer are kept. */
const FIRST_LIMIT = 150;
const LIMIT_STEP = 10;
const MOST_WORDS = 1 << 23;

export class SumDeletion {
  private limit: i32 = FIRST_LIMIT;
  private readonly uses: FloatVector = new FloatVector();
  private readonly sorter: FloatSorter = new FloatSorter();
  /** The literals above the top level that a learnt sum has implied. */
  private readonly implied: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly sums: WatchedSums,
  ) {}

  isDue(): bool {
    return this.sums.count >= this.limit || this.sums.words.length > MOST_WORDS;
  }

  /** Keeps up to half, and those that are reasons now. No conflict may be pending. */
  reduce(): void {
    const sums = this.sums;
    const uses = this.uses;
    this.limit += LIMIT_STEP;
    uses.clear();
    for (let sum = 0; sum < sums.words.length; sum = sums.endOf(sum)) uses.push(sums.sumAt(sum).lastUse);
    const oldest = uses.data[this.sorter.byFallingKey(uses.data, 0, uses.length).data[sums.count >> 1]];
    this.protectReasons(oldest + 1);
    this.engine.counters.spend((sums.words.length >> 3) + (this.engine.trail.variableCount >> 3));
    this.redirectReasons(oldest);
    let free = 0;
    for (let sum = 0; sum < sums.words.length;) {
      const end = sums.endOf(sum);
      if (sums.sumAt(sum).lastUse > oldest) free = this.move(sum, end, free);
      sum = end;
    }
    sums.words.length = free;
    sums.relink();
  }

  private protectReasons(lastUse: f64): void {
    const trail = this.engine.trail;
    const sums = this.sums;
    this.implied.clear();
    for (let position = trail.endOfLevel(0); position < trail.size; position++) {
      const reason = trail.reasonOf(trail.literals[position]);
      if (reason >= 0 || slotOf(reason) !== sums.slot) continue;
      const sum = sums.sumAt(sums.termAt(payloadOf(reason)).sum);
      sum.lastUse = max(sum.lastUse, lastUse);
      this.implied.push(trail.literals[position]);
    }
  }

  /** Until a sum has been moved, its cursor holds the offset that it moves to. */
  private redirectReasons(oldest: f64): void {
    const trail = this.engine.trail;
    const sums = this.sums;
    for (let sum = 0, free = 0; sum < sums.words.length; sum = sums.endOf(sum)) {
      sums.sumAt(sum).cursor = free;
      if (sums.sumAt(sum).lastUse > oldest) free += sums.endOf(sum) - sum;
    }
    for (let index = 0; index < this.implied.length; index++) {
      const literal = this.implied.data[index];
      const term = payloadOf(trail.reasonOf(literal));
      const sum = sums.termAt(term).sum;
      trail.setReason(literal, lazyReason(sums.slot, term - sum + sums.sumAt(sum).cursor));
    }
  }

  /** Returns where it ends now. */
  private move(start: i32, end: i32, target: i32): i32 {
    const sums = this.sums;
    copyInto(sums.words.data, target, sums.words.data, start, end);
    const sum = sums.sumAt(target);
    sum.stopper += target - start;
    sum.cursor = target + SUM_WORDS;
    for (let term = sum.cursor; term <= sum.stopper; term += TERM_WORDS) sums.termAt(term).sum = target;
    return sums.endOf(target);
  }
}
