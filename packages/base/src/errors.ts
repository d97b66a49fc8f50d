import type { Gist } from './gist';

/** A place in the user's input. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export type ErrorKind =
  /** Program text that does not parse. */
  | 'syntax'
  /** A program that parses but cannot be grounded: unsafe, unstratified, bad arithmetic. */
  | 'program'
  /** A file that is missing or breaks its format. */
  | 'input'
  | 'option'
  | 'script'
  /** A stated size limit was passed. */
  | 'limit'
  /** A fault of ours, such as an answer that fails its check. */
  | 'internal';

/** A fault to tell the user about. The message is complete as it stands, and is printed after `ERROR: `. */
export class RegattaError extends Error {
  override readonly name = 'RegattaError';

  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly location?: Location,
    readonly gist?: Gist,
  ) {
    super(message);
  }
}

/** A call that a control cannot take as things stand: during a search, say, or after `close`. */
export class MisuseError extends RegattaError {
  constructor(message: string) {
    super('input', message);
  }
}

export function formatLocation({ file, line, column }: Location): string {
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

/** A fault in one of the line-based formats. */
export function readError(file: string, line: number, problem: string): RegattaError {
  return new RegattaError('input', `Read Error: Line ${line}, ${problem} (in ${file})`, { file, line });
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}
