/**
 * Propagates weight constraints by counting: a false literal takes its weight off the slack, and a literal
 * that weighs more than the slack must be true. The losses of one inequality are chained, so a reason costs
 * time in the number of its false literals, not in its length.
 */
import {
  copyInto,
  Floats,
  Ints,
  IntVector,
  release,
  uncleared,
  withRoom,
  zeros,
} from '@regatta/base/assembly';
import { FALSE_LITERAL, Grouping, Lists, negate, WeightConstraints } from '@regatta/ir/assembly';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import { Reason } from '../core/trail';
import { Demands } from '../demands';
import { MethodUse } from '../options';
import { Inequalities } from './inequalities';
import { LinearPropagator, Terms } from './terms';

/** An entry of the undo log: a literal of an inequality became false. */
const enum Loss {
  Literal,
  Occurrence,
  /** The same inequality's loss before this one. */
  Previous,
  /** The inequality's cursor before this loss. */
  Cursor,
  Width,
}

/** The log starts with an unused entry. */
const NO_LOSS = 0;

export class WeightPropagator extends LinearPropagator {
  private readonly inequalities: Inequalities;
  /** By inequality: all terms before this one are assigned. */
  private cursors: Ints = zeros<i32>(0);
  private lastLosses: Ints = zeros<i32>(0);

  /** By literal: the inequalities that it occurs in. */
  private occurrences: Lists = new Grouping(0).lists();
  private occurrenceWeights: Floats = zeros<f64>(0);

  private losses: Ints = zeros<i32>(0);
  /** By loss: the slack that it left. */
  private slacksLeft: Floats = zeros<f64>(0);
  private lossesEnd: i32 = Loss.Width;
  private head: i32 = 0;

  constructor(
    private readonly engine: Engine,
    store: ClauseStore,
    private readonly demands: Demands,
    watching: MethodUse,
  ) {
    super();
    this.inequalities = new Inequalities(engine, store, watching);
  }

  /** Only at the top level, and uses `constraints` up. Installs the propagator if there is anything for it to do. */
  load(constraints: WeightConstraints): void {
    const starts = this.inequalities.starts;
    const known = starts.length;
    this.inequalities.load(constraints);
    release(constraints.sums.weights);
    release(constraints.sums.items);
    if (starts.length === known) return;
    const termCount = this.inequalities.literals.length;
    this.cursors = withRoom(this.cursors, starts.length);
    copyInto(this.cursors, known, starts.data, known, starts.length);
    this.lastLosses = zeros<i32>(starts.length);
    this.indexOccurrences();
    this.losses = uncleared<i32>(Loss.Width * (termCount + 1)).fill(0, 0, Loss.Width);
    this.slacksLeft = uncleared<f64>(termCount + 1).fill(0, 0, 1);
    this.engine.install(Slot.Weights, this);
  }

  propagate(): bool {
    const trail = this.engine.trail;
    const starts = this.occurrences.starts;
    const owners = this.occurrences.items;
    const slacks = this.inequalities.slacks.data;
    const weights = this.inequalities.weights.data;
    const literalCount = this.occurrences.count;
    const size = trail.size;
    let ticks = 0;
    while (this.head < size) {
      const falsified = negate(trail.literals[this.head++]);
      if (falsified >= literalCount) continue;
      ticks++;
      for (let occurrence = starts[falsified], end = starts[falsified + 1]; occurrence < end; occurrence++) {
        const owner = owners[occurrence];
        const slack = (slacks[owner] -= this.occurrenceWeights[occurrence]);
        if (trail.level > 0) this.logLoss(falsified, occurrence, owner, slack);
        ticks += 2;
        if (weights[this.cursors[owner]] > slack && !this.enforce(owner)) return false;
      }
    }
    this.engine.counters.spend(ticks);
    return true;
  }

  undo(size: i32): void {
    if (this.head <= size) return;
    const trail = this.engine.trail;
    const losses = this.losses;
    const owners = this.occurrences.items;
    const slacks = this.inequalities.slacks.data;
    let loss = this.lossesEnd - Loss.Width;
    for (; loss !== NO_LOSS && trail.positionOf(losses[loss + Loss.Literal]) >= size; loss -= Loss.Width) {
      const occurrence = losses[loss + Loss.Occurrence];
      const owner = owners[occurrence];
      slacks[owner] += this.occurrenceWeights[occurrence];
      this.cursors[owner] = losses[loss + Loss.Cursor];
      this.lastLosses[owner] = losses[loss + Loss.Previous];
    }
    this.lossesEnd = loss + Loss.Width;
    this.head = size;
  }

  /** `payload` is the implied term plus one, or 0 for a conflict. Losses that were not needed are left out. */
  explain(payload: i32, lastLoss: i32, out: IntVector): void {
    const losses = this.losses;
    const implied = payload === 0 ? 0 : this.inequalities.weights.data[payload - 1];
    let excess = implied - this.slacksLeft[lastLoss / Loss.Width];
    for (let loss = lastLoss; loss !== NO_LOSS; loss = losses[loss + Loss.Previous]) {
      const weight = this.occurrenceWeights[losses[loss + Loss.Occurrence]];
      if (weight < excess) excess -= weight;
      else out.push(losses[loss + Loss.Literal]);
    }
  }

  explainLinearly(_payload: i32, lastLoss: i32, out: Terms): bool {
    this.inequalities.copyTo(out, this.occurrences.items[this.losses[lastLoss + Loss.Occurrence]]);
    return true;
  }

  @inline private logLoss(literal: i32, occurrence: i32, owner: i32, slack: f64): void {
    const losses = this.losses;
    const loss = this.lossesEnd;
    losses[loss + Loss.Literal] = literal;
    losses[loss + Loss.Occurrence] = occurrence;
    losses[loss + Loss.Previous] = this.lastLosses[owner];
    losses[loss + Loss.Cursor] = this.cursors[owner];
    this.slacksLeft[u32(loss) / Loss.Width] = slack;
    this.lastLosses[owner] = loss;
    this.lossesEnd = loss + Loss.Width;
  }

  private enforce(owner: i32): bool {
    const trail = this.engine.trail;
    const literals = this.inequalities.literals.data;
    const weights = this.inequalities.weights.data;
    const slack = this.inequalities.slacks.data[owner];
    const loss = this.lastLosses[owner];
    if (slack < 0) return this.engine.imply(FALSE_LITERAL, lazyReason(Slot.Weights, 0), loss);
    const isBinary = this.losses[loss + Loss.Previous] === NO_LOSS && !this.demands.learnsSums;
    let term = this.cursors[owner];
    for (; weights[term] > slack; term++) {
      if (trail.values[literals[term]] !== 0) continue;
      if (isBinary) trail.assign(literals[term], Reason.Binary, this.losses[loss + Loss.Literal]);
      else trail.assign(literals[term], lazyReason(Slot.Weights, term + 1), loss);
    }
    this.engine.counters.spend((term - this.cursors[owner]) >> 1);
    this.cursors[owner] = term;
    return true;
  }

  private indexOccurrences(): void {
    const literals = this.inequalities.literals;
    const ownerOfTerm = uncleared<i32>(literals.length);
    const grouping = new Grouping(2 * this.engine.trail.variableCount);
    while (grouping.nextPass()) {
      for (let term = 0, owner = 0; term < literals.length; term++) {
        ownerOfTerm[term] = owner;
        if (literals.data[term] === FALSE_LITERAL) owner++;
        else grouping.add(literals.data[term], term);
      }
    }
    this.occurrences = grouping.lists();
    // The lists hold terms so far, which give way to their owners.
    const items = this.occurrences.items;
    this.occurrenceWeights = uncleared<f64>(items.length);
    for (let occurrence = 0; occurrence < items.length; occurrence++) {
      this.occurrenceWeights[occurrence] = this.inequalities.weights.data[items[occurrence]];
      items[occurrence] = ownerOfTerm[items[occurrence]];
    }
    release(ownerOfTerm);
  }
}
