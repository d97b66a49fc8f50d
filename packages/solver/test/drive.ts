/** Shorthands for running one lane. */
import { Random } from '@regatta/base';
import { createLane } from '../src';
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

/**
 * The exports of `assembly/`, for tests that look inside. A last argument that is an object is their input. They
 * return their outputs, with plain arrays, if they give any.
 */
export function probesOf(lane = createLane({})) {
  const { wasm } = lane;
  const call =
    (name) =>
    (...args) => {
      wasm.inputs.call = typeof args.at(-1) === 'object' ? args.pop() : undefined;
      const result = wasm.call((exports) => exports[name](...args));
      const outputs = Object.entries(wasm.takeOutputs());
      const plain = outputs.map(([key, value]) => [key, typeof value === 'number' ? value : [...value]]);
      return outputs.length > 0 ? Object.fromEntries(plain) : result;
    };
  return Object.fromEntries(Object.keys(wasm.exports).map((name) => [name, call(name)]));
}

export function loadSolver(description, settings = {}, hooks = {}) {
  const lane = createLane(settings, hooks);
  lane.load(problemOf(description));
  return probesOf(lane);
}

/** The decisions that lead to the first model. */
export function decisionsOf(solver) {
  solver.search(Infinity);
  return solver.giveDecisions().decisions;
}

/** The costs of the last model, and the counters, once the search has ended or used up `ticks`. */
export function searchFor(description, settings, ticks = Infinity) {
  const lane = createLane(settings);
  lane.load(problemOf(description));
  lane.begin({ goal: description.objective ? 'optimise' : 'enumerate', project: false, hasSequel: false });
  let costs;
  while (lane.counters().ticks < ticks) {
    const outcome = lane.run(100_000);
    if (outcome === 'model') costs = lane.costs();
    if (outcome === 'exhausted') return { ...lane.counters(), costs, isDone: true };
  }
  return { ...lane.counters(), costs, isDone: false };
}
