import { Trail } from '../core/trail';
import { HeuristicName } from '../options';
import { Berkmin } from './berkmin';
import { DomainHeuristic } from './domain';
import { Heuristic } from './heuristic';
import { InitialOrder } from './initial-order';
import { Lookahead, UnitHeuristic } from './lookahead';
import { StaticOrder } from './static-order';
import { Vmtf } from './vmtf';
import { Vsids } from './vsids';

export function createHeuristic(
  name: HeuristicName,
  trail: Trail,
  order: InitialOrder,
  lookahead: Lookahead,
): Heuristic {
  switch (name) {
    case HeuristicName.Berkmin:
      return new Berkmin(trail, order);
    case HeuristicName.Vmtf:
      return new Vmtf(trail, order);
    case HeuristicName.Unit:
      return new UnitHeuristic(trail, order, lookahead);
    case HeuristicName.None:
      return new StaticOrder(trail, order);
    case HeuristicName.Domain:
      return new DomainHeuristic(trail, order);
    default:
      return new Vsids(trail, order);
  }
}
