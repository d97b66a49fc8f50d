import { receiveMessageOnPort } from 'node:worker_threads';
import type { Berth, Order } from '../protocol';
import { Racer, type LaneMaker } from '../racer';
import { Signals } from '../signals';

/** The life of a worker thread: orders first, then search, else sleep. It ends when the thread is stopped. */
export function serve(berth: Berth, makeLane: LaneMaker): never {
  const { port, index } = berth;
  const signals = new Signals(berth.signals);
  const bell = signals.laneBell(index);
  const racer = new Racer(berth, makeLane, {
    isImmediate: false,
    post(report) {
      port.postMessage(report);
      signals.countUnread(index, 1);
    },
  });
  signals.noteStarted(index);
  for (;;) {
    const rings = bell.rings();
    // Asked first, so that every order given during a halt is obeyed before the search goes on.
    const maySearch = signals.maySearch(index);
    const received = receiveMessageOnPort(port);
    if (received) racer.obey(received.message as Order);
    else if (racer.isUnderWay && maySearch) racer.searchFreely();
    else bell.wait(rings);
  }
}
