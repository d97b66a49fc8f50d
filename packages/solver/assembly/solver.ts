/** An incremental solver: takes in problems between searches. */
import { Bytes, Input, release } from '@regatta/base/assembly';
import { ClauseReader, Loops, negative, Problem, Role, WeightConstraints } from '@regatta/ir/assembly';
import { Acyclicity } from './acyclicity/acyclicity';
import { Slot } from './core/propagator';
import { Reason } from './core/trail';
import { salvageLearnt } from './learning/salvage';
import { joinLoops } from './loops/join-loops';
import { LoopGraph } from './loops/loop-graph';
import { MinimalityCheck } from './loops/minimality';
import { UnfoundedSets } from './loops/unfounded-sets';
import { Options } from './options';
import { Parts } from './parts';
import { WeightPropagator } from './propagators/weights';

export class Solver {
  private weights: WeightPropagator = weightPropagatorOf(this.parts);
  /** Those of all steps so far. */
  private loops: Loops | null = null;

  constructor(private readonly parts: Parts) {}

  /** Like all that adds constraints, only after `reset`. */
  load(problem: Problem): void {
    const parts = this.parts;
    this.addProblem(problem, problem.roles());
    if (parts.options.initMoms) parts.moms.scoreNewVariables();
    if (parts.options.hasDisjunctSign) parts.decider.startDisjuncts(problem.disjuncts());
    parts.heuristic.addHints(problem);
  }

  /** Swaps all constraints for those of a simplified problem, in the same arrays. The facts and hints stay. */
  replace(problem: Problem): void {
    const parts = this.parts;
    const roles = problem.roles();
    parts.contraction.restoreAbove(0);
    const learnt = salvageLearnt(parts.engine, parts.store, roles);
    parts.engine.dropConstraints();
    parts.store.clear();
    parts.reduction.onClear();
    parts.search.modelCheck = null;
    this.weights = weightPropagatorOf(parts);
    this.loops = null;
    this.addProblem(problem, roles);
    learnt.moveTo(parts.store);
  }

  addConstraints(roles: Bytes, clauses: ClauseReader, constraints: WeightConstraints): void {
    const parts = this.parts;
    const firstNew = parts.engine.trail.variableCount;
    parts.variables.resize(roles.length, roles);
    parts.journal.sharedVariables = roles.length;
    parts.lookahead.addCandidates(roles, firstNew);
    const clauseCount = parts.store.load(clauses, parts.initialWatches);
    parts.reduction.onLoad(roles, clauseCount, constraints.sums);
    this.weights.load(constraints);
    parts.journal.skipFacts();
  }

  /** Drops the assumptions, the private variables, and every clause that has one. */
  reset(): void {
    const parts = this.parts;
    const engine = parts.engine;
    const sharedVariables = parts.journal.sharedVariables;
    parts.assumptions.dropFrom(0);
    if (parts.inprocessor.isRunning()) parts.inprocessor.finish();
    if (!engine.isInconsistent && !engine.propagate()) parts.store.refute();
    parts.journal.reportFacts();
    if (engine.trail.variableCount === sharedVariables) return;
    parts.collector.removeVariables(sharedVariables);
    parts.variables.resize(sharedVariables, null);
    parts.journal.skipFacts();
  }

  private addProblem(problem: Problem, roles: Bytes): void {
    this.addConstraints(roles, problem.clauses(), problem.weightConstraints());
    this.fixEliminated(roles);
    release(roles);
    if (problem.hasLoops) this.addLoops(problem.loops());
    const engine = this.parts.engine;
    if (problem.hasArcs) engine.install(Slot.Acyclicity, new Acyclicity(engine, problem.arcs()));
  }

  /** Keeps the search from deciding them. */
  private fixEliminated(roles: Bytes): void {
    const trail = this.parts.engine.trail;
    for (let variable = 1; variable < roles.length; variable++) {
      if (roles[variable] & Role.Eliminated && trail.values[negative(variable)] === 0)
        trail.assign(negative(variable), Reason.None, 0);
    }
    this.parts.journal.skipFacts();
  }

  private addLoops(added: Loops): void {
    const parts = this.parts;
    const earlier = this.loops;
    const loops = earlier ? joinLoops(earlier, added) : added;
    const graph = new LoopGraph(loops, parts.engine.trail.variableCount);
    this.loops = loops;
    new UnfoundedSets(parts.engine, parts.store, graph, parts.otherScores, parts.options.loops).install();
    if (!loops.supportIsDisjunctive.includes(1)) return;
    const testerOptions = new Options(new Input('testerOptions'));
    parts.search.modelCheck = new MinimalityCheck(
      parts.engine,
      parts.store,
      parts.phases,
      graph,
      testerOptions,
    );
  }
}

function weightPropagatorOf(parts: Parts): WeightPropagator {
  return new WeightPropagator(parts.engine, parts.store, parts.demands, parts.options.sumWatching);
}
