/** Long work that yields wherever its thread could do something else, such as hearing a signal. */
export type Pausable<Result = void> = Generator<void, Result, void>;

export function withoutPauses<Result>(work: Pausable<Result>): Result {
  for (;;) {
    const progress = work.next();
    if (progress.done) return progress.value;
  }
}
