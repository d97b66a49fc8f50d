import { Random } from '@regatta/base';
import { createLane } from '../src';
import { ENUMERATE, nextOutcome, OPTIMISE, probesOf, startLane } from './drive';
import { problemOf, randomCnf } from './problems';

const MEGABYTE = 2 ** 20;
const bytesOf = (lane) => lane.wasm.words.byteLength;

test('the heap keeps what is reachable, clears what it hands out again, and stays near what is in use', () => {
  const lane = createLane({});
  const probes = probesOf(lane);
  const random = new Random(1);
  let faults = 0;
  for (let step = 1; step <= 4000; step++) {
    if (!probes.replaceArray(random.below(64), random.below(random.pick([10, 1000, 30_000])), step)) faults++;
  }
  expect(faults).toBe(0);
  // Of some 80 MB that were asked for, about 1.3 are in use at a time.
  expect(bytesOf(lane)).toBeLessThan(10 * MEGABYTE);
});

test('an array may be larger than 1 GB', () => {
  expect(probesOf().lengthOfZeros(2 ** 29)).toBe(2 ** 29);
});

test('a lane that lives through many tasks does not grow', () => {
  const terms = Array.from({ length: 50 }, (_, index) => [2 * index + 2, 1 + (index % 7)]);
  const description = { ...randomCnf(new Random(1), 50, 120), objective: [terms] };
  const lane = startLane(description, { optStrategy: 'usc' }, { ...ENUMERATE, hasSequel: true });
  const bytesAfter = (tasks) => {
    for (let task = 0; task < tasks; task++) {
      lane.begin({ ...OPTIMISE, hasSequel: true });
      while (nextOutcome(lane) === 'model');
      lane.forget({ learnt: true, heuristic: true });
    }
    return bytesOf(lane);
  };
  expect(bytesAfter(50)).toBe(bytesAfter(400));
});

test('a problem past the limit of a lane is refused by name', () => {
  const problem = problemOf({ variables: 150_000_000, roles: new Uint8Array(150_000_001) });
  expect(() => createLane({}).load(problem)).toThrow(
    expect.objectContaining({
      kind: 'limit',
      message: expect.stringMatching(/^a lane needs more memory.*4 GB/),
    }),
  );
});

test.each([
  ['trap', /^a lane has met a fault of ours: unreachable$/],
  ['readOutside', /^a lane has met a fault of ours: Index out of range/],
])('%s is an error with a message', (probe, message) => {
  expect(probesOf()[probe]).toThrow(
    expect.objectContaining({ kind: 'internal', message: expect.stringMatching(message) }),
  );
});
