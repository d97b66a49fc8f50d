/** Lets the host stop the run, by throwing. */
declare function checkLimits(): void;

const STEPS_BETWEEN_CHECKS = 1 << 14;

/** For a loop that counts its steps. */
export function pollLimits(steps: i32): void {
  if ((steps + 1) % STEPS_BETWEEN_CHECKS === 0) checkLimits();
}
