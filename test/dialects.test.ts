/** What the choice of dialect and clingo 5.8's language need of a whole run. */
import { mkdirSync } from 'node:fs';
import { delimiter } from 'node:path';
import { solutionWords, solveJob } from '@regatta/api';
import { groundText, jobOf, silentHost } from '../tools/in-process';
import { answersIn, ENVIRONMENT, regatta, scratchFolder } from './support/regatta';

const scratch = scratchFolder();
const programOf = (content, options = []) => ({ inputs: [{ name: 'main.lp', content }], options });

describe('undefined arithmetic', () => {
  const SHARES = 'crew(0..2). share(6/N) :- crew(N), not away(N).';

  test('sends plain regatta to dialect 5, and each message comes once', () => {
    const { stdout, stderr } = regatta('', SHARES);
    expect(answersIn(stdout)).toEqual(['crew(0) crew(1) crew(2) share(3) share(6)']);
    expect(stderr.match(/^% .{20}/gm)).toEqual([
      '% note: read as dialec',
      '% warning: away/1 is n',
      '% warning: operation u',
    ]);
  });

  test('leaves nothing of dialect 3 in the ground output', () => {
    const facts = Array.from({ length: 9000 }, (_, index) => `buoy(${index}).`);
    const lines = regatta('--text', facts.join('') + SHARES).stdout.split('\n');
    expect(lines.filter((line) => line.startsWith('buoy'))).toEqual(facts);
    expect(lines).toContain('share(3).');
  });

  test('stays an error for the tools of dialect 3', async () => {
    await expect(groundText(programOf(SHARES), 'text', silentHost(60))).rejects.toThrow('division by zero');
  });

  test('stays an error where the pools are those of dialect 3', () => {
    const { exit, stderr } = regatta('', `${SHARES} leg(a,b;c). to(Y) :- leg(a,Y).`);
    expect([exit, stderr]).toEqual([1, expect.stringContaining('ERROR: division by zero')]);
  });
});

test('the warnings of a dialect that stands are given', () => {
  expect(regatta('--warn=none', 'crew(a). go :- crew(a;b).').stderr).toContain('read as dialect 3');
});

test.each([
  ['--brave', '{ jib; main }. hull. #project jib.', 'hull jib'],
  ['--brave', '{ jib; main }. #project jib. #show. #show up : jib. #show down : main.', 'up'],
  ['--brave', '{ jib; main }. hull. #project hull.', 'hull'],
  ['--brave', '{ jib; main }. #project absent/0.', 'jib main'],
  ['--cautious', '{ jib; main }. hull. :- not jib. :- not main. #project jib.', 'hull jib'],
  [
    '--brave',
    '#include <incmode>. #const imin = 2. { jib; main }. #show jib/0. #show main/0. #program step(t). #project jib.',
    'jib',
  ],
])('%s of %s obeys #project', async (option, text, expected) => {
  let last;
  await solveJob(jobOf(programOf(text, [option])), silentHost(60), {
    wantsSolutions: true,
    wantsStatistics: false,
    onAnswer: ({ solution }) => void (last = solutionWords(solution).sort().join(' ')),
    onEnd() {},
  });
  expect(last).toBe(expected);
});

test('#include looks in the working directory, beside the file, and then along CLINGOPATH', () => {
  for (const folder of ['work', 'work/sub', 'first', 'second']) mkdirSync(scratch(folder));
  const files = {
    'work/a': 1,
    'work/sub/a': 2,
    'work/sub/b': 2,
    'first/b': 3,
    'first/c': 3,
    'second/c': 4,
    'second/d': 4,
  };
  for (const [path, place] of Object.entries(files)) scratch(`${path}.lp`, `${path.at(-1)}(${place}).`);
  scratch('work/sub/main.lp', [...'abcd'].map((name) => `#include "${name}.lp".`).join('\n'));
  ENVIRONMENT.CLINGOPATH = [scratch('first'), scratch('second')].join(delimiter);
  const { stdout } = regatta('--dialect=5 sub/main.lp', '', scratch('work'));
  expect(answersIn(stdout)).toEqual(['a(1) b(2) c(3) d(4)']);
});
