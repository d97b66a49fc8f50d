import { Random } from '@regatta/base';
import { knapsack, maxcut, parity, random3, split } from './formulas';
import { circuit, colouring, quasigroup, tour } from './programs';

interface Family {
  readonly generate: (size: number, random: Random) => string[];
  readonly extension: 'lp' | 'cnf' | 'wcnf' | 'opb';
  /** The sizes that are kept in `instances/`, each with seed 1. */
  readonly sizes: readonly number[];
}

export const FAMILIES: Readonly<Record<string, Family>> = {
  colouring: { generate: colouring, extension: 'lp', sizes: [110, 130, 140, 150, 160] },
  quasigroup: { generate: quasigroup, extension: 'lp', sizes: [28, 30, 32, 33] },
  circuit: { generate: circuit, extension: 'lp', sizes: [10, 12, 14, 16, 18] },
  tour: { generate: tour, extension: 'lp', sizes: [9, 10, 11, 12] },
  random3: { generate: random3, extension: 'cnf', sizes: [175, 210, 220, 230, 240] },
  parity: { generate: parity, extension: 'cnf', sizes: [24, 28, 30, 32] },
  maxcut: { generate: maxcut, extension: 'wcnf', sizes: [22, 24, 26, 28] },
  knapsack: { generate: knapsack, extension: 'opb', sizes: [22, 24, 26, 27] },
  split: { generate: split, extension: 'opb', sizes: [22, 24, 26, 27] },
};

export const SMALLEST_SIZE = 4;

export function instanceText(family: string, size: number, seed: number): string {
  return `${FAMILIES[family].generate(size, new Random(1000 * size + seed)).join('\n')}\n`;
}

/** The files that `instances/` holds, relative to it. */
export function keptInstances(): { path: string; text: string }[] {
  return Object.entries(FAMILIES).flatMap(([family, { extension, sizes }]) =>
    sizes.map((size) => ({ path: `${family}/${size}.${extension}`, text: instanceText(family, size, 1) })),
  );
}
