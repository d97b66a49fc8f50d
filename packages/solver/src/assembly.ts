/** Builds the parts of a solver from its configuration, and connects them. */
import { Random } from '@regatta/base';
import { ClauseStore } from './core/clause-store';
import { Collector } from './core/collector';
import { Engine } from './core/engine';
import { Journal } from './core/journal';
import { createHeuristic } from './decisions/create-heuristic';
import { Decider } from './decisions/decider';
import { Lookahead } from './decisions/lookahead';
import { Rephaser } from './decisions/rephaser';
import { Walker } from './decisions/walker';
import { Inprocessor } from './inprocessing/inprocessor';
import type { Share } from './inprocessing/inprocessor';
import { Prober } from './inprocessing/prober';
import { Vivifier } from './inprocessing/vivifier';
import type { LaneHooks } from './lane-contract';
import { Causes } from './learning/causes';
import { Flips } from './learning/flips';
import { Learner } from './learning/learner';
import { Marks } from './learning/marks';
import { Reduction } from './learning/reduction';
import type { Configuration } from './options/configuration';
import { Modes } from './restarts/modes';
import { Restarter } from './restarts/restarter';

export type Parts = ReturnType<typeof assemble>;

export function assemble(options: Configuration, hooks: LaneHooks) {
  const random = new Random(options.seed);
  const engine = new Engine();
  const journal = new Journal(engine.trail, hooks);
  const store = new ClauseStore(engine, journal);
  const collector = new Collector(engine, store, journal);

  const lookahead = new Lookahead(engine, options);
  const modes = new Modes(engine.counters, options);
  const heuristic = createHeuristic(options.heuristic, engine.trail, lookahead);
  const decider = new Decider(engine.trail, heuristic, modes, random, options);
  const walker = new Walker(engine, random);
  const rephaser = new Rephaser(engine, decider, walker, options);

  const marks = new Marks();
  const causes = new Causes(engine, marks);
  const learner = new Learner(engine, store, journal, decider, marks, options);
  const { contraction } = learner;
  engine.listener = {
    onBacktrack(level) {
      decider.onBacktrack(level);
      contraction?.restoreAbove(level);
    },
  };

  const shares: Share[] = [
    [new Prober(engine, learner), 0.1],
    [new Vivifier(engine, store, journal, causes), 0.9],
  ];
  const inprocessor = new Inprocessor(engine, store, collector, shares, options.inprocess);
  return {
    random,
    engine,
    journal,
    store,
    collector,
    lookahead: options.lookahead === 'no' ? undefined : lookahead,
    decider,
    walker,
    marks,
    causes,
    resolver: options.noLookback ? new Flips(engine, store, journal, decider) : learner,
    contraction,
    reduction: new Reduction(engine, store, collector, options),
    inprocessor,
    restarter: new Restarter(engine, modes, decider, rephaser, inprocessor, random, options),
  };
}
