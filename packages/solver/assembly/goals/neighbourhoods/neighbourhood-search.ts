/**
 * Large neighbourhood search (Shaw): keeps most of the best model, forbids one of its costs, and searches the rest
 * for a few conflicts. A model that is only as good takes the best one's place, which leads across plateaus.
 */
import { IntVector, Random } from '@regatta/base/assembly';
import { Engine } from '../../core/engine';
import { Phases } from '../../decisions/phases';
import { Luby } from '../../restarts/schedules';
import { Status } from '../../search';
import { Fixings } from '../fixings';
import { Outcome, outcomeOf } from '../goal';
import { Incumbent } from '../incumbent';
import { BoundUse, Objective } from '../objective';
import { Merit, Tactic } from '../tactic';
import { Planner } from './planner';
import { Shape, Shapes } from './shapes';

/** The conflicts of a neighbourhood are Luby's sequence of this unit, which starts again at each better model. */
const LEAST_CONFLICTS: f64 = 50;
/** A better model earns its shape 1. */
const TIE_REWARD = 0.05;
const SURVEY_CONFLICTS: f64 = 10;

export class NeighbourhoodSearch implements Tactic {
  private readonly budgets: Luby = new Luby(LEAST_CONFLICTS);
  private budget: f64 = 0;
  private isSurveyDue: bool = true;
  private isSurveying: bool = false;
  /** Of the neighbourhood that is being searched. */
  private shape: Shape | null = null;
  private freeCount: i32 = 0;
  private reward: f64 = 0;
  private firstTick: f64 = 0;

  constructor(
    private readonly engine: Engine,
    private readonly phases: Phases,
    private readonly random: Random,
    private readonly objective: Objective,
    private readonly incumbent: Incumbent,
    private readonly fixings: Fixings,
    private readonly planner: Planner,
    private readonly shapes: Shapes,
    private readonly merit: Merit,
  ) {}

  beginTurn(): f64 {
    this.isSurveyDue = true;
    return this.incumbent.exists ? this.merit.nextShare() : 0;
  }

  endTurn(): void {
    this.close();
  }

  run(deadline: f64): Outcome {
    if (this.fixings.isOver) this.openNext();
    const status = this.fixings.run(deadline);
    if (status !== Status.Model || this.objective.admits(this.objective.costs())) return outcomeOf(status);
    if (this.isSurveying) this.fixings.allow(0);
    else this.takeTie();
    return Outcome.Again;
  }

  passModel(): void {
    this.merit.hasGained = true;
    this.reward = 1;
    this.budgets.reset();
    this.fixings.allow(this.isSurveying ? 0 : this.budget);
    this.objective.use(BoundUse.Nearby);
    this.engine.counters.tally('Neighbourhood models');
  }

  /** The rest of the neighbourhood is searched for a better one. */
  private takeTie(): void {
    if (this.objective.tiesWithBest(this.objective.costs())) {
      this.incumbent.takeTrail();
      this.reward = max(this.reward, TIE_REWARD);
      this.engine.counters.tally('Neighbourhood ties');
    }
    this.objective.use(BoundUse.Nearby);
  }

  private close(): void {
    const shape = this.shape;
    if (shape) {
      shape.note(this.reward, this.engine.counters.ticks - this.firstTick);
      shape.width = this.freeCount + this.fixings.dropped;
    }
    if (this.isSurveying) {
      const decided = new IntVector();
      this.fixings.listDecided(decided);
      this.planner.noteChoices(decided);
    }
    this.shape = null;
    this.isSurveying = false;
    this.fixings.end();
  }

  private openNext(): void {
    this.close();
    if (this.isSurveyDue) return this.openSurvey();
    const shape = this.shapes.draw();
    this.firstTick = this.engine.counters.ticks;
    this.reward = 0;
    this.freeCount = i32(shape.width * this.random.next());
    this.budget = this.budgets.next();
    if (!this.planner.plan(shape, this.freeCount)) return this.openWhole();
    this.shape = shape;
    this.objective.use(BoundUse.NearbyWithTies);
    this.fixings.assume(this.planner.literals, 1, this.budget);
    this.incumbent.guide(this.phases);
    this.engine.counters.spend(this.incumbent.signs.length >> 2);
    this.engine.counters.tally('Neighbourhoods');
  }

  /** Replays the best model, to see which of its values are choices. */
  private openSurvey(): void {
    this.isSurveyDue = false;
    this.isSurveying = true;
    this.objective.use(BoundUse.Nowhere);
    this.planner.planSurvey();
    this.fixings.assume(this.planner.literals, 0, SURVEY_CONFLICTS);
  }

  /** For a best model whose costs are all facts, or which has been overtaken by one that the lane was not shown. */
  private openWhole(): void {
    this.objective.use(BoundUse.Nearby);
    this.fixings.allow(this.budget);
  }
}
