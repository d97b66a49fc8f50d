/** The search of one step: preprocessing, its races, and turning models into the user's answers. */
import { RegattaError, type Settings } from '@regatta/base';
import {
  holds,
  levelBounds,
  userCosts,
  type CostScale,
  type Model,
  type Problem,
  type ProofLog,
} from '@regatta/ir';
import type { Answer, RaceResult, Racing, Simplification } from '@regatta/portfolio';
import { Rounds, type Needs, type Preprocessed } from '@regatta/preprocess';
import type { Step } from '../sources/problem-source';
import type { RunAnswer, RunListener, Status } from './events';
import type { Host } from './job';
import { racesOf, listsModels, taskOf, type RacePlan, type Reasoning } from './plan';
import type { Stopwatch } from './stopwatch';

const NO_OBJECTIVE = { starts: Int32Array.of(0), items: new Int32Array(), weights: new Float64Array() };

/** What one search is asked. Literals are the input's: those of a ground program, or a formula's signed numbers. */
export interface Query {
  readonly assumptions?: readonly number[];
  /** Reasoning options in place of the job's. */
  readonly reasoning?: Settings;
  /** Returns whether to go on. The listener hears of the answer afterwards, or as soon as this calls `announce`. */
  onAnswer?(answer: RunAnswer, isTrue: (literal: number) => boolean, announce: () => void): boolean;
}

export interface Verdict {
  readonly status: Status;
  readonly isComplete: boolean;
  readonly gaveUp?: RaceResult['gaveUp'];
  /** If assumptions were made and there is no answer: those of them that clash. */
  readonly core?: readonly number[];
}

export interface SearchSetting {
  readonly portfolio: Racing;
  readonly reasoning: Reasoning;
  readonly listener: RunListener;
  readonly host: Host;
  readonly stopwatch: Stopwatch;
  readonly isIncremental: boolean;
  readonly isProgram: boolean;
}

export class StepSearch implements Verdict {
  readonly races: readonly RacePlan[];
  readonly sizes: Record<string, number>;
  problem: Problem;
  answers = 0;
  optimalAnswers: number | undefined;
  isComplete = false;
  gaveUp: RaceResult['gaveUp'];
  core: readonly number[] | undefined;
  costs: readonly bigint[] | undefined;
  lowerBound: readonly bigint[] | undefined;
  private readonly costScale: CostScale;
  private readonly assumptions: Int32Array | undefined;
  private isCalledOff = false;
  private isOptimal = false;
  private levelCosts: readonly number[] | undefined;
  private simplification: Simplification | undefined;
  /** The latest round's first. */
  private readonly restorers: ((model: Model) => void)[] = [];
  /** Whether preprocessing may have dropped models, so that finding no second one proves nothing. */
  private mayLackModels = false;

  constructor(
    private readonly step: Step,
    private readonly query: Query,
    private readonly setting: SearchSetting,
  ) {
    const ignoresCosts = setting.reasoning.optimisation === 'ignore';
    this.costScale = ignoresCosts ? [] : step.costScale;
    this.problem = (setting.reasoning.consequences && step.forConsequences?.()) || step.problem;
    if (ignoresCosts) this.problem = { ...this.problem, objective: NO_OBJECTIVE };
    this.assumptions =
      query.assumptions && Int32Array.from(query.assumptions, (literal) => step.literalOf(literal));
    this.races = racesOf(setting.reasoning, this.costScale.length > 0);
    this.sizes = { ...step.sizes };
  }

  get status(): Status {
    if (this.isOptimal) return 'OPTIMUM FOUND';
    return this.isSatisfiable ? 'SATISFIABLE' : this.isComplete ? 'UNSATISFIABLE' : 'UNKNOWN';
  }

  /** Preprocesses the problem at once, or has the race do so when the search has gone on for a while. */
  planPreprocessing(settings: Settings, proof?: ProofLog): void {
    const { host, stopwatch, isProgram } = this.setting;
    const rounds = new Rounds(this.problem, settings, this.needs(settings, proof), isProgram, host.context);
    const simplification: Simplification = {
      get dueTicks() {
        return rounds.dueTicks;
      },
      run: (snapshot) => {
        const result = stopwatch.during('preprocessing', () =>
          host.blocking(() => rounds.run(this.problem, snapshot)),
        );
        return result && { problem: result.problem, onAdopted: () => this.adopt(result) };
      },
    };
    if (rounds.dueTicks === 0) simplification.run()?.onAdopted();
    this.simplification = simplification;
  }

  async run(): Promise<void> {
    const { reasoning, host } = this.setting;
    if (reasoning.costBound && this.costScale.length === 0) {
      host.context.warn('% warning: there is nothing to optimise, so the bound on costs has no effect');
    }
    let costBound: readonly number[] | undefined =
      reasoning.costBound && this.costScale.length > 0
        ? levelBounds(this.costScale, reasoning.costBound)
        : undefined;
    for (const plan of this.races) {
      this.isComplete = false;
      const result = await this.race(plan, costBound);
      const isUnproven = plan.goal === 'enumerate' && result.answers > 0 && this.mayLackModels;
      this.isComplete = result.isComplete && !isUnproven;
      this.gaveUp = result.gaveUp;
      if (result.core && !this.isSatisfiable) this.core = this.assumptionsBehind(result.core);
      if (!this.isComplete || !this.isSatisfiable) return;
      this.isOptimal ||= plan.provesOptimum === true;
      if (this.isCalledOff) return void (this.isComplete = plan === this.races.at(-1));
      costBound = this.levelCosts;
    }
  }

  private get wantsSolutions(): boolean {
    return this.setting.listener.wantsSolutions || this.query.onAnswer !== undefined;
  }

  private get isSatisfiable(): boolean {
    return this.levelCosts !== undefined;
  }

  /** Of assumptions that are one literal to the solver, the first stands for all. */
  private assumptionsBehind(core: Int32Array): number[] {
    const left = new Set(core);
    return (this.query.assumptions ?? []).filter((literal) => left.delete(this.step.literalOf(literal)));
  }

  private needs(settings: Settings, proof?: ProofLog): Needs {
    const { reasoning } = this.setting;
    const enumerates = listsModels(this.races);
    return {
      models: enumerates && !reasoning.project,
      projection: enumerates && reasoning.project,
      shown: reasoning.consequences !== undefined,
      atoms: reasoning.recordsDomain || settings.domMod !== undefined,
      proof,
    };
  }

  private adopt({ problem, restore, stats }: Preprocessed): void {
    this.mayLackModels ||= !listsModels(this.races) && problem !== this.problem;
    this.problem = problem;
    this.restorers.unshift(restore);
    Object.assign(this.sizes, stats);
    this.setting.listener.onSizes?.(stats);
  }

  private race(plan: RacePlan, costBound: readonly number[] | undefined): Promise<RaceResult> {
    const { portfolio, reasoning, listener, isIncremental } = this.setting;
    const { mostAnswers, neverWorse } = plan;
    const { check, hooks } = this.step;
    const wantsModels =
      !plan.isSilent && (this.wantsSolutions || check !== undefined || hooks?.onModel !== undefined);
    const hasSequel = isIncremental || plan !== this.races.at(-1);
    let number = 0;
    return portfolio.race({
      task: { ...taskOf(plan, reasoning.project, hasSequel), assumptions: this.assumptions },
      mostAnswers,
      wantsModels,
      costBound,
      neverWorse,
      simplification: this.simplification,
      onAnswer: (answer) => {
        this.levelCosts = answer.costs;
        this.costs = this.costScale.length > 0 ? userCosts(this.costScale, answer.costs) : undefined;
        if (!plan.isSilent) this.pass(answer, ++number);
        return !this.isCalledOff;
      },
      onLowerBound: (costs) => {
        if (!costs.every(Number.isFinite)) return;
        this.lowerBound = userCosts(this.costScale, costs);
        listener.onLowerBound?.(this.lowerBound);
      },
    });
  }

  private pass({ model: found, consequences }: Answer, number: number): void {
    const { step, query, costs } = this;
    const model = found && this.restored(found);
    const fault = model && step.check?.(model, costs);
    if (fault !== undefined) throw new RegattaError('internal', `an answer failed its check: ${fault}`);
    const solution =
      model && this.wantsSolutions
        ? consequences
          ? step.consequences(consequences)
          : step.solution(model)
        : undefined;
    this.answers++;
    const isOptimal = this.isOptimal && !consequences;
    if (isOptimal) this.optimalAnswers = number;
    const answer = { number, costs: costs ?? [], isOptimal, solution };
    if (model && query.onAnswer) this.consult(answer, model);
    else this.announce(answer);
    if (model) step.hooks?.onModel?.(model);
  }

  private consult(answer: RunAnswer, model: Model): void {
    let isAnnounced = false;
    const announce = (): void => {
      if (!isAnnounced) this.announce(answer);
      isAnnounced = true;
    };
    const isTrue = (literal: number): boolean => holds(model, this.step.literalOf(literal));
    this.isCalledOff = !this.query.onAnswer?.(answer, isTrue, announce);
    announce();
  }

  private announce(answer: RunAnswer): void {
    const { listener, portfolio } = this.setting;
    const pause = listener.onAnswer(answer);
    if (pause) portfolio.pauseUntil(pause);
  }

  private restored(found: Model): Model {
    const model = found.slice();
    for (const restore of this.restorers) restore(model);
    return model;
  }
}
