import type { Trail } from '../core/trail';
import type { Configuration } from '../options/configuration';
import { Berkmin } from './berkmin';
import { DomainHeuristic } from './domain';
import type { Heuristic } from './heuristic';
import { UnitHeuristic } from './lookahead';
import type { Lookahead } from './lookahead';
import { StaticOrder } from './static-order';
import { Vmtf } from './vmtf';
import { Vsids } from './vsids';

export function createHeuristic(
  name: Configuration['heuristic'],
  trail: Trail,
  lookahead: Lookahead,
): Heuristic {
  switch (name) {
    case 'Berkmin':
      return new Berkmin(trail);
    case 'Vmtf':
      return new Vmtf(trail);
    case 'Vsids':
    case undefined:
      return new Vsids(trail);
    case 'Unit':
      return new UnitHeuristic(trail, lookahead);
    case 'None':
      return new StaticOrder(trail);
    case 'Domain':
      return new DomainHeuristic(trail);
  }
}
