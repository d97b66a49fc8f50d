/**
 * Finds ever cheaper models. Some tactics are good at finding them and some at proving that there are no more, and
 * nothing tells in advance which suit a problem. So they take turns, which start short and grow.
 */
import { Counters } from '../core/counters';
import { Phases } from '../decisions/phases';
import { Goal, Outcome } from './goal';
import { Incumbent } from './incumbent';
import { Objective } from './objective';
import { Tactic } from './tactic';

/** From round to round. */
const TURN_GROWTH = 1.25;

export class Optimisation implements Goal {
  private active: i32 = 0;
  private turnEnd: f64 = Infinity;

  /** The first of the `tactics` never passes. */
  constructor(
    private readonly counters: Counters,
    private readonly phases: Phases,
    private readonly objective: Objective,
    private readonly incumbent: Incumbent,
    private readonly tactics: Tactic[],
    private turnTicks: f64,
  ) {
    tactics[0].beginTurn();
    if (tactics.length > 1) this.turnEnd = counters.ticks + turnTicks;
  }

  run(deadline: f64): Outcome {
    if (this.counters.ticks >= this.turnEnd) this.changeTurn();
    const outcome = this.tactics[this.active].run(min(deadline, this.turnEnd));
    return outcome === Outcome.Paused ? Outcome.Again : outcome;
  }

  passModel(): void {
    const isBest = this.objective.tighten(this.objective.costs(), false);
    if (isBest && this.tactics.length > 1) this.incumbent.takeTrail();
    this.phases.noteModel();
    this.tactics[this.active].passModel();
  }

  private changeTurn(): void {
    this.tactics[this.active].endTurn();
    let share: f64;
    do {
      this.active = (this.active + 1) % this.tactics.length;
      if (this.active === 0) this.turnTicks *= TURN_GROWTH;
      share = this.tactics[this.active].beginTurn();
    } while (share === 0);
    this.turnEnd = this.counters.ticks + share * this.turnTicks;
  }
}
