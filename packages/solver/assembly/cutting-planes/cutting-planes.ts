/**
 * Learns linear constraints from conflicts. A clause names the very literals that were false, and so clause learning
 * needs exponentially many steps to see that pigeons outnumber holes. A sum of constraints says it at once.
 */
import { IntVector } from '@regatta/base/assembly';
import { Problem } from '@regatta/ir/assembly';
import { Flag, MAX_GLUE } from '../core/arena';
import { ClauseStore } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Journal } from '../core/journal';
import { Slot } from '../core/propagator';
import { Antecedent } from '../core/reasons';
import { Decider } from '../decisions/decider';
import { Demands } from '../demands';
import { asUsed, GlueMeter } from '../learning/glue';
import { ConflictResolver } from '../learning/learner';
import { Mark, Marks } from '../learning/marks';
import { Method, Standing } from '../linear/turns';
import { WatchedSums } from '../propagators/watched-sums';
import { DivisionAnalysis, Result } from './analysis';
import { Assertion } from './assertion';
import { CliqueReasons } from './clique-reasons';
import { SumDeletion } from './deletion';
import { LinearReasons } from './linear-reasons';
import { isFalseBefore } from './rules';

/** A sum whose watches would need more than this share of its weight is counted. */
const MOST_WATCHED_SHARE = 0.7;
/** Without sums, only a problem with so large a clique has anything to count. */
const LEAST_USEFUL_CLIQUE = 5;

export class CuttingPlanes implements ConflictResolver, Method {
  /** How many constraints it has learnt that are no clauses. */
  private sumCount: f64 = 0;
  private readonly sums: WatchedSums = new WatchedSums(this.engine, Slot.LearntSums);
  private readonly deletion: SumDeletion = new SumDeletion(this.engine, this.sums);
  private analysis: DivisionAnalysis | null = null;
  private readonly assertion: Assertion = new Assertion(this.engine.trail);
  private readonly glue: GlueMeter = new GlueMeter(this.engine.trail);
  private readonly falseLiterals: IntVector = new IntVector();

  /** `learner` takes the conflicts from which no more than a clause follows, and all while this is off. */
  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly decider: Decider,
    private readonly marks: Marks,
    private readonly demands: Demands,
    private readonly problem: Problem,
    private readonly hasSums: bool,
    private readonly learner: ConflictResolver,
  ) {}

  prepare(): bool {
    if (this.analysis) return true;
    const cliques = new CliqueReasons(this.problem, this.engine.counters);
    this.analysis = new DivisionAnalysis(this.engine, new LinearReasons(this.engine, cliques));
    return this.hasSums || cliques.largest >= LEAST_USEFUL_CLIQUE;
  }

  /**
   * The learnt sums would slow any other search down, so they rest while this is off. Returns whether it has
   * backtracked for that.
   */
  switchTo(isOn: bool): bool {
    if (isOn === this.demands.learnsSums) return false;
    this.demands.learnsSums = isOn;
    this.prepare();
    if (this.sums.count === 0) return false;
    this.engine.backtrack(0);
    this.engine.install(Slot.LearntSums, isOn ? this.sums : null);
    return true;
  }

  resolve(conflict: Antecedent): i32 {
    if (!this.demands.learnsSums) return this.learner.resolve(conflict);
    const analysis = this.analysis!;
    const result = analysis.resolve(conflict);
    if (result === Result.Contradiction) return this.refute();
    if (result === Result.Nothing) return this.learner.resolve(conflict);
    const assertion = this.assertion;
    assertion.take(analysis.resolvent.terms);
    this.engine.counters.spend(4 * analysis.resolvent.terms.length);
    if (!this.sums.hasRoomFor(assertion.terms)) return this.learner.resolve(conflict);
    const glue = this.noteConflict(analysis);
    this.engine.backtrack(assertion.level);
    if (assertion.isClause) this.addClause(assertion.terms.literals, glue);
    else this.addSum();
    return glue;
  }

  finds(): f64 {
    return this.sumCount;
  }

  gains(): f64 {
    return 0;
  }

  standing(): Standing {
    return Standing.Plain;
  }

  private refute(): i32 {
    this.engine.backtrack(0);
    this.store.refute();
    return 0;
  }

  /** Tells the heuristic, and returns the glue of the false literals. */
  private noteConflict(analysis: DivisionAnalysis): i32 {
    const trail = this.engine.trail;
    const terms = this.assertion.terms;
    const literals = this.falseLiterals;
    const involved = analysis.involved;
    literals.clear();
    for (let index = 0; index < terms.length; index++)
      if (isFalseBefore(terms.literals.data[index], analysis.resolvent.end, trail))
        literals.push(terms.literals.data[index]);
    for (let index = 0; index < involved.length; index++) this.marks.set(involved.data[index], Mark.Seen);
    this.decider.onConflict(this.marks.variables, literals);
    this.engine.counters.spend(2 * this.marks.variables.length);
    this.marks.clear();
    const glue = max(1, this.glue.measure(literals.data, 0, literals.length, MAX_GLUE));
    this.engine.counters.glue += glue;
    this.engine.counters.learntLiterals += terms.length;
    return glue;
  }

  private addClause(literals: IntVector, glue: i32): void {
    this.journal.learnt(literals, glue);
    this.store.add(literals.data, 0, literals.length, asUsed(Flag.Learnt, glue));
  }

  private addSum(): void {
    const terms = this.assertion.terms;
    if (this.deletion.isDue()) this.deletion.reduce();
    this.sums.add(terms, terms.watchedShare() > MOST_WATCHED_SHARE);
    this.sumCount++;
    this.engine.counters.tally('Learnt sums');
  }
}
