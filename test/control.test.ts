import { spawnSync } from 'node:child_process';
import { answers, Control, MisuseError, RegattaError, solve } from '../packages/api/src/library';
import { pigeons, queens, RUNAWAY } from './support/programs';
import { ROOT } from './support/regatta';

const atomsOf = (result) => result.answers.map(({ atoms }) => atoms.toSorted().join(' ')).sort();
const allOf = async (control, options) => atomsOf(await control.solve({ models: 0, ...options }));
const opened = [];

async function controlOf(problem, options) {
  const control = new Control(options);
  opened.push(control);
  await control.add(problem);
  await control.ground();
  return control;
}

async function expectRefusal(call, kind, words) {
  const error = await call.catch((thrown) => thrown);
  expect([error instanceof RegattaError, error instanceof MisuseError]).toEqual([true, kind === 'misuse']);
  expect(error).toMatchObject({
    kind: kind === 'misuse' ? 'input' : kind,
    message: expect.stringContaining(words),
  });
}

afterEach(() => Promise.all(opened.splice(0).map((control) => control.close())));

describe('a logic program', () => {
  test('gives a core in the form of the assumptions', async () => {
    const control = await controlOf('{ a; b; c(1) }. fact. :- a, not c(1).', { threads: 2, headStart: 0 });
    const coreOf = async (assumptions) => (await control.solve({ assumptions })).core;
    const c = { name: 'c', args: [1] };
    expect(await coreOf({ b: true, a: true, 'c(0+1)': false })).toEqual({ a: true, 'c(0+1)': false });
    expect(await coreOf(['b', 'a', [c, false]])).toEqual(['a', [c, false]]);
    expect(await coreOf({ a: true, fact: false })).toEqual({ fact: false });
    expect(await coreOf({ b: true, 'c(2)': true })).toEqual({ 'c(2)': true });
    expect(await coreOf({ a: true })).toBeUndefined();
    await control.add(':- fact.');
    await control.ground();
    expect(await coreOf({ a: true })).toEqual({});
  });

  test('grounds parts with parameters, alone or together', async () => {
    const control = await controlOf(
      '#const k = 9. #show p/2. #program pair(n,k). p(n,k). #program odd(t). p(t,0) :- not q(t).',
    );
    await control.add('even', ['t'], 'q(t) :- not p(t,0).');
    await control.ground('pair', [1, 'x']);
    await control.ground([
      ['odd', [2]],
      ['even', [2]],
    ]);
    expect(await allOf(control)).toEqual(['p(1,"x")', 'p(1,"x") p(2,0)']);
  });

  test('takes further facts and rules for a base that is grounded', async () => {
    const control = await controlOf(
      '{ on(X) } :- lamp(X). lit :- 1 { fuse }. { fuse }. :- not fuse. lamp(1). #show on/1.',
    );
    expect(await allOf(control)).toHaveLength(2);
    await control.add({ facts: { lamp: [2] } });
    expect((await control.solve()).warnings).toEqual([expect.stringContaining('has not been grounded')]);
    await control.add(':- on(1).');
    await control.ground();
    expect(await allOf(control)).toEqual(['', 'on(2)']);
  });

  test('leaves a recursive aggregate alone when only other atoms of its predicates are added', async () => {
    const control = await controlOf('{ b }. a(1) :- 1 { a(1); b }.');
    await control.solve();
    await control.add('a(2).  a(3) :- b.');
    await control.ground();
    expect(await allOf(control)).toEqual(['a(1) a(2) a(3) b', 'a(2)']);
  });

  test('has external atoms assigned, freed, defined and released', async () => {
    const control = await controlOf('#external e(1..2). #external -f.');
    await control.assignExternal('e(1)', true);
    await Promise.all([
      control.assignExternal({ name: 'e', args: [2] }, null),
      control.assignExternal('-f', true),
    ]);
    expect(await allOf(control)).toEqual(['-f e(1)', '-f e(1) e(2)']);
    await control.releaseExternal('e(1)');
    await control.add('e(2).');
    await control.ground();
    expect(await allOf(control)).toEqual(['-f e(2)']);
    await expectRefusal(control.assignExternal('e(1)', true), 'misuse', 'e(1) is not an external atom');
  });

  test('lists atoms by signature', async () => {
    const control = await controlOf('p(1). { p(2) }. #external p(3). -p(4). #show.');
    expect(await control.atoms('p/1')).toMatchObject([
      { atom: 'p(1)', fact: true, external: false, term: { args: [1] } },
      { atom: 'p(2)', fact: false, external: false },
      { atom: 'p(3)', fact: false, external: true },
    ]);
    expect(await control.atoms('-p', 1)).toMatchObject([{ atom: '-p(4)' }]);
    expect(await control.atoms('q/0')).toEqual([]);
  });

  test('reasons in another way in each call', async () => {
    const control = await controlOf('1 { a; b; c } 2. :- c, not a. :~ a. [2] :~ b. [1] :~ not c. [3]', {
      verify: true,
    });
    const lastOf = async (options) => (await control.solve(options)).answers.at(-1).atoms.toSorted();
    expect(await control.solve()).toMatchObject({ status: 'OPTIMUM FOUND', cost: [2] });
    expect(await allOf(control, { optIgnore: true })).toEqual(['a', 'a b', 'a c', 'b']);
    expect(await lastOf({ brave: true, optIgnore: true, assumptions: { b: false } })).toEqual(['a', 'c']);
    expect(await lastOf({ cautious: true })).toEqual(['a', 'c']);
    expect(await control.solve({ assumptions: { c: false } })).toMatchObject({ cost: [4] });
  });

  test('is in dialect 3 if its first text can be in no other', async () => {
    expect(await allOf(await controlOf('1 { a, b } 1.'))).toEqual(['a', 'b']);
  });

  test('keeps what its lanes have learnt', async () => {
    const control = await controlOf(`${pigeons(8).replace(/:- in\(P/g, ':- on, in(P')} { on }.`, {
      relaxation: 'no',
      cuttingPlanes: 'no',
    });
    const conflicts = async () => (await control.solve({ assumptions: { on: true } })).stats.conflicts;
    expect(await conflicts()).toBeGreaterThan(100);
    expect(await conflicts()).toBe(0);
  });
});

test('a formula grows, as data or as text', async () => {
  const control = await controlOf({ clauses: [[10, 20]] }, { verify: true });
  await control.add('p cnf 0 1\n-20 5 0\n');
  expect((await control.solve({ assumptions: [7, -10, -5] })).core).toEqual([-10, -5]);
  expect((await control.solve({ assumptions: { 10: false, 7: false } })).answers[0].terms).toEqual([5, 20]);
  await control.add('min: +2 x10 +1 x20 +4 other;\n+1 other +1 ~x5 >= 1;\n');
  expect(await control.solve()).toMatchObject({ status: 'OPTIMUM FOUND', cost: [2] });
  expect(await control.solve({ assumptions: { x10: false, other: false } })).toMatchObject({
    status: 'UNSATISFIABLE',
  });
  await expectRefusal(control.add('a.'), 'misuse', 'holds a formula');
});

test('a formula is added as it was at the call', async () => {
  const control = await controlOf({ clauses: [[1, 2]] });
  const formula = { clauses: [[-1]] };
  const adding = control.add(formula);
  formula.clauses[0][0] = -2;
  await adding;
  expect(await allOf(control)).toEqual(['2']);
});

test.each([
  [{ brave: true, optIgnore: true }, { cautious: true }, 'c'],
  [{ enumMode: 'cautious', optIgnore: true }, { brave: true }, 'a b c'],
  [{ enumMode: 'brave' }, { brave: false }, 'a c'],
  [{ optMode: 'optN' }, { optIgnore: true, brave: true }, 'a b c'],
  [{ optIgnore: true }, { optMode: 'opt', brave: true }, 'a c'],
  [{ optMode: 'enum,2' }, { optValue: 1, brave: true }, 'a c'],
  [{ optValue: 1 }, { optMode: 'enum,2', brave: true }, 'a b c'],
])('the modes %j of a control give way to %j', async (options, query, last) => {
  const control = await controlOf('c. 1 { a; b } 1. #minimize { 1 : a; 2 : b }.', options);
  expect((await control.solve(query)).answers.at(-1).atoms.toSorted().join(' ')).toBe(last);
});

describe('stays usable after', () => {
  test.each([
    ['a syntax error', 'b :- .(', 'syntax', '<input>:1'],
    ['an unsafe rule', 'b. c(X).', 'program', 'unsafe'],
    ['a redefinition', 'b. { c }. a(6) :- c.', 'program', 'redefinition of a(6)'],
  ])('%s', async (_, text, kind, words) => {
    let calls = 0;
    const control = await controlOf('{ a(@six()) }. #external e.', { functions: { six: () => 6 + calls++ } });
    await control.assignExternal('e', true);
    await control.solve();
    await expectRefusal(
      control.add('bad', [], text).then(() => control.ground('bad')),
      kind,
      words,
    );
    expect([await allOf(control), calls]).toEqual([['a(6) e', 'e'], 1]);
  });

  test('a redefinition in base, which is taken back', async () => {
    const control = await controlOf('{ a }.');
    await control.solve();
    await control.add('later', [], 'kept.');
    await control.add('b. a :- b.');
    await expectRefusal(control.ground(), 'program', 'taken back');
    await control.add({ facts: { p: [1] } });
    await control.ground([['base'], ['later']]);
    expect(await allOf(control)).toEqual(['a kept p(1)', 'kept p(1)']);
  });

  test('a limit or a signal in grounding', async () => {
    const control = await controlOf('{ a }.');
    await control.add('endless', [], RUNAWAY);
    await expectRefusal(control.ground('endless', [], { timeLimit: 0.1 }), 'limit', 'time limit');
    await expect(control.ground([['endless']], { signal: AbortSignal.timeout(100) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    expect(await allOf(control)).toEqual(['', 'a']);
  });

  test('a limit or a signal in a search', async () => {
    const hard = `${pigeons(20).replace(/:- in\(P/g, ':- on, in(P')} { on }.`;
    const control = await controlOf(hard, { threads: 2, relaxation: 'no', cuttingPlanes: 'no' });
    const assumptions = { on: true };
    expect(await control.solve({ assumptions, timeLimit: 0.2 })).toMatchObject({
      status: 'UNKNOWN',
      stopped: 'the time limit was reached',
    });
    const searching = control.solve({ assumptions, signal: AbortSignal.timeout(200) });
    await expectRefusal(control.add('a.'), 'misuse', 'is searching');
    await expect(searching).rejects.toMatchObject({ name: 'TimeoutError' });
    expect((await control.solve({ assumptions: { on: false } })).status).toBe('SATISFIABLE');
    const last = control.solve({ assumptions });
    await Promise.all([control.close(), expectRefusal(last, 'misuse', 'was closed')]);
    await expectRefusal(control.ground(), 'misuse', 'is closed');
  });

  test.each([1, 2])('an iterator on %i lanes is left', async (threads) => {
    const control = await controlOf(queens(8), { threads, headStart: 0 });
    const seen = new Set();
    for await (const { atoms } of control.answers()) {
      await expectRefusal(control.solve(), 'misuse', 'is searching');
      if (seen.add(String(atoms)).size === 5) break;
    }
    for await (const { atoms } of control.answers()) seen.add(String(atoms));
    expect(seen.size).toBe(92);
  });

  test('calls that make no sense', async () => {
    const control = await controlOf('{ a }.');
    await expectRefusal(control.ground('step', [1]), 'misuse', 'no part step/1');
    await expectRefusal(control.add({ clauses: [[1]] }), 'misuse', 'holds a logic program');
    await expectRefusal(control.solve({ assumptions: { 'a. b': true } }), 'input', 'a ground atom');
    await expectRefusal(control.solve({ assumptions: { a: 1 } }), 'input', 'true or false');
    await expectRefusal(control.solve({ threads: 2 }), 'option', 'unknown option: threads');
    await expectRefusal(control.solve({ brave: true, cautious: true }), 'option', 'contradict');
    await expectRefusal(control.add('#script (lua) #end.'), 'script', 'not allowed');
    expect(() => new Control({ imax: 3 })).toThrow('no use for imax');
    expect(await allOf(control)).toEqual(['', 'a']);
  });
});

describe('calls', () => {
  test('wait for no paused iterator, and for no function that calls again', async () => {
    const iterators = Array.from({ length: 6 }, () => answers('{ a }.'));
    await Promise.all(iterators.map((iterator) => iterator.next()));
    const functions = { inner: async () => (await solve('#show 7.')).answers[0].terms };
    expect(atomsOf(await solve('p(@inner()).', { functions }))).toEqual(['p(7)']);
    await Promise.all(iterators.map((iterator) => iterator.return()));
  });

  test('bring their warnings back', async () => {
    expect((await solve('a :- b.')).warnings).toEqual([expect.stringContaining('b/0 is never defined')]);
  });

  test('pass terms of any depth', async () => {
    const { answers } = await solve(
      't(0,a). t(N+1,f(T,"s")) :- t(N,T), N < 9000. #show. #show T : t(9000,T).',
    );
    let depth = 0;
    for (let [term] = answers[0].terms; term.name === 'f' && term.args[1] === 's'; [term] = term.args)
      depth++;
    expect(depth).toBe(9000);
  });

  test('of a control that is never closed let the process exit', () => {
    const code = `import { Control } from 'regatta';
      globalThis.kept = new Control({ threads: 2, headStart: 0 });
      await kept.add({ clauses: [[1]] });
      console.log((await kept.solve()).status);`;
    const options = { cwd: ROOT, encoding: 'utf8', timeout: 30_000 };
    expect(spawnSync(process.execPath, ['--input-type=module', '--eval', code], options)).toMatchObject({
      status: 0,
      stdout: 'SATISFIABLE\n',
    });
  });
});
