/**
 * What suits a proof does not suit finding a model (Oh). Not knowing which is wanted, the search goes through
 * several modes in turns of growing length, as CaDiCaL and Kissat do. All of them share one heuristic.
 */
import type { Counters } from '../core/counters';
import type { Configuration } from '../options/configuration';
import { GlueRestarts, LocalRestarts, ScheduledRestarts } from './policies';
import type { RestartPolicy } from './policies';
import { scheduleOf } from './schedules';

export interface Mode {
  readonly restarts: RestartPolicy;
  /** The share of a score that outlives a conflict. */
  readonly decay: number;
  readonly usesSavedPhases: boolean;
  readonly followsVotes: boolean;
  readonly followsTargets: boolean;
  readonly rephases: boolean;
}

const KINDS = {
  /** For models: heads for the longest assignment so far. */
  targeted: { lubyUnit: undefined, decay: 0.92, followsTargets: true },
  /** For proofs: stays with the latest conflicts. */
  focused: { lubyUnit: undefined, decay: 0.82, followsTargets: false },
  /**
   * For logic programs, which are written with atoms in mind that stay false until they are needed. Saved phases
   * keep too many of them true, and so lead back into the same dead end after every restart.
   */
  plain: { lubyUnit: 60, decay: 0.92, followsTargets: false },
  /**
   * For values with an atom each. Setting those false one by one makes long clauses that want them true, and
   * following these gets to the point.
   */
  voting: { lubyUnit: 60, decay: 0.92, followsTargets: false },
  /** For problems on which restarts only lose work. */
  stable: { lubyUnit: 256, decay: 0.95, followsTargets: true },
  guide: { lubyUnit: 256, decay: 0.95, followsTargets: false },
};

const ALTERNATION = [
  'targeted',
  'focused',
  'voting',
  'targeted',
  'focused',
  'plain',
  'targeted',
  'stable',
] as const;
const TURN_CONFLICTS = 1000;

export class Modes {
  current: Mode;
  /** Whether some mode follows the votes, which must then be counted in all. */
  readonly needsVotes: boolean;
  private readonly cycle: readonly Mode[];
  private turns = 0;
  private turnEnd: number;

  constructor(
    private readonly counters: Counters,
    options: Configuration,
  ) {
    const { search, restarts, targetPhases } = options;
    const scheduled = (parameters: readonly number[]): RestartPolicy => {
      const schedule = new ScheduledRestarts(scheduleOf(parameters));
      return options.localRestarts ? new LocalRestarts(schedule) : schedule;
    };
    const chosen = restarts && scheduled(restarts);
    const byGlue = new GlueRestarts(options.restartMargin);
    this.cycle = (search === 'alternate' ? (options.turns ?? ALTERNATION) : [search]).map((name) => {
      const kind = KINDS[name];
      return {
        restarts: chosen ?? (kind.lubyUnit ? scheduled([kind.lubyUnit]) : byGlue),
        usesSavedPhases: (name !== 'plain' && name !== 'voting') || options.alwaysUsesSavedPhases,
        followsVotes: name === 'voting',
        decay: options.vsidsDecay ?? kind.decay,
        followsTargets: targetPhases
          ? targetPhases === 'always' || targetPhases === name
          : kind.followsTargets,
        rephases: options.rephase ?? kind.followsTargets,
      };
    });
    this.current = this.cycle[0];
    this.needsVotes = this.cycle.some((mode) => mode.followsVotes);
    this.turnEnd = this.cycle.length > 1 ? TURN_CONFLICTS : Infinity;
  }

  isSwitchDue(): boolean {
    return this.counters.conflicts >= this.turnEnd;
  }

  switch(): void {
    this.current = this.cycle[++this.turns % this.cycle.length];
    this.turnEnd = this.counters.conflicts + TURN_CONFLICTS * (1 + (this.turns >> 1));
    this.counters.tally('Mode switches');
  }
}
