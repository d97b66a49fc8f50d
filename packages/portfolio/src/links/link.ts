import type { Order, Report } from '../protocol';

/** The referee's end of the line to one lane. */
export interface Link {
  send(order: Order): void;
  /** The next report that is waiting, if any. */
  receive(): Report | undefined;
  /** What broke the lane. Once this is set, it sends nothing new. */
  readonly fault: { readonly error: unknown } | undefined;
}
