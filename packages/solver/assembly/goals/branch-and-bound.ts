/** Goes on searching under the tightened bound. */
import { negate } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Engine } from '../core/engine';
import { Decider } from '../decisions/decider';
import { Phases } from '../decisions/phases';
import { Options } from '../options';
import { Search } from '../search';
import { Descent } from './descent';
import { Outcome, outcomeOf } from './goal';
import { GuidingPath } from './guiding-path';
import { Incumbent } from './incumbent';
import { BoundUse, Objective } from './objective';
import { Strategy } from './options';
import { Tactic } from './tactic';

/** On a lane that is for neighbourhoods, this only has to make sure that the search ends. */
const MINOR_SHARE = 0.25;

/** The turn of a search that the linear relaxation leads. */
const LEADING_SHARE: f64 = 10;

export class BranchAndBound implements Tactic {
  /** Of `descent` and `path`, at most one is given. */
  constructor(
    private readonly engine: Engine,
    private readonly search: Search,
    private readonly assumptions: Assumptions,
    private readonly phases: Phases,
    private readonly decider: Decider,
    private readonly objective: Objective,
    private readonly incumbent: Incumbent,
    private readonly descent: Descent | null,
    private readonly path: GuidingPath | null,
    private readonly options: Options,
  ) {}

  /** The other tactics have left phases of their own, and better models tend to be near the best. */
  beginTurn(): f64 {
    this.objective.use(BoundUse.Everywhere);
    this.incumbent.guide(this.phases);
    const isMinor = this.options.optimisation.strategy === Strategy.Neighbourhoods && this.incumbent.exists;
    if (isMinor) return MINOR_SHARE;
    const brancher = this.search.brancher;
    return brancher && brancher.isLeading() ? LEADING_SHARE : 1;
  }

  endTurn(): void {}

  run(deadline: f64): Outcome {
    const path = this.path;
    if (path) return path.isDone ? Outcome.Exhausted : path.follow(this.search.run(deadline));
    return this.descent ? this.descent!.run(deadline) : outcomeOf(this.search.run(deadline));
  }

  passModel(): void {
    const descends = this.options.optimisation.descendsAfterModel;
    if (descends || this.options.restartOnModel) this.engine.backtrack(this.assumptions.count);
    if (descends) this.planCheapDecisions();
  }

  /** The most significant level comes first. */
  private planCheapDecisions(): void {
    const costly = this.objective.sums.items;
    this.decider.agenda.clear();
    for (let index = costly.length - 1; index >= 0; index--) this.decider.agenda.push(negate(costly[index]));
  }
}
