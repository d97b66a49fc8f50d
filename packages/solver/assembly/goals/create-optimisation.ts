/** Puts together the tactics that the options ask for and the problem allows. */
import { IntVector } from '@regatta/base/assembly';
import { Problem } from '@regatta/ir/assembly';
import { Parts } from '../parts';
import { BranchAndBound } from './branch-and-bound';
import { LocalSearch } from './clauses/local-search';
import { Proposals } from './clauses/proposals';
import { TreeSearch } from './clauses/tree-search';
import { Charges } from './cores/charges';
import { CoreGuided } from './cores/core-guided';
import { Descent } from './descent';
import { Fixings } from './fixings';
import { Goal } from './goal';
import { GuidingPath } from './guiding-path';
import { Incumbent } from './incumbent';
import { NeighbourhoodSearch } from './neighbourhoods/neighbourhood-search';
import { Planner } from './neighbourhoods/planner';
import { Shapes } from './neighbourhoods/shapes';
import { Objective } from './objective';
import { Optimisation } from './optimisation';
import { Steps, Strategy } from './options';
import { Merit, Tactic } from './tactic';

const FIRST_TURN_TICKS: f64 = 300_000;
/** A turn must be long enough to assign all variables some times over. */
const TURN_TICKS_PER_WORD: f64 = 10;
/** Of a larger problem no second copy is made, as a graph or as weighted clauses. */
const MOST_COPIED_WORDS: f64 = 5_000_000;
/** The tree leaves sums out, which is worth a try in a small problem that has few. */
const MOST_SUM_SHARE = 0.1;
const MOST_WORDS_WITH_SUMS: f64 = 100_000;
const LEAST_WALK_SHARE = 0.1;
const LEAST_LNS_SHARE = 0.3;
const MOST_LNS_SHARE = 3;

/** On a `path`, only plain branch and bound will do: the others prove bounds, which would hold for a part alone. */
export function createOptimisation(
  parts: Parts,
  problem: Problem,
  objective: Objective,
  incumbent: Incumbent,
  path: GuidingPath | null,
): Goal {
  const options = parts.options.optimisation;
  const mayProve = !path && objective.sums.count > 0;
  const strategy = mayProve ? options.strategy : Strategy.BranchAndBound;
  const tactics: Tactic[] = [];
  if (strategy !== Strategy.Cores) {
    const descent = mayProve && options.steps !== Steps.Linear ? createDescent(parts, objective) : null;
    tactics.push(
      new BranchAndBound(
        parts.engine,
        parts.search,
        parts.assumptions,
        parts.phases,
        parts.decider,
        objective,
        incumbent,
        descent,
        path,
        parts.options,
      ),
    );
  }
  if (strategy === Strategy.Cores || strategy === Strategy.Both) tactics.push(createCores(parts, objective));
  if (strategy === Strategy.Both || strategy === Strategy.Neighbourhoods)
    addExtras(tactics, parts, problem, objective, incumbent);
  const firstTurn = options.firstTurn || FIRST_TURN_TICKS + TURN_TICKS_PER_WORD * problem.wordCount;
  return new Optimisation(parts.engine.counters, parts.phases, objective, incumbent, tactics, firstTurn);
}

function createDescent(parts: Parts, objective: Objective): Descent {
  const steps = parts.options.optimisation.steps;
  return new Descent(
    parts.engine,
    parts.search,
    parts.assumptions,
    parts.variables,
    parts.store,
    objective,
    steps,
  );
}

function createCores(parts: Parts, objective: Objective): Tactic {
  const options = parts.options.optimisation;
  const charges = new Charges(parts.engine, parts.variables, parts.store, options);
  return new CoreGuided(
    parts.engine,
    parts.search,
    parts.assumptions,
    charges,
    parts.store,
    objective,
    options,
  );
}

function addExtras(
  tactics: Tactic[],
  parts: Parts,
  problem: Problem,
  objective: Objective,
  incumbent: Incumbent,
): void {
  const options = parts.options.optimisation;
  const engine = parts.engine;
  const isLeading = options.strategy === Strategy.Neighbourhoods;
  const mayCopy = problem.wordCount <= MOST_COPIED_WORDS;
  const fixings = new Fixings(engine, parts.search, parts.assumptions);
  const assumed = new IntVector();
  assumed.appendAll(parts.assumptions.literals);
  const proposals = new Proposals(engine.counters, problem, objective, fixings, assumed);
  const isFlat = mayCopy && !problem.hasLoops && !problem.hasArcs && objective.sums.count === 1;
  if (isFlat && problem.sumCount === 0 && options.walks)
    tactics.push(
      new LocalSearch(engine.counters, parts.random, incumbent, proposals, new Merit(LEAST_WALK_SHARE, 1)),
    );
  if (isLeading || options.searchesNeighbourhoods) {
    tactics.push(
      new NeighbourhoodSearch(
        engine,
        parts.phases,
        parts.random,
        objective,
        incumbent,
        fixings,
        new Planner(engine, parts.random, problem, objective, incumbent),
        new Shapes(parts.random, mayCopy),
        new Merit(isLeading ? MOST_LNS_SHARE : LEAST_LNS_SHARE, MOST_LNS_SHARE),
      ),
    );
  }
  const hasFewSums =
    f64(problem.sumTerms) <= MOST_SUM_SHARE * problem.clauseWords &&
    problem.wordCount <= MOST_WORDS_WITH_SUMS;
  if (isFlat && (problem.sumCount === 0 || hasFewSums) && options.searchesTree && !isLeading)
    tactics.push(new TreeSearch(engine.counters, objective, proposals));
}
