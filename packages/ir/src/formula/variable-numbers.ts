import { Renumbering } from '@regatta/base';
import type { Formula } from './formula';

/**
 * Turns the signed input numbers of clause lists and plain literal lists into solver literals, in place.
 * The numbers 1 to `kept` stay as they are, and the larger ones that occur follow them in order.
 */
export function numberVariables(
  clauseLists: readonly Int32Array[],
  literalLists: readonly Int32Array[],
  kept: number,
  largest: number,
): Pick<Formula, 'variableCount' | 'numbers'> {
  const forEachRun = (visit: (literals: Int32Array, start: number, end: number) => void): void => {
    for (const literals of literalLists) visit(literals, 0, literals.length);
    for (const clauses of clauseLists) {
      for (let at = 0; at < clauses.length; at += clauses[at] + 1)
        visit(clauses, at + 1, at + 1 + clauses[at]);
    }
  };

  const beyond = new Renumbering();
  if (largest > kept) {
    forEachRun((literals, start, end) => {
      for (let index = start; index < end; index++) {
        const number = Math.abs(literals[index]);
        if (number > kept) beyond.idOf(number - kept);
      }
    });
  }
  const excesses = beyond.numbers.view().slice(1).sort();
  const variables = new Int32Array(excesses.length + 1);
  excesses.forEach((excess, rank) => (variables[beyond.idOf(excess)] = kept + rank + 1));

  forEachRun((literals, start, end) => {
    for (let index = start; index < end; index++) {
      const number = Math.abs(literals[index]);
      const variable = number > kept ? variables[beyond.idOf(number - kept)] : number;
      literals[index] = (variable << 1) | (literals[index] >>> 31);
    }
  });

  const variableCount = kept + excesses.length;
  if (largest <= variableCount) return { variableCount };
  const numbers = new Int32Array(variableCount + 1).map((_, variable) =>
    variable <= kept ? variable : kept + excesses[variable - kept - 1],
  );
  return { variableCount, numbers };
}
