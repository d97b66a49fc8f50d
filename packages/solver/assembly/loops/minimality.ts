/** Rejects models of disjunctive programs that are not minimal, by asking a second solver. */
import { Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { ClauseReader, negate } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { Flag, MAX_GLUE } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Phases } from '../decisions/phases';
import { asUsed, GlueMeter } from '../learning/glue';
import { Options } from '../options';
import { Parts } from '../parts';
import { ModelCheck, Search, Status } from '../search';
import { Solver } from '../solver';
import { LoopGraph } from './loop-graph';
import { LoopSet } from './loop-set';
import { MinimalityProblem } from './minimality-problem';

class Tester {
  readonly engine: Engine;
  readonly assumptions: Assumptions;
  readonly search: Search;
  readonly inputs: IntVector;
  readonly goes: Ints;

  constructor(problem: MinimalityProblem, options: Options) {
    const parts = new Parts(options, false, false);
    const roles = zeros<u8>(problem.variableCount);
    new Solver(parts).addConstraints(roles, ClauseReader.over(problem.clauses), problem.weightConstraints());
    this.engine = parts.engine;
    this.assumptions = parts.assumptions;
    this.search = parts.search;
    this.inputs = problem.inputs;
    this.goes = problem.goes;
  }
}

export class MinimalityCheck implements ModelCheck {
  /** Made at the first check, when the top level has given its facts. */
  private tester: Tester | null = null;
  private readonly set: LoopSet = new LoopSet(this.engine, this.graph);
  private readonly glue: GlueMeter = new GlueMeter(this.engine.trail);

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly phases: Phases,
    private readonly graph: LoopGraph,
    private readonly testerOptions: Options,
  ) {}

  accepts(deadline: f64): bool {
    const counters = this.engine.counters;
    const trail = this.engine.trail;
    if (!this.tester) this.tester = new Tester(new MinimalityProblem(this.graph, trail), this.testerOptions);
    const tester = this.tester!;
    const inputs = tester.inputs;
    // Assumptions that are as before stay on the trail, so a check that was paused goes on where it was.
    for (let index = 0; index < inputs.length; index += 2) {
      const inner = inputs.data[index + 1];
      tester.assumptions.assumeAt(index >> 1, trail.values[inputs.data[index]] < 0 ? negate(inner) : inner);
    }
    const before = tester.engine.counters.ticks;
    const status = tester.search.run(before + deadline - counters.ticks);
    counters.ticks += tester.engine.counters.ticks - before;
    counters.spend(inputs.length >> 2);
    if (status === Status.Paused) return false;
    counters.tally('Minimality checks');
    if (status !== Status.Model) return true;
    // Mending the rejected model step by step leads to a minimal one. An older target would undo each step.
    this.phases.noteModel();
    this.learnFrom(tester.goes, tester.engine.trail.values);
    return false;
  }

  /** What can go from one component is an unfounded set. */
  private learnFrom(goes: Ints, smallerModel: Signs): void {
    const set = this.set;
    const components = this.graph.atomComponents;
    set.clear();
    for (let atom = 0; atom < goes.length; atom++) {
      if (smallerModel[goes[atom]] < 0) continue;
      if (set.atoms.length === 0 || components[atom] === components[set.atoms.data[0]]) set.add(atom);
    }
    set.explain();

    const nogood = set.reason;
    const isFalse = negate(this.earliestOf(set.atoms));
    if (!nogood.includes(isFalse)) nogood.push(isFalse);
    const glue = this.glue.measure(nogood.data, 0, nogood.length, MAX_GLUE);
    this.store.add(nogood.data, 0, nogood.length, asUsed(Flag.Learnt, glue));
  }

  private earliestOf(atoms: IntVector): i32 {
    const trail = this.engine.trail;
    let earliest = this.graph.atomLiterals[atoms.data[0]];
    for (let index = 1; index < atoms.length; index++) {
      const literal = this.graph.atomLiterals[atoms.data[index]];
      if (trail.levelOf(literal) < trail.levelOf(earliest)) earliest = literal;
    }
    return earliest;
  }
}
