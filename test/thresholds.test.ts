/** A long sum that is compared with many bounds. Constraints, which the grounder does not see through, pin most of it. */
import { answersIn, regatta } from './support/regatta';

const TERMS = Array.from({ length: 500 }, (_, index) => index + 1);
const FREE = 4;
const SUBSETS = Array.from({ length: 1 << FREE }, (_, subset) => subset);

/** Only the first bounds keep their weight rules, so the true terms are those that make the sum high. */
function pinnedSum(weightOf) {
  const isPinnedTrue = (term) => weightOf(term) > 0 !== (term % 10 === 0);
  const isTrue = (term, subset) => (term > FREE ? isPinnedTrue(term) : ((subset >> (term - 1)) & 1) === 1);
  const pins = TERMS.slice(FREE).map((term) => `:- ${isPinnedTrue(term) ? 'not' : ''} p(${term}).`);
  return {
    text: `{ p(1..${TERMS.length}) }. ${pins.join(' ')} ${TERMS.map((term) => `w(${term},${weightOf(term)}).`).join(' ')}`,
    values: SUBSETS.map((subset) =>
      TERMS.reduce((sum, term) => sum + (isTrue(term, subset) ? weightOf(term) : 0), 0),
    ),
  };
}

const SUM = '#sum { W,I : p(I), w(I,W) }';
const solve = (program, args = '') =>
  regatta(`0 --dialect=5 --threads=1 --verify --stats ${args}`, program).stdout;
const weightConstraintsIn = (stdout) => Number(/Weight constraints *: (\d+)/.exec(stdout)[1]);

describe.each([
  ['equal', () => 1],
  ['positive', (term) => 2 * (term % 2) + 2],
  ['negative', (term) => -1 - (term % 2)],
  ['mixed', (term) => [2, -1, 1][term % 3]],
])('with %s weights', (_, weightOf) => {
  const { text, values } = pinnedSum(weightOf);

  test('an assignment gives each answer once, with its value', () => {
    const stdout = solve(`${text} total(N) :- N = ${SUM}. #show total/1.`);
    expect(answersIn(stdout).sort()).toEqual(values.map((value) => `total(${value})`).sort());
  });

  test('bounds with gaps between them hold exactly where the sum is other than they', () => {
    const stdout = solve(`${text} at(3*N) :- N = -400..600, not 3*N != ${SUM}. #show at/1.`);
    expect(answersIn(stdout).sort()).toEqual(values.map((value) => (value % 3 ? '' : `at(${value})`)).sort());
  });
});

test('the sum is not repeated for every bound, except in a file', () => {
  const program = '{ p(1..800) }. total(N) :- N = #count { I : p(I) }. #show total/1.';
  const direct = regatta('--dialect=5 --stats', program).stdout;
  const piped = regatta('--stats', regatta('gringo --dialect=5', program).stdout).stdout;
  expect(weightConstraintsIn(piped)).toBe(798);
  expect(weightConstraintsIn(direct)).toBeLessThan(200);
});

test('a sum on a loop still gives its atoms no support from themselves', () => {
  const program = `{ p(1..500) }. :- p(I), I > 300. :- not p(I), I = 1..300.
    q(N) :- N = 1..450, #count { I : p(I); I,q : q(I), I > 300 } >= N.
    #show. #show N : q(N), N >= 299.`;
  expect(answersIn(solve(program))).toEqual(['299 300']);
});
