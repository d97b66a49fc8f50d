import { receiveMessageOnPort } from 'node:worker_threads';
import type { Order, WorkerSetup } from '../protocol';

/** Returns what gives the next order, if one has been sent. */
export function ordersOf({ port }: WorkerSetup): () => Order | Promise<Order> | undefined {
  return () => receiveMessageOnPort(port)?.message;
}
