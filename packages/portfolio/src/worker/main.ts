/** The entry point of a lane's worker thread. */
import { createLane } from '@regatta/solver';
import type { WorkerSetup } from '../protocol';
import { serve } from './serve';

export default function (setup: WorkerSetup): Promise<never> {
  return serve(setup, (hooks) => createLane(setup.settings, hooks, setup.solver));
}
