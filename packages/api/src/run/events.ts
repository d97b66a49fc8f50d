/** What a run tells whoever started it. */
import type { StopReason } from '@regatta/base';
import type { FormulaVariables, SymbolNames } from '@regatta/ir';
import type { LaneStatistics } from '@regatta/portfolio';
import type { Explanation } from '../explain/explanation';

export type Status = 'SATISFIABLE' | 'UNSATISFIABLE' | 'OPTIMUM FOUND' | 'UNKNOWN';
export type Stage = 'reading' | 'grounding' | 'preprocessing' | 'solving';
export type ConsequenceKind = 'brave' | 'cautious';

export interface ProgramSolution {
  readonly kind: 'program';
  readonly symbols: Int32Array;
  readonly names: SymbolNames;
  /** With consequences: how many symbols are in every answer, and how many can be in any, as known before the search. */
  readonly extremes?: readonly [least: number, most: number];
}

export interface FormulaSolution {
  readonly kind: 'formula';
  readonly formula: FormulaVariables;
  readonly model: Uint8Array;
  /** Then `model` has a 1 for each variable that is a consequence, and says nothing of the others. */
  readonly isConsequences?: boolean;
}

export type Solution = ProgramSolution | FormulaSolution;

export interface RunAnswer {
  /** Counts from 1 in each step. */
  readonly number: number;
  /** Most significant first; empty when nothing is optimised. */
  readonly costs: readonly bigint[];
  /** Whether it is one of the optimal answers, which are listed once the optimum is proved. */
  readonly isOptimal: boolean;
  /** Absent if the listener wants none. */
  readonly solution?: Solution;
}

export interface RunOutline {
  readonly kind: Solution['kind'];
  readonly isIncremental: boolean;
  readonly consequences?: ConsequenceKind;
  /** Whether every answer matters, as in an enumeration, rather than only the last. */
  readonly listsModels: boolean;
}

export type StageSeconds = Record<Stage, number>;

export interface StepSummary {
  readonly step: number;
  readonly status: Status;
  readonly isComplete: boolean;
  readonly answers: number;
  /** If assumptions were made and there is no answer: those of them that clash. */
  readonly core?: readonly number[];
  readonly seconds: StageSeconds;
  /** What the step added to the problem. */
  readonly sizes: Readonly<Record<string, number>>;
  readonly conflicts: number;
}

export interface RunSummary {
  /** That of the last step. */
  readonly status: Status;
  readonly isComplete: boolean;
  /** Of all steps. */
  readonly answers: number;
  /** How many of the last step's were listed as optimal, if any. */
  readonly optimalAnswers?: number;
  readonly costs?: readonly bigint[];
  readonly lowerBound?: readonly bigint[];
  /** Why the run ended early, if it did. */
  readonly stop?: { readonly reason: StopReason | 'searchLimit' | 'lostLane'; readonly message: string };
  readonly steps: number;
  readonly seconds: StageSeconds;
  readonly sizes: Readonly<Record<string, number>>;
  /** With `--explain`, if there is no answer. */
  readonly explanation?: Explanation;
  /** Empty unless the listener wants statistics. */
  readonly lanes: readonly LaneStatistics[];
}

export interface RunListener {
  readonly wantsSolutions: boolean;
  readonly wantsStatistics: boolean;
  /** As soon as the kind of input is known, and again when it has been read. */
  onOutline?(outline: RunOutline): void;
  onStage?(stage: Stage): void;
  /** The problem that is about to be searched. */
  onSizes?(sizes: Readonly<Record<string, number>>): void;
  /** May return a promise that settles when the next answer is wanted; no lane searches meanwhile. */
  onAnswer(answer: RunAnswer): Promise<void> | void;
  onLowerBound?(costs: readonly bigint[]): void;
  /** After each step that was searched to its end. */
  onStep?(summary: StepSummary): void;
  /** Now and then during a search. */
  onConflicts?(conflicts: number): void;
  onEnd(summary: RunSummary): void;
}
