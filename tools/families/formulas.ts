import type { Random } from '@regatta/base';
import { distinct, randomEdges, shuffled, upTo } from './random';

function dimacs(variables: number, clauses: readonly (readonly number[])[]): string[] {
  return [`p cnf ${variables} ${clauses.length}`, ...clauses.map((clause) => `${clause.join(' ')} 0`)];
}

/** At 4.26 clauses a variable, about half are satisfiable. */
export function random3(variables: number, random: Random): string[] {
  const clause = () =>
    distinct(3, variables, random).map((variable) => (random.chance(0.5) ? variable : -variable));
  return dimacs(variables, upTo(Math.round(4.26 * variables)).map(clause));
}

/** Two chains of exclusive-or gates add the same bits in different orders, and are claimed to disagree. */
export function parity(bits: number, random: Random): string[] {
  const clauses: number[][] = [];
  let variables = bits;
  const xor = (a: number, b: number) => {
    const sum = ++variables;
    clauses.push([-a, -b, -sum], [a, b, -sum], [a, -b, sum], [-a, b, sum]);
    return sum;
  };
  const [first, second] = [upTo(bits), shuffled(upTo(bits), random)].map((order) => order.reduce(xor));
  clauses.push([xor(first, second)]);
  return dimacs(variables, clauses);
}

/** Each edge costs its weight unless its ends are on different sides. */
export function maxcut(nodes: number, random: Random): string[] {
  const clauses = randomEdges(nodes, 3 * nodes, random).flatMap(([a, b]) => {
    const weight = 1 + random.below(3);
    return [`${weight} ${a} ${b} 0`, `${weight} ${-a} ${-b} 0`];
  });
  return [`p wcnf ${nodes} ${clauses.length} ${3 * clauses.length + 1}`, ...clauses];
}

const total = (numbers: readonly number[]) => numbers.reduce((sum, number) => sum + number, 0);
const terms = (sign: '+' | '-', weights: readonly number[]) =>
  weights.map((weight, index) => `${sign}${weight} x${index + 1}`).join(' ');

function weightRows(count: number, items: number, random: Random): number[][] {
  return upTo(count).map(() => upTo(items).map(() => 1 + random.below(99)));
}

/** Three capacities, with values that follow the weights, so that no item is an obvious choice. */
export function knapsack(items: number, random: Random): string[] {
  const rows = weightRows(3, items, random);
  const values = rows[0].map(
    (_, item) => Math.round(total(rows.map((row) => row[item])) / 3) + random.below(40),
  );
  return [
    `* #variable= ${items} #constraint= ${rows.length}`,
    `min: ${terms('-', values)} ;`,
    ...rows.map((row) => `${terms('-', row)} >= -${total(row) >> 1} ;`),
  ];
}

/** The market split problem of Cornuéjols and Dawande: halve four sums at once. */
export function split(items: number, random: Random): string[] {
  const rows = weightRows(4, items, random);
  const constraints = rows.map((row) => `${terms('+', row)} = ${total(row) >> 1} ;`);
  return [`* #variable= ${items} #constraint= ${rows.length}`, ...constraints];
}
