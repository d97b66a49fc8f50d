/** Whatever is being solved, as a series of steps. Most inputs have just one. */
import type { ByteWriter } from '@regatta/base';
import type { CostScale, Formula, Model, Problem, ProofLog } from '@regatta/ir';
import type { Solution, Status } from '../run/events';

export interface StepHooks {
  readonly onBegin?: () => void;
  readonly onModel?: (model: Model) => void;
  readonly onEnd?: () => void;
}

export interface Step {
  readonly number: number;
  readonly problem: Problem;
  readonly costScale: CostScale;
  /** Of all steps so far. */
  readonly sizes: Readonly<Record<string, number>>;
  /** The problem, with only those shown literals that consequences are about. Always the same object. */
  forConsequences?(): Problem;
  /** The solver's literal for one of the input. */
  literalOf(literal: number): number;
  solution(model: Model): Solution;
  /** `estimate` has a 1 for each of the problem's shown literals that is a consequence. */
  consequences(estimate: Uint8Array): Solution;
  /** What is wrong with the model or its costs, if anything. It throws where the input is to blame. */
  readonly check?: (model: Model, costs?: readonly bigint[]) => string | undefined;
  readonly hooks?: StepHooks;
}

export interface ProblemSource {
  readonly kind: Solution['kind'];
  readonly isIncremental: boolean;
  readonly formula?: Formula;
  /** The steps so far, those that were only grounded included. */
  readonly stepCount: number;
  /** What the lanes drop between steps. */
  readonly forgets?: { readonly learnt: boolean; readonly heuristic: boolean };
  /** Present where a proof can be written. */
  readonly proofLog?: (out: ByteWriter) => ProofLog;
  /** Whether there is a step after one that ended with `lastStatus`. */
  hasStep(lastStatus: Status | undefined): boolean;
  /** If nothing has been added, it has the same `problem` as the step before. */
  nextStep(): Step | Promise<Step>;
  close(): void;
}
