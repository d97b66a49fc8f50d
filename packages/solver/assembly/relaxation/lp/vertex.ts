/**
 * A basic solution and its reduced costs. Every variable has two bounds, so whatever is fixed or freed, putting each
 * one that is not basic at its cheaper bound keeps the basis dual feasible.
 */
import { copyInto, Floats, Ints, IntVector, Signs, zeros } from '@regatta/base/assembly';
import { positive } from '@regatta/ir/assembly';
import { Basis, NOWHERE } from './basis';
import { Factoriser } from './factoriser';
import { Matrix } from './matrix';
import { Work } from './work';

const COST_TOLERANCE = 1e-8;

export class Vertex {
  readonly columnCount: i32 = this.matrix.columnCount;
  readonly rowCount: i32 = this.matrix.rowCount;
  readonly basis: Basis;
  /** These are by variable. */
  readonly lowers: Floats = zeros<f64>(this.columnCount + this.rowCount);
  readonly uppers: Floats = zeros<f64>(this.columnCount + this.rowCount);
  readonly values: Floats = zeros<f64>(this.columnCount + this.rowCount);
  /** A logical's is the multiplier of its row. Those of fixed columns are not kept up. */
  readonly reducedCosts: Floats = zeros<f64>(this.columnCount + this.rowCount);
  /** For a basic variable: the squared length of its row of the inverse. */
  readonly edgeWeights: Floats = zeros<f64>(this.columnCount + this.rowCount).fill(1);
  readonly freeColumns: IntVector = new IntVector();
  freeEntries: i32 = 0;
  /** By row: what moves have added, and the basic variables have yet to make up for. */
  private readonly imbalance: Floats = zeros<f64>(this.rowCount);
  private isBalanced: bool = true;
  private readonly multipliers: Floats = zeros<f64>(this.rowCount);

  /** Starts from the basis of `earlier`, whose rows that `matrix` lacks must have basic logicals. */
  constructor(
    readonly matrix: Matrix,
    private readonly costs: Floats,
    earlier: Vertex | null,
    factoriser: Factoriser,
    private readonly work: Work,
  ) {
    this.basis = new Basis(matrix, factoriser, work);
    copyInto(this.lowers, this.columnCount, matrix.lowers.data, 0, this.rowCount);
    copyInto(this.uppers, this.columnCount, matrix.uppers.data, 0, this.rowCount);
    if (earlier) this.inherit(earlier);
    else this.useLogicals();
    this.refresh();
  }

  /** Fixes the columns whose `variables` have a sign among `literalValues`, and frees the others. */
  follow(variables: Ints, literalValues: Signs): void {
    const lowers = this.lowers;
    const uppers = this.uppers;
    copyInto(this.multipliers, 0, this.reducedCosts, this.columnCount, this.columnCount + this.rowCount);
    this.freeColumns.clear();
    this.freeEntries = 0;
    for (let column = 0; column < this.columnCount; column++) {
      const sign = literalValues[positive(variables[column])];
      if (sign === 0) {
        this.freeColumns.push(column);
        this.freeEntries += this.matrix.columns.sizeOf(column);
      }
      if (lowers[column] + uppers[column] === f64(sign + 1)) continue;
      lowers[column] = f64(sign > 0);
      uppers[column] = f64(sign >= 0);
      if (this.basis.placeOf[column] !== NOWHERE) continue;
      if (sign === 0) this.price(column);
      this.moveToCheaperBound(column);
    }
    this.work.add(5 * this.columnCount);
    this.balance();
  }

  /** For a variable that is not basic. Call `balance` afterwards. */
  moveTo(variable: i32, value: f64): void {
    const step = value - this.values[variable];
    if (step === 0) return;
    this.values[variable] = value;
    this.work.add(8 + this.matrix.columns.addTo(this.imbalance, variable, step));
    this.isBalanced = false;
  }

  balance(): void {
    if (this.isBalanced) return;
    this.basis.solveColumn(this.imbalance);
    this.moveBasics(this.imbalance, -1);
    this.imbalance.fill(0);
    this.isBalanced = true;
  }

  moveBasics(byPlace: Floats, factor: f64): void {
    const values = this.values;
    const variableAt = this.basis.variableAt;
    for (let place = 0; place < this.rowCount; place++) values[variableAt[place]] += factor * byPlace[place];
    this.work.add(this.rowCount);
  }

  /** Computes everything from the basis anew, which sheds the rounding errors. */
  refresh(): void {
    const basis = this.basis;
    if (!basis.factorise()) return this.reset();
    for (let place = 0; place < this.rowCount; place++)
      this.multipliers[place] = this.costOf(basis.variableAt[place]);
    basis.solveRow(this.multipliers);
    for (let variable = 0; variable < this.values.length; variable++) {
      const isBasic = basis.placeOf[variable] !== NOWHERE;
      if (isBasic) this.reducedCosts[variable] = 0;
      else if (variable >= this.columnCount || this.lowers[variable] < this.uppers[variable])
        this.price(variable);
      const value = isBasic ? 0 : this.cheaperBoundOf(variable);
      this.values[variable] = 0;
      this.moveTo(variable, value);
    }
    this.work.add(8 * this.values.length);
    this.balance();
  }

  reset(): void {
    this.useLogicals();
    this.refresh();
  }

  private costOf(variable: i32): f64 {
    return variable < this.columnCount ? this.costs[variable] : 0;
  }

  private price(variable: i32): void {
    this.reducedCosts[variable] = this.costOf(variable) - this.matrix.columns.dot(variable, this.multipliers);
    this.work.add(8 + this.matrix.columns.sizeOf(variable));
  }

  private moveToCheaperBound(variable: i32): void {
    this.moveTo(variable, this.cheaperBoundOf(variable));
  }

  private cheaperBoundOf(variable: i32): f64 {
    const cost = this.reducedCosts[variable];
    const isUpper = abs(cost) > COST_TOLERANCE ? cost < 0 : this.values[variable] === this.uppers[variable];
    return isUpper ? this.uppers[variable] : this.lowers[variable];
  }

  private useLogicals(): void {
    this.basis.placeOf.fill(NOWHERE);
    this.edgeWeights.fill(1);
    for (let row = 0; row < this.rowCount; row++) this.basis.put(this.columnCount + row, row);
  }

  private inherit(earlier: Vertex): void {
    const columnCount = this.columnCount;
    const earlierIds = earlier.matrix.ids;
    copyInto(this.lowers, 0, earlier.lowers, 0, columnCount);
    copyInto(this.uppers, 0, earlier.uppers, 0, columnCount);
    for (let variable = 0, old = 0, place = 0; variable < this.values.length; variable++) {
      let isNew = false;
      if (variable >= columnCount) {
        const id = this.matrix.ids.data[variable - columnCount];
        while (old < earlier.values.length && earlierIds.data[old - columnCount] < id) old++;
        isNew = old === earlier.values.length || earlierIds.data[old - columnCount] > id;
      }
      if (isNew || earlier.basis.placeOf[old] !== NOWHERE) this.basis.put(variable, place++);
      if (isNew) continue;
      this.values[variable] = earlier.values[old];
      this.edgeWeights[variable] = earlier.edgeWeights[old++];
    }
  }
}
