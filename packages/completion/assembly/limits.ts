/** Lets the host stop the run, by throwing. */
declare function checkLimits(): void;

/** About a millisecond of rules or gates. */
export const BATCH_SIZE = 1 << 13;

/** For a loop that counts its steps. */
export function pollLimits(steps: i32): void {
  if ((steps + 1) % BATCH_SIZE === 0) checkLimits();
}
