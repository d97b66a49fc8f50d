/** Gives a task's search the linear methods that the options ask for and the problem allows, and their first turns. */
import { Problem } from '@regatta/ir/assembly';
import { CuttingPlanes } from '../cutting-planes/cutting-planes';
import { Objective } from '../goals/objective';
import { MethodUse } from '../options';
import { Parts } from '../parts';
import { isRelaxable, looksWide, Relaxation } from '../relaxation/relaxation';
import { LinearMethods } from './methods';
import { MethodTurn } from './turns';

/** Easy problems are over before the first turn. */
const RELAXATION_WAIT: f64 = 200_000;
const RELAXATION_WAIT_PER_WORD: f64 = 30;
const WIDE_WAIT_PER_WORD: f64 = 3;
const RELAXATION_TURN: f64 = 1_500_000;
const RELAXATION_SHARE = 0.1;

/** Cutting planes do best before clauses have been learnt, which count for nothing among their reasons. */
const CUTTING_WAIT: f64 = 50_000;
const CUTTING_WAIT_PER_WORD: f64 = 10;
/** They seldom help where there are only clauses. */
const WAIT_FACTOR_OF_CLAUSES: f64 = 6;
/** Of the work of earlier tasks, lest a series of short ones be spent in first turns. */
const WAIT_SHARE_OF_PAST = 0.25;
const CUTTING_TURN: f64 = 1_000_000;
const CUTTING_SHARE = 0.7;

/** The plain search's share while a method is useful. */
const USEFUL_PAUSE = 1.0;
/** Beside a relaxation that proves bounds. The plain search then has the turns of other tactics too. */
const USEFUL_PAUSE_WITH_COSTS = 0.25;

/** With `provesBounds`, a bound that holds under the assumptions is one on the task. */
export function installLinearMethods(
  parts: Parts,
  problem: Problem,
  objective: Objective,
  provesBounds: bool,
): void {
  const options = parts.options;
  const counters = parts.engine.counters;
  const hasSums = problem.sumCount > 0 || objective.sums.items.length > 0;
  const cuttingPlanes = createCuttingPlanes(parts, problem, hasSums);
  const relaxation = hasSums ? createRelaxation(parts, problem, objective, provesBounds) : null;
  if (!cuttingPlanes && !relaxation) return;
  if (cuttingPlanes) parts.search.resolver = cuttingPlanes;
  parts.search.brancher = new LinearMethods(
    counters,
    objective,
    cuttingPlanes,
    cuttingPlanes && options.cuttingPlanes === MethodUse.WherePaying
      ? cuttingTurnOf(cuttingPlanes, problem, counters.ticks)
      : null,
    relaxation,
    relaxation && options.relaxation === MethodUse.WherePaying
      ? relaxationTurnOf(relaxation, problem, provesBounds)
      : null,
  );
}

/** A proof of clauses could not follow their steps. */
function createCuttingPlanes(parts: Parts, problem: Problem, hasSums: bool): CuttingPlanes | null {
  if (parts.options.cuttingPlanes === MethodUse.Never || parts.journal.writesProof) return null;
  return new CuttingPlanes(
    parts.engine,
    parts.store,
    parts.journal,
    parts.decider,
    parts.marks,
    parts.demands,
    problem,
    hasSums,
    parts.resolver,
  );
}

function createRelaxation(
  parts: Parts,
  problem: Problem,
  objective: Objective,
  provesBounds: bool,
): Relaxation | null {
  if (parts.options.relaxation === MethodUse.Never || !isRelaxable(problem)) return null;
  return new Relaxation(
    parts.engine,
    parts.assumptions,
    parts.heuristic,
    parts.decider.agenda,
    parts.demands,
    parts.random,
    problem,
    objective,
    provesBounds,
  );
}

function cuttingTurnOf(cuttingPlanes: CuttingPlanes, problem: Problem, pastTicks: f64): MethodTurn {
  const factor = problem.sumCount > 0 ? 1 : WAIT_FACTOR_OF_CLAUSES;
  const wait = max(
    factor * (CUTTING_WAIT + CUTTING_WAIT_PER_WORD * problem.wordCount),
    WAIT_SHARE_OF_PAST * pastTicks,
  );
  return new MethodTurn(cuttingPlanes, wait, CUTTING_TURN, CUTTING_SHARE, USEFUL_PAUSE);
}

function relaxationTurnOf(relaxation: Relaxation, problem: Problem, provesBounds: bool): MethodTurn {
  const wait =
    RELAXATION_WAIT +
    (looksWide(problem) ? WIDE_WAIT_PER_WORD : RELAXATION_WAIT_PER_WORD) * problem.wordCount;
  const pause = provesBounds ? USEFUL_PAUSE_WITH_COSTS : USEFUL_PAUSE;
  return new MethodTurn(relaxation, wait, RELAXATION_TURN, RELAXATION_SHARE, pause);
}
