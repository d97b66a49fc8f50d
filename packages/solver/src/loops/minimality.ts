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
  /** Made at the first check, when the top level has given its facts. */
  private tester: { readonly problem: MinimalityProblem; readonly solver: Solver } | undefined = undefined;
  private readonly set: LoopSet;
  private readonly glue: GlueMeter;
  private readonly nogood = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly graph: LoopGraph,
    private readonly createSolver: () => Solver,
  ) {
    this.set = new LoopSet(engine, graph);
    this.glue = new GlueMeter(engine.trail);
  }

  accepts(deadline: number): boolean {
    const { counters, trail } = this.engine;
    const { problem, solver } = (this.tester ??= this.createTester());
    const { data, length } = problem.inputs;
    // Assumptions that are as before stay on the trail, so a check that was paused goes on where it was.
    for (let index = 0; index < length; index += 2) {
      solver.search.assumeAt(index >> 1, data[index + 1] ^ +(trail.values[data[index]] < 0));
    }
    const before = solver.engine.counters.ticks;
    const status = solver.search.run(before + deadline - counters.ticks);
    counters.ticks += solver.engine.counters.ticks - before + (length >> 2);
    if (status === Status.Paused) return false;
    counters.tally('Minimality checks');
    if (status === Status.Model) this.learnFrom(problem.goes, solver.engine.trail.values);
    return status !== Status.Model;
  }

  private createTester() {
    const problem = new MinimalityProblem(this.graph, this.engine.trail);
    const solver = this.createSolver();
    solver.addConstraints({
      variableCount: problem.variableCount,
      roles: new Uint8Array(problem.variableCount),
      clauses: problem.clauses.view(),
      weightConstraints: problem.weightConstraints(),
    });
    return { problem, solver };
  }

  /** What can go from one component is an unfounded set. */
  private learnFrom(goesByAtom: Int32Array, smallerModel: Int8Array): void {
    const { set, nogood } = this;
    const { trail } = this.engine;
    const { atomComponents, atomLiterals } = this.graph;
    set.clear();
    goesByAtom.forEach((goes, atom) => {
      if (smallerModel[goes] < 0) return;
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
