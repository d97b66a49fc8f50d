/** Turns a conflict into a learnt clause, and jumps back to where that clause propagates. */
import { IntVector } from '@regatta/base';
import { Flag, MAX_GLUE } from '../core/arena';
import { moveLatestTo } from '../core/clause-store';
import type { ClauseStore } from '../core/clause-store';
import type { Engine } from '../core/engine';
import type { Journal } from '../core/journal';
import { Reason } from '../core/trail';
import type { Decider } from '../decisions/decider';
import type { Configuration } from '../options/configuration';
import { Analysis } from './analysis';
import { Contraction } from './contraction';
import { asUsed, GlueMeter } from './glue';
import type { Marks } from './marks';
import { Minimiser } from './minimiser';
import { Shrinker } from './shrinker';

/** How the search gets out of a conflict. */
export interface ConflictResolver {
  /** `conflict` is a false clause with a literal of the present level. Returns the glue of what was learnt. */
  resolve(conflict: number, arenaLength: number): number;
}

export class Learner implements ConflictResolver {
  readonly contraction: Contraction | undefined;
  private readonly bumpsReasons: boolean;
  private readonly glue: GlueMeter;
  private readonly analysis: Analysis;
  private readonly minimiser: Minimiser;
  private readonly shrinker: Shrinker | undefined;
  private readonly involved = new IntVector();

  constructor(
    private readonly engine: Engine,
    private readonly store: ClauseStore,
    private readonly journal: Journal,
    private readonly decider: Decider,
    private readonly marks: Marks,
    configuration: Configuration,
  ) {
    const { shrink, strengthen, contraction } = configuration;
    this.bumpsReasons = configuration.bumpReasons;
    this.glue = new GlueMeter(engine.trail);
    this.analysis = new Analysis(engine, marks, this.glue);
    this.minimiser = new Minimiser(engine, marks, configuration);
    this.shrinker = shrink && strengthen === 'all' ? new Shrinker(engine, marks, this.minimiser) : undefined;
    this.contraction = contraction > 0 ? new Contraction(engine, contraction) : undefined;
  }

  resolve(conflict: number, arenaLength: number): number {
    const { engine, analysis, marks, involved } = this;
    const { learnt } = analysis;
    analysis.resolve(conflict);
    engine.arena.length = arenaLength;
    involved.clear();
    involved.append(marks.variables.data, 0, marks.variables.length);

    this.minimiser.minimise(learnt);
    this.shrinker?.shrink(learnt);
    this.minimiser.finish(learnt);
    if (this.bumpsReasons) analysis.markReasons(involved);
    marks.clear();

    const glue = this.glue.measure(learnt.data, 0, learnt.length, MAX_GLUE);
    this.decider.onConflict(involved, learnt);
    this.journal.learnt(learnt, glue);
    engine.counters.glue += glue;
    engine.counters.learntLiterals += learnt.length;
    this.assert(learnt, glue);
    return glue;
  }

  private assert(learnt: IntVector, glue: number): void {
    const { engine } = this;
    const { trail } = engine;
    const { data, length } = learnt;
    if (length === 1) {
      engine.backtrack(0);
      return trail.assign(data[0], Reason.None, 0);
    }
    moveLatestTo(1, learnt, trail);
    engine.backtrack(trail.levelOf(data[1]));
    const reason = this.store.attach(learnt, asUsed(Flag.Learnt, glue));
    trail.assign(data[0], reason, data[1]);
    if (length > 2) this.contraction?.contract(reason);
  }
}
