/** Puts a task's goal together from the parts of a solver. */
import { IntVector } from '@regatta/base/assembly';
import { negate, Problem } from '@regatta/ir/assembly';
import { DomainHeuristic } from '../decisions/domain';
import { Parts } from '../parts';
import { Consequences } from './consequences';
import { Charges } from './cores/charges';
import { CoreGuided } from './cores/core-guided';
import { Descent } from './descent';
import { Enumeration } from './enumeration';
import { Goal } from './goal';
import { GuidingPath } from './guiding-path';
import { Objective } from './objective';
import { Optimisation } from './optimisation';
import { Steps, Strategy } from './options';
import { Recorder } from './recorder';
import { GoalName, Task } from './task';

export function createGoal(
  parts: Parts,
  problem: Problem,
  task: Task,
  objective: Objective,
  path: GuidingPath | null,
): Goal {
  if (task.goal === GoalName.Optimise) return createOptimisation(parts, objective, path);
  if (path)
    return new Enumeration(parts.search, path, createRecorder(parts, path), parts.demands, parts.options);
  const sought = problem.shown();
  if (task.goal === GoalName.Cautious) {
    for (let index = 0; index < sought.length; index++) sought[index] = negate(sought[index]);
  }
  return new Consequences(
    parts.engine,
    parts.search,
    parts.assumptions,
    parts.phases,
    parts.decider,
    sought,
    objective.guard,
    !parts.options.noLookback,
  );
}

function createRecorder(parts: Parts, path: GuidingPath): Recorder | null {
  const options = parts.options;
  if (!options.solutionRecording) return null;
  const preferred = options.recordsDomain
    ? (parts.heuristic as DomainHeuristic).statements.preferredLiterals(2 * parts.engine.trail.variableCount)
    : new IntVector();
  return new Recorder(
    parts.engine,
    parts.assumptions,
    parts.store,
    parts.otherScores,
    path,
    preferred,
    options.restartOnModel,
  );
}

/** On a `path`, only plain branch and bound will do: the others prove bounds, which would hold for a part alone. */
function createOptimisation(parts: Parts, objective: Objective, path: GuidingPath | null): Goal {
  const engine = parts.engine;
  const search = parts.search;
  const assumptions = parts.assumptions;
  const options = parts.options.optimisation;
  const mayProve = !path && objective.sums.count > 0;
  let cores: CoreGuided | null = null;
  let descent: Descent | null = null;
  if (mayProve && options.strategy !== Strategy.BranchAndBound) {
    const charges = new Charges(engine, parts.variables, parts.store, options);
    cores = new CoreGuided(engine, search, assumptions, charges, parts.store, objective, options);
  }
  if (mayProve && options.steps !== Steps.Linear)
    descent = new Descent(
      engine,
      search,
      assumptions,
      parts.variables,
      parts.store,
      objective,
      options.steps,
    );
  return new Optimisation(
    engine,
    search,
    assumptions,
    parts.phases,
    parts.decider,
    objective,
    cores,
    descent,
    path,
    parts.options,
  );
}
