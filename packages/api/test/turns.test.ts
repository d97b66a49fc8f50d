import { Turns } from '../src/library/turns';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** The turns that `count` calls have been given so far. */
function queueUp(turns, count) {
  const given = [];
  for (let call = 0; call < count; call++) turns.take(undefined, Infinity).then((turn) => given.push(turn));
  return given;
}

test('a queue that stands gets further threads, up to the bound', async () => {
  const given = queueUp(new Turns(3, 2000), 5);
  const counts = [];
  for (const wait of [0, 100, 5000])
    counts.push(await jest.advanceTimersByTimeAsync(wait).then(() => given.length));
  given[0].end();
  await jest.advanceTimersByTimeAsync(0);
  expect([...counts, given.length]).toEqual([1, 2, 3, 4]);
});

test('a call that waits long for its caller gives up its turn', async () => {
  const given = queueUp(new Turns(1, 2000), 2);
  await jest.advanceTimersByTimeAsync(0);
  given[0].pause();
  given[0].resume();
  await jest.advanceTimersByTimeAsync(500);
  expect(given).toHaveLength(1);
  given[0].pause();
  await jest.advanceTimersByTimeAsync(500);
  expect(given).toHaveLength(2);
});

test('a time limit or a signal takes a call out of the queue', async () => {
  const turns = new Turns(1, 2000);
  const controller = new AbortController();
  queueUp(turns, 1);
  const waits = Promise.allSettled([turns.take(undefined, 50), turns.take(controller.signal, Infinity)]);
  controller.abort('enough');
  await jest.advanceTimersByTimeAsync(50);
  expect(await waits).toMatchObject([{ reason: { reason: 'time' } }, { reason: 'enough' }]);
});
