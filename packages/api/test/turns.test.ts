import { Turns } from '../src/library/turns';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function queueUp(turns, count) {
  const takers = Array.from({ length: count }, () => ({
    dueAt: Infinity,
    idleAt: Infinity,
    start: jest.fn(),
    standAside: jest.fn(),
  }));
  for (const taker of takers) turns.join(taker);
  const startedAfter = (milliseconds) => {
    jest.advanceTimersByTime(milliseconds);
    return takers.filter(({ start }) => start.mock.calls.length > 0).length;
  };
  return { takers, startedAfter };
}

test('a queue that moves gets further threads up to the bound, and no more', () => {
  const turns = new Turns(3, 2000);
  const { takers, startedAfter } = queueUp(turns, 20);
  expect([0, 100, 100, 300].map(startedAfter)).toEqual([1, 2, 3, 3]);
  for (let ended = 1; ended <= 10; ended++) {
    turns.leave(takers[ended - 1]);
    expect(startedAfter(400)).toBe(3 + ended);
  }
});

test('calls that never end hold up the others only for a while', () => {
  const turns = new Turns(1, 2000);
  const { takers, startedAfter } = queueUp(turns, 5);
  expect([490, 10, 490, 10].map(startedAfter)).toEqual([1, 2, 2, 3]);
  turns.leave(takers[2]);
  expect(startedAfter(0)).toBe(4);
  turns.leave(takers[0]);
  expect(startedAfter(0)).toBe(4);
});

test('an idle call loses its turn only if it is wanted', () => {
  const turns = new Turns(1, 2000);
  const [first] = queueUp(turns, 1).takers;
  first.idleAt = 0;
  jest.advanceTimersByTime(5000);
  expect(first.standAside).not.toHaveBeenCalled();
  expect(queueUp(turns, 2).startedAfter(0)).toBe(1);
  expect(first.standAside).toHaveBeenCalledTimes(1);
});

test('a call that is due passes a queue that stands, and one that has left does not', () => {
  const turns = new Turns(1, 2000);
  const { takers, startedAfter } = queueUp(turns, 4);
  takers[2].dueAt = takers[3].dueAt = performance.now() + 200;
  turns.leave(takers[2]);
  expect([190, 10].map(startedAfter)).toEqual([1, 2]);
  expect(takers[3].start).toHaveBeenCalled();
});
