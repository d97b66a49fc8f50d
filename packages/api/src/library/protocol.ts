/** What the caller's thread and the thread of a call say to each other. */
import type { ErrorKind, Location, Settings } from '@regatta/base';
import type { GroundFormat } from '../run/ground-job';
import type { FormulaData, FunctionTerm, Integer, Outcome, Term } from './types';

export interface Request {
  readonly input: string | FormulaData;
  readonly settings: Settings;
  readonly facts: readonly FunctionTerm[];
  readonly constants: ReadonlyMap<string, Term>;
  readonly functionNames: readonly string[];
  readonly allowsIncludes: boolean;
  /** Grounds only, to this format. */
  readonly groundFormat?: GroundFormat;
  /** Waits for a reply after each answer. */
  readonly isPaced: boolean;
  /** The caller adds to this word after each reply. */
  readonly replyBell: Int32Array;
}

/** Terms travel as text: copying a deep one between threads would overflow the stack. */
export interface PlainAnswer {
  readonly atoms: string[];
  readonly cost?: Integer[];
  readonly optimal?: true;
}

export type Notice =
  | { type: 'answers'; answers: readonly PlainAnswer[] }
  | { type: 'text'; text: string }
  | { type: 'message'; message: string }
  | { type: 'call'; name: string; args: readonly Term[] }
  | { type: 'done'; outcome?: Outcome }
  | { type: 'failed'; kind: ErrorKind; message: string; location?: Location };

/** The values of a function, or why it has none. The reply to an answer is empty. */
export type Reply =
  | { readonly values: readonly Term[] }
  | { readonly failure: { readonly kind: ErrorKind; readonly message: string } };
