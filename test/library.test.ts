import { spawnSync } from 'node:child_process';
import { answers, Control, ground, isAtom, RegattaError, solve } from '../packages/api/src/library';
import { fewestHomeless, pigeons, queens, RUNAWAY } from './support/programs';
import { ROOT, scratchFolder } from './support/regatta';

const scratch = scratchFolder();
const atomsOf = (result) => result.answers.map(({ atoms }) => atoms.toSorted().join(' ')).sort();

test('solves a program, with atoms as text and as terms', async () => {
  const result = await solve('-p(1,"a",(b,),#sup). {q}.', { models: 0 });
  expect(result).toMatchObject({ status: 'SATISFIABLE', complete: true, stats: { models: 2 } });
  expect(atomsOf(result)).toEqual(['-p(1,"a",(b,),#sup)', '-p(1,"a",(b,),#sup) q']);
  const b = { type: 'function', name: 'b', args: [], negated: false };
  const args = [1, 'a', { ...b, name: '', args: [b] }, { type: 'supremum' }];
  expect(result.answers[0].terms).toContainEqual({ type: 'function', name: 'p', negated: true, args });
});

test('facts and constants stay data, whatever they hold', async () => {
  const text = '"). evil. p("\n\\ é';
  const facts = { p: [text], edge: [[1, { name: 'red' }]] };
  const result = await solve('#const n = 1. q(X,n) :- p(X). #show q/2. #show edge/2.', {
    facts,
    constants: { n: -5 },
  });
  const [{ terms, atoms }] = result.answers;
  expect(atoms).toHaveLength(2);
  expect(atoms).toContain('edge(1,red)');
  expect(terms.find(({ name }) => name === 'q').args).toEqual([text, -5]);
});

test('functions, also asynchronous ones, stand behind @', async () => {
  const functions = {
    twice: (n) => 2 * n,
    upTo: async (n) => Array.from({ length: n }, (_, index) => index),
  };
  expect(atomsOf(await solve('p(@twice(4)). q(@upTo(2)).', { functions }))).toEqual(['p(8) q(0) q(1)']);
});

test('solves formulas given as data, with exact costs', async () => {
  expect(atomsOf(await solve({ clauses: [[1, 2], [-1]] }, { models: 0 }))).toEqual(['2']);
  const constraints = [
    {
      terms: [
        [1, 1],
        [1, 2],
      ],
      relation: '>=',
      bound: 1,
    },
  ];
  const result = await solve({
    constraints,
    minimize: [
      [10n ** 20n + 1n, 1],
      [10n ** 20n, 2],
    ],
  });
  expect(result).toMatchObject({ status: 'OPTIMUM FOUND', cost: [10n ** 20n] });
  expect(result.answers.at(-1).terms).toEqual([2]);
});

test('takes search options and threads', async () => {
  const { stats } = await solve(queens(8), { models: 0, threads: 2, headStart: 0, heuristic: 'Vmtf' });
  expect([stats.models, stats.lanes.length]).toEqual([92, 2]);
});

test("takes a file in the format of clasp's portfolios", async () => {
  const configuration = scratch('Lanes.txt', '[careful](tweety): --eq=5\nquick: --restarts=L,10\n');
  const { stats } = await solve(queens(6), { models: 0, threads: 2, headStart: 0, configuration });
  expect([stats.models, stats.lanes.map(({ name }) => name)]).toEqual([4, ['careful', 'quick']]);
  const control = new Control({ configuration });
  await control.add({ clauses: [[1]] });
  expect((await control.solve()).stats.lanes).toMatchObject([{ name: 'careful' }]);
  await control.close();
  await expect(solve('a.', { configuration: 'twety' })).rejects.toThrow(/twety[^]*takes auto\|frumpy/);
  const faulty = solve('a.', { configuration: scratch('faulty.txt', 'a:\nb: --nonesuch') });
  await expect(faulty).rejects.toMatchObject({ kind: 'option', location: { line: 2 } });
});

test('tells atoms from other terms', async () => {
  const { terms } = (await solve('-p(1). #show -p/1. #show 2. #show "s". #show (1,2). #show #sup.'))
    .answers[0];
  expect([terms.length, terms.filter(isAtom)]).toMatchObject([5, [{ name: 'p', negated: true }]]);
});

test('grounds to each format', async () => {
  expect(await ground('p(1..n).', { constants: { n: 2 } })).toBe('p(1).\np(2).\n');
  expect(atomsOf(await solve(await ground('{a}.', { format: 'aspif' }), { models: 0 }))).toEqual(['', 'a']);
});

test('an iterator searches no further than it is read', async () => {
  const iterator = answers('{p(1..60)}.', { timeLimit: 3 });
  for (let read = 0; read < 3; read++) await iterator.next();
  await new Promise((resolve) => setTimeout(resolve, 3500));
  expect(await iterator.next()).toMatchObject({ done: true, value: { stats: { models: 3 } } });
});

test('runs a script when the caller allows it', async () => {
  const messages = [];
  const script = '#begin_lua\nfunction onModel() print("model") end\n#end_lua.';
  await solve(`${script} {p}.`, { models: 0, allowScripts: true, onMessage: (text) => messages.push(text) });
  expect(messages).toEqual(['model', 'model']);
});

test.each([
  ['grounding', RUNAWAY],
  ['solving', pigeons(20)],
])('a signal stops %s, while other calls go on', async (_, program) => {
  const controller = new AbortController();
  const endless = solve(program, {
    signal: controller.signal,
    threads: 2,
    satPrepro: 'no',
    relaxation: 'no',
    cuttingPlanes: 'no',
  });
  expect((await solve(queens(6), { models: 0 })).answers).toHaveLength(4);
  controller.abort('enough');
  await expect(endless).rejects.toBe('enough');
});

test('a time limit gives the best answer so far', async () => {
  const result = await solve(fewestHomeless(16), {
    timeLimit: 2,
    optStrategy: 'bb',
    satPrepro: 'no',
    relaxation: 'no',
    cuttingPlanes: 'no',
  });
  expect(result).toMatchObject({
    status: 'SATISFIABLE',
    complete: false,
    stopped: 'the time limit was reached',
  });
  expect(result.cost).toEqual(result.answers.at(-1).cost);
});

test.each([
  ['a.\nb :- .(', {}, { kind: 'syntax', location: expect.objectContaining({ line: 2 }) }],
  ['p(X).', {}, { kind: 'program', location: expect.objectContaining({ line: 1 }) }],
  ['#begin_lua\nx = 1\n#end_lua.', {}, { kind: 'script' }],
  [`#include "${scratch('secret.lp', 'secret.')}".`, {}, { message: expect.stringContaining('#include') }],
  ['a.', { modles: 0 }, { kind: 'option', message: 'unknown option: modles\nDid you mean models?' }],
  ['a.', { heuristic: 'x' }, { kind: 'option' }],
  ['a.', { facts: { p: [1.5] } }, { kind: 'input', message: expect.stringContaining('facts.p[0]') }],
  ['a.', { facts: { 'p. q': [1] } }, { kind: 'input' }],
  [
    'a.\np(@f()).',
    { functions: { f: () => JSON.parse('{') } },
    { kind: 'script', cause: expect.any(SyntaxError), location: { line: 2 } },
  ],
  ['a.\np(@f()).', { functions: { f: () => true } }, { kind: 'input', location: { line: 2 } }],
  ['a.', { signal: {} }, { kind: 'input', message: expect.stringContaining('AbortSignal') }],
  ['a.', { onMessage: 3 }, { kind: 'input', message: expect.stringContaining('onMessage') }],
  ['p cnf 1 1\n1 0\n', { facts: { p: [1] } }, { kind: 'input' }],
  [
    't(0,a). t(N+1,f(T)) :- t(N,T), N < 3000. p(@f(T)) :- t(3000,T).',
    { functions: { f: () => 1 } },
    { kind: 'limit' },
  ],
  [{ clauses: [[1], [0]] }, {}, { kind: 'input', message: expect.stringContaining('clauses[1]') }],
])('%j with %j is refused with a typed error', async (problem, options, expected) => {
  const error = await solve(problem, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RegattaError);
  expect(error).toMatchObject(expected);
});

test('a time limit ends the wait for a function that never returns', async () => {
  const functions = { never: () => new Promise(() => {}) };
  const { status, stopped } = await solve('p(@never()).', { functions, timeLimit: 0.5 });
  expect([status, stopped]).toEqual(['UNKNOWN', expect.stringContaining('time limit')]);
});

test("a time limit stops a script inside one of Lua's own functions", async () => {
  const script = '#begin_lua\nstring.find(string.rep("a", 9999), ".-.-.-.-b")\n#end_lua.';
  const { status, stopped } = await solve(script, { allowScripts: true, timeLimit: 0.5 });
  expect([status, stopped]).toEqual(['UNKNOWN', expect.stringContaining('time limit')]);
});

test('Infinity lifts a limit', async () => {
  expect(atomsOf(await solve('{a}.', { models: Infinity, timeLimit: Infinity }))).toEqual(['', 'a']);
});

test('reads its arguments when it is called, although it may wait', async () => {
  const formula = { clauses: [[1], [1]], constraints: [{ terms: [[1, 1]], relation: '>=', bound: 1 }] };
  const options = {};
  const calls = [
    [-1, 1],
    [1, -1],
    [1, 1],
  ].flatMap(([inClause, inTerm]) => {
    formula.clauses[1][0] = inClause;
    formula.constraints[0].terms[0][1] = inTerm;
    options.functions = { f: () => inClause + 2 * inTerm };
    return [solve(formula), solve('p(@f()).', options)];
  });
  expect((await Promise.all(calls)).map(atomsOf)).toEqual([[], ['p(1)'], [], ['p(-1)'], ['1'], ['p(3)']]);
});

test('gives each answer terms of its own', async () => {
  const result = await solve('p(f(1,2),"s"). {a}. #show p/2.', { models: 0 });
  expect(result.answers.map(({ terms }) => terms[0].args[0].args.shift())).toEqual([1, 1]);
});

test('marks the optimal answers', async () => {
  const result = await solve('1 {a;b;c}. #minimize {1,a : a; 1,b : b; 2,c : c}.', { optMode: 'optN' });
  expect(atomsOf({ answers: result.answers.filter(({ optimal }) => optimal) })).toEqual(['a', 'b']);
});

test('includes a file when the caller allows it', async () => {
  expect(atomsOf(await solve(`#include "${scratch('open.lp', 'open.')}".`, { allowIncludes: true }))).toEqual(
    ['open'],
  );
});

test('the process exits although an iterator was abandoned', () => {
  const code = `import { answers } from 'regatta'; console.log((await answers('a. {p(1..60)}. #show a/0.').next()).value.atoms[0]);`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 30_000 };
  expect(spawnSync(process.execPath, ['--input-type=module', '--eval', code], options)).toMatchObject({
    status: 0,
    stdout: 'a\n',
  });
});
