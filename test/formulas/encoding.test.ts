/** The encoding alone, with no search: each model of a formula must extend in exactly one way, at its own cost. */
import { UNLIMITED } from '@regatta/base';
import { encodeFormula, levelBounds, userCosts } from '@regatta/ir';
import { FORMATS, bruteForce, randomFormula } from './random-formula';
import { readAny } from './read-any';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 150);

function listsOf({ starts, items, weights }) {
  return Array.from(starts.subarray(1), (end, list) =>
    Array.from(items.subarray(starts[list], end), (literal, offset) => [
      literal,
      weights[starts[list] + offset],
    ]),
  );
}

/** Gives a function from the formula's bits to the cost of each level, or to undefined if a constraint breaks. */
function evaluatorOf(problem) {
  const clauses = [];
  for (let at = 0; at < problem.clauses.length; at += problem.clauses[at] + 1) {
    clauses.push([...problem.clauses.subarray(at + 1, at + 1 + problem.clauses[at])]);
  }
  const { heads, bounds } = problem.weightConstraints;
  const sums = listsOf(problem.weightConstraints);
  const levels = listsOf(problem.objective);
  return (bits) => {
    const trues = new Set([0, ...[...bits].map((bit, index) => 2 * index + 3 - Number(bit))]);
    const weigh = (terms, counts) =>
      terms.reduce((sum, [literal, weight]) => sum + (counts(literal) ? weight : 0), 0);
    for (let known = 0; known < trues.size;) {
      known = trues.size;
      for (const clause of clauses) {
        const open = clause.filter((literal) => !trues.has(literal ^ 1));
        if (open.length <= 1) trues.add(open[0] ?? 1);
      }
      sums.forEach((terms, index) => {
        if (weigh(terms, (literal) => trues.has(literal)) >= bounds[index]) trues.add(heads[index]);
        if (weigh(terms, (literal) => !trues.has(literal ^ 1)) < bounds[index]) trues.add(heads[index] ^ 1);
      });
      if ([...trues].some((literal) => trues.has(literal ^ 1))) return undefined;
    }
    if (trues.size < problem.variableCount) throw new Error('an auxiliary variable is not determined');
    return levels.map((terms) => weigh(terms, (literal) => trues.has(literal)));
  };
}

function isWithin(costs, bounds) {
  const level = costs.findIndex((cost, index) => cost !== bounds[index]);
  return level < 0 || costs[level] < bounds[level];
}

test.each(FORMATS)('%s keeps its models, costs and their order', (format) => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const sample = randomFormula(format, seed, 5);
    const { problem, costScale } = encodeFormula(readAny(sample.text), UNLIMITED);
    const evaluate = evaluatorOf(problem);
    const expected = bruteForce(sample);
    const everyAssignment = [...bruteForce({ ...sample, costOf: () => 0n }).keys()];
    const models = everyAssignment.map((bits) => [bits, evaluate(bits)]).filter(([, levels]) => levels);
    const costs = new Map(models.map(([bits, levels]) => [bits, userCosts(costScale, levels)[0] ?? 0n]));
    expect([sample.text, costScale.length, costs]).toEqual([sample.text, Number(sample.optimises), expected]);

    const [limit = 0n] = expected.values();
    const within = models.filter(([, levels]) => isWithin(levels, levelBounds(costScale, [limit])));
    const cheap = [...expected.keys()].filter((bits) => expected.get(bits) <= limit);
    expect([sample.text, within.map(([bits]) => bits)]).toEqual([sample.text, cheap]);

    const totals = [problem.objective, problem.weightConstraints]
      .flatMap(listsOf)
      .map((terms) => terms.reduce((sum, [, weight]) => sum + weight, 0));
    expect(totals.every(Number.isSafeInteger)).toBe(true);
  }
});
