/**
 * Local search over the problem's clauses (probSAT, by Balint and Schöning): flips a variable of a false clause,
 * the fewer clauses that breaks the likelier. The best assignment it meets becomes the saved phases.
 */
import { IntVector } from '@regatta/base';
import type { Random } from '@regatta/base';
import type { Lists } from '@regatta/ir';
import { groupPairs } from '../containers/arrays';
import { Clause, endOf, FIRST_CLAUSE, Flag } from '../core/arena';
import type { Engine } from '../core/engine';
import { Slot } from '../core/propagator';
import { Range } from '../core/watch-lists';
import type { Phases } from './phases';

const EFFORT = 0.05;
/** A walk is not interrupted, so it must be short. */
const MAX_TICKS = 5_000_000;
/** About what it costs to set up a walk, for each word of the clauses. */
const SETUP_TICKS = 2;
const MAX_BREAKS = 31;

export class Walker {
  private ticksAtLastWalk = 0;

  constructor(
    private readonly engine: Engine,
    private readonly random: Random,
  ) {}

  /** A walk sees only clauses, and must be worth setting up. */
  isApplicable(): boolean {
    const { engine } = this;
    if (engine.isInstalled(Slot.Weights) || engine.isInstalled(Slot.UnfoundedSets)) return false;
    return this.budget() > SETUP_TICKS * (engine.watches.poolEnd >> 1);
  }

  /** Only at the propagated top level. */
  improve(phases: Phases): void {
    const { trail, counters } = this.engine;
    const clauses = this.openClauses();
    const signs = phases.saved;
    for (let variable = 1; variable < trail.variableCount; variable++)
      signs[variable] ||= phases.initial[variable];
    const walk = new Walk(clauses, signs.subarray(0, trail.variableCount), this.random);
    counters.ticks += walk.run(this.budget()) + SETUP_TICKS * clauses.items.length;
    counters.tally('Walks');
    this.ticksAtLastWalk = counters.ticks;
  }

  private budget(): number {
    return Math.min(EFFORT * (this.engine.counters.ticks - this.ticksAtLastWalk), MAX_TICKS);
  }

  /** The problem's clauses that no fact satisfies, without their false literals. */
  private openClauses(): Lists {
    const { arena, watches, trail } = this.engine;
    const starts = IntVector.from([0]);
    const items = new IntVector();
    const add = (literals: Int32Array, start: number, end: number) => {
      for (let index = start; index < end; index++) if (trail.values[literals[index]] > 0) return;
      for (let index = start; index < end; index++)
        if (trail.values[literals[index]] === 0) items.push(literals[index]);
      starts.push(items.length);
    };
    const words = arena.data;
    for (let clause = FIRST_CLAUSE; clause < arena.length; clause = endOf(words, clause)) {
      if (!(words[clause + Clause.Flags] & Flag.Learnt))
        add(words, clause + Clause.Literals, endOf(words, clause));
    }
    const pair = new Int32Array(2);
    for (let literal = 0; literal < watches.literalCount; literal++) {
      const end = watches.ranges[(literal << 2) | Range.End];
      for (let place = end - watches.binaryCount(literal); place < end; place++) {
        pair[0] = literal;
        pair[1] = watches.pool[place];
        if (literal < pair[1]) add(pair, 0, 2);
      }
    }
    return { starts: starts.view(), items: items.view() };
  }
}

class Walk {
  private readonly occurrences: Lists;
  private readonly trueCounts: Int32Array;
  private readonly broken: IntVector;
  /** By false clause: its place in `broken`. */
  private readonly places: Int32Array;
  /** By number of clauses that a flip breaks. */
  private readonly odds: Float64Array;
  private readonly candidateOdds: number[] = [];
  private ticks = 0;

  constructor(
    private readonly clauses: Lists,
    private readonly signs: Int8Array,
    private readonly random: Random,
  ) {
    const { starts, items } = clauses;
    const count = starts.length - 1;
    this.occurrences = groupPairs(2 * signs.length, (add) => {
      for (let clause = 0; clause < count; clause++) {
        for (let index = starts[clause]; index < starts[clause + 1]; index++) add(items[index], clause);
      }
    });
    this.trueCounts = new Int32Array(count);
    this.places = new Int32Array(count);
    this.broken = new IntVector(count);
    for (let clause = 0; clause < count; clause++) {
      for (let index = starts[clause]; index < starts[clause + 1]; index++) {
        if (signs[items[index] >> 1] < 0 === ((items[index] & 1) === 1)) this.trueCounts[clause]++;
      }
      if (this.trueCounts[clause] === 0) this.noteBroken(clause);
    }
    // Longer clauses call for greedier flips.
    const base = Math.max(2, 2.5 + 0.6 * (items.length / Math.max(count, 1) - 3));
    this.odds = Float64Array.from({ length: MAX_BREAKS + 1 }, (_, breaks) => base ** -breaks);
  }

  /** Leaves the best assignment in `signs`, and returns the work done. */
  run(budget: number): number {
    const { broken, signs } = this;
    const flipsSinceBest = new IntVector();
    let fewest = broken.length;
    while (broken.length > 0 && this.ticks < budget) {
      const literal = this.pickLiteral(broken.data[this.random.below(broken.length)]);
      this.makeTrue(literal);
      flipsSinceBest.push(literal >> 1);
      if (broken.length >= fewest) continue;
      fewest = broken.length;
      flipsSinceBest.clear();
    }
    for (const variable of flipsSinceBest.view()) signs[variable] = -signs[variable];
    return this.ticks;
  }

  private pickLiteral(clause: number): number {
    const { starts, items } = this.clauses;
    const { candidateOdds } = this;
    const start = starts[clause];
    const size = starts[clause + 1] - start;
    let total = 0;
    for (let index = 0; index < size; index++) {
      candidateOdds[index] = total += this.odds[Math.min(this.countBreaks(items[start + index]), MAX_BREAKS)];
    }
    const drawn = total * this.random.next();
    let chosen = 0;
    while (chosen < size - 1 && candidateOdds[chosen] <= drawn) chosen++;
    return items[start + chosen];
  }

  private countBreaks(literal: number): number {
    const { starts, items } = this.occurrences;
    const end = starts[(literal ^ 1) + 1];
    let breaks = 0;
    for (let index = starts[literal ^ 1]; index < end; index++)
      breaks += +(this.trueCounts[items[index]] === 1);
    this.ticks += 3 + ((end - starts[literal ^ 1]) >> 1);
    return breaks;
  }

  private makeTrue(literal: number): void {
    const { starts, items } = this.occurrences;
    const { trueCounts, broken, places } = this;
    this.signs[literal >> 1] *= -1;
    for (let index = starts[literal]; index < starts[literal + 1]; index++) {
      if (trueCounts[items[index]]++ > 0) continue;
      const last = broken.pop();
      broken.data[(places[last] = places[items[index]])] = last;
    }
    for (let index = starts[literal ^ 1]; index < starts[(literal ^ 1) + 1]; index++) {
      if (--trueCounts[items[index]] === 0) this.noteBroken(items[index]);
    }
    this.ticks += 3 + ((starts[(literal | 1) + 1] - starts[literal & ~1]) >> 1);
  }

  private noteBroken(clause: number): void {
    this.places[clause] = this.broken.length;
    this.broken.push(clause);
  }
}
