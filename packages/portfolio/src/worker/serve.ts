import type { WorkerSetup } from '../protocol';
import { LaneDriver, type LaneMaker, type Postbox } from '../lane-driver';
import { StepWriter } from '../proof/step-queue';
import { Signals } from '../signals';
import { ordersOf } from './orders';

/** The life of a worker thread: orders first, then search, else sleep. It ends when the thread is stopped. */
export async function serve(setup: WorkerSetup, makeLane: LaneMaker): Promise<never> {
  const { port, index } = setup;
  const signals = new Signals(setup.signals);
  const events = signals.laneEvents(index);
  const postbox: Postbox = {
    isImmediate: false,
    post(report) {
      port.postMessage(report);
      signals.countUnread(index, 1);
    },
  };
  const proof = setup.proofSteps && new StepWriter(setup.proofSteps, signals.refereeEvents);
  const driver = new LaneDriver(setup, makeLane, postbox, proof);
  const nextOrder = ordersOf(setup);
  signals.noteStarted(index);
  for (;;) {
    const seen = events.read();
    // Asked first, so that every order given during a halt is obeyed before the search goes on.
    const maySearch = signals.maySearch(index);
    const order = nextOrder();
    if (order) driver.obey(await order);
    else if (driver.isSearching && maySearch) driver.searchFreely();
    else events.wait(seen);
  }
}
