/** Ground programs in steps, from their text to their answers. */
import { answersIn, costsIn, regatta, scratchFolder } from '../support/regatta';

const file = scratchFolder();
const step = (rules, symbols) => ['90 0', ...rules, 0, ...symbols, 0, 'B+', 0, 'B-', 1, 0, 1, ''].join('\n');

test('each step of lparse has its own costs, and may add constraints', () => {
  const steps = [
    step(['3 2 20 30 0 0', '1 1 2 2 20 30', '6 0 2 0 20 30 4 9'], ['20 tea', '30 rum']),
    step(['6 0 2 0 20 30 7 2'], []),
    step(['2 1 2 1 1 20 30'], []),
  ];
  const { stdout } = regatta('clasp --quiet=1 --verify', steps.join(''));
  expect([answersIn(stdout), costsIn(stdout).slice(0, 2)]).toEqual([
    ['tea', 'rum', 'tea'],
    [[4], [2]],
  ]);
});

test.each(['true', 'false'])('_heuristic(tea,%s,1) decides the first answer', (value) => {
  const text = step(['3 1 2 0 0', '1 3 0 0'], ['2 tea', `3 _heuristic(tea,${value},1)`]);
  const [answer] = answersIn(regatta('clasp --heuristic=Domain', text).stdout);
  expect(answer.endsWith(' tea')).toBe(value === 'true');
});

test('_edge atoms get a warning', () => {
  expect(regatta('clasp', step(['3 1 2 0 0'], ['2 _edge(0,0)'])).stderr).toContain(
    ':4: _edge(0,0) is read as a plain atom',
  );
});

test.each([
  [step(['3 1 40 0 0'], ['40 tea']) + step(['1 40 0 0'], []), 'in step 2, atom tea (number 40) gets a rule'],
  [
    'asp 1 0 0 incremental\n5 70 2\n1 0 1 9 0 1 70\n0\n1 0 1 70 0 1 9\n1 0 0 0 1 -9\n0\n',
    'the external atom 70 ',
  ],
])('an error names an atom as the input does', (text, message) => {
  expect(regatta('clasp', text).stderr).toContain(message);
});

test('an empty file gets a warning', () => {
  const { stdout, stderr } = regatta([file('rules.lp', 'a.'), file('facts.lp', '')]);
  expect([answersIn(stdout), stderr]).toEqual([['a'], `% warning: ${file('facts.lp')} is empty\n`]);
});
