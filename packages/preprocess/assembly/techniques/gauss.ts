/**
 * Gaussian elimination on the parity constraints among the clauses. It finds in cubic time the contradictions,
 * units and equivalences for which resolution needs exponentially many steps (Urquhart), and so has no proof.
 */
import { Bytes, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { FALSE_LITERAL, Grouping, positive } from '@regatta/ir/assembly';
import { Budget } from '../budget';
import { ClauseSet } from '../clauses/clause-set';
import { findParities, Parity } from './parity-finder';
import { Substitution } from './substitution';

const MOST_MATRIX_BITS: i64 = 1 << 27;
const NO_COLUMN = -1;

/** Returns how many parities took part. */
export function solveParities(set: ClauseSet, substitution: Substitution): i32 {
  const parities = entangled(findParities(set), set.variables.count);
  const variables = new IntVector();
  const columnOf = zeros<i32>(set.variables.count).fill(NO_COLUMN);
  for (let row = 0; row < parities.length; row++) {
    for (let index = 0; index < parities[row].variables.length; index++) {
      const variable = parities[row].variables[index];
      if (columnOf[variable] !== NO_COLUMN) continue;
      columnOf[variable] = variables.length;
      variables.push(variable);
    }
  }
  if (i64(parities.length) * variables.length > MOST_MATRIX_BITS) return 0;

  const matrix = new Matrix(parities, columnOf, variables.length);
  matrix.reduce(set.budget);
  for (let row = 0; row < parities.length; row++) {
    const columns = matrix.firstColumns(row, 3);
    if (columns.length > 2) continue;
    const first = columns.length > 0 ? positive(variables.data[columns.data[0]]) : FALSE_LITERAL;
    const second = columns.length > 1 ? positive(variables.data[columns.data[1]]) : FALSE_LITERAL;
    substitution.equate(first, second ^ matrix.isOdd[row]);
  }
  substitution.rewriteClauses();
  return parities.length;
}

/** Peels off parities with a variable of their own, which cannot cancel. That leaves nothing of most circuits. */
function entangled(parities: Parity[], variableCount: i32): Parity[] {
  const grouping = new Grouping(variableCount);
  while (grouping.nextPass()) {
    for (let row = 0; row < parities.length; row++) {
      for (let index = 0; index < parities[row].variables.length; index++)
        grouping.add(parities[row].variables[index], row);
    }
  }
  const rowsOf = grouping.lists();
  const degrees = zeros<i32>(variableCount);
  const loners = new IntVector();
  for (let variable = 0; variable < variableCount; variable++) {
    degrees[variable] = rowsOf.sizeOf(variable);
    if (degrees[variable] === 1) loners.push(variable);
  }
  while (loners.length > 0) {
    const loner = loners.pop();
    for (let place = rowsOf.starts[loner]; place < rowsOf.starts[loner + 1]; place++) {
      const parity = parities[rowsOf.items[place]];
      if (parity.isPeeled) continue;
      parity.isPeeled = true;
      for (let index = 0; index < parity.variables.length; index++) {
        if (--degrees[parity.variables[index]] === 1) loners.push(parity.variables[index]);
      }
    }
  }
  return parities.filter((parity: Parity) => !parity.isPeeled);
}

/** A row of bits for each parity. */
class Matrix {
  readonly isOdd: Bytes;
  private readonly bits: Ints;
  private readonly width: i32;
  private readonly columns: IntVector = new IntVector();

  constructor(parities: Parity[], columnOf: Ints, columnCount: i32) {
    const width = (this.width = (columnCount + 31) >> 5);
    this.bits = zeros<i32>(parities.length * width);
    this.isOdd = zeros<u8>(parities.length);
    for (let row = 0; row < parities.length; row++) {
      this.isOdd[row] = u8(parities[row].isOdd);
      for (let index = 0; index < parities[row].variables.length; index++) {
        const column = columnOf[parities[row].variables[index]];
        this.bits[row * width + (column >> 5)] |= 1 << column;
      }
    }
  }

  /** Clears the first column of each row from all other rows. The rows stay true if the budget cuts this short. */
  reduce(budget: Budget): void {
    for (let pivot = 0; pivot < this.isOdd.length && budget.lasts(); pivot++) {
      const columns = this.firstColumns(pivot, 1);
      if (columns.length > 0) this.clearColumn(columns.data[0], pivot, budget);
    }
  }

  /** Valid until the next call. */
  firstColumns(row: i32, most: i32): IntVector {
    const columns = this.columns;
    columns.clear();
    for (let word = 0; word < this.width && columns.length < most; word++) {
      for (
        let rest = this.bits[row * this.width + word];
        rest !== 0 && columns.length < most;
        rest &= rest - 1
      ) {
        columns.push(32 * word + ctz(rest));
      }
    }
    return columns;
  }

  private clearColumn(column: i32, pivot: i32, budget: Budget): void {
    const bits = this.bits;
    const width = this.width;
    const firstWord = column >> 5;
    for (let row = 0; row < this.isOdd.length; row++) {
      if (row === pivot || (bits[row * width + firstWord] & (1 << column)) === 0) continue;
      for (let word = firstWord; word < width; word++) bits[row * width + word] ^= bits[pivot * width + word];
      this.isOdd[row] ^= this.isOdd[pivot];
      budget.spend(width >> 4);
    }
    budget.spend(this.isOdd.length >> 3);
  }
}
