import { pickLanes, portfolioFileOf } from '../src';
import { anytimeScore, qualityOf } from '../src/score/anytime';
import { rankingOf } from '../src/score/standings';
import { boardOf, costing } from './boards';

const SAT = { verdict: 'SAT' };
const UNSAT = { verdict: 'UNSAT' };
const checked = (claim) => ({ ...claim, model: 'checked' });

describe('judging', () => {
  const huge = 2n ** 64n;
  test.each([
    ['a checked model beats any majority', [checked(SAT), UNSAT, UNSAT], undefined, 'solved wrong wrong'],
    ['a missing model loses', [{ ...SAT, model: 'missing' }, UNSAT], undefined, 'wrong solved'],
    ['the expected result beats any majority', [SAT, SAT, UNSAT], UNSAT, 'wrong wrong solved'],
    ['otherwise the majority wins', [SAT, SAT, UNSAT], undefined, 'solved solved wrong'],
    ['a tie is a dispute', [SAT, UNSAT, null], undefined, 'disputed disputed timeout'],
    ['a late answer can be wrong', [{ ...UNSAT, outcome: 'timeout' }], SAT, 'wrong'],
    ['a late answer does not score', [{ ...UNSAT, outcome: 'timeout' }], UNSAT, 'timeout'],
    [
      'an optimum must be proved',
      [costing('OPTIMUM', 3), costing('SAT', 3), SAT],
      undefined,
      'solved feasible feasible',
    ],
    [
      'nothing beats the optimum',
      [costing('SAT', 2), costing('SAT', 4)],
      costing('OPTIMUM', 3),
      'wrong feasible',
    ],
    [
      'levels are ordered',
      [costing('OPTIMUM', 1, 0), checked(costing('SAT', 0, 9))],
      undefined,
      'wrong feasible',
    ],
    ['costs are exact', [costing('OPTIMUM', huge + 1n)], costing('OPTIMUM', huge), 'wrong'],
  ])('%s', (_, claims, expected, statuses) => {
    const table = Object.fromEntries(claims.map((claim, solver) => [`s${solver}`, { i: claim }]));
    const { runs } = boardOf(table, { expected: { i: expected } });
    expect(runs.map(({ status }) => status).join(' ')).toBe(statuses);
  });
});

describe('ranking', () => {
  test('solved, PAR-2 and the virtual best solver; a wrong answer scores nothing', () => {
    const { races, plan } = boardOf({
      quick: { a: 1, b: null, c: { seconds: 0.1, fault: 'bad model' } },
      steady: { a: 4, b: 5, c: 6 },
      absent: { a: 2 },
    });
    expect(rankingOf(races, plan)).toMatchObject({
      standings: [
        { rank: 1, solver: 'steady', solved: 3, par2: 5, unique: 2, wrong: 0 },
        { rank: 2, solver: 'quick', solved: 1, par2: 41 / 3, unique: 0, wrong: 1 },
        { rank: 3, solver: 'absent', solved: 1, par2: 14 },
      ],
      virtualBest: { solved: 3, par2: 4, anytime: undefined },
    });
  });

  test('the median of repeats counts, unless one is wrong', () => {
    const { races } = boardOf({ a: { i: [9, 1, 2] }, b: { i: [1, { fault: 'bad model' }, 1] } });
    expect(races[0].entries).toMatchObject([{ par2: 2 }, { status: 'wrong', par2: 20 }]);
  });

  test.each([
    [['9'], ['4'], 0.5],
    [['0'], ['0'], 1],
    [['-4'], ['-9'], 0.5],
    [['5'], ['-5'], 0],
    [['7', '3'], ['7', '1'], 0.5],
  ])('cost %j against the best %j has quality %d', (cost, best, quality) => {
    expect(qualityOf(cost, best)).toBe(quality);
  });

  test('the anytime score averages quality over the time limit', () => {
    const early = [{ seconds: 2, cost: ['9'] }];
    const late = [{ seconds: 6, cost: ['4'] }];
    expect(anytimeScore([early], ['4'], 10)).toBeCloseTo(0.4);
    expect(anytimeScore([late, early], ['4'], 10)).toBeCloseTo(0.6);
    expect(anytimeScore([[{ seconds: 11, cost: ['4'] }]], ['4'], 10)).toBe(0);
  });
});

describe('picking', () => {
  const table = { allRound: { a: 4, b: 4 }, left: { a: 1, b: null }, right: { a: null, b: 2 } };
  const namesOf = (board, count) => pickLanes(board, count).map(({ solver }) => solver.name);

  test('the best pair need not hold the best single configuration', () => {
    expect(namesOf(boardOf(table), 1)).toEqual(['allRound']);
    expect(namesOf(boardOf(table), 2)).toEqual(['left', 'right']);
  });

  test('among too many teams to try, swaps still drop the all-rounder', () => {
    const instances = [...'abcdef'];
    const times = (timeOn) => Object.fromEntries(instances.map((instance) => [instance, timeOn(instance)]));
    const specialists = instances.map((own) => [own, times((instance) => (instance === own ? 1 : null))]);
    const fillers = Array.from({ length: 40 }, (_, index) => [`filler${index}`, times(() => 4 + index / 10)]);
    expect(namesOf(boardOf(Object.fromEntries([...fillers, ...specialists])), 6).sort()).toEqual(instances);
  });

  test('portfolios and wrong configurations are no lanes, and outside solvers only on request', () => {
    const solver = { left: { options: undefined }, right: { threads: 2 } };
    const board = boardOf({ ...table, liar: { a: 0.1, b: { fault: 'bad model' } } }, { solver });
    expect(namesOf(board, 1)).toEqual(['allRound']);
    expect(pickLanes(board, 2, true).map(({ solver }) => solver.name)).toEqual(['allRound', 'left']);
    expect(() => pickLanes(board, 2)).toThrow('cannot pick 2 lanes from 1 configuration');
  });

  test('the file has safe names and only the options of a lane', () => {
    const solver = { 'a]:\nb': { options: ['--heu', 'Vmtf', '--eq=0'] } };
    const { text, warnings } = portfolioFileOf(
      pickLanes(boardOf({ 'a]:\nb': { i: 1 }, 'a b': { i: 2 } }, { solver }), 2),
      1,
    );
    expect(text.match(/^[^#\n].*/gm)).toEqual(['[a-b]: --heuristic=Vmtf', '[a-b-2]:']);
    expect(warnings).toEqual([expect.stringContaining('--eq=0')]);
  });
});
