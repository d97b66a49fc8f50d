import { join } from 'node:path';
import { readSuite, timingWarnings } from '../src';
import { answerOf } from '../src/check/answer';
import { OutputReader } from '../src/output/output-reader';
import { runsOf } from '../src/plan';
import { taskOf } from '../src/run/task';
import { boardOf } from './boards';
import { PRICES, SATISFIABLE, scratch, suiteOf } from './scratch';

/** What is made of a solver that prints `text` for one file. */
function answerTo(name, content, text, solver = {}) {
  const solvers = { s: { command: 'sh {files}', ...solver } };
  const folder = scratch({ [name]: content, 's.yaml': suiteOf(solvers, { instances: name }) });
  const suite = readSuite(join(folder, 's.yaml'));
  const output = new OutputReader(1);
  output.push(`${text}\n`, 0);
  const task = taskOf([...runsOf(suite.plan)][0], suite, folder);
  return answerOf({ task, output, ending: { exitCode: 0, signal: null } }, new AbortController().signal);
}

const CHECKED = { model: 'checked' };
const wrong = (cause) => ({ fault: expect.stringContaining(cause) });
const unchecked = (cause) => ({ verdict: 'SAT', unchecked: expect.stringContaining(cause) });
const unreadable = (cause) => ({ message: expect.stringMatching(`^its output cannot be read: .*${cause}`) });

describe("a formula's model", () => {
  /** Its best model is 1 -2 -3 4, at cost 2. */
  const WEIGHTED = 'p wcnf 4 5 9\n9 1 0\n9 -2 0\n9 -3 0\n9 4 0\n2 2 0\n';

  test.each([
    'v x1 -x2 -x3 x4',
    'v 1 ~2 -3 +4 5 0',
    'v 1001',
    'v 1 0 0 1',
    'v 10\nv 01',
    'v 1 0\nv 0 1',
    'v 1111\nv 1001',
    'v 1 4 0',
  ])('%j is read for WCNF', async (model) => {
    expect(await answerTo('a.wcnf', WEIGHTED, `o 2\ns OPTIMUM FOUND\n${model}`)).toEqual({
      ...CHECKED,
      verdict: 'OPTIMUM',
      cost: ['2'],
    });
  });

  test.each([
    ['a.cnf', SATISFIABLE, 's SATISFIABLE\nv -x1 x2', CHECKED],
    ['a.opb', PRICES, 'o 3\ns OPTIMUM FOUND\nv -1 2 0', CHECKED],
    [
      'a.opb',
      PRICES,
      '{"Call":[{"Witnesses":[{"Value":[-1,2],"Costs":[3]}]}],"Result":"SATISFIABLE"}',
      CHECKED,
    ],
    ['a.opb', '-1*v1 +1*v2 >= 1;', 's SATISFIABLE\nv -x1 x2', CHECKED],
    ['a.opb', '-1 no +1 yes >= 1;', 's SATISFIABLE\nv -no yes', CHECKED],
    ['a.opb', '-1 no +1 yes >= 1;', 's SATISFIABLE\nv -1 2', unreadable('no literal')],
    ['a.wcnf', WEIGHTED, 'o 5\ns SATISFIABLE\nv 1001', { ...CHECKED, cost: ['2'] }],
    ['a.wcnf', WEIGHTED, 'o 5\ns OPTIMUM FOUND\nv 1001', wrong('claims cost 5')],
    ['a.wcnf', WEIGHTED, 'o 1\ns SATISFIABLE\nv 1001', wrong('claims cost 1')],
    ['a.cnf', SATISFIABLE, 's SATISFIABLE\nv x1 x2', wrong('clause 1 is false')],
    ['a.cnf', SATISFIABLE, 's SATISFIABLE\nv -1 2 x1', wrong('both values')],
    ['a.wcnf', WEIGHTED, 's SATISFIABLE\nv 1 1\nv 0 1', wrong('clause 2 is false')],
  ])('%s %j with %j', async (name, formula, text, expected) => {
    expect(await answerTo(name, formula, text)).toMatchObject(expected);
  });

  test.each([
    ['s SATISFIABLE\nv 1=true 4=true', "'1=true' is no literal"],
    ['s SATISFIABLE\nv 100', '3 bits for 4 variables'],
    ['s SOLVED\nv 1001', 's SOLVED'],
    ['The answer is yes', 'no verdict.*The answer is yes'],
  ])('%j is unreadable, not wrong', async (text, cause) => {
    expect(await answerTo('a.wcnf', WEIGHTED, text)).toEqual(unreadable(cause));
  });
});

describe('an answer set', () => {
  const LOOP = '{a}. b :- c. c :- b. c :- a. f("é x").';
  const FACT = Buffer.from('f("é x")').toString('latin1');
  const PRICED = '1 { a; b } 1. h :- a. #minimize { 2 : h; 3 : b }. #show a/0. #show b/0.';
  const LPARSE = '3 1 2 0 0\n1 3 1 0 2\n0\n2 a\n3 b\n0\nB+\n0\nB-\n1\n0\n1\n';
  const printing = (atoms, rest = 'SATISFIABLE') => `Answer: 1\n${atoms}\n${rest}`;

  test.concurrent.each([
    [LOOP, printing(`a b c ${FACT}`), CHECKED],
    [LOOP, printing(`b c ${FACT}`), wrong('no answer set of the program')],
    [LOOP, printing('a b c'), wrong(`lacks the fact 'f("é x")'`)],
    [LOOP, printing(`f(2) ${FACT}`), wrong("cannot show 'f(2)'")],
    [LOOP, printing('other(1)'), unchecked('predicates')],
    [LOOP, printing('a f(1'), unreadable('brackets')],
    [LOOP, printing('a', 'Consequences: [1;1]\nSATISFIABLE'), unchecked('consequences')],
    [LOOP, 'SATISFIABLE', unchecked('no answer set')],
    [PRICED, 'ANSWER\na.\nCOST 2\nOPTIMUM', { ...CHECKED, verdict: 'OPTIMUM', cost: ['2'] }],
    [PRICED, 'ANSWER\nb.\nCOST 2\nOPTIMUM', wrong('claims cost 2, but its answer set costs 3')],
    // The pool is a conjunction in dialect 3 only.
    ['q(1). p :- q(1;2).', printing('q(1)'), CHECKED],
    ['#include <incmode>. a. #program step(t). p(t).', printing('a'), unchecked('steps')],
    [LPARSE, printing('a b'), CHECKED],
    [LPARSE, printing('b'), wrong('no answer set')],
  ])('of %j, printed as %j', async (program, text, expected) => {
    expect(await answerTo('a.lp', program, text)).toMatchObject(expected);
  });

  test('is left alone if the solver is given another program, or the suite says so', async () => {
    const [program, text] = ['p(n).', printing('p(3)')];
    expect(await answerTo('a.lp', program, text, { options: '-c n=3' })).toMatchObject(unchecked('command'));
    expect(await answerTo('a.lp', program, text, { check: false })).toEqual({ verdict: 'SAT' });
  });
});

test('a run that got little CPU time is warned of', () => {
  const reportOn = (run) => timingWarnings(boardOf({ s: { a: run } }).runs).join();
  expect(reportOn({ seconds: 4, cpuSeconds: 1.9 })).toContain('s on a with 1.9 s of 4 s');
  expect(reportOn({ seconds: 4, cpuSeconds: 3.8 })).not.toContain('CPU');
  expect(reportOn({ seconds: 0.1, cpuSeconds: 0 })).not.toContain('CPU');
});
