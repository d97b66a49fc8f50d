import { Random } from '@regatta/base';
import { Role } from '@regatta/ir';
import { createLane } from '../src';
import { loadSolver, eachModel, ENUMERATE, HARD_CNF, nextOutcome, OPTIMISE, startLane } from './drive';
import { pigeonhole, problemOf, randomCnf, randomLiterals } from './problems';
import { randomSettings } from './random-steps';
import { Team } from './team';

/** Checks each added clause by unit propagation over those not deleted. */
function checkingProof({ variables, clauses }) {
  const keyOf = (clause) => clause.toSorted((a, b) => a - b).join();
  const live = new Map();
  const occurrences = Array.from({ length: 2 * variables + 2 }, () => new Set());
  const units = new Set();
  const keep = (clause) => {
    live.set(keyOf(clause), [...(live.get(keyOf(clause)) ?? []), clause]);
    for (const literal of clause) occurrences[literal].add(clause);
    if (clause.length === 1) units.add(clause[0]);
  };
  const isImplied = (lemma) => {
    const isFalse = new Uint8Array(occurrences.length);
    const queue = [...lemma, ...[...units].map((unit) => unit ^ 1)];
    for (const falsified of queue) {
      if (isFalse[falsified ^ 1]) return true;
      if (isFalse[falsified]) continue;
      isFalse[falsified] = 1;
      for (const clause of occurrences[falsified]) {
        let open = 0;
        let last = falsified;
        for (const literal of clause) if (!isFalse[literal] && ++open) last = literal;
        if (open <= 1) queue.push(last ^ 1);
      }
    }
    return false;
  };
  clauses.forEach(keep);
  return {
    faults: 0,
    last: undefined,
    add(literals, start, end) {
      this.last = [...literals.subarray(start, end)];
      if (!isImplied(this.last)) this.faults++;
      keep(this.last);
    },
    remove(literals, start, end) {
      const clause = live.get(keyOf([...literals.subarray(start, end)]))?.pop();
      if (!clause) this.faults++;
      for (const literal of clause ?? []) occurrences[literal].delete(clause);
    },
  };
}

test.each([
  [{}, randomCnf(new Random(1), 170, 785)],
  [{ search: 'guide', contraction: '4' }, pigeonhole(5)],
  [{ noLookback: 'yes' }, pigeonhole(4)],
  [{}, { variables: 2, clauses: [[2], [3, 4], [3, 5]] }],
])('the proof under %j follows step by step, and ends in the empty clause', (settings, formula) => {
  const proof = checkingProof(formula);
  expect(nextOutcome(startLane(formula, settings, ENUMERATE, { proof }))).toBe('exhausted');
  expect([proof.faults, proof.last]).toEqual([0, []]);
});

describe('searches that are long enough to delete, rephase and inprocess', () => {
  function queens(size) {
    const cells = Array.from({ length: size * size }, (_, cell) => [
      cell % size,
      Math.floor(cell / size),
      2 * cell + 2,
    ]);
    const linesBy = (keyOf) =>
      [...new Set(cells.map(keyOf))].map((key) =>
        cells.filter((cell) => keyOf(cell) === key).map((cell) => cell[2]),
      );
    const rows = linesBy(([x]) => x);
    const lines = [
      ...rows,
      ...linesBy(([, y]) => y),
      ...linesBy(([x, y]) => x + y),
      ...linesBy(([x, y]) => x - y),
    ];
    const sums = lines.map((line) => ({ head: 1, bound: 2, terms: line.map((literal) => [literal, 1]) }));
    return { variables: size * size, clauses: rows, sums };
  }

  test.each([1, 2, 3, 4])(
    'teams with random settings count the placements of nine queens (seed %i)',
    (seed) => {
      const random = new Random(seed);
      const team = new Team(
        random,
        [{ inprocess: '200' }, randomSettings(random)].slice(0, 1 + (seed % 2)),
        [20_000],
      );
      team.load(problemOf(queens(9)));
      const models = team.solve({ ...ENUMERATE, hasSequel: seed > 2 }).map(({ model }) => String(model));
      expect([models.length, new Set(models).size]).toEqual([352, 352]);
    },
  );

  test.each([1, 2, 3])('all strategies agree on a two-level optimum (seed %i)', (seed) => {
    const random = new Random(seed);
    const terms = (count, heaviest) =>
      randomLiterals(random, 70, count).map((literal) => [literal, 1 + random.below(heaviest)]);
    const description = { ...randomCnf(random, 70, 190), objective: [terms(30, 2), terms(70, 30)] };
    const optima = ['bb', 'usc', 'both'].map((optStrategy) => {
      const lane = startLane(description, { optStrategy }, { ...OPTIMISE, hasSequel: seed === 1 });
      return eachModel(lane, () => lane.costs()).at(-1);
    });
    expect(optima[0]).toHaveLength(2);
    expect(optima).toEqual([optima[0], optima[0], optima[0]]);
  });
});

test('--opt-strategy=usc proves lower bounds, and bb none', () => {
  const pairs = [2, 6, 10].map((literal) => [literal, literal + 2]);
  const description = {
    variables: 6,
    clauses: pairs,
    objective: [pairs.flat().map((literal) => [literal, 2])],
  };
  const lowerBoundAtOptimum = (optStrategy) => {
    const lane = startLane(description, { optStrategy }, OPTIMISE);
    return eachModel(lane, () => lane.lowerBound()).at(-1);
  };
  expect([lowerBoundAtOptimum('usc'), lowerBoundAtOptimum('bb')]).toEqual([[6], undefined]);
});

test('a lower bound from another lane ends the search at the optimum', () => {
  const lane = startLane({ ...pigeonhole(9), objective: [[[2, 1]]] }, {}, OPTIMISE);
  lane.boundCosts([1], false);
  lane.raiseLowerBound([1]);
  expect(lane.run(1)).toBe('exhausted');
});

test('a model that adopt follows is found again, even when recording', () => {
  const lane = startLane({ variables: 2 }, { solutionRecording: 'yes' });
  nextOutcome(lane);
  lane.adopt(new Int32Array(0));
  expect(eachModel(lane).sort()).toEqual(['00', '01', '10', '11']);
});

test('eliminated variables are not enumerated', () => {
  const roles = Uint8Array.of(0, Role.Atom, Role.Atom | Role.Eliminated);
  expect(eachModel(startLane({ variables: 2, roles }))).toHaveLength(2);
});

test('weights are exact up to 2^53', () => {
  const terms = [
    [2, 2 ** 52],
    [4, 2 ** 52 - 2],
    [6, 1],
  ];
  const lane = startLane({ variables: 3, sums: [{ head: 0, bound: 2 ** 52 + 1, terms }] });
  expect(eachModel(lane).sort()).toEqual(['101', '110', '111']);
});

test('the same calls give the same search, and slices are kept to', () => {
  // A walk is not interrupted.
  const ticksBySlice = () => {
    const lane = startLane(HARD_CNF, { walk: 'no' });
    const ticks = [0];
    while (lane.run(50_000) === 'paused') ticks.push(lane.counters().ticks);
    return ticks;
  };
  const ticks = ticksBySlice();
  expect(ticksBySlice()).toEqual(ticks);
  expect(Math.max(...ticks.slice(1).map((total, index) => total - ticks[index]))).toBeLessThan(500_000);
});

test('a hard minimality check pauses, and goes on', () => {
  // Saturation: all atoms are true, and a smaller model would place the pigeons.
  const { variables, clauses } = pigeonhole(6);
  const atomOf = (literal) => literal - 2;
  const spoiled = 2 * variables;
  const atoms = Array.from({ length: spoiled + 1 }, () => ({ literal: 0, component: 0 }));
  const supports = clauses.map((clause) => ({
    literal: 0,
    heads: [spoiled],
    needs: clause.map((literal) => [atomOf(literal ^ 1), 1]),
  }));
  for (let atom = 0; atom < spoiled; atom += 2) {
    supports.push({ literal: 0, heads: [atom, atom + 1], isDisjunctive: true });
    supports.push({ literal: 0, heads: [atom, atom + 1], needs: [[spoiled, 1]] });
  }
  const lane = startLane({ variables: 0, atoms, supports });
  let pauses = 0;
  while (lane.run(5000) === 'paused') pauses++;
  expect(pauses).toBeGreaterThan(10);
  expect(lane.counters().details['Minimality checks']).toBe(1);
});

test('a disjunction that a fact satisfies stays out of a loop nogood', () => {
  // Atoms 0 and 1 are unfounded under any choice, as the fact 2 satisfies each disjunction.
  const atoms = Array(3).fill({ literal: 0, component: 0 });
  const supports = [{ literal: 0, heads: [2] }];
  for (let variable = 1; variable <= 8; variable++)
    supports.push({ literal: 2 * variable, heads: [0, 1, 2], isDisjunctive: true });
  const lane = startLane({ variables: 8, atoms, supports });
  expect(nextOutcome(lane)).toBe('exhausted');
  expect(lane.counters().details['Unfounded sets']).toBe(1);
});

test('a core loses the assumptions that it does not need', () => {
  const solver = loadSolver({
    variables: 4,
    clauses: [
      [3, 5, 8],
      [3, 5, 9],
      [7, 8],
    ],
  });
  expect(solver.minimiseCore({ core: [2, 6, 4] }).core.sort()).toEqual([2, 4]);
});

describe('what is learnt', () => {
  const sequel = { ...ENUMERATE, hasSequel: true };

  test('helps the lane that imports it', () => {
    const reader = startLane(HARD_CNF);
    const writer = startLane(HARD_CNF, {}, ENUMERATE, {
      onLearnt: (...clause) => reader.importClause(...clause),
    });
    while (writer.counters().conflicts < 1000) writer.run(10_000);
    nextOutcome(reader);
    expect(reader.counters().usefulImports).toBeGreaterThan(50);
  });

  test('lives on to the next task, unless it is forgotten', () => {
    const conflictsOfSecondTask = (learnt) => {
      const { variables, clauses } = pigeonhole(5);
      const active = 2 * variables + 2;
      const guarded = clauses.map((clause) => [...clause, active ^ 1, active + 3]);
      const lane = createLane({});
      lane.load(problemOf({ variables: variables + 2, clauses: guarded, assumptions: [active, active + 2] }));
      lane.begin(sequel);
      nextOutcome(lane);
      const before = lane.counters().conflicts;
      lane.forget({ learnt, heuristic: false });
      lane.begin(sequel);
      expect(nextOutcome(lane)).toBe('exhausted');
      return lane.counters().conflicts - before;
    };
    expect(conflictsOfSecondTask(false)).toBe(0);
    expect(conflictsOfSecondTask(true)).toBeGreaterThan(20);
  });

  test('includes phases, unless they are forgotten', () => {
    const modelAfter = (heuristic) => {
      const lane = startLane({ variables: 1 }, {}, sequel);
      eachModel(lane);
      lane.forget({ learnt: false, heuristic });
      lane.begin(sequel);
      return eachModel(lane)[0];
    };
    expect([modelAfter(false), modelAfter(true)]).toEqual(['1', '0']);
  });
});

test('consequences of which each model settles one cost no conflict', () => {
  const shown = Array.from({ length: 100 }, (_, index) => 2 * (index + 1));
  const allButOne = { head: 0, bound: 99, terms: shown.map((literal) => [literal, 1]) };
  const task = { ...ENUMERATE, goal: 'cautious' };
  const lane = startLane({ variables: 100, sums: [allButOne], shown }, {}, task);
  expect(eachModel(lane)).toHaveLength(100);
  expect(lane.counters().conflicts).toBeLessThanOrEqual(1);
});
