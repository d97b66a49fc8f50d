/** What a script's thread asks of the process that holds its databases, and the replies. */
import type { MessagePort } from 'node:worker_threads';

/** An integer is a bigint, so a number is a real. */
export type SqlValue = null | bigint | number | string | Uint8Array;

export interface Column {
  readonly name: string;
  /** As it was declared; an expression has none. */
  readonly type: string | null;
}

export interface Rows {
  readonly rows: SqlValue[][];
  /** Whether to ask for `more`. */
  readonly hasMore: boolean;
}

export interface Outcome extends Rows {
  /** Empty unless the statement is a query. */
  readonly columns: Column[];
  readonly changes: number;
  /** The statements behind the first, which were not run. */
  readonly rest: string;
}

export interface Calls {
  /** Gives the number of the new connection. */
  connect(path: string, lockWaitMilliseconds: number): number;
  execute(connection: number, sql: string): Outcome;
  /** The next rows of the last query. */
  more(): Rows;
  disconnect(connection: number): void;
}

export interface Request {
  readonly call: keyof Calls;
  readonly args: readonly unknown[];
}

/** A `problem` is SQLite's answer to one call. After `ended`, there is no process to ask. */
export type Reply = { readonly result: unknown } | { readonly problem: string } | { readonly ended: string };

/** The relay takes a `Request` from the port, or `'end'`. */
export interface RelayData {
  readonly port: MessagePort;
  /** Its one cell is raised after each reply. */
  readonly signal: Int32Array;
}
