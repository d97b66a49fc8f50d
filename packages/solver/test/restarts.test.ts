import { Random } from '@regatta/base';
import { createLane } from '../src';
import {
  countersAfter,
  eachModel,
  HARD_CNF,
  loadSolver,
  nextOutcome,
  OPTIMISE,
  probesOf,
  startLane,
} from './drive';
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
    ['10', [10, 10, 20, 10, 10, 20, 40, 10]],
    ['100,1.5', [100, 150, 225, 338]],
    ['10,2,25', [10, 20, 10, 20, 40, 10, 20, 40, 80, 10]],
    ['F,7', [7, 7, 7]],
    ['L,10', [10, 10, 20, 10, 10, 20, 40, 10]],
    ['L,10,3', [10, 10, 20, 10, 10, 20, 10, 10, 10, 20]],
    ['x,10,2,2', [10, 20, 10, 20, 40, 10, 20, 40, 80]],
    ['+,10,5', [10, 15, 20, 25]],
    ['+,10,5,1', [10, 10, 15, 10, 15, 20]],
  ])('%s gives its intervals', (restarts, intervals) => {
    expect(probesOf(createLane({ restarts })).giveIntervals(intervals.length)).toEqual({ intervals });
  });

  test.each([
    ['D,4,0.7', [5, 5], 0],
    ['D,4,0.7', [9, 5], 1],
    ['D,4,0.5', [9, 5], 0],
    ['D,4,0.7,3', [9, 5], 0],
    ['D,4,0.7,3', [5, 9], 1],
  ])('%s, when glue and level go from 5 to %j', (restarts, [glue, level], isDue) => {
    const policy = probesOf(createLane({ restarts }));
    for (let conflict = 0; conflict < 100; conflict++) policy.isDueAfterConflict(5, 5, 1);
    const verdicts = [1, 2, 3, 4].map(() => policy.isDueAfterConflict(glue, level, 1));
    expect([verdicts[0], verdicts[3]]).toEqual([0, isDue]);
  });

  test('D raises its factor while it does not restart', () => {
    const policy = probesOf(createLane({ restarts: 'D,4,0.7' }));
    const isDueAfter = (count, glue) =>
      Array.from({ length: count }, () => policy.isDueAfterConflict(glue, 5, 1)).at(-1);
    expect([isDueAfter(100, 10), isDueAfter(4, 14), isDueAfter(15_900, 10)]).toEqual([0, 0, 1]);
    policy.noteRestart();
    expect([isDueAfter(4, 10), isDueAfter(4, 14)]).toEqual([0, 1]);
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
  const policy = probesOf(createLane({ restarts: 'F,3', localRestarts: 'yes' }));
  expect([2, 1, 2, 3, 2, 2].map((level) => policy.isDueAfterConflict(0, 9, level))).toEqual([
    0, 0, 0, 0, 1, 1,
  ]);
  const restarts = (localRestarts) => countersAfter(500, { restarts: '20,1', localRestarts }).restarts;
  expect(restarts('yes')).toBeLessThan(restarts('no'));
});

test('glue restarts come when the glue rises, the sooner the lower --restart-margin is', () => {
  const policy = probesOf();
  const isDueAfter = (count, glue) =>
    Array.from({ length: count }, () => policy.isDueAfterConflict(glue, 9, 1)).at(-1);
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

test('--reset-restarts=disable restarts no more after a model', () => {
  const settings = { restarts: '2', boundedRestarts: 'yes' };
  expect(restartsWhileEnumerating({ ...settings, resetRestarts: 'disable' })).toBe(0);
  expect(restartsWhileEnumerating({ ...settings, resetRestarts: 'no' })).toBeGreaterThan(0);
});

test('--block-restarts puts restarts off when the trail is long, from its first conflict on', () => {
  const restarts = (blockRestarts) => countersAfter(1000, { restarts: 'F,10', blockRestarts }).restarts;
  expect(restarts('100,1.2,0')).toBeLessThan(restarts('0') / 2);
  expect([restarts('100,5,0'), restarts('100,1.2,2000')]).toEqual([restarts('0'), restarts('0')]);
});

test('--counter-restarts bumps by far more than conflicts do, at every Nth restart', () => {
  const settings = { restarts: 'F,10', vsidsDecay: '0.999', searchLimit: '-1,7' };
  const highestScore = (counterRestarts) => {
    const solver = loadSolver(HARD_CNF, { ...settings, counterRestarts });
    solver.search(Infinity);
    return Math.max(...Array.from({ length: HARD_CNF.variables }, (_, index) => solver.rank(index + 1)));
  };
  expect(highestScore('no')).toBeLessThan(100);
  expect(highestScore('7,5000')).toBeGreaterThan(5000);
  expect(countersAfter('-1,7', { ...settings, counterRestarts: '3' })['Counter-implication restarts']).toBe(
    2,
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
