import { Interrupts } from '../packages/cli/src/terminal/signals';

// The real one calls its work through the global object, which in jest is another.
jest.mock('../packages/api/src/breakable', () => ({ runBreakable: (work) => work() }));

const FIRST_STEP = ['reading', 'grounding', 'preprocessing', 'solving'];
const testWithLookout = parseInt(process.versions.node) <= 22 ? test : test.skip;

afterEach(() => jest.restoreAllMocks());

testWithLookout.each([
  ['the grounding of a short run', FIRST_STEP.slice(0, 2), 100, 300, false],
  ['a longer grounding', FIRST_STEP.slice(0, 2), 100, 500, true],
  ['the translation of the first step', FIRST_STEP.slice(0, 3), 300, 900, false],
  ['preprocessing in mid-search', [...FIRST_STEP, 'preprocessing'], 5000, 6000, false],
  ['a hook that is stuck', FIRST_STEP, 5000, 7000, true],
  ['a series of quick steps', [...FIRST_STEP, 'grounding', 'preprocessing'], 500, 501, true],
])('the thread for SIGTERM, in %s', (_, stages, since, until, isStarted) => {
  const clock = jest.spyOn(performance, 'now').mockReturnValue(since);
  const start = jest.spyOn(Interrupts.prototype, 'startLookout').mockImplementation(() => {});
  jest.spyOn(process, 'on').mockReturnValue(process);
  const interrupts = new Interrupts();
  for (const stage of stages) interrupts.enter(stage);
  interrupts.breakable(() => {
    clock.mockReturnValue(until);
    interrupts.patrol();
  }, Infinity);
  expect(start).toHaveBeenCalledTimes(Number(isStarted));
});
