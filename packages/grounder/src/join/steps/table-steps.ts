/** The three ways to match an atom: with none, some or all of its columns known. */
import { type ColumnIndex, END_OF_CHAIN } from '../../store/column-index';
import { NO_ROW } from '../../store/tuple-table';
import type { CodeWriter } from '../code-writer';
import { type MatchGoal, NO_REGISTER, type Register } from '../goals';
import { gather, Step } from './step';

/** What to take from a matching row. */
export interface RowLoads {
  readonly columns: readonly number[];
  /** A register for each of `columns`. */
  readonly targets: readonly Register[];
  readonly literal: Register;
}

abstract class TableStep extends Step {
  /** The interpreter's position. */
  row = 0;

  constructor(
    protected readonly goal: MatchGoal,
    key: readonly Register[],
    private readonly loads: RowLoads,
  ) {
    const { columns, targets, literal } = loads;
    super(key, literal === NO_REGISTER ? targets : [...targets, literal], columns.length > 0);
  }

  /** Loads the current row, unless it is beyond the goal's. */
  protected load(registers: Int32Array): boolean {
    const { row, goal } = this;
    if (row >= goal.to) return false;
    const { columns, targets, literal } = this.loads;
    const { arity, cells } = goal.source.table;
    for (let place = 0; place < columns.length; place++) {
      registers[targets[place]] = cells[row * arity + columns[place]];
    }
    if (literal !== NO_REGISTER) registers[literal] = goal.source.literalOf(row);
    return true;
  }

  protected compileLoad(code: CodeWriter, row: string): void {
    const { columns, targets, literal } = this.loads;
    const { table, relation, atomRows } = this.goal.source;
    code.handBack = `${code.object(this)}.row = ${row};`;
    const cells = code.hoist(`${code.object(table)}.cells`);
    columns.forEach((column, place) =>
      code.write(targets[place], `${cells}[${row} * ${table.arity} + ${column}]`),
    );
    if (literal === NO_REGISTER) return;
    const atomRow = atomRows ? `${code.hoist(`${code.object(atomRows)}.data`)}[${row}]` : row;
    code.write(literal, `${code.hoist(`${code.object(relation.literals)}.data`)}[${atomRow}]`);
  }

  protected limit(code: CodeWriter, side: 'from' | 'to'): string {
    return code.hoist(`${code.object(this.goal)}.${side}`);
  }
}

export class Scan extends TableStep {
  constructor(goal: MatchGoal, loads: RowLoads) {
    super(goal, [], loads);
  }

  first(registers: Int32Array): boolean {
    this.row = this.goal.from;
    return this.load(registers);
  }

  override next(registers: Int32Array): boolean {
    this.row++;
    return this.load(registers);
  }

  override compile(code: CodeWriter, isUnderWay: boolean): void {
    const row = code.freshName();
    const first = isUnderWay ? `${code.object(this)}.row` : this.limit(code, 'from');
    code.loop(`for (let ${row} = ${first}; ${row} < ${this.limit(code, 'to')}; ${row}++)`);
    this.compileLoad(code, row);
  }
}

/** Follows a chain of an index from its start, so it is only for goals that begin at row 0. */
export class Probe extends TableStep {
  constructor(
    goal: MatchGoal,
    key: readonly Register[],
    loads: RowLoads,
    protected readonly index: ColumnIndex,
  ) {
    super(goal, key, loads);
  }

  override prepare(): void {
    this.index.catchUp();
  }

  first(registers: Int32Array): boolean {
    this.row = this.firstRow(registers);
    return this.load(registers);
  }

  override next(registers: Int32Array): boolean {
    this.row = this.index.nextRows.data[this.row];
    return this.load(registers);
  }

  override compile(code: CodeWriter, isUnderWay: boolean): void {
    const first = isUnderWay ? `${code.object(this)}.row` : this.compileFirstRow(code);
    const nextRows = code.hoist(`${code.object(this.index.nextRows)}.data`);
    const row = code.freshName();
    const to = this.limit(code, 'to');
    code.loop(`for (let ${row} = ${first}; ${row} < ${to}; ${row} = ${nextRows}[${row}])`);
    this.compileLoad(code, row);
  }

  protected firstRow(registers: Int32Array): number {
    const { groups, firstRows } = this.index;
    gather(registers, this.reads, groups.key);
    const group = groups.find();
    return group === NO_ROW ? END_OF_CHAIN : firstRows.data[group];
  }

  protected compileFirstRow(code: CodeWriter): string {
    const { groups, firstRows } = this.index;
    return `${code.hoist(`${code.object(firstRows)}.data`)}[${code.findOrFail(groups, this.reads)}]`;
  }
}

/**
 * Finds the new rows with a constant key, by keeping its place in their chain. Where many rules each follow
 * their own part of one relation, a scan would have every rule read all of it.
 */
export class NewRowsProbe extends Probe {
  private lastOldRow = NO_ROW;

  protected override firstRow(registers: Int32Array): number {
    const nextRows = this.index.nextRows.data;
    let row = this.lastOldRow === NO_ROW ? super.firstRow(registers) : nextRows[this.lastOldRow];
    for (; row < this.goal.from; row = nextRows[row]) this.lastOldRow = row;
    return row;
  }

  protected override compileFirstRow(code: CodeWriter): string {
    return `${code.object(this)}.firstRow(registers)`;
  }
}

export class Find extends TableStep {
  first(registers: Int32Array): boolean {
    const { table } = this.goal.source;
    gather(registers, this.reads, table.key);
    this.row = table.find();
    return this.row >= this.goal.from && this.load(registers);
  }

  override compile(code: CodeWriter): void {
    const row = code.findOrFail(this.goal.source.table, this.reads);
    code.failIf(`${row} < ${this.limit(code, 'from')} || ${row} >= ${this.limit(code, 'to')}`);
    this.compileLoad(code, row);
  }
}
