/**
 * Bounded variable addition (Manthey, Heule and Biere). Where each of some literals, the factors, forms a clause with
 * each of some remainders, a new variable stands between the two groups: their product becomes their sum. This turns
 * pairwise exclusions into something like a tree, and gives the search names for groups.
 */
import { Bytes, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { negative, positive, variableOf } from '@regatta/ir/assembly';
import { ClauseSet, HEADER } from '../clauses/clause-set';
import { BucketQueue } from './bucket-queue';

const LONGEST_CLAUSE = 5;
const KEY_COUNT = 512;
const NO_LITERAL = 0;
/** Most problems have no products. The search gets this share of its budget, and so much more for each find. */
const FIRST_SHARE = 0.1;
const SHARE_PER_FIND = 0.01;

/** A clause that differs from one of the first factor's in that literal alone. */
const enum Match {
  /** The index of the first factor's clause. */
  Row,
  Factor,
  Clause,
  Size,
}

export class Factoring {
  count: i32 = 0;
  private readonly queue: BucketQueue = new BucketQueue(this.set.counts.length, KEY_COUNT);
  private readonly factors: IntVector = new IntVector();
  /** The first factor's clauses, and how many of the factors each goes with. */
  private readonly rows: IntVector = new IntVector();
  private readonly depths: IntVector = new IntVector();
  /** The matches whose factor is not taken yet, and those whose is. */
  private readonly open: IntVector = new IntVector();
  private readonly taken: IntVector = new IntVector();
  private readonly marks: Bytes = zeros<u8>(this.set.counts.length);
  private readonly votes: Ints = zeros<i32>(this.set.counts.length);
  private readonly clause: IntVector = new IntVector();

  /** A new variable must save more clauses than `leastSaving`. */
  constructor(
    private readonly set: ClauseSet,
    private readonly leastSaving: i32,
  ) {}

  /** Tries the commonest literals first. */
  run(): void {
    const set = this.set;
    for (let literal = set.counts.length - 1; literal > 1; literal--) this.enqueue(literal);
    const ticks = set.budget.left;
    while (set.budget.lasts() && set.variables.hasSpare()) {
      if (ticks - set.budget.left > (FIRST_SHARE + SHARE_PER_FIND * this.count) * ticks) return;
      const literal = this.queue.pop();
      if (literal === NO_LITERAL) return;
      if (this.keyOf(literal) > this.queue.lowestKey) this.enqueue(literal);
      else if (this.findProduct(literal) > this.leastSaving) this.replaceProduct();
    }
  }

  private enqueue(literal: i32): void {
    if (this.set.counts[literal] > 2) this.queue.push(literal, this.keyOf(literal));
  }

  private keyOf(literal: i32): i32 {
    return max(0, KEY_COUNT - 1 - this.set.counts[literal]);
  }

  /** Takes factors while that saves more clauses, and returns how many it does. */
  private findProduct(first: i32): i32 {
    this.findMatches(first);
    const factors = this.factors;
    factors.clear();
    factors.push(first);
    this.taken.clear();
    let saving = -1;
    while (this.open.length > 0) {
      const factor = this.commonestFactor();
      const next = savingOf(factors.length + 1, this.votes[factor]);
      this.clearVotes();
      if (next <= saving) break;
      saving = next;
      this.take(factor);
    }
    return saving;
  }

  private findMatches(first: i32): void {
    const set = this.set;
    const arena = set.arena.data;
    this.rows.clear();
    this.depths.clear();
    this.open.clear();
    for (let index = set.occurrences.starts[first], end = set.tidy(first); index < end; index++) {
      const clause = set.occurrences.pool.data[index];
      if (arena[clause] > LONGEST_CLAUSE || !set.budget.lasts()) continue;
      this.matchRow(first, clause);
      this.rows.push(clause);
      this.depths.push(1);
    }
  }

  private matchRow(first: i32, row: i32): void {
    const set = this.set;
    const arena = set.arena.data;
    const size = arena[row];
    let rarest = NO_LITERAL;
    for (let place = row + HEADER; place < row + HEADER + size; place++) {
      const literal = arena[place];
      if (literal === first) continue;
      this.marks[literal] = 1;
      if (rarest === NO_LITERAL || set.counts[literal] < set.counts[rarest]) rarest = literal;
    }
    const firstMatch = this.open.length;
    for (let index = set.occurrences.starts[rarest], end = set.tidy(rarest); index < end; index++) {
      const clause = set.occurrences.pool.data[index];
      const factor = arena[clause] === size ? this.onlyUnmarked(clause) : NO_LITERAL;
      // A clause may be there twice.
      if (factor === NO_LITERAL || variableOf(factor) === variableOf(first) || this.votes[factor]) continue;
      this.votes[factor] = 1;
      this.open.push(this.rows.length);
      this.open.push(factor);
      this.open.push(clause);
    }
    set.budget.spend(2 + set.counts[rarest]);
    this.clearVotes(firstMatch);
    for (let place = row + HEADER; place < row + HEADER + size; place++) this.marks[arena[place]] = 0;
  }

  private onlyUnmarked(clause: i32): i32 {
    const arena = this.set.arena.data;
    let found = NO_LITERAL;
    for (let place = clause + HEADER, end = place + arena[clause]; place < end; place++) {
      if (this.marks[arena[place]]) continue;
      if (found !== NO_LITERAL) return NO_LITERAL;
      found = arena[place];
    }
    return found;
  }

  /** Of equals, the nearest to the first factor: neighbours in the input tend to belong together. */
  private commonestFactor(): i32 {
    const open = this.open.data;
    const votes = this.votes;
    const first = this.factors.data[0];
    let best = NO_LITERAL;
    for (let match = 0; match < this.open.length; match += Match.Size) {
      const factor = open[match + Match.Factor];
      const lead = ++votes[factor] - votes[best];
      if (lead > 0 || (lead === 0 && abs(factor - first) < abs(best - first))) best = factor;
    }
    this.set.budget.spend(this.open.length >> 2);
    return best;
  }

  private clearVotes(firstMatch: i32 = 0): void {
    for (let match = firstMatch; match < this.open.length; match += Match.Size)
      this.votes[this.open.data[match + Match.Factor]] = 0;
  }

  /** Only the rows that go with `factor` stay in the product. */
  private take(factor: i32): void {
    const open = this.open;
    const depths = this.depths.data;
    const length = open.length;
    this.factors.push(factor);
    for (let match = 0; match < length; match += Match.Size) {
      if (open.data[match + Match.Factor] !== factor) continue;
      depths[open.data[match + Match.Row]]++;
      this.taken.append(open.data, match, match + Match.Size);
    }
    open.clear();
    for (let match = 0; match < length; match += Match.Size) {
      if (open.data[match + Match.Factor] !== factor && this.isInProduct(open.data[match + Match.Row]))
        open.append(open.data, match, match + Match.Size);
    }
  }

  private isInProduct(row: i32): bool {
    return this.depths.data[row] === this.factors.length;
  }

  private replaceProduct(): void {
    const set = this.set;
    const clause = this.clause;
    const variable = set.variables.takeSpare();
    for (let index = 0; index < this.factors.length; index++) {
      clause.clear();
      clause.push(positive(variable));
      clause.push(this.factors.data[index]);
      set.derive(clause.data, 0, 2);
    }
    for (let row = 0; row < this.rows.length; row++) {
      if (this.isInProduct(row)) this.replaceRow(this.rows.data[row], negative(variable));
    }
    for (let match = 0; match < this.taken.length; match += Match.Size) {
      const matched = this.taken.data[match + Match.Clause];
      if (this.isInProduct(this.taken.data[match + Match.Row])) set.remove(matched);
    }
    this.count++;
    this.enqueue(this.factors.data[0]);
    this.enqueue(positive(variable));
    this.enqueue(negative(variable));
  }

  private replaceRow(row: i32, literal: i32): void {
    const clause = this.clause;
    const arena = this.set.arena.data;
    clause.clear();
    clause.append(arena, row + HEADER, row + HEADER + arena[row]);
    clause.data[clause.data.indexOf(this.factors.data[0])] = literal;
    this.set.derive(clause.data, 0, clause.length);
    this.set.remove(row);
  }
}

function savingOf(factors: i32, rows: i32): i32 {
  return factors * rows - factors - rows;
}
