/** What printers say of a step or of a whole run. */
import type { ConsequenceKind, RunSummary, Solution, StepSummary } from '@regatta/api';

/** How many consequences there are at least, and at most. */
export type Bounds = readonly [least: number, most: number];

/** In seconds. */
export interface Times {
  readonly total: number;
  readonly solving: number;
  /** From the start of a search to its first answer. */
  readonly firstAnswer: number;
  /** From its last answer to the proof that there is no other. */
  readonly proof: number;
  readonly cpu: number;
}

export interface Outcome extends Pick<
  RunSummary,
  'status' | 'isComplete' | 'answers' | 'optimalAnswers' | 'costs' | 'lowerBound' | 'stop'
> {
  readonly hasCosts: boolean;
  readonly consequences?: Bounds;
  readonly times: Times;
}

export type StepOutcome = StepSummary & Outcome;
export type RunOutcome = RunSummary &
  Outcome & {
    /** Whether it ended in the middle of a step's search. */
    readonly wasSearching: boolean;
  };

export function boundsOf(solution: Solution, kind: ConsequenceKind, isFinal = false): Bounds {
  const isProgram = solution.kind === 'program';
  const size = isProgram ? solution.symbols.length : solution.model.reduce((sum, value) => sum + value, 0);
  if (isFinal) return [size, size];
  const [least, most] = isProgram ? (solution.extremes ?? [0, size]) : [0, solution.formula.variableCount];
  return kind === 'brave' ? [size, most] : [least, size];
}

/** clasp's name for a stop from outside. */
export function interruptionOf({ stop }: Outcome): string | undefined {
  return stop?.reason === 'time' ? 'TIME LIMIT' : stop?.reason === 'interrupt' ? 'INTERRUPTED' : undefined;
}
