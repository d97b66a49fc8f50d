/**
 * Propagates weight constraints by counting: a false literal takes its weight off the slack, and a literal
 * that weighs more than the slack must be true. The losses of one inequality are chained, so a reason costs
 * time in the number of its false literals, not in its length.
 */
import type { IntVector } from '@regatta/base';
import { FALSE_LITERAL } from '@regatta/ir';
import type { WeightConstraints } from '@regatta/ir';
import { groupPairs, withRoom } from '../containers/arrays';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';
import { lazyReason, Slot } from '../core/propagator';
import type { Propagator } from '../core/propagator';
import { Reason } from '../core/trail';
import { Inequalities } from './inequalities';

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

export class WeightPropagator implements Propagator {
  private readonly inequalities: Inequalities;
  /** By inequality: all terms before this one are assigned. */
  private cursors = new Int32Array(0);
  private lastLosses = new Int32Array(0);

  /** By literal: where its occurrences start in the next two arrays. */
  private occurrenceStarts: Int32Array = new Int32Array(1);
  private owners = new Int32Array(0);
  private occurrenceWeights = new Float64Array(0);

  private losses = new Int32Array(0);
  /** By loss: the slack that it left. */
  private slacksLeft = new Float64Array(0);
  private lossesEnd: number = Loss.Width;
  private head = 0;

  constructor(
    private readonly engine: Engine,
    store: ClauseStore,
  ) {
    this.inequalities = new Inequalities(engine.trail, store);
  }

  /** Only at the top level. Installs the propagator if there is anything for it to do. */
  load(constraints: WeightConstraints): void {
    const { starts, literals } = this.inequalities;
    const known = starts.length;
    this.inequalities.load(constraints);
    if (starts.length === known) return;
    this.cursors = withRoom(this.cursors, starts.length);
    this.cursors.set(starts.view().subarray(known), known);
    this.lastLosses = new Int32Array(starts.length);
    this.losses = new Int32Array(Loss.Width * (literals.length + 1));
    this.slacksLeft = new Float64Array(literals.length + 1);
    this.indexOccurrences();
    this.engine.install(Slot.Weights, this);
  }

  propagate(): boolean {
    const { trail, counters } = this.engine;
    const { literals, size, level } = trail;
    const { occurrenceStarts, owners, occurrenceWeights, cursors, lastLosses, losses, slacksLeft } = this;
    const { slacks, weights } = this.inequalities;
    const literalCount = occurrenceStarts.length - 1;
    let ticks = 0;
    while (this.head < size) {
      const falsified = literals[this.head++] ^ 1;
      if (falsified >= literalCount) continue;
      const end = occurrenceStarts[falsified + 1];
      ticks++;
      for (let occurrence = occurrenceStarts[falsified]; occurrence < end; occurrence++) {
        const owner = owners[occurrence];
        const slack = (slacks[owner] -= occurrenceWeights[occurrence]);
        if (level > 0) {
          const loss = this.lossesEnd;
          losses[loss | Loss.Literal] = falsified;
          losses[loss | Loss.Occurrence] = occurrence;
          losses[loss | Loss.Previous] = lastLosses[owner];
          losses[loss | Loss.Cursor] = cursors[owner];
          slacksLeft[loss >> 2] = slack;
          lastLosses[owner] = loss;
          this.lossesEnd = loss + Loss.Width;
        }
        ticks += 2;
        if (weights[cursors[owner]] > slack && !this.enforce(owner)) return false;
      }
    }
    counters.ticks += ticks;
    return true;
  }

  undo(size: number): void {
    if (this.head <= size) return;
    const { trail } = this.engine;
    const { losses, owners, occurrenceWeights, cursors, lastLosses } = this;
    const { slacks } = this.inequalities;
    let loss = this.lossesEnd - Loss.Width;
    for (; loss !== NO_LOSS && trail.positionOf(losses[loss | Loss.Literal]) >= size; loss -= Loss.Width) {
      const occurrence = losses[loss | Loss.Occurrence];
      const owner = owners[occurrence];
      slacks[owner] += occurrenceWeights[occurrence];
      cursors[owner] = losses[loss | Loss.Cursor];
      lastLosses[owner] = losses[loss | Loss.Previous];
    }
    this.lossesEnd = loss + Loss.Width;
    this.head = size;
  }

  /** `payload` is the implied term plus one, or 0 for a conflict. Losses that were not needed are left out. */
  explain(payload: number, lastLoss: number, out: IntVector): void {
    const { losses, occurrenceWeights } = this;
    const implied = payload === 0 ? 0 : this.inequalities.weights[payload - 1];
    let excess = implied - this.slacksLeft[lastLoss >> 2];
    for (let loss = lastLoss; loss !== NO_LOSS; loss = losses[loss | Loss.Previous]) {
      const weight = occurrenceWeights[losses[loss | Loss.Occurrence]];
      if (weight < excess) excess -= weight;
      else out.push(losses[loss | Loss.Literal]);
    }
  }

  private enforce(owner: number): boolean {
    const { engine, losses } = this;
    const { trail } = engine;
    const { slacks, weights } = this.inequalities;
    const literals = this.inequalities.literals.data;
    const slack = slacks[owner];
    const loss = this.lastLosses[owner];
    if (slack < 0) return engine.imply(FALSE_LITERAL, lazyReason(Slot.Weights, 0), loss);
    const isBinary = losses[loss | Loss.Previous] === NO_LOSS;
    let term = this.cursors[owner];
    for (; weights[term] > slack; term++) {
      if (trail.values[literals[term]] !== 0) continue;
      if (isBinary) trail.assign(literals[term], Reason.Binary, losses[loss | Loss.Literal]);
      else trail.assign(literals[term], lazyReason(Slot.Weights, term + 1), loss);
    }
    engine.counters.ticks += (term - this.cursors[owner]) >> 1;
    this.cursors[owner] = term;
    return true;
  }

  private indexOccurrences(): void {
    const { literals, weights } = this.inequalities;
    const ownerOfTerm = new Int32Array(literals.length);
    const { starts, items } = groupPairs(2 * this.engine.trail.variableCount, (add) => {
      for (let term = 0, owner = 0; term < literals.length; term++) {
        ownerOfTerm[term] = owner;
        if (literals.data[term] === FALSE_LITERAL) owner++;
        else add(literals.data[term], term);
      }
    });
    this.occurrenceStarts = starts;
    this.owners = new Int32Array(items.length);
    this.occurrenceWeights = new Float64Array(items.length);
    for (let occurrence = 0; occurrence < items.length; occurrence++) {
      this.owners[occurrence] = ownerOfTerm[items[occurrence]];
      this.occurrenceWeights[occurrence] = weights[items[occurrence]];
    }
  }
}
