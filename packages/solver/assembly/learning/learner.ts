/** Turns a conflict into a learnt clause, and jumps back to where that clause propagates. */
import { IntVector } from '@regatta/base/assembly';
import { Flag, MAX_GLUE } from '../core/arena';
import { ClauseStore, moveLatestTo } from '../core/clause-store';
import { Engine } from '../core/engine';
import { Journal } from '../core/journal';
import { Antecedent } from '../core/reasons';
import { Reason } from '../core/trail';
import { Decider } from '../decisions/decider';
import { Options, Scoring, Strengthening } from '../options';
import { Analysis } from './analysis';
import { ClauseUses } from './clause-uses';
import { Contraction } from './contraction';
import { Derivation } from './derivation';
import { asUsed, GlueMeter } from './glue';
import { Marks } from './marks';
import { Minimiser } from './minimiser';
import { Rescoring } from './rescoring';
import { ReverseArcs } from './reverse-arcs';
import { Shrinker } from './shrinker';
import { Subsumer } from './subsumer';

/** How the search gets out of a conflict. */
export interface ConflictResolver {
  /** `conflict` has a literal of the present level. Returns the glue of what was learnt. */
  resolve(conflict: Antecedent): i32;
}

export class Learner implements ConflictResolver {
  private readonly glue: GlueMeter = new GlueMeter(this.engine.trail);
  private readonly derivation: Derivation = new Derivation();
  private readonly analysis: Analysis = new Analysis(
    this.engine,
    this.marks,
    new ClauseUses(this.engine, this.glue, this.options.glueUpdate),
    this.options.otfs > 0 || this.options.scoring !== Scoring.Set ? this.derivation : null,
  );
  private readonly rescoring: Rescoring = new Rescoring(this.engine, this.derivation);
  private readonly reverseArcs: ReverseArcs = new ReverseArcs(
    this.engine,
    this.marks,
    this.options.reverseArcs,
  );
  private readonly subsumer: Subsumer = new Subsumer(
    this.engine,
    this.store,
    this.journal,
    this.marks,
    this.derivation,
  );
  private readonly minimiser: Minimiser = new Minimiser(this.engine, this.marks, this.options);
  private readonly shrinker: Shrinker = new Shrinker(this.engine, this.marks, this.minimiser);
  private readonly involved: IntVector = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly decider: Decider,
    private readonly marks: Marks,
    private readonly contraction: Contraction,
    private readonly options: Options,
  ) {}

  resolve(conflict: Antecedent): i32 {
    const options = this.options;
    const learnt = this.analysis.learnt;
    this.analysis.resolve(conflict);
    this.involved.clear();
    this.involved.appendAll(this.marks.variables);

    this.minimiser.minimise(learnt);
    if (options.shrink && options.strengthen === Strengthening.All) this.shrinker.shrink(learnt);
    this.minimiser.finish(learnt);
    if (options.scoring === Scoring.Least) this.rescoring.listLeast(learnt, this.involved);
    if (options.scoring === Scoring.Multiset) this.rescoring.listOccurrences(conflict, this.involved);
    if (options.bumpReasons) this.analysis.markReasons(this.involved);
    this.marks.clear();
    if (options.reverseArcs > 0) this.reverseArcs.resolve(learnt);
    if (options.otfs > 0) this.subsumer.checkResolvents(conflict.clause);
    if (options.otfs > 1) this.subsumer.checkLearnt(learnt);

    const glue = this.glue.measure(learnt.data, 0, learnt.length, MAX_GLUE);
    this.decider.onConflict(this.involved, learnt);
    this.journal.learnt(learnt, glue);
    this.engine.counters.glue += glue;
    this.engine.counters.learntLiterals += learnt.length;
    this.backjump(learnt, glue);
    if (options.otfs > 0) this.subsumer.apply();
    return glue;
  }

  private backjump(learnt: IntVector, glue: i32): void {
    const trail = this.engine.trail;
    const literals = learnt.data;
    if (learnt.length === 1) {
      this.engine.backtrack(0);
      return trail.assign(literals[0], Reason.None, 0);
    }
    moveLatestTo(1, learnt, trail);
    this.engine.backtrack(this.landingFor(trail.levelOf(literals[1])));
    const reason = this.store.attach(learnt, asUsed(Flag.Learnt, glue));
    trail.assign(literals[0], reason, literals[1]);
    if (learnt.length > 2) this.contraction.contract(reason);
  }

  /**
   * Chronological backtracking (Nadel and Ryvchin): a long jump undoes much that has nothing to do with the conflict,
   * and would all be done again. The literal is then implied one level down, so the trail stays in order. Backtracking
   * may take it off while its clause is still unit; that clause then acts only as a conflict, which costs no model.
   */
  private landingFor(level: i32): i32 {
    const trail = this.engine.trail;
    const previous = trail.level - 1;
    const undone = trail.endOfLevel(previous) - trail.endOfLevel(level);
    if (previous - level < this.options.chronoLevels || undone < this.options.chronoLiterals) return level;
    this.engine.counters.tally('Chronological backtracks');
    return previous;
  }
}
