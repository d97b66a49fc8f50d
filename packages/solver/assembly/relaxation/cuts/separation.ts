/** Rounds of cuts at the top of the search, for as long as they raise the cost. */
import { Floats, FloatSorter, FloatVector, zeros } from '@regatta/base/assembly';
import { Trail } from '../../core/trail';
import { isFractional } from '../branching';
import { Columns } from '../columns';
import { Simplex } from '../lp/simplex';
import { Work } from '../lp/work';
import { Rows } from '../rows';
import { CutPool } from './cut-pool';
import { GomoryCuts } from './gomory-cuts';
import { KnapsackCuts } from './knapsack-cuts';
import { WholeSum } from './whole-sum';

const MOST_ROUNDS = 40;
const MOST_GOMORY_TRIES = 50;
/** A round is in vain if it adds less than this share to what the cuts have gained. */
const LEAST_GAIN = 0.02;
const NOISE = 1e-4;
const MOST_IN_VAIN = 3;

export class Separation {
  private readonly problemRows: i32 = this.rows.count;
  private readonly pool: CutPool = new CutPool(this.columns, this.trail);
  private readonly sum: WholeSum = new WholeSum(this.columns.count);
  private readonly knapsacks: KnapsackCuts = new KnapsackCuts(this.rows, this.pool, this.sum, this.work);
  private readonly gomory: GomoryCuts = new GomoryCuts(
    this.rows,
    this.pool,
    this.sum,
    new WholeSum(this.columns.count),
    this.work,
  );
  private readonly zeros: Floats = zeros<f64>(this.columns.count);
  private readonly closeness: FloatVector = new FloatVector();
  private readonly sorter: FloatSorter = new FloatSorter();
  private rounds: i32 = 0;
  private roundsInVain: i32 = 0;
  private firstCost: f64 = 0;
  private lastCost: f64 = 0;

  constructor(
    private readonly rows: Rows,
    private readonly columns: Columns,
    private readonly trail: Trail,
    private readonly work: Work,
  ) {}

  /** At an optimum. Returns the number of cuts that it has added to the rows. */
  addCuts(simplex: Simplex): i32 {
    if (!this.isWorthARound(simplex.cost)) return 0;
    const vertex = simplex.vertex;
    for (let index = 0; index < vertex.rowCount; index++) {
      const row = vertex.matrix.ids.data[index];
      if (row >= this.problemRows || this.rows.scales.data[row] === 1) continue;
      this.knapsacks.separate(row, 1, vertex.values);
      this.knapsacks.separate(row, -1, vertex.values);
    }
    this.tryGomory(simplex);
    const added = this.pool.moveBestTo(this.rows, this.zeros);
    if (added === 0) this.rounds = MOST_ROUNDS;
    return added;
  }

  private isWorthARound(cost: f64): bool {
    if (this.rounds >= MOST_ROUNDS || this.roundsInVain >= MOST_IN_VAIN) return false;
    if (this.rounds++ === 0) this.firstCost = cost;
    else if (cost - this.lastCost <= LEAST_GAIN * (cost - this.firstCost) + NOISE) this.roundsInVain++;
    this.lastCost = cost;
    return this.roundsInVain < MOST_IN_VAIN;
  }

  /** Those nearest to a half first. */
  private tryGomory(simplex: Simplex): void {
    const vertex = simplex.vertex;
    const places = this.sorter.indices;
    places.clear();
    this.closeness.resize(vertex.rowCount, 0);
    for (let place = 0; place < vertex.rowCount; place++) {
      const variable = vertex.basis.variableAt[place];
      this.closeness.data[place] = abs(vertex.values[variable] - 0.5);
      if (variable < vertex.columnCount && isFractional(vertex.values[variable])) places.push(place);
    }
    this.sorter.sortRising(this.closeness.data);
    for (let index = 0; index < min(places.length, MOST_GOMORY_TRIES); index++)
      this.gomory.separate(simplex, places.data[index]);
  }
}
