/**
 * Finds ever cheaper models. Some tactics are good at finding them and some at proving that there are no more, and
 * nothing tells in advance which suit a problem. So they take turns, which start short and grow.
 */
import { Counters } from '../core/counters';
import { Phases } from '../decisions/phases';
import { Scheduler } from '../scheduler';
import { Goal, Outcome } from './goal';
import { Incumbent } from './incumbent';
import { Objective } from './objective';
import { Tactic } from './tactic';

/** From round to round. */
const TURN_GROWTH = 1.25;

export class Optimisation implements Goal {
  private readonly turns: Scheduler<Tactic>;

  /** The first of the `tactics` never passes. */
  constructor(
    counters: Counters,
    private readonly phases: Phases,
    private readonly objective: Objective,
    private readonly incumbent: Incumbent,
    private readonly tactics: Tactic[],
    turnTicks: f64,
  ) {
    this.turns = new Scheduler<Tactic>(counters, tactics, turnTicks, TURN_GROWTH);
  }

  run(deadline: f64): Outcome {
    const turns = this.turns;
    if (turns.isChangeDue()) turns.change();
    const outcome = turns.current.run(min(deadline, turns.turnEnd));
    return outcome === Outcome.Paused ? Outcome.Again : outcome;
  }

  passModel(): void {
    const isBest = this.objective.tighten(this.objective.costs(), false);
    if (isBest && this.tactics.length > 1) this.incumbent.takeTrail();
    this.phases.noteModel();
    this.turns.current.passModel();
  }
}
