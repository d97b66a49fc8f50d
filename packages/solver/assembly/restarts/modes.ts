/**
 * What suits a proof does not suit finding a model (Oh). Not knowing which is wanted, the search goes through
 * several modes in turns of growing length, as CaDiCaL and Kissat do. All of them share one heuristic.
 */
import { Counters } from '../core/counters';
import { ModeOptions, Options } from '../options';
import { DynamicRestarts } from './dynamic';
import { GlueRestarts, LocalRestarts, RestartPolicy, ScheduledRestarts } from './policies';
import { Luby, Schedule } from './schedules';

const TURN_CONFLICTS: f64 = 1000;

export class Modes {
  private readonly cycle: ModeOptions[] = this.options.modes;
  private readonly policies: RestartPolicy[] = restartPoliciesOf(this.options);
  current: ModeOptions = this.cycle[0];
  restarts: RestartPolicy = this.policies[0];
  /** Whether some mode follows the votes, which must then be counted in all. */
  readonly needsVotes: bool = this.cycle.some(
    (mode: ModeOptions) => mode.followsVotes || mode.fallsBackOnVotes,
  );
  private turns: i32 = 0;
  private turnEnd: f64 = this.cycle.length > 1 ? TURN_CONFLICTS : Infinity;

  constructor(
    private readonly counters: Counters,
    private readonly options: Options,
  ) {}

  isSwitchDue(): bool {
    return this.counters.conflicts >= this.turnEnd;
  }

  switchMode(): void {
    const index = ++this.turns % this.cycle.length;
    this.current = this.cycle[index];
    this.restarts = this.policies[index];
    this.turnEnd = this.counters.conflicts + TURN_CONFLICTS * f64(1 + (this.turns >> 1));
    this.counters.tally('Mode switches');
  }
}

/** The modes share the schedule that the user gave, and the averages of glue. */
function restartPoliciesOf(options: Options): RestartPolicy[] {
  const shared = sharedPolicyOf(options);
  const policies: RestartPolicy[] = [];
  for (let index = 0; index < options.modes.length; index++) {
    const unit = options.modes[index].lubyUnit;
    policies.push(options.hasGivenRestarts || unit === 0 ? shared : scheduled(new Luby(unit), options));
  }
  return policies;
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
