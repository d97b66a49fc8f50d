import { DEFAULT_PORTFOLIO, lineUp } from '../src';

test('search options of the command line apply to every lane, and no others do', () => {
  const lanes = lineUp(8, { heuristic: 'Vmtf', number: '0' });
  expect(lanes.map(({ settings }) => [settings.heuristic, settings.number])).toEqual(
    Array(8).fill(['Vmtf', undefined]),
  );
});

test('lanes beyond the portfolio repeat it with other seeds', () => {
  const lanes = lineUp(2 * DEFAULT_PORTFOLIO.length, { seed: '7' });
  expect(new Set(lanes.map(({ settings }) => settings.seed)).size).toBe(lanes.length);
  expect(new Set(lanes.map(({ name }) => name)).size).toBe(lanes.length);
});

test("our lanes give way to the user's options, but the user's own lanes must agree with them", () => {
  expect(lineUp(2, { noLookback: 'yes' })[1].settings.optStrategy).toBeUndefined();
  const own = [{ name: 'cores', settings: { optStrategy: 'usc' } }];
  expect(() => lineUp(2, { noLookback: 'yes' }, own)).toThrow('contradict');
});
