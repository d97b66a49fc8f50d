import type { Order, WorkerSetup } from '../protocol';
import { Signals } from '../signals';

/** A Web Worker gets messages only through its event loop, so it goes there when the count says that one is coming. */
export function ordersOf({
  port,
  signals: words,
  index,
}: WorkerSetup): () => Order | Promise<Order> | undefined {
  const signals = new Signals(words);
  const arrived: Order[] = [];
  let deliver: ((order: Order) => void) | undefined;
  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    if (deliver) deliver(order);
    else arrived.push(order);
    deliver = undefined;
  };
  return () => {
    if (!signals.takeOrder(index)) return undefined;
    return arrived.shift() ?? new Promise((resolve) => (deliver = resolve));
  };
}
