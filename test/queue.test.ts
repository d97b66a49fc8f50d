/** Many calls at once: few threads, the same results as one by one, and none that waits for ever. */
import { setTimeout as sleep } from 'node:timers/promises';
import { answers, Control, solve } from '../packages/api/src/library';
import * as threads from '../packages/api/src/library/threads';
import { pigeons, queens } from './support/programs';

const lines = { open: 0, most: 0, opened: 0 };

jest.mock('../packages/api/src/library/threads', () => {
  const real = jest.requireActual('../packages/api/src/library/threads');
  async function openLine(...args) {
    const line = await real.openLine(...args);
    lines.opened++;
    lines.most = Math.max(lines.most, ++lines.open);
    return { ...line, close: (isReusable) => (lines.open--, line.close(isReusable)) };
  }
  return { ...real, MOST_CALLS: 2, openLine };
});

const COUNT = 16;
const many = (make, count = COUNT) => Array.from({ length: count }, (_, index) => make(index));

/** On a slow machine, starting a thread may count as work that is worth keeping it for. */
function expectFewThreads() {
  expect(lines.most).toBeLessThan(COUNT - 2);
  expect(lines.opened).toBeGreaterThan(COUNT);
}

/** So many that the next to wait gives its thread back. */
async function crowd() {
  const iterators = many(() => answers('{ a }.'), threads.MOST_CALLS + 1);
  for (const iterator of iterators) await iterator.next();
  return iterators;
}

const leave = (iterators) => Promise.all(iterators.map((iterator) => iterator.return(undefined)));
const pushAside = () =>
  Promise.all(many(() => solve('p(@nap()).', { functions: { nap: () => sleep(30, 1) } }), 4));

beforeEach(() => Object.assign(lines, { most: 0, opened: 0 }));
afterEach(() => expect(lines.open).toBe(0));

test('paused iterators go on where they were', async () => {
  const alone = await solve(queens(4), { models: 0 });
  const iterators = many(() => answers(queens(4)));
  for (const { atoms } of alone.answers) {
    const read = await Promise.all(iterators.map((iterator) => iterator.next()));
    expect(read).toMatchObject(many(() => ({ value: { atoms } })));
  }
  const ends = await Promise.all(iterators.map((iterator) => iterator.next()));
  const stats = { models: 2, conflicts: alone.stats.conflicts };
  expect(ends).toMatchObject(many(() => ({ done: true, value: { complete: true, stats } })));
  expectFewThreads();
});

test('calls whose functions wait for each other all end, and no function or warning comes twice', async () => {
  let arrived = 0;
  let release;
  const all = new Promise((resolve) => (release = resolve));
  const meet = () => (++arrived === COUNT && release(1), all);
  const results = await Promise.all(
    many((index) => {
      let next = 100 * index;
      return solve('p(@next()). q(@meet()) :- p(X), not r. s(@next()) :- q(1).', {
        functions: { next: () => next++, meet },
      });
    }),
  );
  expect(results.map(({ answers, warnings }) => [answers[0].atoms.toSorted(), warnings.length])).toEqual(
    many((index) => [[`p(${100 * index})`, 'q(1)', `s(${100 * index + 1})`], 1]),
  );
  expect(arrived).toBe(COUNT);
  expectFewThreads();
});

test('idle controls keep their state', async () => {
  const controls = many(() => new Control());
  const each = (call) => Promise.all(controls.map(call));
  await each((control, index) => control.add(`#external e. n(${index}). on :- e. #show n/1. #show on/0.`));
  await each((control) => control.ground());
  await each((control) => expect(control.add('p(')).rejects.toMatchObject({ kind: 'syntax' }));
  await each((control, index) => control.assignExternal('e', index % 2 === 0));
  expect(await each(async (control) => (await control.solve()).answers[0].atoms.toSorted())).toEqual(
    many((index) => (index % 2 === 0 ? [`n(${index})`, 'on'] : [`n(${index})`])),
  );
  await each((control) => control.close());
  expectFewThreads();
});

test('limits and signals reach a call that has given its thread back', async () => {
  const others = await crowd();
  const never = solve('p(@never()).', { functions: { never: () => new Promise(() => {}) }, timeLimit: 1 });
  const late = answers('{ p(1..60) }.', { timeLimit: 1 });
  await late.next();
  const control = new Control();
  await control.add('{ a; b }.');
  await control.ground();
  const left = control.answers();
  await left.next();
  await pushAside();
  await left.return(undefined);
  const controller = new AbortController();
  const aborted = control.solve({ signal: controller.signal });
  queueMicrotask(() => controller.abort('enough'));
  await expect(aborted).rejects.toBe('enough');
  expect((await control.solve({ models: 0 })).answers).toHaveLength(4);
  const stopped = expect.stringContaining('time limit');
  expect(await never).toMatchObject({ status: 'UNKNOWN', stopped });
  await sleep(20);
  expect((await late.next()).value).toMatchObject({ status: 'SATISFIABLE', stopped, stats: { models: 1 } });
  await Promise.all([leave(others), control.close()]);
});

test('a short call gets past endless ones that only its end will stop', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, satPrepro: 'no', relaxation: 'no', cuttingPlanes: 'no' };
  const endless = Promise.allSettled(many(() => solve(pigeons(20), options), threads.MOST_CALLS + 1));
  expect((await solve('a.')).status).toBe('SATISFIABLE');
  controller.abort('enough');
  expect(await endless).toMatchObject(many(() => ({ reason: 'enough' }), threads.MOST_CALLS + 1));
});

test('a control that is stopped while it catches up on a new thread goes on catching up', async () => {
  const iterators = await crowd();
  const control = new Control();
  await control.add('n(1..100). { p(X) } :- n(X). q(X,Y) :- p(X), p(Y). #show.');
  await control.ground();
  await control.solve();
  await pushAside();
  // Each call ends long before the grounding could be repeated, so only work that goes on between them gets there.
  while ((await control.solve({ timeLimit: 0.03 })).status === 'UNKNOWN') await sleep(20);
  expect(await control.solve()).toMatchObject({ status: 'SATISFIABLE' });
  await control.close();
  await leave(iterators);
});
