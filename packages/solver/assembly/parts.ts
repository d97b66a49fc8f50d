/** Builds the parts of a solver from its options, and hands each the others that it needs. */
import { Random } from '@regatta/base/assembly';
import { Assumptions } from './assumptions';
import { ClauseStore } from './core/clause-store';
import { Collector } from './core/collector';
import { BacktrackListener, Engine } from './core/engine';
import { InitialWatches, LeastWatches, RandomWatches } from './core/initial-watches';
import { Journal } from './core/journal';
import { createHeuristic } from './decisions/create-heuristic';
import { Decider } from './decisions/decider';
import { Heuristic } from './decisions/heuristic';
import { InitialOrder } from './decisions/initial-order';
import { Lookahead } from './decisions/lookahead';
import { Moms } from './decisions/moms';
import { OtherScores } from './decisions/other-scores';
import { Phases } from './decisions/phases';
import { Rephaser } from './decisions/rephaser';
import { Walker } from './decisions/walker';
import { Reduction } from './deletion/reduction';
import { Demands } from './demands';
import { Candidates, Tier } from './inprocessing/candidates';
import { Cleaner } from './inprocessing/cleaner';
import { Inprocessor, Technique } from './inprocessing/inprocessor';
import { LuckyPhases } from './inprocessing/lucky';
import { Prober } from './inprocessing/prober';
import { Vivifier } from './inprocessing/vivifier';
import { Causes } from './learning/causes';
import { Contraction } from './learning/contraction';
import { Flips } from './learning/flips';
import { ConflictResolver, Learner } from './learning/learner';
import { Marks } from './learning/marks';
import { Options, WatchChoice } from './options';
import { CounterImplication } from './restarts/counter-implication';
import { Modes } from './restarts/modes';
import { Restarter } from './restarts/restarter';
import { Search } from './search';
import { Variables } from './variables';

/** Only what puts a solver or a task together sees this: `Solver`, `Lane`, `TaskRun` and `createGoal`. */
export class Parts {
  readonly random: Random;
  readonly engine: Engine;
  readonly journal: Journal;
  readonly store: ClauseStore;
  readonly collector: Collector;
  readonly initialWatches: InitialWatches | null;
  readonly demands: Demands;
  readonly lookahead: Lookahead;
  readonly heuristic: Heuristic;
  readonly moms: Moms;
  readonly otherScores: OtherScores;
  readonly phases: Phases;
  readonly decider: Decider;
  readonly variables: Variables;
  readonly assumptions: Assumptions;
  readonly marks: Marks;
  readonly resolver: ConflictResolver;
  readonly contraction: Contraction;
  readonly reduction: Reduction;
  readonly inprocessor: Inprocessor;
  readonly restarter: Restarter;
  readonly search: Search;

  constructor(
    readonly options: Options,
    offersClauses: bool,
    writesProof: bool,
  ) {
    const random = (this.random = new Random(options.seed));
    const engine = (this.engine = new Engine());
    const journal = (this.journal = new Journal(engine.trail, offersClauses, writesProof));
    const store = (this.store = new ClauseStore(engine, journal));
    const collector = (this.collector = new Collector(engine, store, journal));
    this.initialWatches = initialWatchesOf(options.initWatches, engine, random);
    const demands = (this.demands = new Demands());

    const modes = new Modes(engine.counters, options);
    const order = new InitialOrder(options.seed);
    const lookahead = (this.lookahead = new Lookahead(engine, order, options));
    const heuristic = (this.heuristic = createHeuristic(options, engine.trail, store, order, lookahead));
    this.moms = new Moms(engine, heuristic);
    this.otherScores = new OtherScores(heuristic, options.otherScoring);
    const phases = (this.phases = new Phases(engine.trail));
    const decider = (this.decider = new Decider(
      engine.trail,
      heuristic,
      phases,
      modes,
      demands,
      random,
      options,
    ));
    const rephaser = new Rephaser(
      phases,
      options.walk ? new Walker(engine, random) : null,
      demands,
      engine.counters,
    );

    const marks = (this.marks = new Marks());
    const causes = new Causes(engine, marks);
    const contraction = (this.contraction = new Contraction(engine, options.contraction));
    const learner = new Learner(engine, store, journal, decider, marks, contraction, options);
    let resolver: ConflictResolver = learner;
    if (options.noLookback) resolver = new Flips(engine, store, journal, decider);
    this.resolver = resolver;
    const reduction = (this.reduction = new Reduction(
      engine,
      store,
      collector,
      contraction,
      options.deletion,
    ));
    engine.listener = new Backtracking(decider, contraction);

    const techniques: Technique[] = [
      new LuckyPhases(engine, phases),
      new Prober(engine, learner),
      new Vivifier(engine, store, journal, causes, new Candidates(engine, store, Tier.Learnt)),
    ];
    if (options.vivifiesOriginals)
      techniques.push(
        new Vivifier(engine, store, journal, causes, new Candidates(engine, store, Tier.Original)),
      );
    const inprocessor = (this.inprocessor = new Inprocessor(
      engine,
      store,
      collector,
      techniques,
      options.inprocess,
    ));
    const restarter = new Restarter(
      engine,
      modes,
      decider,
      rephaser,
      new CounterImplication(engine, heuristic, options.counterImplication),
      inprocessor,
      demands,
      random,
      options,
    );
    const assumptions = (this.assumptions = new Assumptions(engine, causes));
    this.restarter = restarter;
    this.variables = new Variables(engine, marks, decider);
    this.search = new Search(
      engine,
      store,
      journal,
      assumptions,
      decider,
      lookahead,
      resolver,
      restarter,
      reduction,
      new Cleaner(engine, collector),
      inprocessor,
      options,
    );
  }
}

function initialWatchesOf(choice: WatchChoice, engine: Engine, random: Random): InitialWatches | null {
  if (choice === WatchChoice.Random) return new RandomWatches(random);
  return choice === WatchChoice.Least ? new LeastWatches(engine.watches) : null;
}

class Backtracking implements BacktrackListener {
  constructor(
    private readonly decider: Decider,
    private readonly contraction: Contraction,
  ) {}

  onBacktrack(level: i32): void {
    this.decider.onBacktrack(level);
    this.contraction.restoreAbove(level);
  }
}
