import { FALSE_LITERAL } from '@regatta/ir/assembly';
import { Reason } from './trail';

/** A false literal with a reason that would make it true. */
export class Conflict {
  literal: i32 = FALSE_LITERAL;
  reason: i32 = Reason.None;
  detail: i32 = 0;

  isPending(): bool {
    return this.reason !== Reason.None;
  }

  raise(literal: i32, reason: i32, detail: i32): void {
    this.literal = literal;
    this.reason = reason;
    this.detail = detail;
  }

  clear(): void {
    this.reason = Reason.None;
  }
}
