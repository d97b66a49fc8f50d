/** The orders of events that real threads produce only now and then. */
import { Referee } from '../src/referee/referee';

function race(goal, more = {}) {
  const answers = [];
  const orders = [[], [], []];
  const onAnswer = ({ costs, consequences }) => answers.push([...(consequences ?? costs)]);
  const request = { task: { goal }, mostAnswers: Infinity, wantsModels: false, onAnswer, ...more };
  const referee = new Referee(request, Int32Array.of(2, 4), (lane, order) => orders[lane].push(order));
  const workIdOf = (lane) => orders[lane].findLast((order) => 'workId' in order).workId;
  const say = (lane, type, rest = {}) => referee.hear(lane, { type, workId: workIdOf(lane), ...rest });
  const find = (lane, costs = [], model = undefined) => say(lane, 'models', { found: [{ costs, model }] });
  referee.admit(0);
  referee.admit(1);
  return { referee, answers, orders, workIdOf, say, find };
}

test('a model that another lane has overtaken is dropped', () => {
  const { answers, orders, find } = race('optimise');
  find(0, [2, 5]);
  find(1, [2, 5]);
  find(1, [3, 0]);
  find(1, [2, 4]);
  expect(answers).toEqual([
    [2, 5],
    [2, 4],
  ]);
  expect(orders[0].at(-1)).toEqual({ type: 'upperBound', costs: [2, 4], inclusive: false });
});

test('a proof of optimality may arrive before its model', () => {
  const { referee, answers, say, find } = race('optimise');
  say(0, 'exhausted');
  find(1, [7]);
  expect([answers, referee.result().isComplete]).toEqual([[[7]], true]);
});

test('the core is that of the first lane to finish, unless a model comes after it', () => {
  const { referee, say, find } = race('optimise');
  say(1, 'exhausted', { core: Int32Array.of(4) });
  say(0, 'exhausted', { core: Int32Array.of(2) });
  expect(referee.result().core).toEqual(Int32Array.of(4));
  find(0, [7]);
  expect(referee.result().core).toBeUndefined();
});

test('the race is over when the bounds of two lanes meet', () => {
  const { referee, say, find } = race('optimise');
  say(1, 'lowerBound', { costs: [7] });
  find(0, [8]);
  expect(referee.isOver).toBe(false);
  find(0, [7]);
  expect(referee.result()).toMatchObject({ answers: 2, isComplete: true });
});

test('a lane that joins late is told the bounds', () => {
  const { referee, orders, say, find } = race('optimise');
  find(0, [8]);
  say(1, 'lowerBound', { costs: [3] });
  referee.admit(2);
  expect(orders[2].map(({ type }) => type)).toEqual(['begin', 'lowerBound', 'upperBound', 'search']);
});

test('once an enumeration is divided, late news about the whole space is ignored', () => {
  const { referee, answers, workIdOf, say, find } = race('enumerate');
  const wholeSpace = workIdOf(1);
  find(0);
  find(1);
  say(0, 'part', { path: Int32Array.of(2) });
  say(1, 'exhausted', { workId: wholeSpace });
  say(0, 'exhausted');
  expect([answers.length, referee.isOver]).toEqual([1, false]);
  say(1, 'exhausted');
  expect(referee.result().isComplete).toBe(true);
});

test('cautious consequences only shrink', () => {
  const { answers, find } = race('cautious');
  find(0, [], Uint8Array.of(1, 1, 1));
  find(1, [], Uint8Array.of(1, 0, 1));
  find(0, [], Uint8Array.of(1, 0, 1));
  expect(answers).toEqual([
    [1, 1],
    [0, 1],
  ]);
});

test('a better model that comes too late keeps the last answer from being called optimal', () => {
  const { referee, answers, find } = race('optimise', { mostAnswers: 1 });
  find(0, [8]);
  expect(referee.holdsTheRest(0)).toBe(true);
  find(1, [7]);
  expect([answers, referee.holdsTheRest(0)]).toEqual([[[8]], false]);
});

test('a divided race gives its first lane the space once, so that no model of it is stale, and the others parts', () => {
  const { referee, answers, orders, say, find } = race('optimise', {
    task: { goal: 'optimise', isDivided: true },
  });
  expect(orders.slice(0, 2).map((sent) => sent.map(({ type }) => type))).toEqual([
    ['begin', 'search', 'split'],
    ['begin'],
  ]);
  say(0, 'part', { path: Int32Array.of(3) });
  find(1, [7]);
  say(0, 'exhausted');
  expect(referee.isOver).toBe(false);
  say(1, 'exhausted');
  expect([answers, referee.result().isComplete]).toEqual([[[7]], true]);
});

test('whichever lanes find the first answer of an enumeration, each still has the whole space', () => {
  const { referee, find } = race('enumerate', { mostAnswers: 1 });
  expect(referee.holdsTheRest(0)).toBe(false);
  find(1, []);
  find(0, []);
  expect([referee.holdsTheRest(0), referee.holdsTheRest(1)]).toEqual([true, true]);
});
