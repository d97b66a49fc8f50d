import { Random } from '@regatta/base';
import { eachModel, nextOutcome, startLane } from './drive';
import { bruteForce, randomCnf } from './problems';
import { randomArcs, randomSettings } from './random-steps';

/** An arc for each ordered pair of nodes, and a clause for each pair that wants one of its two. */
function tournament(nodeCount: number) {
  const arcs = [];
  const clauses = [];
  for (let high = 0; high < nodeCount; high++) {
    for (let low = 0; low < high; low++) {
      const literal = 2 * (arcs.length + 1);
      arcs.push([low, high, literal], [high, low, literal + 2]);
      clauses.push([literal, literal + 2]);
    }
  }
  return { variables: arcs.length, arcs, clauses };
}

test('random graphs have the acyclic subgraphs that brute force finds', () => {
  let withCycles = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const random = new Random(seed);
    const formula = randomCnf(random, 8, random.below(12));
    const step = { ...formula, arcs: randomArcs(random, 8, 6 + random.below(8), 12 + random.below(24)) };
    const expected = bruteForce([step]).map((model) => model.slice(1).join(''));
    expect([seed, eachModel(startLane(step, randomSettings(random))).sort()]).toEqual([
      seed,
      expected.sort(),
    ]);
    if (expected.length > 0 && expected.length < bruteForce([formula]).length) withCycles++;
  }
  expect(withCycles).toBeGreaterThan(25);
});

test('the acyclic tournaments are the orders of their nodes', () => {
  expect(eachModel(startLane(tournament(6)))).toHaveLength(720);
});

test('an arc that would close a cycle is ruled out before it is tried', () => {
  const lane = startLane(tournament(30), { signDef: 'rnd' });
  expect([nextOutcome(lane), lane.counters().conflicts]).toEqual(['model', 0]);
});

test('a cycle is found however long it is', () => {
  const length = 20_000;
  const arcs = Array.from({ length }, (_, node) => [(node + 1) % length, node, node === 0 ? 2 : 0]);
  expect(eachModel(startLane({ variables: 1, arcs }))).toEqual(['0']);
});
