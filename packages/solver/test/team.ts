/** Drives a few lanes in turn as the portfolio does, passing on clauses, bounds and parts of the space. */
import { holds } from '@regatta/ir';
import { createLane } from '../src';

export function compareCosts(first, second) {
  const level = first.findIndex((cost, index) => cost !== second[index]);
  return level < 0 ? 0 : first[level] - second[level];
}

export class Team {
  constructor(random, settingsOfLanes, slices = [1, 30, 1000]) {
    this.random = random;
    this.slices = slices;
    this.lanes = settingsOfLanes.map((settings, index) => {
      const onLearnt = (...clause) =>
        this.others(this.lanes[index]).forEach((lane) => lane.importClause(...clause));
      return createLane(settings, { onLearnt });
    });
  }

  others(lane) {
    return this.lanes.filter((other) => other !== lane);
  }

  load(problem) {
    this.problem = problem;
    for (const lane of this.lanes) lane.load(problem);
  }

  /** Gives the models in the order found, each with its costs. Where there is none, it may leave a `core`. */
  solve(task, bound) {
    const found = [];
    const hasParts = task.goal === 'enumerate' || task.isDivided;
    this.core = undefined;
    this.isDivided = false;
    for (const lane of this.lanes) {
      lane.begin(task);
      if (bound) lane.boundCosts(bound.costs, bound.inclusive);
    }
    const busy = new Set(hasParts ? [this.lanes[0]] : this.lanes);
    while (busy.size > 0) {
      const lane = this.random.pick([...busy]);
      const outcome = lane.run(this.random.pick(this.slices));
      if (outcome === 'model') found.push(this.shareModel(lane, task));
      if (lane.lowerBound()) {
        for (const other of this.others(lane)) other.raiseLowerBound(lane.lowerBound());
      }
      if (outcome === 'exhausted' && found.length === 0 && !this.isDivided) this.core = lane.core();
      if (outcome === 'exhausted' && !hasParts) break;
      if (outcome === 'exhausted') busy.delete(lane);
      else if (hasParts) this.shareWork(lane, busy);
    }
    return found;
  }

  shareModel(lane, { goal }) {
    const model = lane.model().slice();
    const costs = lane.costs();
    for (const other of this.others(lane)) {
      if (goal === 'optimise') other.boundCosts(costs, false, model);
      if (goal !== 'brave' && goal !== 'cautious') continue;
      this.problem.shown.forEach((literal, index) => {
        if (holds(model, literal) === (goal === 'brave')) other.settleShown(index);
      });
    }
    return { model, costs };
  }

  shareWork(lane, busy) {
    const idle = this.lanes.find((other) => !busy.has(other));
    const path = idle && this.random.chance(0.5) ? lane.split() : undefined;
    if (!path) return;
    idle.adopt(path);
    this.isDivided = true;
    busy.add(idle);
  }
}
