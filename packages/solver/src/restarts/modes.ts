/**
 * Quick restarts suit proofs, and rare ones suit finding a model (Oh). Not knowing which is wanted, the search
 * spends growing amounts of work in a focused and a stable mode by turns, as CaDiCaL and Kissat do.
 */
import type { Counters } from '../core/counters';
import type { Trail } from '../core/trail';
import { Berkmin } from '../decisions/berkmin';
import { DomainHeuristic } from '../decisions/domain';
import type { Heuristic } from '../decisions/heuristic';
import { UnitHeuristic } from '../decisions/lookahead';
import type { Lookahead } from '../decisions/lookahead';
import { StaticOrder } from '../decisions/static-order';
import { Vmtf } from '../decisions/vmtf';
import { Vsids } from '../decisions/vsids';
import type { Configuration } from '../options/configuration';
import { GlueRestarts, LocalRestarts, ScheduledRestarts } from './policies';
import type { RestartPolicy } from './policies';
import { scheduleOf } from './schedules';

const FIRST_TURN_CONFLICTS = 20_000;
const STABLE_RESTARTS = [512];
/** Focused search with target phases wins on most problems, so it starts, and gets most of the work. */
const STABLE_SHARE = 0.4;
const FOCUSED_DECAY = 0.9;
const STABLE_DECAY = 0.95;

export interface Mode {
  readonly isStable: boolean;
  readonly heuristic: Heuristic;
  readonly restarts: RestartPolicy;
}

export class Modes {
  current: Mode;
  readonly heuristics: readonly Heuristic[];
  private readonly all: readonly Mode[];
  private turns = 0;
  /** The work that the first turn took. */
  private unit = 0;
  private turnEnd = 0;

  constructor(
    trail: Trail,
    private readonly counters: Counters,
    lookahead: Lookahead,
    configuration: Configuration,
  ) {
    const { search, heuristic, restarts, localRestarts, vsidsDecay } = configuration;
    const create = (name: HeuristicName, isStable: boolean) =>
      createHeuristic(name, trail, lookahead, vsidsDecay ?? (isStable ? STABLE_DECAY : FOCUSED_DECAY));
    const scheduled = (numbers: readonly number[]) => {
      const policy = new ScheduledRestarts(scheduleOf(numbers));
      return localRestarts ? new LocalRestarts(policy) : policy;
    };
    const chosenHeuristic = heuristic && create(heuristic, search !== 'focused');
    const chosenRestarts = restarts && scheduled(restarts);
    const modeOf = (isStable: boolean): Mode => ({
      isStable,
      heuristic: chosenHeuristic ?? create('Vsids', isStable),
      restarts:
        chosenRestarts ??
        (isStable ? scheduled(STABLE_RESTARTS) : new GlueRestarts(configuration.restartMargin)),
    });
    this.all = search === 'alternate' ? [modeOf(false), modeOf(true)] : [modeOf(search !== 'focused')];
    this.current = this.all[0];
    this.heuristics = [...new Set(this.all.map((mode) => mode.heuristic))];
  }

  isSwitchDue(): boolean {
    if (this.all.length === 1) return false;
    return this.turns === 0
      ? this.counters.conflicts >= FIRST_TURN_CONFLICTS
      : this.counters.ticks >= this.turnEnd;
  }

  /** Only at the top level. */
  switch(): void {
    const { ticks } = this.counters;
    if (this.turns++ === 0) this.unit = ticks;
    this.current = this.all[this.turns % 2];
    this.turnEnd = ticks + (this.current.isStable ? STABLE_SHARE : 1) * this.unit * (1 + (this.turns >> 1));
    this.counters.tally('Mode switches');
  }
}

type HeuristicName = NonNullable<Configuration['heuristic']>;

function createHeuristic(
  name: HeuristicName,
  trail: Trail,
  lookahead: Lookahead,
  vsidsDecay: number,
): Heuristic {
  switch (name) {
    case 'Berkmin':
      return new Berkmin(trail);
    case 'Vmtf':
      return new Vmtf(trail);
    case 'Vsids':
      return new Vsids(trail, vsidsDecay);
    case 'Unit':
      return new UnitHeuristic(trail, lookahead);
    case 'None':
      return new StaticOrder(trail);
    case 'Domain':
      return new DomainHeuristic(trail, vsidsDecay);
  }
}
