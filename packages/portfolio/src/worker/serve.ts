import { receiveMessageOnPort } from 'node:worker_threads';
import type { WorkerSetup, Order } from '../protocol';
import { LaneDriver, type LaneMaker } from '../lane-driver';
import { Signals } from '../signals';

/** The life of a worker thread: orders first, then search, else sleep. It ends when the thread is stopped. */
export function serve(setup: WorkerSetup, makeLane: LaneMaker): never {
  const { port, index } = setup;
  const signals = new Signals(setup.signals);
  const events = signals.laneEvents(index);
  const driver = new LaneDriver(setup, makeLane, {
    isImmediate: false,
    post(report) {
      port.postMessage(report);
      signals.countUnread(index, 1);
    },
  });
  signals.noteStarted(index);
  for (;;) {
    const seen = events.read();
    // Asked first, so that every order given during a halt is obeyed before the search goes on.
    const maySearch = signals.maySearch(index);
    const received = receiveMessageOnPort(port);
    if (received) driver.obey(received.message as Order);
    else if (driver.isSearching && maySearch) driver.searchFreely();
    else events.wait(seen);
  }
}
