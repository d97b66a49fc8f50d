/** Shorthands for running one lane. */
import { Random } from '@regatta/base';
import { createLane } from '../src';
import { configure } from '../src/options/configuration';
import { Solver } from '../src/solver';
import { problemOf, randomCnf } from './problems';

export const ENUMERATE = { goal: 'enumerate', project: false, hasSequel: false };
export const OPTIMISE = { ...ENUMERATE, goal: 'optimise' };

/** Has no model, and takes some thousands of conflicts. */
export const HARD_CNF = randomCnf(new Random(1), 180, 840);

export function startLane(description, settings = {}, task = ENUMERATE, hooks = {}) {
  const lane = createLane(settings, hooks);
  lane.load(problemOf(description));
  lane.begin(task);
  return lane;
}

export function nextOutcome(lane) {
  for (;;) {
    const outcome = lane.run(1_000_000);
    if (outcome !== 'paused') return outcome;
  }
}

/** What `read` gives for each model that is left. */
export function eachModel(lane, read = () => lane.model().slice(1).join('')) {
  const results = [];
  while (nextOutcome(lane) === 'model') results.push(read());
  return results;
}

/** The counters, details included, after so many conflicts. */
export function countersAfter(conflicts, settings, description = HARD_CNF) {
  const lane = startLane(description, { searchLimit: String(conflicts), ...settings });
  nextOutcome(lane);
  const { details, ...totals } = lane.counters();
  return { ...totals, ...details };
}

/** For tests that look inside. */
export function loadSolver(description, settings = {}, hooks = {}) {
  const solver = new Solver(configure(settings), hooks);
  solver.load(problemOf(description));
  return solver;
}

/** The decisions that lead to the first model. */
export function decisionsOf(solver) {
  const { trail } = solver.engine;
  solver.search.run(Infinity);
  return Array.from({ length: trail.level }, (_, index) => trail.decisionAt(index + 1));
}
