import { closeSync, existsSync, openSync } from 'node:fs';
import type * as Driver from '@photostructure/sqlite';
import type { Calls, Outcome, Rows, SqlValue } from './protocol';

/** Rows go back in batches, so that the run's limits see a query that gives them without end. */
const BATCH_ROWS = 2000;
const BLANKS_AND_COMMENTS = /^(?:[\s;]|--.*|\/\*[^]*?(?:\*\/|$))*/;

/** The open databases of one run. */
export class Connections implements Calls {
  private readonly databases = new Map<number, Driver.DatabaseSyncInstance>();
  private lastNumber = 0;
  /** The statement is held since its iterator does not keep it from being collected. */
  private query?: { statement: Driver.StatementSyncInstance; rows: Iterator<SqlValue[]> };

  constructor(private readonly driver: typeof Driver) {}

  connect(path: string, lockWaitMilliseconds: number): number {
    const options = {
      timeout: lockWaitMilliseconds,
      readBigInts: true,
      returnArrays: true,
      defensive: false,
    };
    this.databases.set(this.lastNumber + 1, new this.driver.DatabaseSync(path, options));
    return ++this.lastNumber;
  }

  execute(connection: number, sql: string): Outcome {
    const text = sql.replace(BLANKS_AND_COMMENTS, '');
    if (text === '') throw new Error('there is no statement to execute');
    const statement = this.database(connection).prepare(text);
    const first = statement.expandedSQL ?? text;
    const rest = text.startsWith(first) ? text.slice(first.length).replace(BLANKS_AND_COMMENTS, '') : '';
    const columns = statement.columns().map(({ name, type }) => ({ name, type }));
    if (columns.length === 0)
      return { columns, changes: Number(statement.run().changes), rest, rows: [], hasMore: false };
    this.query = { statement, rows: statement.iterate() };
    return { columns, changes: 0, rest, ...this.more() };
  }

  more(): Rows {
    const rows: SqlValue[][] = [];
    try {
      while (this.query && rows.length < BATCH_ROWS) {
        const { done, value } = this.query.rows.next();
        if (done) this.query = undefined;
        else rows.push(value);
      }
    } catch (error) {
      // A query that failed keeps its locks until it is reset.
      this.query?.rows.return?.();
      this.query = undefined;
      throw error;
    }
    return { rows, hasMore: this.query !== undefined };
  }

  disconnect(connection: number): void {
    const database = this.database(connection);
    this.databases.delete(connection);
    if (database.isTransaction) database.exec('ROLLBACK');
    database.close();
  }

  /** Closing any descriptor of a file ends this process's POSIX locks on it. No call may follow. */
  dropLocks(): void {
    for (const database of this.databases.values()) {
      const path = database.location();
      if (!path) continue;
      for (const file of [path, `${path}-shm`]) if (existsSync(file)) closeSync(openSync(file, 'r'));
    }
  }

  private database(connection: number): Driver.DatabaseSyncInstance {
    const database = this.databases.get(connection);
    if (!database) throw new Error('connection is closed');
    return database;
  }
}
