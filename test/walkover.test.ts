/** Programs that grounding decides start no lane, and must not be told apart by their output. */
import { spawnSync } from 'node:child_process';
import { BIN, ENVIRONMENT, regatta } from './support/regatta';

const PROGRAM = 'a. b :- a, not c. #defined c/0. #show a/0. #show b/0.';
const COSTS = '#minimize { 3@2 : a; -1 : b }.';
/** Leaves one answer too, but only to the lanes. */
const WITH_SEARCH = '{ x; y }. :- x, y. :- x, not y. :- not x, y.';

const outputOf = (args, program) => {
  const { exit, stdout } = regatta(`clingo --dialect=5 --threads=2 ${args}`, program);
  return [exit, stdout.replace(/^.*(Time|Prep|Solving).*\n/gm, '')];
};

test.each([
  ['0', ''],
  ['0 --project --verify', ''],
  ['--cautious', ''],
  ['', COSTS],
  ['--opt-mode=optN', COSTS],
  ['--opt-value=2', COSTS],
  ['0', ':- b.'],
  ['0', '#edge (1,2). #edge (2,1).'],
])('%s %s', (args, more) => {
  expect(outputOf(args, PROGRAM + more)).toEqual(outputOf(args, PROGRAM + more + WITH_SEARCH));
});

test('no WebAssembly is needed', () => {
  const run = (input) => spawnSync(process.execPath, ['--jitless', BIN], { input, env: ENVIRONMENT }).status;
  expect([run(PROGRAM), run(PROGRAM + WITH_SEARCH)]).toEqual([0, 1]);
});
