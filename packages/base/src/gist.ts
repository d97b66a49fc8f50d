/** What a message is about, as data, for a command that words its messages as another tool does. */

/** Lines and columns count from 1, columns in bytes. The end is just past the last byte. */
export interface TextRange {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export type Topic =
  | 'unexpected-token'
  | 'unexpected-character'
  | 'unreadable-file'
  | 'unsafe-statement'
  | 'unsafe-variable'
  | 'redefined-constant'
  | 'cyclic-constant'
  | 'undefined-atom'
  | 'undefined-signature'
  | 'undefined-operation'
  | 'undefined-interval'
  | 'ignored-tuple';

export interface Gist {
  readonly topic: Topic;
  /** The token, file, statement or term in question. */
  readonly subject: string;
  readonly range?: TextRange;
  readonly notes?: readonly Gist[];
}
