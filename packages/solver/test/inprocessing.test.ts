import { Random } from '@regatta/base';
import { holds } from '@regatta/ir';
import { countersAfter, HARD_CNF, nextOutcome, startLane } from './drive';
import { pigeonhole, randomCnf } from './problems';

const range = (count) => Array.from({ length: count }, (_, index) => index);

test("vivification shortens the problem's own clauses, and a snapshot has the shorter ones", () => {
  const hard = randomCnf(new Random(1), 260, 1200);
  // Each new literal implies its clause's first, so it is one too many.
  const spare = (index) => 2 * (hard.variables + 1 + index);
  const padded = {
    variables: hard.variables + hard.clauses.length,
    clauses: hard.clauses.flatMap((clause, index) => [
      [...clause, spare(index)],
      [spare(index) ^ 1, clause[0]],
    ]),
  };
  const lane = startLane(padded, {
    searchLimit: '9000',
    inprocess: '100',
    restarts: 'F,50',
    vivifyOriginals: 'yes',
  });
  nextOutcome(lane);
  const shortened = lane.counters().details['Vivified original clauses'];
  expect(shortened).toBeGreaterThan(100);

  const words = lane.snapshot();
  let long = 0;
  for (let start = 0; start < words.length; start += words[start] + 1) long += Number(words[start] === 4);
  expect(long).toBeLessThan(hard.clauses.length - 100);
});

test('lucky phases find the model in which all is true, which the search does not', () => {
  // Variable 1 would satisfy all clauses, but making it true needs a long row of others true.
  const { variables, clauses } = pigeonhole(11);
  const shifted = clauses.map((clause) => clause.map((literal) => literal + 2));
  const description = { variables: variables + 1, clauses: shifted.map((clause) => [...clause, 2]) };
  const settings = { searchLimit: '4000', heuristic: 'None', search: 'focused', restarts: '100' };
  const [lucky, unlucky] = ['10', '0'].map((inprocess) => startLane(description, { ...settings, inprocess }));
  expect([nextOutcome(lucky), nextOutcome(unlucky)]).toEqual(['model', 'limit']);
  expect(lucky.counters().details['Lucky phases']).toBe(1);
});

test('--chrono keeps the decisions that have nothing to do with a conflict', () => {
  // In the order of the variables, the free ones are decided between the first of the hard part and its others.
  const free = 300;
  const moved = (literal) => (literal < 8 ? literal : literal + 2 * free);
  const { variables, clauses } = randomCnf(new Random(2), 40, 200);
  const description = { variables: variables + free, clauses: clauses.map((clause) => clause.map(moved)) };
  const [near, far, never] = ['100', '100,4000', 'no'].map((chrono) =>
    countersAfter(1000, { chrono, heuristic: 'None', restarts: 'no' }, description),
  );
  expect(near['Chronological backtracks']).toBeGreaterThan(0);
  expect(near.decisions).toBeLessThan(never.decisions);
  expect(far).toEqual(never);
});

test('focused turns pick from a queue, unless scores are asked for or the problem is small', () => {
  const large = { ...HARD_CNF, variables: 3200 };
  const decisions = (settings, description = large) => countersAfter(900, settings, description).decisions;
  const turns = { turns: 'focused,stable' };
  expect(decisions(turns)).toBe(decisions({ ...turns, heuristic: 'Vmtf' }));
  expect(decisions(turns)).not.toBe(decisions({ ...turns, heuristic: 'Vsids' }));
  expect(decisions(turns, HARD_CNF)).toBe(decisions({ ...turns, heuristic: 'Vsids' }, HARD_CNF));
  expect(decisions({})).toBe(decisions({ heuristic: 'Vsids' }));
});

test('the queue and the scores hand over without losing a variable', () => {
  const { clauses } = randomCnf(new Random(2), 220, 920);
  const lane = startLane({ variables: 3200, clauses }, { turns: 'focused,plain' });
  expect(nextOutcome(lane)).toBe('model');
  const model = lane.model().slice();
  expect(clauses.filter((clause) => !clause.some((literal) => holds(model, literal)))).toEqual([]);
  expect(lane.counters().details['Mode switches']).toBeGreaterThan(1);
});

describe('where each conflict is dear', () => {
  /** The first variable is decided first, and implies a long chain. The others are all of the hard part's. */
  const links = 30_000;
  const link = (index) => 2 * (HARD_CNF.variables + 1 + index);
  const chained = {
    variables: HARD_CNF.variables + links + 1,
    clauses: [
      ...HARD_CNF.clauses,
      ...range(links).map((index) => [link(index), link(index + 1) ^ 1]),
      [2, link(0) ^ 1],
      [3, link(0) ^ 1, 4],
    ],
  };
  const settings = { heuristic: 'None', reuseTrail: 'no', chrono: 'no' };

  test('a mode with a target restarts less often than one without', () => {
    const [targeted, focused] = ['targeted', 'focused'].map(
      (search) => countersAfter(900, { ...settings, search, restartMargin: '1' }, chained).restarts,
    );
    expect(targeted).toBeLessThan(focused / 3);
  });

  test('a turn ends by its work, long before its conflicts', () => {
    const inTurns = { ...settings, turns: 'focused,plain', restartMargin: '1' };
    expect(countersAfter(900, inTurns, chained)['Mode switches']).toBeGreaterThan(0);
    expect(countersAfter(900, inTurns)['Mode switches']).toBeUndefined();
  });
});
