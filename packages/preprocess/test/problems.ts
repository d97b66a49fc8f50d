/** Small problems written with DIMACS numbers, and their models by brute force. */
import { UNLIMITED, type Random } from '@regatta/base';
import { ProblemBuilder, Role, holds, type Model, type Problem } from '@regatta/ir';
import { preprocess } from '@regatta/preprocess';

export const ANY_MODEL = { models: false, shown: false, projection: false };

export function literalOf(number: number): number {
  return number < 0 ? 1 - 2 * number : 2 * number;
}

export function problemOf(clauses: number[][], addMore?: (builder: ProblemBuilder) => void): Problem {
  const builder = new ProblemBuilder();
  builder.newVariables(
    clauses.flat().reduce((most, number) => Math.max(most, Math.abs(number)), 0),
    Role.Atom,
  );
  for (const clause of clauses) builder.addClause(Int32Array.from(clause, literalOf));
  addMore?.(builder);
  return builder.build();
}

export function simplify(problem: Problem, settings = {}, needs = {}) {
  return preprocess(problem, settings, { ...ANY_MODEL, ...needs }, UNLIMITED);
}

export function clausesOf({ clauses }: Problem): number[][] {
  const all = [];
  for (let start = 0; start < clauses.length; start += clauses[start] + 1) {
    all.push([...clauses.subarray(start + 1, start + 1 + clauses[start])]);
  }
  return all;
}

function weigh({ starts, items, weights }, list: number, model: Model): number {
  let sum = 0;
  for (let index = starts[list]; index < starts[list + 1]; index++)
    if (holds(model, items[index])) sum += weights[index];
  return sum;
}

export function costOf({ objective }: Problem, model: Model): number {
  return objective.starts.length > 1 ? weigh(objective, 0, model) : 0;
}

export function satisfies(problem: Problem, model: Model, clauses = clausesOf(problem)): boolean {
  const sums = problem.weightConstraints;
  return (
    clauses.every((clause) => clause.some((literal) => holds(model, literal))) &&
    sums.heads.every((head, index) => holds(model, head) === weigh(sums, index, model) >= sums.bounds[index])
  );
}

/** Eliminated variables are false. Of the variables from `firstHelper` on, one way to complete a model is enough. */
export function modelsOf(problem: Problem, firstHelper = Infinity): Model[] {
  const clauses = clausesOf(problem);
  const byLastVariable = Array.from(problem.roles, (_, variable) =>
    clauses.filter((clause) => Math.max(0, ...clause) >> 1 === variable),
  );
  const model = new Uint8Array(problem.variableCount).fill(1, 0, 1);
  function extend(variable: number): Model[] {
    if (!byLastVariable[variable - 1].every((clause) => clause.some((literal) => holds(model, literal))))
      return [];
    if (variable === model.length) return satisfies(problem, model, []) ? [model.slice()] : [];
    model[variable] = 0;
    const models = extend(variable + 1);
    if (problem.roles[variable] & Role.Eliminated || (variable >= firstHelper && models.length > 0))
      return models;
    model[variable] = 1;
    return models.concat(extend(variable + 1));
  }
  return extend(1);
}

export function pigeonhole(pigeons: number, holes: number): number[][] {
  const sits = Array.from({ length: pigeons }, (_, pigeon) =>
    Array.from({ length: holes }, (_, hole) => pigeon * holes + hole + 1),
  );
  const clashes = sits.flatMap((row, pigeon) =>
    sits.slice(0, pigeon).flatMap((other) => row.map((place, hole) => [-place, -other[hole]])),
  );
  return [...sits, ...clashes];
}

export function andGate(output: number, ...inputs: number[]): number[][] {
  return [[output, ...inputs.map((input) => -input)], ...inputs.map((input) => [-output, input])];
}

export function branchGate(output: number, condition: number, ifTrue: number, ifFalse: number): number[][] {
  return [
    [-condition, -ifTrue, output],
    [-condition, ifTrue, -output],
    [condition, -ifFalse, output],
    [condition, ifFalse, -output],
  ];
}

export function parity(numbers: number[], isOdd: boolean): number[][] {
  return Array.from({ length: 1 << numbers.length }, (_, signs) =>
    numbers.map((number, place) => ((signs >> place) & 1 ? -number : number)),
  ).filter((clause) => clause.filter((number) => number < 0).length % 2 === (isOdd ? 0 : 1));
}

/** Clauses and gates; some gates come twice, with different outputs. */
export function randomClauses(random: Random, variables: number): number[][] {
  const literal = () => (1 + random.below(variables)) * random.pick([1, -1]);
  const parityShare = random.pick([0, 0, 0.8]);
  return Array.from({ length: 1 + random.below(2 * variables) }, () => {
    const inputs = Array.from({ length: 4 }, literal);
    const outputs = random.chance(0.4) ? [literal(), literal()] : [literal()];
    const kind = parityShare > random.next() ? -1 : random.below(14);
    if (kind < 0) return parity([...new Set(inputs.map(Math.abs))], random.chance(0.5));
    if (kind < 2) return outputs.flatMap((output) => andGate(output, ...inputs.slice(kind + 1)));
    if (kind === 2) return outputs.flatMap((output) => branchGate(output, inputs[0], inputs[1], inputs[2]));
    if (kind === 3) return outputs.flatMap((output) => branchGate(output, inputs[0], inputs[1], -inputs[1]));
    return [inputs.slice(random.pick([0, 1, 1, 1, 2, 2]))];
  }).flat();
}
