/**
 * What suits a proof does not suit finding a model (Oh). Not knowing which is wanted, the search goes through
 * several modes in turns of growing length, as CaDiCaL and Kissat do.
 */
import { Counters } from '../core/counters';
import { ModeOptions, Options } from '../options';
import { Claimant, Scheduler } from '../scheduler';
import { DynamicRestarts } from './dynamic';
import { GlueRestarts, LocalRestarts, RestartPolicy, ScheduledRestarts } from './policies';
import { Luby, Schedule } from './schedules';

/** The first turn ends after this many conflicts or ticks, and sets the length of the others. */
const FIRST_TURN_CONFLICTS: f64 = 1000;
const LONGEST_FIRST_TURN: f64 = 20_000_000;
const TURN_GROWTH: f64 = 2;
/** A turn ends with a restart, which a search that meets next to no conflict has no use for. */
const LEAST_TURN_CONFLICTS: f64 = 50;

class Mode implements Claimant {
  constructor(
    readonly options: ModeOptions,
    readonly restarts: RestartPolicy,
  ) {}

  beginTurn(): f64 {
    return 1;
  }

  endTurn(): void {}
}

export class Modes {
  private readonly turns: Scheduler<Mode> = new Scheduler<Mode>(
    this.counters,
    modesOf(this.options),
    LONGEST_FIRST_TURN,
    TURN_GROWTH,
  );
  current: ModeOptions = this.turns.current.options;
  restarts: RestartPolicy = this.turns.current.restarts;
  /** Whether some mode follows the votes, which must then be counted in all. */
  readonly needsVotes: bool = this.options.modes.some(
    (mode: ModeOptions) => mode.followsVotes || mode.fallsBackOnVotes,
  );
  private isFirstTurn: bool = this.options.modes.length > 1;
  private conflictsBeforeTurn: f64 = 0;

  constructor(
    private readonly counters: Counters,
    private readonly options: Options,
  ) {}

  isSwitchDue(): bool {
    const conflicts = this.counters.conflicts - this.conflictsBeforeTurn;
    if (this.isFirstTurn && conflicts >= FIRST_TURN_CONFLICTS) return true;
    return conflicts >= LEAST_TURN_CONFLICTS && this.turns.isChangeDue();
  }

  switchMode(): void {
    const turns = this.turns;
    if (this.isFirstTurn) turns.turnTicks = min(TURN_GROWTH * this.counters.ticks, LONGEST_FIRST_TURN);
    this.isFirstTurn = false;
    turns.change();
    this.current = turns.current.options;
    this.restarts = turns.current.restarts;
    this.conflictsBeforeTurn = this.counters.conflicts;
    this.counters.tally('Mode switches');
  }
}

/** The modes share the schedule that the user gave, and the averages of glue. */
function modesOf(options: Options): Mode[] {
  const shared = sharedPolicyOf(options);
  const modes: Mode[] = [];
  for (let index = 0; index < options.modes.length; index++) {
    const unit = options.modes[index].lubyUnit;
    const restarts = options.hasGivenRestarts || unit === 0 ? shared : scheduled(new Luby(unit), options);
    modes.push(new Mode(options.modes[index], restarts));
  }
  return modes;
}

function sharedPolicyOf(options: Options): RestartPolicy {
  const schedule = options.restartSchedule;
  const dynamic = options.dynamicRestarts;
  if (schedule) return scheduled(schedule.create(), options);
  if (dynamic) return new DynamicRestarts(dynamic);
  return new GlueRestarts(options.restartMargin);
}

function scheduled(schedule: Schedule, options: Options): RestartPolicy {
  const policy = new ScheduledRestarts(schedule);
  if (options.localRestarts) return new LocalRestarts(policy);
  return policy;
}
