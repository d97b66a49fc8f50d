/** Rejects models of disjunctive programs that are not minimal, by asking a second solver. */
import { IntVector } from '@regatta/base';
import { Flag, MAX_GLUE } from '../core/arena';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';
import { asUsed, GlueMeter } from '../learning/glue';
import { Status } from '../search';
import type { ModelCheck } from '../search';
import type { Solver } from '../solver';
import type { LoopGraph } from './loop-graph';
import { LoopSet } from './loop-set';
import { MinimalityProblem } from './minimality-problem';

export class MinimalityCheck implements ModelCheck {
  private readonly problem: MinimalityProblem;
  private readonly set: LoopSet;
  private readonly glue: GlueMeter;
  private readonly nogood = new IntVector();

  /** `inner` is an empty solver for the check's own use. */
  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly graph: LoopGraph,
    private readonly inner: Solver,
  ) {
    const problem = (this.problem = new MinimalityProblem(graph));
    this.set = new LoopSet(engine, graph);
    this.glue = new GlueMeter(engine.trail);
    inner.addConstraints({
      variableCount: problem.variableCount,
      roles: new Uint8Array(problem.variableCount),
      clauses: problem.clauses.view(),
      weightConstraints: problem.weightConstraints(),
    });
  }

  accepts(deadline: number): boolean {
    const { counters } = this.engine;
    const innerCounters = this.inner.engine.counters;
    const before = innerCounters.ticks;
    this.assumeModel();
    const status = this.inner.search.run(before + deadline - counters.ticks);
    counters.ticks += innerCounters.ticks - before + (this.problem.inputs.length >> 2);
    if (status === Status.Paused) return false;
    counters.tally('Minimality checks');
    if (status === Status.Model) this.learnFromSmallerModel();
    return status !== Status.Model;
  }

  /** Keeps the assumptions that are as before, so a check that was paused goes on where it was. */
  private assumeModel(): void {
    const { values } = this.engine.trail;
    const { data, length } = this.problem.inputs;
    const { search } = this.inner;
    const { assumptions } = search;
    for (let index = 0; 2 * index < length; index++) {
      const literal = data[2 * index + 1] ^ +(values[data[2 * index]] < 0);
      if (index < assumptions.length && assumptions.data[index] !== literal)
        search.dropAssumptionsFrom(index);
      if (index === assumptions.length) assumptions.push(literal);
    }
  }

  /** What can go from one component is an unfounded set. */
  private learnFromSmallerModel(): void {
    const { set, nogood } = this;
    const { trail } = this.engine;
    const { atomComponents, atomLiterals } = this.graph;
    const { values } = this.inner.engine.trail;
    set.clear();
    this.problem.goes.forEach((goes, atom) => {
      if (goes === 0 || values[goes] < 0) return;
      if (set.atoms.length === 0 || atomComponents[atom] === atomComponents[set.atoms.data[0]]) set.add(atom);
    });
    set.explain();

    let earliest = atomLiterals[set.atoms.data[0]];
    for (const atom of set.atoms.view()) {
      if (trail.levelOf(atomLiterals[atom]) < trail.levelOf(earliest)) earliest = atomLiterals[atom];
    }
    nogood.clear();
    nogood.append(set.reason.data, 0, set.reason.length);
    if (!nogood.view().includes(earliest ^ 1)) nogood.push(earliest ^ 1);
    const glue = this.glue.measure(nogood.data, 0, nogood.length, MAX_GLUE);
    this.store.add(nogood.data, 0, nogood.length, asUsed(Flag.Learnt, glue));
  }
}
