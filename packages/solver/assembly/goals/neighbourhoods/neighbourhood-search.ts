/**
 * Large neighbourhood search (Shaw): keeps most of the best model, forbids one of its costs, and searches the rest
 * for a few conflicts. A model that is only as good takes the best one's place, which leads across plateaus.
 */
import { IntVector, Random } from '@regatta/base/assembly';
import { negate } from '@regatta/ir/assembly';
import { Engine } from '../../core/engine';
import { Phases } from '../../decisions/phases';
import { Luby } from '../../restarts/schedules';
import { Status } from '../../search';
import { Fixings } from '../fixings';
import { Outcome, outcomeOf } from '../goal';
import { Incumbent } from '../incumbent';
import { BoundUse, Objective } from '../objective';
import { Merit, Tactic } from '../tactic';
import { tune } from '../tune';
import { Planner } from './planner';
import { Shape, Shapes } from './shapes';

const SURVEY_CONFLICTS: f64 = 10;

export class NeighbourhoodSearch implements Tactic {
  private readonly budgets: Luby = new Luby(tune('unit', 30));
  private budget: f64 = 0;
  private isSurveyDue: bool = true;
  private isSurveying: bool = false;
  /** Of the neighbourhood that is being searched. */
  private shape: Shape | null = null;
  private freeCount: i32 = 0;
  private reward: f64 = 0;
  private firstTick: f64 = 0;
  private ties: f64 = tune('ties', 1);
  private tieReward: f64 = tune('tier', 0.05);
  private free0: f64 = tune('free', 0.5);
  private phase: f64 = tune('phase', 1);
  private afterTie: f64 = tune('after', 0);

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
    const shape = this.shape;
    if (shape && tune('log', 0)) this.engine.counters.tally('k' + (3 * shape.kept + shape.nearness).toString());
  }

  /** The rest of the neighbourhood is searched for a better one. */
  private takeTie(): void {
    if (this.objective.tiesWithBest(this.objective.costs())) {
      this.incumbent.takeTrail();
      this.reward = max(this.reward, this.tieReward);
      this.engine.counters.tally('Neighbourhood ties');
    }
    this.objective.use(BoundUse.Nearby);
    if (this.random.chance(this.afterTie)) this.fixings.allow(0);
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
    this.freeCount = i32(shape.width * this.random.next() * 2 * this.free0);
    this.budget = this.budgets.next();
    if (!this.planner.plan(shape, this.freeCount)) return this.openWhole();
    this.shape = shape;
    this.objective.use(this.ties ? BoundUse.NearbyWithTies : BoundUse.Nearby);
    this.fixings.assume(this.planner.literals, 1, this.budget);
    if (this.phase >= 1) this.incumbent.guide(this.phases);
    const costly = this.objective.sums.items;
    if (this.phase >= 2) for (let term = 0; term < costly.length; term++) this.phases.prefer(negate(costly[term]));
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

  private openWhole(): void {
    this.objective.use(BoundUse.Nearby);
    this.fixings.allow(this.budget);
  }
}
