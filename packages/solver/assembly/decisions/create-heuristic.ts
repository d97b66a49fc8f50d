import { Trail } from '../core/trail';
import { HeuristicName } from '../options';
import { Berkmin } from './berkmin';
import { DomainHeuristic } from './domain';
import { Heuristic } from './heuristic';
import { Lookahead, UnitHeuristic } from './lookahead';
import { StaticOrder } from './static-order';
import { Vmtf } from './vmtf';
import { Vsids } from './vsids';

export function createHeuristic(name: HeuristicName, trail: Trail, lookahead: Lookahead): Heuristic {
  switch (name) {
    case HeuristicName.Berkmin:
      return new Berkmin(trail);
    case HeuristicName.Vmtf:
      return new Vmtf(trail);
    case HeuristicName.Unit:
      return new UnitHeuristic(trail, lookahead);
    case HeuristicName.None:
      return new StaticOrder(trail);
    case HeuristicName.Domain:
      return new DomainHeuristic(trail);
    default:
      return new Vsids(trail);
  }
}
