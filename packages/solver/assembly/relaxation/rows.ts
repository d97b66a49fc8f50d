/** All linear constraints that are known: sums of columns with whole coefficients, between whole bounds. */
import { Floats, FloatVector, IntVector, KeySorter } from '@regatta/base/assembly';
import { SparseVectors } from './lp/sparse-vectors';

/** A sum of columns that is at least `bound`. */
export class Inequality {
  readonly columns: IntVector = new IntVector();
  readonly coefficients: FloatVector = new FloatVector();
  bound: f64 = 0;

  clear(): void {
    this.columns.length = this.coefficients.length = 0;
    this.bound = 0;
  }

  push(column: i32, coefficient: f64): void {
    this.columns.push(column);
    this.coefficients.push(coefficient);
  }

  /** Adds `weight` for the column's being 0 if `isNegated`, and else for its being 1. */
  pushLiteral(column: i32, isNegated: bool, weight: f64): void {
    this.push(column, isNegated ? -weight : weight);
    if (isNegated) this.bound -= weight;
  }
}

export class Rows {
  readonly sums: SparseVectors = new SparseVectors();
  /** These may be infinite. */
  readonly lowers: FloatVector = new FloatVector();
  readonly uppers: FloatVector = new FloatVector();
  /** A power of two, and so exact, that brings the largest coefficient to about 1. */
  readonly scales: FloatVector = new FloatVector();
  private readonly byHash: Map<i32, i32> = new Map<i32, i32>();
  private readonly sorter: KeySorter = new KeySorter();

  get count(): i32 {
    return this.sums.count;
  }

  /** With `mayJoin`, a sum that is there already, or its negative, only gets tighter bounds. */
  add(inequality: Inequality, mayJoin: bool): void {
    const sums = this.sums;
    const start = sums.indices.length;
    this.pushSorted(inequality);
    if (sums.indices.length === start) return;
    const sign = Math.sign(sums.values.data[start]);
    let hash = 0;
    let largest: f64 = 0;
    for (let entry = start; entry < sums.indices.length; entry++) {
      const coefficient = (sums.values.data[entry] *= sign);
      hash = (hash ^ sums.indices.data[entry]) * 0x01000193 + i32(i64(coefficient));
      largest = max(largest, abs(coefficient));
    }
    let row = this.count;
    if (mayJoin && this.byHash.has(hash) && this.isPendingSum(this.byHash.get(hash))) {
      sums.indices.length = sums.values.length = start;
      row = this.byHash.get(hash);
    } else {
      if (mayJoin) this.byHash.set(hash, row);
      sums.end();
      this.lowers.push(-Infinity);
      this.uppers.push(Infinity);
      this.scales.push(1 / powerOfTwoBelow(largest));
    }
    if (sign > 0) this.lowers.data[row] = max(this.lowers.data[row], inequality.bound);
    else this.uppers.data[row] = min(this.uppers.data[row], -inequality.bound);
  }

  /** By how much `point` lies outside the row's bounds, after scaling; negative inside. */
  violationOf(row: i32, point: Floats): f64 {
    const sum = this.sums.dot(row, point);
    return max(this.lowers.data[row] - sum, sum - this.uppers.data[row]) * this.scales.data[row];
  }

  private pushSorted(inequality: Inequality): void {
    const sorter = this.sorter;
    const columns = inequality.columns.data;
    const size = inequality.columns.length;
    sorter.start(size);
    for (let index = 0; index < size; index++) sorter.add(columns[index], index);
    sorter.sort();
    let coefficient: f64 = 0;
    for (let place = 0; place < size; place++) {
      const column = columns[sorter.itemAt(place)];
      coefficient += inequality.coefficients.data[sorter.itemAt(place)];
      if (place + 1 < size && columns[sorter.itemAt(place + 1)] === column) continue;
      if (coefficient !== 0) this.sums.push(column, coefficient);
      coefficient = 0;
    }
  }

  private isPendingSum(row: i32): bool {
    const sums = this.sums;
    const offset = sums.startOf(this.count) - sums.startOf(row);
    if (sums.indices.length - offset !== sums.endOf(row)) return false;
    for (let entry = sums.startOf(row); entry < sums.endOf(row); entry++) {
      if (sums.indices.data[entry] !== sums.indices.data[entry + offset]) return false;
      if (sums.values.data[entry] !== sums.values.data[entry + offset]) return false;
    }
    return true;
  }
}

/** For a value of 1 or more. */
export function powerOfTwoBelow(value: f64): f64 {
  return f64(u64(1) << (63 - clz(u64(value))));
}

export function greatestCommonDivisor(first: i64, second: i64): i64 {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}
