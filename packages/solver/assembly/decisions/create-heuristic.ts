import { ClauseStore } from '../core/clause-store';
import { Trail } from '../core/trail';
import { HeuristicName, ModeOptions, Options } from '../options';
import { Berkmin } from './berkmin';
import { DomainHeuristic } from './domain';
import { Heuristic } from './heuristic';
import { InitialOrder } from './initial-order';
import { Lookahead, UnitHeuristic } from './lookahead';
import { Siege } from './siege';
import { StaticOrder } from './static-order';
import { Vmtf } from './vmtf';
import { QueueOrScores } from './queue-or-scores';
import { Vsids } from './vsids';

export function createHeuristic(
  options: Options,
  trail: Trail,
  store: ClauseStore,
  order: InitialOrder,
  lookahead: Lookahead,
): Heuristic {
  switch (options.heuristic) {
    case HeuristicName.Berkmin:
      return new Berkmin(trail, order, store, options.berkminClauses);
    case HeuristicName.Vmtf:
      if (options.vmtfMoves > 0) return new Siege(trail, order, options.vmtfMoves);
      return new Vmtf(trail, order);
    case HeuristicName.Unit:
      return new UnitHeuristic(trail, order, lookahead);
    case HeuristicName.None:
      return new StaticOrder(trail, order);
    case HeuristicName.Domain:
      return new DomainHeuristic(trail, order, options.domainDefaults);
    default:
      if (options.modes.some((mode: ModeOptions) => mode.usesQueue)) return new QueueOrScores(trail, order);
      return new Vsids(trail, order);
  }
}
