/** Switches the methods that can count, the linear relaxation and cutting planes, on and off before each decision. */
import { Problem } from '@regatta/ir/assembly';
import { CuttingPlanes } from '../cutting-planes/cutting-planes';
import { Counters } from '../core/counters';
import { Objective } from '../goals/objective';
import { MethodUse, Options } from '../options';
import { Parts } from '../parts';
import { isRelaxable, looksWide, Relaxation } from '../relaxation/relaxation';
import { Brancher } from '../search';
import { MethodTurn, Turns } from './turns';

/** Easy problems are over before the first turn. */
const FIRST_RELAXATION_WAIT: f64 = 200_000;
const RELAXATION_WAIT_PER_WORD: f64 = 30;
const WIDE_WAIT_PER_WORD: f64 = 3;
const FIRST_RELAXATION_TURN: f64 = 1_500_000;
/** Cutting planes do best before clauses have been learnt, which count for nothing among their reasons. */
const FIRST_CUTTING_WAIT: f64 = 50_000;
const CUTTING_WAIT_PER_WORD: f64 = 10;
/** They seldom help where there are only clauses. */
const WAIT_FACTOR_OF_CLAUSES: f64 = 6;
const FIRST_CUTTING_TURN: f64 = 1_000_000;
/** The plain search's share while a method is useful. */
const USEFUL_PAUSE = 1.0;
/** Beside a relaxation that proves bounds. The plain search then has the turns of other tactics too. */
const USEFUL_PAUSE_WITH_COSTS = 0.25;

/** With `provesBounds`, a bound that holds under the assumptions is one on the task. */
export function installLinearMethods(
  parts: Parts,
  problem: Problem,
  objective: Objective,
  provesBounds: bool,
): void {
  const options = parts.options;
  const hasSums = problem.sumCount > 0 || objective.sums.items.length > 0;
  let relaxation: Relaxation | null = null;
  let cuttingPlanes: CuttingPlanes | null = null;
  if (hasSums && options.relaxation !== MethodUse.Never && isRelaxable(problem)) {
    relaxation = new Relaxation(
      parts.engine,
      parts.assumptions,
      parts.heuristic,
      parts.decider.agenda,
      parts.demands,
      parts.random,
      problem,
      objective,
      provesBounds,
    );
  }
  // A proof of clauses cannot follow their steps.
  if (options.cuttingPlanes !== MethodUse.Never && !parts.journal.writesProof) {
    cuttingPlanes = new CuttingPlanes(
      parts.engine,
      parts.store,
      parts.journal,
      parts.decider,
      parts.marks,
      parts.demands,
      problem,
      hasSums,
      parts.resolver,
    );
    parts.search.resolver = cuttingPlanes;
  }
  if (!relaxation && !cuttingPlanes) return;
  const usefulPause = provesBounds ? USEFUL_PAUSE_WITH_COSTS : USEFUL_PAUSE;
  parts.search.brancher = new LinearMethods(
    parts.engine.counters,
    objective,
    relaxation,
    cuttingPlanes,
    options,
    problem,
    usefulPause,
  );
}

class LinearMethods implements Brancher {
  /** Null for a method that is always on, or never. */
  private relaxationTurn: MethodTurn | null = null;
  private cuttingTurn: MethodTurn | null = null;
  private turns: Turns | null = null;

  constructor(
    counters: Counters,
    private readonly objective: Objective,
    private readonly relaxation: Relaxation | null,
    private readonly cuttingPlanes: CuttingPlanes | null,
    options: Options,
    problem: Problem,
    usefulPause: f64,
  ) {
    const turns: MethodTurn[] = [];
    if (cuttingPlanes && options.cuttingPlanes === MethodUse.WherePaying) {
      const factor = problem.sumCount > 0 ? 1 : WAIT_FACTOR_OF_CLAUSES;
      const wait = factor * (FIRST_CUTTING_WAIT + CUTTING_WAIT_PER_WORD * problem.wordCount);
      turns.push((this.cuttingTurn = new MethodTurn(cuttingPlanes, wait, FIRST_CUTTING_TURN, USEFUL_PAUSE)));
    } else if (cuttingPlanes) cuttingPlanes.switchTo(true);
    if (relaxation && options.relaxation === MethodUse.WherePaying) {
      const wait =
        FIRST_RELAXATION_WAIT +
        (looksWide(problem) ? WIDE_WAIT_PER_WORD : RELAXATION_WAIT_PER_WORD) * problem.wordCount;
      turns.push(
        (this.relaxationTurn = new MethodTurn(relaxation, wait, FIRST_RELAXATION_TURN, usefulPause)),
      );
    }
    if (turns.length > 0) this.turns = new Turns(counters, turns);
  }

  step(): bool {
    // Cores and neighbourhoods do not keep to the cost bound everywhere, and are left alone.
    const mayRun = this.objective.isEnforced;
    const turns = this.turns;
    const relaxation = this.relaxation;
    const relaxationTurn = this.relaxationTurn;
    const cuttingTurn = this.cuttingTurn;
    if (turns) turns.advance(mayRun);
    if (cuttingTurn && this.cuttingPlanes!.switchTo(mayRun && cuttingTurn.isOn)) return true;
    return relaxation !== null && relaxation.step(mayRun && (!relaxationTurn || relaxationTurn.isOn));
  }

  isLeading(): bool {
    const relaxation = this.relaxation;
    return relaxation !== null && relaxation.isLeading();
  }
}
