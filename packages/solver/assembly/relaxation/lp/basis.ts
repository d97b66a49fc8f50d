/** The basic variables, and solving with their columns: by factors, and one more for each exchange since (Dantzig and Orchard-Hays). */
import { copyInto, Floats, FloatVector, Ints, IntVector, zeros } from '@regatta/base/assembly';
import { Factoriser, Factors } from './factoriser';
import { Matrix } from './matrix';
import { SparseVectors } from './sparse-vectors';
import { Work } from './work';

export const NOWHERE = -1;
export const NEGLIGIBLE = 1e-12;
const MOST_EXCHANGES = 100;

export class Basis {
  readonly size: i32 = this.matrix.rowCount;
  readonly variableAt: Ints = zeros<i32>(this.size);
  /** By variable. */
  readonly placeOf: Ints = zeros<i32>(this.matrix.columnCount + this.size).fill(NOWHERE);
  private readonly factors: Factors = new Factors();
  /** By exchange: the entering column as the basis before expressed it, its place, and its entry there. */
  private readonly exchanges: SparseVectors = new SparseVectors();
  private readonly exchangePlaces: IntVector = new IntVector();
  private readonly exchangePivots: FloatVector = new FloatVector();
  /** The cost of the last factorising, less what the exchanges have cost since. */
  private credit: f64 = 0;
  private readonly scratch: Floats = zeros<f64>(this.size);

  constructor(
    private readonly matrix: Matrix,
    private readonly factoriser: Factoriser,
    private readonly work: Work,
  ) {}

  get isFresh(): bool {
    return this.exchanges.count === 0;
  }

  get isStale(): bool {
    return this.credit < 0 || this.exchanges.count >= MOST_EXCHANGES;
  }

  put(variable: i32, place: i32): void {
    this.variableAt[place] = variable;
    this.placeOf[variable] = place;
  }

  /** Returns false if the basis is singular. */
  factorise(): bool {
    const before = this.work.operations;
    this.exchanges.clear();
    this.exchangePlaces.length = this.exchangePivots.length = 0;
    const isRegular = this.factoriser.factorise(this.matrix.columns, this.variableAt, this.factors);
    // The simplex method then computes its values afresh, too.
    this.credit = this.work.operations - before + 3 * this.matrix.rows.indices.length;
    return isRegular;
  }

  /** `column` is that of `variable`, after `solveColumn`. */
  exchange(place: i32, variable: i32, column: Floats): void {
    for (let other = 0; other < this.size; other++) {
      if (abs(column[other]) > NEGLIGIBLE && other !== place) this.exchanges.push(other, column[other]);
    }
    this.exchanges.end();
    this.exchangePlaces.push(place);
    this.exchangePivots.push(column[place]);
    this.placeOf[this.variableAt[place]] = NOWHERE;
    this.put(variable, place);
    this.credit -= 3 * this.exchanges.indices.length;
  }

  /** Turns a vector by row into the amounts, by place, of the basic columns that sum to it. */
  solveColumn(vector: Floats): void {
    const factors = this.factors;
    const byStep = this.scratch;
    let work = 4 * this.size + factors.lower.count;
    for (let step = 0; step < factors.lower.count; step++) {
      const value = vector[factors.lowerRows.data[step]];
      if (abs(value) > NEGLIGIBLE) work += factors.lower.addTo(vector, step, -value);
    }
    for (let step = 0; step < this.size; step++) byStep[step] = vector[factors.pivotRows.data[step]];
    vector.fill(0);
    for (let step = this.size - 1; step >= 0; step--) {
      if (abs(byStep[step]) <= NEGLIGIBLE) continue;
      const place = factors.pivotPlaces.data[step];
      const value = (vector[place] = byStep[step] / factors.pivots.data[step]);
      work += 8 + factors.upperByPlace.addTo(byStep, place, -value);
    }
    for (let exchange = 0; exchange < this.exchanges.count; exchange++) {
      const place = this.exchangePlaces.data[exchange];
      const value = (vector[place] /= this.exchangePivots.data[exchange]);
      if (abs(value) > NEGLIGIBLE) work += this.exchanges.addTo(vector, exchange, -value);
    }
    this.work.add(work);
  }

  /** Turns a vector by place into the multipliers, by row, that give it on the basic columns. */
  solveRow(vector: Floats): void {
    const factors = this.factors;
    const byPlace = this.scratch;
    let work = 3 * this.size + this.exchanges.indices.length + factors.lower.indices.length;
    for (let exchange = this.exchanges.count - 1; exchange >= 0; exchange--) {
      const place = this.exchangePlaces.data[exchange];
      vector[place] =
        (vector[place] - this.exchanges.dot(exchange, vector)) / this.exchangePivots.data[exchange];
    }
    copyInto(byPlace, 0, vector, 0, this.size);
    vector.fill(0);
    for (let step = 0; step < this.size; step++) {
      const rest = byPlace[factors.pivotPlaces.data[step]];
      if (abs(rest) <= NEGLIGIBLE) continue;
      const value = (vector[factors.pivotRows.data[step]] = rest / factors.pivots.data[step]);
      work += 8 + factors.upper.addTo(byPlace, step, -value);
    }
    for (let step = factors.lower.count - 1; step >= 0; step--)
      vector[factors.lowerRows.data[step]] -= factors.lower.dot(step, vector);
    this.work.add(work + 4 * factors.lower.count);
  }
}
