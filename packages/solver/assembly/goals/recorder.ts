/** Rules models out by a clause each. */
import { IntVector } from '@regatta/base/assembly';
import { negate, TRUE_LITERAL } from '@regatta/ir/assembly';
import { Assumptions } from '../assumptions';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { OtherScores } from '../decisions/other-scores';
import { GuidingPath } from './guiding-path';

export class Recorder {
  private readonly clause: IntVector = new IntVector();

  /** With any `preferred` literals, a model rules out all those that have no more of them. */
  constructor(
    private readonly engine: Engine,
    private readonly assumptions: Assumptions,
    private readonly store: ClauseStore,
    private readonly scores: OtherScores,
    private readonly path: GuidingPath,
    private readonly preferred: IntVector,
    private readonly restartsOnModel: bool,
  ) {}

  recordModel(): void {
    const clause = this.clause;
    clause.clear();
    if (this.preferred.length > 0) this.askForPreferred();
    else this.negateModel();
    if (this.restartsOnModel) this.engine.backtrack(this.assumptions.count);
    this.store.require(clause);
    this.scores.onOtherNogood(clause.data, 0, clause.length);
    this.engine.counters.tally('Recorded models');
    this.path.hasRecorded = true;
  }

  /** Negates the model's decisions as long as they count, and after that all its literals that do. */
  private negateModel(): void {
    const trail = this.engine.trail;
    let level = 0;
    for (; level < trail.level; level++) {
      const decision = trail.decisionAt(level + 1);
      if (decision === TRUE_LITERAL) continue;
      if (level >= this.assumptions.count && !this.path.counts(decision)) break;
      this.clause.push(negate(decision));
    }
    for (let position = trail.endOfLevel(level); position < trail.size; position++) {
      if (this.path.counts(trail.literals[position])) this.clause.push(negate(trail.literals[position]));
    }
  }

  /**
   * The heuristic decides the preferred literals first, so no model has all of this one's and more. With the clause,
   * only such models are found: the subset-minimal ones, if false atoms are preferred (Di Rosa, Giunchiglia and Maratea).
   */
  private askForPreferred(): void {
    const trail = this.engine.trail;
    const lastAssumed = this.assumptions.count;
    for (let level = 1; level <= lastAssumed; level++) {
      if (trail.decisionAt(level) !== TRUE_LITERAL) this.clause.push(negate(trail.decisionAt(level)));
    }
    for (let index = 0; index < this.preferred.length; index++) {
      const literal = this.preferred.data[index];
      if (trail.values[literal] < 0 && trail.levelOf(literal) > lastAssumed) this.clause.push(literal);
    }
  }
}
