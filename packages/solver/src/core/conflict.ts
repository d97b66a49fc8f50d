import { FALSE_LITERAL } from '@regatta/ir';
import { Reason } from './trail';

/** A false literal with a reason that would make it true. */
export class Conflict {
  literal = FALSE_LITERAL;
  reason: number = Reason.None;
  detail = 0;

  isPending(): boolean {
    return this.reason !== Reason.None;
  }

  raise(literal: number, reason: number, detail: number): void {
    this.literal = literal;
    this.reason = reason;
    this.detail = detail;
  }

  clear(): void {
    this.reason = Reason.None;
  }
}
