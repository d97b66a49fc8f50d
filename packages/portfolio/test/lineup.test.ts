import { CLASP_PORTFOLIO, DEFAULT_PORTFOLIO, lineUp, plansOf } from '../src';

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
  expect(lineUp(4, { noLookback: 'yes' })[3].settings.optStrategy).toBeUndefined();
  const own = [{ name: 'cores', settings: { optStrategy: 'usc' } }];
  expect(() => lineUp(2, { noLookback: 'yes' }, own)).toThrow('contradict');
});

test.each([
  { deletion: 'no' },
  { deletion: '3,1.1' },
  { restarts: 'D,50,0.8' },
  { domMod: 'false' },
  { enumMode: 'domRec' },
  { noLookback: 'yes' },
])("clasp's lanes give way to %j, and keep the rest", (settings) => {
  const lanes = lineUp(16, settings, plansOf(CLASP_PORTFOLIO));
  expect(lanes.map((lane) => lane.settings)).toEqual(Array(16).fill(expect.objectContaining(settings)));
  expect(lanes[0].settings).toMatchObject({ search: 'clasp', otfs: '2' });
});
