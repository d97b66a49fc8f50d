/** Puts a task's goal together from the parts of a solver. */
import { IntVector } from '@regatta/base/assembly';
import { negate, Problem } from '@regatta/ir/assembly';
import { DomainHeuristic } from '../decisions/domain';
import { Parts } from '../parts';
import { Consequences } from './consequences';
import { createOptimisation } from './create-optimisation';
import { Enumeration } from './enumeration';
import { Goal } from './goal';
import { GuidingPath } from './guiding-path';
import { Incumbent } from './incumbent';
import { Objective } from './objective';
import { Recorder } from './recorder';
import { GoalName, Task } from './task';

export function createGoal(
  parts: Parts,
  problem: Problem,
  task: Task,
  objective: Objective,
  incumbent: Incumbent,
  path: GuidingPath | null,
): Goal {
  if (task.goal === GoalName.Optimise) return createOptimisation(parts, problem, objective, incumbent, path);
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
