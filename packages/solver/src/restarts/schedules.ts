/** Gives the endless sequence of conflicts between restarts, from its start. */
export type Schedule = () => Iterator<number, never>;

/** The schedule that the numbers of `--restarts` describe. */
export function scheduleOf([first, growth, outerLimit]: readonly number[]): Schedule {
  if (first === 0) return () => geometric(Infinity, 1, Infinity);
  return () => (growth === undefined ? luby(first) : geometric(first, growth, outerLimit || Infinity));
}

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman), by Knuth's reluctant doubling. */
function* luby(unit: number): Generator<number, never> {
  for (let run = 1, factor = 1; ;) {
    yield unit * factor;
    if ((run & -run) === factor) [run, factor] = [run + 1, 1];
    else factor *= 2;
  }
}

/** Grows by `growth`, and starts over on passing a limit that grows likewise (Biere). */
function* geometric(first: number, growth: number, outerLimit: number): Generator<number, never> {
  for (let inner = first, outer = outerLimit; ;) {
    yield Math.round(inner);
    if (inner * growth > outer) [inner, outer] = [first, outer * growth];
    else inner *= growth;
  }
}
