import type { Order, Report } from '../protocol';

/** The referee's end of the line to one lane. */
export interface Link {
  send(order: Order): void;
  /** The next report that is waiting, if any. */
  receive(): Report | undefined;
  /** What broke the lane. Once this is set, it sends nothing new. */
  readonly fault: { readonly error: unknown } | undefined;
  /** Whether a report is on its way that only the event loop can deliver. */
  readonly needsEventLoop?: boolean;
}

export interface WorkerPool {
  readonly links: readonly Link[];
  close(): Promise<void>;
}
