/** The entry point of a lane's worker thread. */
import { createLane } from '@regatta/solver';
import type { Berth } from '../protocol';
import { serve } from './serve';

export default function (berth: Berth): never {
  return serve(berth, (hooks) => createLane(berth.settings, hooks, berth.solver));
}
