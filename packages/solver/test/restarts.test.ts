import { Random } from '@regatta/base';
import { countersAfter, eachModel, HARD_CNF, nextOutcome, OPTIMISE, probesOf, startLane } from './drive';
import { randomCnf } from './problems';

const MANY_MODELS = randomCnf(new Random(5), 40, 140);

function restartsWhileEnumerating(settings) {
  const lane = startLane(MANY_MODELS, settings);
  nextOutcome(lane);
  const before = lane.counters().restarts;
  eachModel(lane);
  return lane.counters().restarts - before;
}

describe('--restarts', () => {
  test.each([
    [[10], [10, 10, 20, 10, 10, 20, 40, 10]],
    [
      [100, 1.5],
      [100, 150, 225, 338],
    ],
    [
      [10, 2, 25],
      [10, 20, 10, 20, 40, 10, 20, 40, 80, 10],
    ],
  ])('%j gives its intervals', (numbers, intervals) => {
    expect(probesOf().giveIntervals(intervals.length, { numbers })).toEqual({ intervals });
  });

  test.each([
    ['100', 4],
    ['100,1.5', 3],
    ['50,2,100', 6],
    ['no', 0],
  ])('%s restarts %i times in 560 conflicts', (restarts, count) => {
    expect(countersAfter(560, { restarts }).restarts).toBe(count);
  });
});

test('--local-restarts waits until one decision has lived long enough', () => {
  const policy = probesOf();
  policy.useLocalRestarts({ numbers: [3, 1] });
  expect([2, 1, 2, 3, 2, 2].map((level) => policy.isDueAfterConflict(0, level))).toEqual([0, 0, 0, 0, 1, 1]);
  const restarts = (localRestarts) => countersAfter(500, { restarts: '20,1', localRestarts }).restarts;
  expect(restarts('yes')).toBeLessThan(restarts('no'));
});

test('glue restarts come when the glue rises, the sooner the lower --restart-margin is', () => {
  const policy = probesOf();
  policy.useGlueRestarts(1.1);
  const isDueAfter = (count, glue) =>
    Array.from({ length: count }, () => policy.isDueAfterConflict(glue, 1)).at(-1);
  expect([isDueAfter(500, 5), isDueAfter(10, 9)]).toEqual([0, 1]);
  const restarts = (restartMargin) => countersAfter(900, { search: 'focused', restartMargin }).restarts;
  expect(restarts('1')).toBeGreaterThan(restarts('1.3'));
});

test('--search chooses the modes', () => {
  const [alternate, focused, stable] = ['alternate', 'focused', 'stable'].map((search) =>
    countersAfter(2000, { search }),
  );
  expect(alternate['Mode switches']).toBeGreaterThan(0);
  expect([focused['Mode switches'], stable['Mode switches']]).toEqual([undefined, undefined]);
  expect(focused.restarts).toBeGreaterThan(stable.restarts);
});

test('--bounded-restarts goes on restarting after the first model', () => {
  expect(restartsWhileEnumerating({ restarts: '2' })).toBe(0);
  expect(restartsWhileEnumerating({ restarts: '2', boundedRestarts: 'yes' })).toBeGreaterThan(0);
});

test('--reset-restarts goes back to the short intervals', () => {
  const settings = { restarts: '1,3', boundedRestarts: 'yes' };
  expect(restartsWhileEnumerating({ ...settings, resetRestarts: 'yes' })).toBeGreaterThan(
    2 * restartsWhileEnumerating(settings),
  );
});

test('--reuse-trail saves decisions', () => {
  const decisions = (reuseTrail) =>
    countersAfter(500, { restarts: '1,1', heuristic: 'None', reuseTrail }).decisions;
  expect(decisions('yes')).toBeLessThan(decisions('no') / 2);
});

test.each([
  ['0,0', undefined],
  ['2,0', 1],
  ['2,3', 3],
])('--shuffle=%s', (shuffle, count) => {
  expect(countersAfter('-1,9', { restarts: '10', shuffle }).Shuffles).toBe(count);
});

test('--search-limit stops at either count', () => {
  const lane = startLane(HARD_CNF, { searchLimit: '50' });
  expect([nextOutcome(lane), nextOutcome(lane)]).toEqual(['limit', 'limit']);
  expect(lane.counters().conflicts).toBeGreaterThanOrEqual(50);
  expect(lane.counters().conflicts).toBeLessThan(60);
  expect(countersAfter('5000,3', { restarts: '10' }).restarts).toBe(3);
});

test('--restart-on-model decides everything anew', () => {
  const description = {
    variables: 30,
    clauses: [[58, 60]],
    objective: [
      [
        [58, 1],
        [60, 5],
      ],
    ],
  };
  const decisions = (restartOnModel) => {
    const lane = startLane({ variables: 30 }, { restartOnModel, heuristic: 'None' });
    for (let model = 0; model < 4; model++) nextOutcome(lane);
    return lane.counters().decisions;
  };
  expect(decisions('yes')).toBeGreaterThan(3 * decisions('no'));
  expect(eachModel(startLane(description, { restartOnModel: 'yes' }, OPTIMISE)).at(-1)).toMatch(/10$/);
});
