/** What the caller's thread and the thread that does its work say to each other. It is all plain data. */
import type { ErrorKind, Location, Settings } from '@regatta/base';
import type { PartHeading } from '@regatta/grounder';
import type { ExternalTruth } from '@regatta/lua';
import type { GroundFormat } from '../run/ground-job';
import type { PartCall } from '../sources/named-program';
import type { TermCode } from './term-code';
import type { Explanation, GivenFormula, FunctionTerm, Integer, Outcome, Term } from './types';

/** What the options say about a problem. */
export interface Setup {
  readonly settings: Settings;
  readonly facts: readonly FunctionTerm[];
  readonly constants: ReadonlyMap<string, Term>;
  readonly functionNames: readonly string[];
  readonly allowsIncludes: boolean;
}

/** An atom as text or as a term, or a formula's variable by its name or number. */
export type AtomName = string | number | FunctionTerm;

export interface Assumption {
  readonly atom: AtomName;
  readonly isTrue: boolean;
}

export type ControlCommand =
  | { type: 'add'; input: string | GivenFormula; heading?: PartHeading }
  | { type: 'addFacts'; facts: readonly FunctionTerm[] }
  | { type: 'groundParts'; parts: readonly PartCall[] }
  | { type: 'assign'; atom: AtomName; truth: ExternalTruth }
  | { type: 'atoms'; name: string; arity: number; negated: boolean }
  | { type: 'search'; assumptions?: readonly Assumption[]; reasoning: Settings }
  | { type: 'open' | 'close' };

export type Command =
  | { type: 'solve'; input: string | GivenFormula }
  | { type: 'ground'; input: string; format: GroundFormat }
  | ControlCommand;

export interface Request {
  readonly command: Command;
  /** A control sends it only with `open`. */
  readonly setup?: Setup;
  /** The time limit and the memory limit, among others. */
  readonly limits: Settings;
  /** How much of its time the call has spent in the queue. */
  readonly waitedMilliseconds?: number;
  /** Searches on only when each answer so far has had its `more`. */
  readonly isPaced?: boolean;
}

/** The values of a function, or why it has none. */
export type Reply =
  | { readonly values: readonly Term[] }
  | { readonly failure: { readonly kind: ErrorKind; readonly message: string } };

/** From the caller. One that comes after its request has ended means nothing. */
export type Message =
  | { type: 'request'; request: Request }
  | { type: 'reply'; reply: Reply }
  | { type: 'more' }
  | { type: 'stop' };

/** Each symbol crosses once in a request, and is numbered in that order. */
export interface AnswerBatch {
  readonly newTexts: readonly string[];
  readonly newTerms: TermCode;
  /** Those of all the answers, one answer after another. */
  readonly symbols: Int32Array;
  readonly answers: readonly { readonly size: number; readonly cost?: Integer[]; readonly optimal?: true }[];
}

/** What a request has to show when it is done. */
export interface Yield {
  readonly outcome?: Omit<Outcome, 'warnings'> & Partial<Pick<Explanation, 'reasons' | 'minimal'>>;
  /** By their places among the assumptions. */
  readonly core?: readonly number[];
  readonly atoms?: {
    readonly texts: readonly string[];
    readonly terms: TermCode;
    readonly kinds: readonly ('fact' | 'external' | 'open')[];
  };
}

/** To the caller. */
export type Notice =
  | { type: 'answers'; batch: AnswerBatch }
  | { type: 'text'; text: string }
  | { type: 'message' | 'warning'; message: string }
  | { type: 'call'; name: string; args: readonly Term[] }
  | ({ type: 'done' } & Yield)
  | { type: 'failed'; kind: ErrorKind; message: string; location?: Location; isMisuse?: boolean };

export interface LineListener {
  onNotice(notice: Notice): void;
  /** The thread has died. */
  onFault(error: unknown): void;
}

/** The caller's end of the line to a thread. */
export interface Line {
  /** A line straight to a thread throws if the message is not plain data. */
  post(message: Message): void;
  /** Whether someone waits for the thread. Only then does it keep the process alive. */
  setAwaited(isAwaited: boolean): void;
  /** A thread that is not `reusable` is ended, wherever it is. */
  close(isReusable: boolean): Promise<void>;
}

/** The thread's end. */
export interface CallerPort {
  post(notice: Notice): void;
  /** Blocks until a message comes, for so long at most. */
  receive(milliseconds: number): Message | undefined;
  /** Whether a `stop` has been sent for the present request. It is polled by work that receives nothing. */
  isStopSent(): boolean;
}
