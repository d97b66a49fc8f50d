/**
 * Depth-first branch and bound without learning. Where few variables share many soft clauses, every core is large and
 * a learnt clause says little, while a bound from small cores under each node cuts off most of the tree.
 */
import { IntVector, Signs, zeros } from '@regatta/base/assembly';
import { negate, negative, positive } from '@regatta/ir/assembly';
import { Counters } from '../../core/counters';
import { Outcome } from '../goal';
import { Objective } from '../objective';
import { Tactic } from '../tactic';
import { Proposals } from './proposals';
import { Residue } from './residue';
import { Underestimate } from './underestimate';
import { WeightedClauses } from './weighted-clauses';

const MOST_VARIABLES = 400;
/** For the choice of a variable, no clause weighs more than so many of the mean weight. */
const HEAVIEST_SCORE: f64 = 3;
/** The tree gets long turns while its pace would end it within so many ticks, and else short ones. */
const FEASIBLE_TICKS: f64 = 3e11;
const LONG_SHARE: f64 = 8;
const SHORT_SHARE = 0.1;
/** Long turns come by degrees, so that they hold up no proof that clause learning finds soon. */
const TICKS_PER_SHARE: f64 = 5e7;

export class TreeSearch implements Tactic {
  private tree: Tree | null = null;
  private ticks: f64 = 0;

  constructor(
    private readonly counters: Counters,
    private readonly objective: Objective,
    private readonly proposals: Proposals,
  ) {}

  beginTurn(): f64 {
    const proposals = this.proposals;
    if (proposals.bound === Infinity || proposals.hasFailed) return 0;
    if (proposals.formula.variables.length > MOST_VARIABLES) return 0;
    if (!this.tree) this.tree = new Tree(proposals.formula, this.counters);
    if (!(this.ticks < FEASIBLE_TICKS * this.tree!.progress)) return SHORT_SHARE;
    return min(LONG_SHARE, 1 + this.counters.ticks / TICKS_PER_SHARE);
  }

  endTurn(): void {
    this.proposals.withdraw();
  }

  run(deadline: f64): Outcome {
    const proposals = this.proposals;
    if (proposals.isPending) return proposals.check(deadline);
    const tree = this.tree!;
    const before = this.counters.ticks;
    let isAtLeaf: bool;
    do isAtLeaf = tree.step(proposals.bound);
    while (!isAtLeaf && !tree.isDone && this.counters.ticks < deadline);
    this.ticks += this.counters.ticks - before;
    if (isAtLeaf) proposals.propose(tree.values, tree.cost);
    if (tree.isDone) this.objective.raise(zeros<f64>(1).fill(proposals.bound + 1));
    return Outcome.Again;
  }

  passModel(): void {}
}

class Tree {
  isDone: bool = false;
  /** The part of the tree that is done, if both branches of a node were alike. */
  progress: f64 = 0;
  /** By literal. */
  readonly values: Signs = zeros<i8>(2 * this.formula.variables.length);
  private readonly trail: IntVector = new IntVector();
  /** Pairs of the position of a decision whose other value is still to come, and the depth below it. */
  private readonly branches: IntVector = new IntVector();
  private depth: i32 = 0;
  private readonly residue: Residue = new Residue(this.formula, this.counters);
  private readonly underestimate: Underestimate = new Underestimate(
    this.residue,
    this.counters,
    this.formula.variables.length,
    Math.floor(this.formula.meanWeight / 2),
  );

  constructor(
    private readonly formula: WeightedClauses,
    private readonly counters: Counters,
  ) {}

  get cost(): f64 {
    return this.residue.cost;
  }

  /** Returns whether no clause is open and the cost is within `bound`. It stays there until the bound is lower. */
  step(bound: f64): bool {
    const residue = this.residue;
    residue.reduce(this.values);
    const slack = bound - residue.cost;
    if (slack < 0) this.backtrack();
    else if (residue.count === 0) return true;
    else if (!this.takeHeavyUnits(slack)) this.bound(slack);
    return false;
  }

  private takeHeavyUnits(slack: f64): bool {
    const residue = this.residue;
    const size = this.trail.length;
    for (let index = 0; index < residue.units.length; index++) {
      const unit = residue.units.data[index];
      if (residue.weights[unit] > slack) this.assign(residue.literals[residue.starts[unit]]);
    }
    return this.trail.length > size;
  }

  private bound(slack: f64): void {
    this.counters.tally('Tree nodes');
    this.residue.index(HEAVIEST_SCORE * this.formula.meanWeight);
    if (!this.underestimate.fitsIn(slack)) return this.backtrack();
    const forced = this.underestimate.forced;
    for (let index = 0; index < forced.length; index++) this.assign(forced.data[index]);
    if (forced.length === 0) this.branch();
  }

  /** On the variable whose values both shorten many clauses. One that has a single sign needs no branch. */
  private branch(): void {
    const scores = this.residue.scores;
    let best = -1;
    let bestScore: f64 = 0;
    for (let variable = 0; variable < this.formula.variables.length; variable++) {
      const literal =
        scores[positive(variable)] > scores[negative(variable)] ? positive(variable) : negative(variable);
      const score = scores[literal] * scores[negate(literal)];
      if (score === 0 && scores[literal] > 0) this.assign(literal);
      if (score <= bestScore) continue;
      bestScore = score;
      best = literal;
    }
    if (best < 0) return;
    this.branches.push(this.trail.length);
    this.branches.push(++this.depth);
    this.assign(best);
  }

  private backtrack(): void {
    this.progress += Math.pow(0.5, this.depth);
    this.isDone = this.branches.length === 0;
    if (this.isDone) return;
    this.depth = this.branches.pop();
    const position = this.branches.pop();
    const decision = this.trail.data[position];
    while (this.trail.length > position) {
      const literal = this.trail.pop();
      this.values[literal] = this.values[negate(literal)] = 0;
    }
    this.assign(negate(decision));
  }

  /** If it is false already, its clause costs too much, which the next step sees. */
  private assign(literal: i32): void {
    if (this.values[literal] !== 0) return;
    this.values[literal] = 1;
    this.values[negate(literal)] = -1;
    this.trail.push(literal);
  }
}
