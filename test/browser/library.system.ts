/** Run by .ci/browser, which provides Chromium. Code for the page is text, so that jest does not rewrite it. */
import { buildSync } from 'esbuild';
import { ISOLATING_HEADERS } from '../../tools/serve-folder';
import { applicationFolder } from '../support/application';
import { pigeons, queens, RUNAWAY } from '../support/programs';
import { pagesInChromium } from './pages';

const file = applicationFolder();
const openPage = pagesInChromium();
const PROGRAMS = JSON.stringify({ queens: queens(8), hard: pigeons(14), fair: pigeons(8), runaway: RUNAWAY });

beforeAll(() => {
  const entry = file('app.js', "import * as regatta from 'regatta'; Object.assign(globalThis, regatta);");
  buildSync({ entryPoints: [entry], outfile: file('site/app.js'), bundle: true });
  file('site/index.html', '<link rel="icon" href="data:,"><script src="app.js"></script>');
});

async function inPage(headers, body) {
  const page = await openPage(file('site'), headers);
  return page.evaluate(`(async (programs, faultOf) => { ${body} })(
    ${PROGRAMS}, (call) => call.then(() => 'no fault', (error) => (error.kind ?? error.name) + ': ' + error.message))`);
}

describe.each([
  ['a plain page', {}],
  ['an isolated page', ISOLATING_HEADERS],
])('on %s', (_, headers) => {
  test('every kind of problem is solved, grounded and explained', async () => {
    const results = await inPage(
      headers,
      `return [
        (await solve(programs.queens, { models: 0 })).answers.length,
        (await solve('p("é😀"). q(X) :- r(X). #show p/1. #show q/1.', { facts: { r: ['ü'] } })).answers[0].atoms,
        (await solve('p cnf 2 2\\n1 2 0\\n-1 0\\n', { satPrepro: 'yes', verify: true })).answers[0].terms,
        (await solve('min: +5 a +3 b;\\n+1 a +1 b >= 1;')).cost,
        (await solve('asp 1 0 0\\n1 0 1 1 0 0\\n4 1 a 1 1\\n0\\n')).answers[0].atoms,
        await ground('p(1..2).'),
        (await explain('p(4). :- p(X).')).reasons[0].values,
      ]`,
    );
    expect(results).toEqual([92, ['p("é😀")', 'q("ü")'], [2], [3], ['a'], 'p(1).\np(2).\n', { X: 4 }]);
  });

  test('limits and signals stop a call, and leave a control usable', async () => {
    const results = await inPage(
      headers,
      `const control = new Control({ threads: 2, cuttingPlanes: 'no' });
      await control.add(programs.hard + '{ a }.');
      await control.ground();
      return [
        (await solve(programs.runaway, { timeLimit: 0.3 })).stopped,
        await faultOf(solve(programs.runaway, { signal: AbortSignal.timeout(200) })),
        await faultOf(control.solve({ signal: AbortSignal.timeout(500) })),
        (await control.solve({ assumptions: { 'in(1,1)': true, a: true } })).core,
      ]`,
    );
    const timedOut = expect.stringMatching(/^TimeoutError/);
    expect(results).toEqual([expect.stringContaining('time limit'), timedOut, timedOut, { 'in(1,1)': true }]);
  });

  test('functions are called once for each use, and nothing is told twice', async () => {
    const results = await inPage(
      headers,
      `let calls = 0;
      const functions = {
        range: async (n) => [...Array(n).keys()],
        next: () => 'é' + ++calls,
        fail() { throw new Error('no'); },
        hang: () => new Promise(() => {}),
      };
      const stepped = [];
      const steps = '#include <incmode>. #program step(t). p(t,@next()). q :- r. #show p/2.';
      for await (const { atoms } of answers(steps, { functions, imin: 3 })) stepped.push(atoms.join());
      const control = new Control({ functions });
      await control.add('p(@next(),@next()).');
      await control.ground();
      return [
        stepped,
        (await control.solve()).answers[0].atoms,
        (await solve('p(@range(50000)).', { functions })).answers[0].atoms.length,
        (await solve('p(@range(1..3)). q :- r.', { functions })).warnings.length,
        await faultOf(solve('p(@fail()).', { functions })),
        (await solve('p(@hang()).', { functions, timeLimit: 0.2 })).stopped,
        await control.add('q(@hang()).').then(() => faultOf(control.ground('base', [], { signal: AbortSignal.timeout(200) }))),
        (await control.solve()).answers[0].atoms,
      ]`,
    );
    expect(results).toEqual([
      ['', 'p(1,"é1")', 'p(1,"é1"),p(2,"é2")'],
      ['p("é3","é4")'],
      50_000,
      1,
      expect.stringMatching(/^script: @fail failed: no/),
      expect.stringContaining('time limit'),
      expect.stringMatching(/^TimeoutError/),
      ['p("é3","é4")'],
    ]);
  });

  test('what needs Node is refused by name', async () => {
    const faults = await inPage(
      headers,
      `return [
        await faultOf(solve('a.\\n#script (lua) x = 1 #end.', { allowScripts: true })),
        await faultOf(solve('#include "b.lp".', { allowIncludes: true })),
        await faultOf(solve('a.', { memoryLimit: 100 })),
        await faultOf(solve('a.', { facts: 3n })),
        await faultOf(solve('a.', { configuration: 'lanes.txt' })),
      ]`,
    );
    const patterns = [
      /^script: <input>:2:1: Lua, and with it SQLite, needs Node/,
      /b\.lp.*no files/,
      /^option: memoryLimit/,
      /found 3n/,
      /lanes\.txt.*a browser has no files/,
    ];
    expect(faults).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
  });
});

test('a plain page has one lane, and ends a control that grounds without end', async () => {
  const [lanes, warnings, runaway] = await inPage(
    {},
    `const { stats, warnings } = await solve('a.', { threads: 3 });
    const control = new Control();
    await control.add(programs.runaway);
    return [
      stats.lanes.length,
      warnings,
      await faultOf(control.ground('base', [], { signal: AbortSignal.timeout(100) })),
    ]`,
  );
  expect([lanes, warnings]).toEqual([1, [expect.stringContaining('not cross-origin isolated')]]);
  expect(runaway).toMatch(/^TimeoutError/);
});

test.each([{}, { deterministic: true }, { threads: '3,split' }])(
  'lanes race on an isolated page, with %j',
  async (more) => {
    const { count, lanes } = await inPage(
      ISOLATING_HEADERS,
      `const options = { threads: 3, headStart: 0, ...${JSON.stringify(more)} };
    const { answers } = await solve(programs.queens, { ...options, models: 0 });
    const { stats } = await solve(programs.fair, { ...options, searchLimit: 3000, satPrepro: 'no', relaxation: 'no', cuttingPlanes: 'no' });
    return { count: new Set(answers.map(({ atoms }) => atoms.toSorted().join())).size, lanes: stats.lanes }`,
    );
    expect(count).toBe(92);
    expect(lanes.map(({ conflicts }) => conflicts > 0)).toEqual([true, true, true]);
    expect(lanes.some(({ imported }) => imported > 0)).toBe(true);
  },
);

test('a content security policy need allow only blob workers and WebAssembly', async () => {
  const policy = (more) => ({ 'Content-Security-Policy': `script-src 'self' 'wasm-unsafe-eval'; ${more}` });
  const busyJoin = "solve('n(1..1000). p(X) :- n(X), n(Y), X * X + Y * Y == 25. #show p/1.')";
  expect(await inPage(policy('worker-src blob:'), `return (await ${busyJoin}).answers[0].atoms`)).toEqual([
    'p(3)',
    'p(4)',
  ]);
  expect(await inPage(policy(''), "return faultOf(solve('a.'))")).toContain('worker-src blob:');
});
