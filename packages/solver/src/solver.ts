/** An incremental solver: takes in problems, lends out private variables, and searches under assumptions. */
import { listCount, negative, positive, Role } from '@regatta/ir';
import type { Loops, Problem } from '@regatta/ir';
import { assemble } from './assembly';
import type { Parts } from './assembly';
import type { Engine } from './core/engine';
import { Reason } from './core/trail';
import { DomainHeuristic } from './decisions/domain';
import type { LaneHooks } from './lane-contract';
import { salvageLearnt } from './learning/salvage';
import { buildLoopGraph, joinLoops } from './loops/loop-graph';
import { MinimalityCheck } from './loops/minimality';
import { UnfoundedSets } from './loops/unfounded-sets';
import { configure } from './options/configuration';
import type { Configuration } from './options/configuration';
import { WeightPropagator } from './propagators/weights';
import { Search } from './search';

export class Solver {
  readonly parts: Parts;
  readonly engine: Engine;
  readonly search: Search;
  private weights: WeightPropagator;
  /** Those of all steps so far. */
  private loops: Loops | undefined = undefined;

  constructor(
    readonly options: Configuration,
    hooks: LaneHooks = {},
  ) {
    this.parts = assemble(options, hooks);
    this.engine = this.parts.engine;
    this.search = new Search(this.parts, options);
    this.weights = new WeightPropagator(this.engine, this.parts.store);
  }

  /** Like all that adds constraints, only after `reset`. */
  load(problem: Problem): void {
    this.addConstraints(problem);
    this.fixEliminated(problem.roles);
    if (problem.loops.atomLiterals.length > 0) this.addLoops(problem.loops);
    const { heuristic } = this.parts.decider;
    if (heuristic instanceof DomainHeuristic) heuristic.addHints(problem.hints);
  }

  /** Swaps all constraints for those of a simplified problem, in the same arrays. The facts stay. */
  replace(problem: Problem): void {
    const { engine, store, reduction, contraction } = this.parts;
    contraction?.restoreAbove(0);
    const learnt = salvageLearnt(engine, store, problem.roles);
    engine.dropConstraints();
    store.clear();
    reduction.onClear();
    this.weights = new WeightPropagator(engine, store);
    this.loops = this.search.modelCheck = undefined;
    this.load({ ...problem, hints: [] });
    learnt.moveTo(store);
  }

  addConstraints(problem: Pick<Problem, 'variableCount' | 'roles' | 'clauses' | 'weightConstraints'>): void {
    const { journal, store, random, lookahead, reduction } = this.parts;
    const { trail } = this.engine;
    const { variableCount, roles, clauses, weightConstraints } = problem;
    const firstNew = trail.variableCount;
    if (firstNew === 1)
      this.engine.reserve(variableCount, clauses.length + 8 * weightConstraints.items.length);
    this.resize(variableCount, roles);
    journal.sharedVariables = variableCount;
    lookahead?.addCandidates(roles, firstNew);
    const clauseCount = store.load(clauses, this.options.randWatches ? random : undefined);
    this.weights.load(weightConstraints);
    journal.skipFacts();
    reduction.onLoad(
      clauseCount + listCount(weightConstraints),
      clauseCount + weightConstraints.items.length,
    );
  }

  /** A variable of this solver's own until `reset`, as its positive literal. Backtracks to the top level. */
  addPrivateVariable(): number {
    const variable = this.engine.trail.variableCount;
    this.engine.backtrack(0);
    this.resize(variable + 1);
    return positive(variable);
  }

  /** Drops the assumptions, the private variables, and every clause that has one. */
  reset(): void {
    const { engine, journal, store, collector, inprocessor } = this.parts;
    this.search.dropAssumptionsFrom(0);
    if (inprocessor.isRunning()) inprocessor.finish();
    if (!engine.isInconsistent && !engine.propagate()) store.refute();
    journal.reportFacts();
    if (engine.trail.variableCount === journal.sharedVariables) return;
    collector.removeVariables(journal.sharedVariables);
    this.resize(journal.sharedVariables);
    journal.skipFacts();
  }

  forgetHeuristic(): void {
    this.parts.decider.heuristic.reset();
    this.parts.decider.phases.reset();
  }

  private resize(variableCount: number, roles?: Uint8Array): void {
    const { engine, marks, decider } = this.parts;
    const firstNew = engine.trail.variableCount;
    engine.resize(variableCount);
    marks.resize(variableCount);
    decider.resize(firstNew, roles);
  }

  /** Keeps the search from deciding them. */
  private fixEliminated(roles: Uint8Array): void {
    const { trail } = this.engine;
    for (let variable = 1; variable < roles.length; variable++) {
      if (roles[variable] & Role.Eliminated && trail.values[positive(variable)] === 0)
        trail.assign(negative(variable), Reason.None, 0);
    }
    this.parts.journal.skipFacts();
  }

  private addLoops(loops: Loops): void {
    const { engine, store } = this.parts;
    this.loops = this.loops ? joinLoops(this.loops, loops) : loops;
    const graph = buildLoopGraph(this.loops, engine.trail.variableCount);
    new UnfoundedSets(engine, store, graph, this.options.loops).install();
    if (!graph.supportIsDisjunctive.includes(1)) return;
    const createInner = () => new Solver(configure({ seed: String(this.options.seed) }));
    this.search.modelCheck = new MinimalityCheck(engine, store, graph, createInner);
  }
}
