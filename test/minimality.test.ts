import { regatta } from './support/regatta';

/** The greatest sets of arguments that defend themselves, by saturation: no greater set may do so. */
const GREATEST_DEFENCES = `
  arg(0..59).
  attacks(X,Y) :- arg(X), arg(Y), X != Y, (X*X*7 + Y*Y*Y + X*Y) \\ 29 = 1.
  attacks(X,Y) :- attacks(Y,X), X \\ 3 > 0.
  { in(X) } :- arg(X). :- in(X), in(Y), attacks(X,Y).
  :- in(X), attacks(Y,X), not in(Z) : attacks(Z,Y).
  more(X) :- in(X).
  more(X); less(X) :- arg(X), not in(X).
  fail :- more(X), more(Y), attacks(X,Y).
  fail :- more(X), attacks(Y,X), less(Z) : attacks(Z,Y).
  fail :- less(X) : arg(X), not in(X).
  more(X) :- fail, arg(X). less(X) :- fail, arg(X).
  :- not fail.`;

test('a model that is not minimal is mended, rather than replaced by an unrelated one', () => {
  const checks = [1, 2, 3].map((seed) => {
    const { stdout } = regatta(`--dialect=5 --threads=1 --stats --quiet --seed=${seed}`, GREATEST_DEFENCES);
    return Number(/Minimality checks *: (\d+)/.exec(stdout)?.[1]);
  });
  expect(checks[0] + checks[1] + checks[2]).toBeLessThan(2000);
});
