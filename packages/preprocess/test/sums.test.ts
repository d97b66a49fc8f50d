import { Random, UNLIMITED } from '@regatta/base';
import { TRUE_LITERAL, holds, negate, type Problem } from '@regatta/ir';
import { Preprocessor } from '../src/preprocessor';
import { ANY_MODEL, clausesOf, literalOf, modelsOf, problemOf, simplify } from './problems';

const ROUNDS = Number(process.env.ROUNDS ?? 60);
const range = (count: number, first = 1) => Array.from({ length: count }, (_, index) => first + index);
const ones = (list: unknown[]) => list.map(() => 1);
const preprocessor = () => new Preprocessor({ seconds: Infinity }, ANY_MODEL, UNLIMITED);
const upTo = (variable: number) => [[variable, -variable]];

describe('ladders', () => {
  const withLadders = (problem: Problem) => preprocessor().addLadders(problem, 1e6);

  /** Sums over two overlapping groups, each with at most one true literal, and over some free variables. */
  function randomProblem(random: Random): Problem {
    const numbers = range(9).map((number) => number * random.pick([1, 1, -1]));
    const [native, paired] = [numbers.slice(0, 4), numbers.slice(3, 7)];
    const pairs = paired.flatMap((first, place) => paired.slice(0, place).map((second) => [-first, -second]));
    return problemOf([...upTo(10), ...pairs.filter(() => random.chance(0.9))], (builder) => {
      builder.addWeightConstraint(TRUE_LITERAL, native.map(literalOf).map(negate), ones(native), 3);
      for (const head of [TRUE_LITERAL, literalOf(10)]) {
        const sign = random.pick([1, -1]);
        const weights = numbers.map(() => sign * (1 + random.below(5)));
        builder.addWeightConstraint(head, numbers.map(literalOf), weights, sign * (4 + random.below(8)));
      }
    });
  }

  test('keep every model, once', () => {
    let restated = 0;
    for (const seed of range(ROUNDS)) {
      const problem = randomProblem(new Random(seed));
      const ordered = withLadders(problem);
      const texts = (of: Problem) =>
        modelsOf(of).map((model) => model.subarray(0, problem.variableCount).join(''));
      expect([seed, texts(ordered)]).toEqual([seed, texts(problem)]);
      if (ordered.variableCount > problem.variableCount) restated++;
    }
    expect(restated).toBeGreaterThan(ROUNDS / 2);
  });

  test('weigh steps, and serve all sums over a quantity', () => {
    const values = range(9).map(literalOf);
    const problem = problemOf(upTo(9), (builder) => {
      builder.addWeightConstraint(TRUE_LITERAL, values.map(negate), ones(values), 8);
      builder.addWeightConstraint(TRUE_LITERAL, values, range(9), 12);
      builder.addWeightConstraint(TRUE_LITERAL, values, range(9, 2), 13);
    });
    const ordered = withLadders(problem);
    expect(ordered.variableCount - problem.variableCount).toBe(8);
    // No value is that large, which takes no search to see now.
    expect(clausesOf(ordered)).toContainEqual([]);
  });
});

describe('counters', () => {
  const inputs = range(37).map(literalOf);
  const atMost = (most: number) =>
    problemOf(upTo(37), (builder) =>
      builder.addWeightConstraint(TRUE_LITERAL, inputs.map(negate), ones(inputs), inputs.length - most),
    );

  /** The clauses only ever force a counter up, and come in the order in which they do. */
  function allows(problem: Problem, trueInputs: Set<number>): boolean {
    const model = new Uint8Array(problem.variableCount);
    for (const literal of trueInputs) model[literal >> 1] = 1;
    return clausesOf(problem).every((clause) => {
      if (clause.some((literal) => holds(model, literal))) return true;
      const counter = clause.find((literal) => literal % 2 === 0);
      if (counter !== undefined) model[counter >> 1] = 1;
      return counter !== undefined;
    });
  }

  test.each([2, 7, 19, 35])('allow %i true inputs and no more', (most) => {
    const counted = preprocessor().addCounters(atMost(most));
    const random = new Random(most);
    for (let round = 0; round < 20; round++) {
      const chosen = new Set<number>();
      while (chosen.size < most + (round % 2)) chosen.add(random.pick(inputs));
      expect(allows(counted, chosen)).toBe(chosen.size <= most);
    }
  });

  test('are left out where models are counted', () => {
    const added = (needs) => simplify(atMost(5), { satPrepro: 'yes' }, needs).stats['Variables for sums'];
    expect([added({}), added({ models: true })]).toEqual([expect.any(Number), undefined]);
  });
});
