import { UNLIMITED, writtenText } from '@regatta/base';
import { Grounder } from '../src';
import { load } from './helpers';

/** The ground program as it is written, and how often the grounder offered to pause. */
function groundPausing(text, isDue, stepsBeforeCompiling) {
  const context = { ...UNLIMITED, pauses: { isDue: () => isDue, take: async () => {} } };
  let offers = 0;
  const output = writtenText((out) => {
    const grounder = new Grounder(load(text), { text: out }, { stepsBeforeCompiling }, context);
    offers = [...grounder.groundAllPausing({})].length;
  });
  return { output, offers };
}

describe.each([0, 3000, Infinity])('with joins compiled after %d steps', (steps) => {
  test.each([
    ['scans', '{ d(1..150) }. :- d(X), d(Y), X < Y, X + Y != 99.'],
    ['intervals', '{ p(X,Y) } :- X = 1..200, Y = 1..100, X \\ 50 = Y \\ 50.'],
    ['an index', 'e(1,1..150). e(2,7). { p(X,Y) } :- e(1,X), e(1,Y), X \\ 40 = Y \\ 40.'],
    ['recursion', '{ e(X,X+1) } :- X = 1..40. t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), t(Y,Z).'],
    ['aggregates', '{ d(1..130) }. p(X) :- d(X), #count { Y : d(Y), Y < X } > 2.'],
    ['recursive aggregates', '{ p(1) }. p(X) :- X = 2..45, #count { Y : p(Y), Y < X } >= X - 1.'],
  ])('pauses in %s change nothing', (_, program) => {
    const [paused, straight] = [true, false].map((isDue) => groundPausing(program, isDue, steps));
    expect([paused.offers > 1, straight.offers]).toEqual([true, 0]);
    expect(paused.output).toBe(straight.output);
  });
});
