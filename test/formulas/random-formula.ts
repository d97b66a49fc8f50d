/** Small random formulas in every format, each as text and with its meaning. */
import { Random } from '@regatta/base';

export const FORMATS = ['cnf', 'wcnf', 'wcnf-2022', 'opb', 'wbo'];

/** Each gives the weights of one formula: plain, near the end of doubles, in tiers, or long and unrelated. */
const WEIGHT_STYLES = [
  () => 1n,
  (random) => BigInt(1 + random.below(3)),
  (random) => BigInt(random.below(20)),
  (random) => BigInt(random.below(1000)),
  (random) => 2n ** BigInt(50 + random.below(5)) + BigInt(random.below(5) - 2),
  (random) => BigInt(1 + random.below(4)) * 10n ** BigInt(20 * random.below(3)),
  (random) => 10n ** 20n * BigInt(random.below(3)) + BigInt(random.below(3)),
  (random) => BigInt(times(1 + random.below(40), () => random.below(10)).join('')),
];

const times = (count, make) => Array.from({ length: count }, make);
const isTrue = (values, literal) => values[Math.abs(literal)] === (literal > 0 ? 1 : 0);

/** `costOf(values)`, for a 0 or 1 at each variable's number, is undefined where they are no model. */
export function randomFormula(format, seed, mostVariables = 6) {
  const random = new Random(seed);
  const variableCount = 1 + random.below(mostVariables);
  const style = random.pick(WEIGHT_STYLES);
  const source = {
    random,
    variableCount,
    weight: () => style(random),
    literals: (count) => times(count, () => (1 + random.below(variableCount)) * random.pick([1, -1])),
  };
  const made = format === 'opb' || format === 'wbo' ? pseudoBoolean(format, source) : clausal(format, source);
  return { variableCount, ...made };
}

/** The cost of each model, by its values as a string of bits. */
export function bruteForce({ variableCount, costOf }) {
  const costs = new Map();
  for (let bits = 0; bits < 2 ** variableCount; bits++) {
    const values = times(variableCount + 1, (_, variable) =>
      variable === 0 ? 1 : (bits >> (variable - 1)) & 1,
    );
    const cost = costOf(values);
    if (cost !== undefined) costs.set(values.slice(1).join(''), cost);
  }
  return costs;
}

function penaltyOf(parts, values) {
  const broken = parts.filter((part) => !part.holds(values));
  if (broken.some(({ weight }) => weight === undefined)) return undefined;
  return broken.reduce((cost, { weight }) => cost + weight, 0n);
}

function clausal(format, { random, variableCount, weight, literals }) {
  const clause = (members, cost) => ({
    members,
    weight: cost,
    holds: (values) => members.some((literal) => isTrue(values, literal)),
  });
  const clauses = times(random.below(4 * variableCount), () => {
    const isSoft = format !== 'cnf' && random.chance(0.6);
    return clause(
      literals(isSoft ? random.below(4) : random.pick([1, 2, 2, 3, 3, 3, 4])),
      isSoft ? weight() : undefined,
    );
  });
  clauses.push(clause([variableCount, -variableCount], undefined));
  const top = clauses.reduce((sum, part) => sum + (part.weight ?? 0n), 1n);
  const sizes = `${variableCount} ${clauses.length}`;
  const header = { cnf: `p cnf ${sizes}`, wcnf: `p wcnf ${sizes} ${top}`, 'wcnf-2022': 'c no header' }[
    format
  ];
  const hard = { cnf: '', wcnf: top, 'wcnf-2022': 'h' }[format];
  const lines = clauses.map((part) => [part.weight ?? hard, ...part.members, 0].join(' '));
  return {
    text: [header, ...lines, ''].join('\n'),
    optimises: format !== 'cnf',
    costOf: (values) => penaltyOf(clauses, values),
  };
}

function pseudoBoolean(format, { random, variableCount, weight, literals }) {
  const terms = () =>
    times(random.below(variableCount + 3), () => ({
      coefficient: weight() * random.pick([1n, 1n, -1n]),
      factors: literals(random.pick([1, 1, 1, 1, 1, 1, 2, 3])),
    }));
  const valueOf = (sum, values) =>
    sum.reduce(
      (total, term) =>
        total + (term.factors.every((literal) => isTrue(values, literal)) ? term.coefficient : 0n),
      0n,
    );
  const nameOf = (literal) => (literal < 0 ? `~x${-literal}` : `x${literal}`);
  const textOf = (sum) =>
    sum.map((term) => [term.coefficient, ...term.factors.map(nameOf)].join(' ')).join(' ');
  const anyValues = () => times(variableCount + 1, () => random.below(2));
  const planted = anyValues();

  const constraints = times(random.below(variableCount + 2), () => {
    const sum = terms();
    const relation = random.pick(['>=', '>=', '<=', '<=', '=', '!=']);
    // Bounds at and beside a value that the sum takes are where rounding would show.
    const bound =
      valueOf(sum, random.chance(0.7) ? planted : anyValues()) + random.pick([0n, 0n, 0n, 0n, 1n, -1n]);
    const cost = format === 'wbo' && random.chance(0.6) ? weight() : undefined;
    const holds = (values) => {
      const excess = valueOf(sum, values) - bound;
      return { '>=': excess >= 0n, '<=': excess <= 0n, '=': excess === 0n, '!=': excess !== 0n }[relation];
    };
    return {
      weight: cost,
      holds,
      text: `${cost === undefined ? '' : `[${cost}] `}${textOf(sum)} ${relation} ${bound};`,
    };
  });
  const objective = format === 'opb' && random.chance(0.7) ? terms() : undefined;
  const top = format === 'wbo' && random.chance(0.5) ? weight() + weight() : undefined;
  const lines = [
    `* #variable= ${variableCount} #constraint= ${constraints.length}`,
    format === 'wbo' ? `soft: ${top ?? ''};` : objective ? `min: ${textOf(objective)};` : '',
    ...constraints.map(({ text }) => text),
  ];
  const costOf = (values) => {
    const penalty = penaltyOf(constraints, values);
    return penalty === undefined || penalty >= top ? undefined : penalty + valueOf(objective ?? [], values);
  };
  return { text: `${lines.join('\n')}\n`, optimises: format === 'wbo' || objective !== undefined, costOf };
}
