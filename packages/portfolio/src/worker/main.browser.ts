/** The entry point of a lane's Web Worker. */
import { createLane } from '@regatta/solver';
import type { WorkerSetup } from '../protocol';
import { serve } from './serve';

onmessage = ({ data: setup }: MessageEvent<WorkerSetup>) =>
  serve(setup, (hooks) => createLane(setup.settings, hooks, setup.solver)).catch(postMessage);
