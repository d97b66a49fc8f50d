/**
 * Propagates linear constraints by watches (Chai and Kuehlmann; Devriendt). While the watched literals that are not
 * false outweigh the degree by the heaviest weight, nothing can follow, and the others need not be looked at. A sum
 * that finds no more to watch is tight: all its other literals are false, and it counts until backtracking frees it.
 */
import { Ints, IntVector, KeySorter, structAt, withRoom, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, negate } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import { Trail } from '../core/trail';
import { LinearPropagator, Terms } from './terms';

/** Its terms follow it, the heaviest first, and then a stopper: `FALSE_LITERAL` with weight 0. */
@unmanaged
export class Sum {
  /** By how much its watched literals that are not lost outweigh the degree. */
  slack!: i64;
  /** With less slack it is tight. */
  ample!: i64;
  /** What its false literals may weigh. */
  room!: i64;
  stopper!: i32;
  /** The term at which the last search for watches ended. */
  cursor!: i32;
  /** The number of conflicts when it last was a reason. */
  lastUse!: f64;
}

@unmanaged
export class Term {
  weight!: i64;
  literal!: i32;
  /** The next watched term with the same literal. */
  next!: i32;
  sum!: i32;
}

export const SUM_WORDS = i32(offsetof<Sum>() / sizeof<i32>());
export const TERM_WORDS = i32(offsetof<Term>() / sizeof<i32>());
/** No term lies at offset 0. */
const NO_TERM = 0;
const UNWATCHED = -1;
/** Offsets must fit a reason's payload. */
const MOST_WORDS = 1 << 27;

export class WatchedSums extends LinearPropagator {
  /** The sums, one after the other. Sums and terms are known by their offsets. */
  readonly words: IntVector = new IntVector();
  count: i32 = 0;
  /** By literal. */
  private firstWatches: Ints = zeros<i32>(0);
  /** A false literal before this place on the trail is lost: it has been taken off the slacks. */
  private head: i32 = 0;
  private ticks: i32 = 0;
  private readonly trail: Trail = this.engine.trail;
  private readonly sorter: KeySorter = new KeySorter();

  constructor(
    private readonly engine: Engine,
    readonly slot: Slot,
  ) {
    super();
  }

  @inline sumAt(offset: i32): Sum {
    return structAt<Sum>(this.words.data, offset);
  }

  @inline termAt(offset: i32): Term {
    return structAt<Term>(this.words.data, offset);
  }

  hasRoomFor(terms: Terms): bool {
    return terms.length < (MOST_WORDS - SUM_WORDS - this.words.length) / TERM_WORDS;
  }

  /**
   * Adds terms, the heaviest first, that are not violated, and assigns what they imply. They must have implied nothing
   * at an earlier level. With `counts`, all stay watched, which saves searching where nearly all would be.
   */
  add(terms: Terms, counts: bool): void {
    if (this.count++ === 0) this.install();
    this.firstWatches = withRoom(this.firstWatches, 2 * this.trail.variableCount);
    const offset = this.words.length;
    this.words.resize(offset + SUM_WORDS + TERM_WORDS * (terms.length + 1), 0);
    const sum = this.sumAt(offset);
    sum.slack = -terms.degree;
    sum.ample = counts ? i64.MAX_VALUE : terms.weights.data[0];
    sum.room = terms.total() - terms.degree;
    sum.cursor = offset + SUM_WORDS;
    sum.stopper = sum.cursor + TERM_WORDS * terms.length;
    sum.lastUse = this.engine.counters.conflicts;
    for (let index = 0; index <= terms.length; index++) {
      const term = this.termAt(sum.cursor + TERM_WORDS * index);
      term.weight = index < terms.length ? terms.weights.data[index] : 0;
      term.literal = index < terms.length ? terms.literals.data[index] : FALSE_LITERAL;
      term.next = UNWATCHED;
      term.sum = offset;
    }
    this.findWatches(offset);
    if (sum.slack >= sum.ample) return;
    this.watchLatestFalse(offset);
    this.enforce(offset);
  }

  propagate(): bool {
    const trail = this.trail;
    let holds: bool = true;
    for (const size = trail.size; holds && this.head < size;) {
      const lost = negate(trail.literals[this.head++]);
      if (lost < this.firstWatches.length && this.firstWatches[lost] !== NO_TERM) holds = this.lose(lost);
    }
    this.engine.counters.spend(this.ticks >> 2);
    this.ticks &= 3;
    return holds;
  }

  undo(size: i32): void {
    const literals = this.trail.literals;
    const firstWatches = this.firstWatches;
    for (let position = size; position < this.head; position++) {
      const literal = negate(literals[position]);
      this.ticks++;
      if (literal >= firstWatches.length) continue;
      for (let offset = firstWatches[literal]; offset !== NO_TERM;) {
        const term = this.termAt(offset);
        this.sumAt(term.sum).slack += term.weight;
        offset = term.next;
        this.ticks += 3;
      }
    }
    this.head = min(this.head, size);
  }

  /** The false literals before trail position `end`, but for the lightest that were not needed. */
  explain(implied: i32, end: i32, out: IntVector): void {
    const trail = this.trail;
    const owner = this.termAt(implied).sum;
    const sum = this.sumAt(owner);
    sum.lastUse = this.engine.counters.conflicts;
    let missing = sum.room - this.termAt(implied).weight;
    let offset = owner + SUM_WORDS;
    for (; missing >= 0; offset += TERM_WORDS) {
      const term = this.termAt(offset);
      if (trail.values[term.literal] >= 0 || trail.positionOf(term.literal) >= end) continue;
      missing -= term.weight;
      out.push(term.literal);
    }
    assert(offset <= sum.stopper, 'A sum has implied too much');
    this.ticks += (offset - owner) / TERM_WORDS;
  }

  explainLinearly(implied: i32, _end: i32, out: Terms): bool {
    const owner = this.termAt(implied).sum;
    const sum = this.sumAt(owner);
    sum.lastUse = this.engine.counters.conflicts;
    out.start(sum.room);
    for (let offset = owner + SUM_WORDS; offset < sum.stopper; offset += TERM_WORDS)
      out.push(this.termAt(offset).literal, this.termAt(offset).weight);
    return true;
  }

  /** After sums have been moved or removed. */
  relink(): void {
    this.firstWatches.fill(NO_TERM);
    this.count = 0;
    for (let sum = 0; sum < this.words.length; sum = this.endOf(sum), this.count++) {
      for (let term = sum + SUM_WORDS; term < this.sumAt(sum).stopper; term += TERM_WORDS)
        if (this.termAt(term).next !== UNWATCHED) this.link(term);
    }
    if (this.count === 0) this.engine.install(this.slot, null);
  }

  endOf(sum: i32): i32 {
    return this.sumAt(sum).stopper + TERM_WORDS;
  }

  /** A propagator without sums would only slow the search. */
  private install(): void {
    this.head = this.trail.size;
    this.engine.install(this.slot, this);
  }

  /** After a conflict the other watches only count, so that `undo` can treat all alike. */
  private lose(literal: i32): bool {
    let holds: bool = true;
    let previous = NO_TERM;
    for (let offset = this.firstWatches[literal]; offset !== NO_TERM;) {
      const term = this.termAt(offset);
      const sum = this.sumAt(term.sum);
      const next = term.next;
      const wasTight = sum.slack < sum.ample;
      sum.slack -= term.weight;
      this.ticks += 6;
      if (!wasTight && holds) this.findWatches(term.sum);
      if (sum.slack >= sum.ample) {
        term.next = UNWATCHED;
        if (previous === NO_TERM) this.firstWatches[literal] = next;
        else this.termAt(previous).next = next;
      } else {
        previous = offset;
        if (holds && sum.slack < this.termAt(term.sum + SUM_WORDS).weight) holds = this.enforce(term.sum);
      }
      offset = next;
    }
    return holds;
  }

  /** Watches literals that are not false, until the slack is ample or there are no more. */
  @inline private findWatches(owner: i32): void {
    const values = this.trail.values;
    const sum = this.sumAt(owner);
    const first = sum.cursor;
    let offset = first;
    let visits = 0;
    while (sum.slack < sum.ample) {
      const term = this.termAt(offset);
      if (term.next === UNWATCHED && values[term.literal] >= 0) {
        this.link(offset);
        sum.slack += term.weight;
      }
      visits++;
      offset += TERM_WORDS;
      if (offset === sum.stopper) offset = owner + SUM_WORDS;
      if (offset === first) break;
    }
    sum.cursor = offset;
    this.ticks += visits;
  }

  /** So many that the slack is ample again before backtracking frees a literal that is not watched. */
  private watchLatestFalse(owner: i32): void {
    const trail = this.trail;
    const sorter = this.sorter;
    const sum = this.sumAt(owner);
    sorter.start((sum.stopper - owner) / TERM_WORDS);
    for (let offset = owner + SUM_WORDS; offset < sum.stopper; offset += TERM_WORDS) {
      const term = this.termAt(offset);
      if (term.next === UNWATCHED) sorter.add(trail.size - trail.positionOf(term.literal), offset);
    }
    sorter.sort();
    for (let index = 0, freed = sum.slack; index < sorter.length && freed < sum.ample; index++) {
      const term = this.termAt(sorter.itemAt(index));
      this.link(sorter.itemAt(index));
      freed += term.weight;
      if (trail.positionOf(term.literal) >= this.head) sum.slack += term.weight;
    }
    this.ticks += 4 * sorter.length;
  }

  @inline private link(offset: i32): void {
    const term = this.termAt(offset);
    term.next = this.firstWatches[term.literal];
    this.firstWatches[term.literal] = offset;
  }

  private enforce(owner: i32): bool {
    const trail = this.trail;
    const sum = this.sumAt(owner);
    const slack = sum.slack;
    const end = trail.size;
    if (slack < 0) return this.engine.imply(FALSE_LITERAL, lazyReason(this.slot, sum.stopper), end);
    for (let offset = owner + SUM_WORDS; this.termAt(offset).weight > slack; offset += TERM_WORDS) {
      const literal = this.termAt(offset).literal;
      if (trail.values[literal] === 0) trail.assign(literal, lazyReason(this.slot, offset), end);
      this.ticks++;
    }
    return true;
  }
}
