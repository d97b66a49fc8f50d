/** Now and then hands the problem's clauses to a local search, whose best assignment becomes the saved phases. */
import { Ints, IntVector, Random } from '@regatta/base/assembly';
import { Lists } from '@regatta/ir/assembly';
import { Engine } from '../core/engine';
import { ProblemClauses } from '../core/problem-clauses';
import { Slot } from '../core/propagator';
import { Phases } from './phases';
import { Walk } from './walk';

const EFFORT = 0.05;
/** A walk is not interrupted, so it must be short. */
const MAX_TICKS: f64 = 5_000_000;
/** About what it costs to set up a walk, for each word of the clauses. */
const SETUP_TICKS = 2;

export class Walker {
  private ticksAtLastWalk: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly random: Random,
  ) {}

  /** A walk sees only clauses, and must be worth setting up. */
  isApplicable(): bool {
    const propagators = this.engine.propagators;
    if (propagators.at(Slot.Weights) || propagators.at(Slot.UnfoundedSets)) return false;
    return this.budget() > f64(SETUP_TICKS * (this.engine.watches.poolEnd >> 1));
  }

  /** Only at the propagated top level. */
  improve(phases: Phases): void {
    const counters = this.engine.counters;
    const variableCount = this.engine.trail.variableCount;
    const clauses = this.openClauses();
    for (let variable = 1; variable < variableCount; variable++) {
      if (phases.saved[variable] === 0) phases.saved[variable] = phases.initial[variable];
    }
    const walk = new Walk(clauses, phases.saved, variableCount, this.random);
    counters.spend(walk.run(this.budget()) + SETUP_TICKS * clauses.items.length);
    counters.tally('Walks');
    this.ticksAtLastWalk = counters.ticks;
  }

  private budget(): f64 {
    return min(EFFORT * (this.engine.counters.ticks - this.ticksAtLastWalk), MAX_TICKS);
  }

  /** The problem's clauses that no fact satisfies, without their false literals. */
  private openClauses(): Lists {
    const starts = IntVector.of(0);
    const items = new IntVector();
    const reader = new ProblemClauses(this.engine);
    while (reader.next())
      if (this.pushIfOpen(reader.literals, reader.start, reader.end, items)) starts.push(items.length);
    return new Lists(starts.toArray(), items.toArray());
  }

  private pushIfOpen(literals: Ints, start: i32, end: i32, items: IntVector): bool {
    const values = this.engine.trail.values;
    for (let index = start; index < end; index++) if (values[literals[index]] > 0) return false;
    for (let index = start; index < end; index++)
      if (values[literals[index]] === 0) items.push(literals[index]);
    return true;
  }
}
