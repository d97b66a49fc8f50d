/**
 * Gaussian elimination on the parity constraints among the clauses. It finds in cubic time the contradictions,
 * units and equivalences for which resolution needs exponentially many steps (Urquhart), and so has no proof.
 */
import { FALSE_LITERAL, groupByKey, negate, positive } from '@regatta/ir';
import type { Budget } from '../budget';
import type { ClauseSet } from '../clauses/clause-set';
import { findParities, type Parity } from './parity-finder';
import type { Substitution } from './substitution';

const MOST_MATRIX_BITS = 2 ** 27;

/** Returns how many parities took part. */
export function solveParities(set: ClauseSet, substitution: Substitution): number {
  const parities = entangled(findParities(set), set.variables.count);
  const columns = [...new Set(parities.flatMap(({ variables }) => variables))];
  if (parities.length * columns.length > MOST_MATRIX_BITS) return 0;
  const matrix = new Matrix(parities, columns);
  matrix.reduce(set.budget);
  for (let row = 0; row < parities.length; row++) {
    const literals = matrix.firstColumns(row, 3).map((column) => positive(columns[column]));
    if (literals.length > 2) continue;
    const [first = FALSE_LITERAL, second = FALSE_LITERAL] = literals;
    substitution.equate(first, matrix.isOdd[row] === 1 ? negate(second) : second);
  }
  substitution.rewriteClauses();
  return parities.length;
}

/** Peels off parities with a variable of their own, which cannot cancel. That leaves nothing of most circuits. */
function entangled(parities: Parity[], variableCount: number): Parity[] {
  const { starts, items } = groupByKey(
    variableCount,
    Int32Array.from(parities.flatMap(({ variables }) => variables)),
    Int32Array.from(parities.flatMap(({ variables }, index) => variables.map(() => index))),
  );
  const degrees = starts.subarray(1).map((end, variable) => end - starts[variable]);
  const isPeeled = new Uint8Array(parities.length);
  const loners = parities.flatMap(({ variables }) => variables.filter((variable) => degrees[variable] === 1));
  for (const loner of loners) {
    const index = items.subarray(starts[loner], starts[loner + 1]).find((index) => isPeeled[index] === 0);
    if (index === undefined) continue;
    isPeeled[index] = 1;
    for (const variable of parities[index].variables) if (--degrees[variable] === 1) loners.push(variable);
  }
  return parities.filter((_, index) => isPeeled[index] === 0);
}

/** A row of bits for each parity. */
class Matrix {
  readonly isOdd: Uint8Array;
  private readonly bits: Int32Array;
  private readonly width: number;

  constructor(parities: Parity[], columns: number[]) {
    const columnOf = new Map(columns.map((variable, column) => [variable, column]));
    this.width = Math.ceil(columns.length / 32);
    this.bits = new Int32Array(parities.length * this.width);
    this.isOdd = Uint8Array.from(parities, ({ isOdd }) => (isOdd ? 1 : 0));
    parities.forEach(({ variables }, row) => {
      for (const variable of variables) {
        const column = columnOf.get(variable) ?? 0;
        this.bits[row * this.width + (column >> 5)] |= 1 << column;
      }
    });
  }

  /** Clears the first column of each row from all other rows. The rows stay true if the budget cuts this short. */
  reduce(budget: Budget): void {
    const { bits, width, isOdd } = this;
    for (let pivot = 0; pivot < isOdd.length && budget.lasts(); pivot++) {
      const column = this.firstColumns(pivot, 1).at(0);
      if (column === undefined) continue;
      const firstWord = column >> 5;
      for (let row = 0; row < isOdd.length; row++) {
        if (row === pivot || (bits[row * width + firstWord] & (1 << column)) === 0) continue;
        for (let word = firstWord; word < width; word++)
          bits[row * width + word] ^= bits[pivot * width + word];
        isOdd[row] ^= isOdd[pivot];
        budget.ticks += width >> 4;
      }
      budget.ticks += isOdd.length >> 3;
    }
  }

  firstColumns(row: number, most: number): number[] {
    const columns: number[] = [];
    for (let word = 0; word < this.width && columns.length < most; word++) {
      for (
        let rest = this.bits[row * this.width + word];
        rest !== 0 && columns.length < most;
        rest &= rest - 1
      ) {
        columns.push(32 * word + 31 - Math.clz32(rest & -rest));
      }
    }
    return columns;
  }
}
