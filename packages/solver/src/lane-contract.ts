/**
 * What a lane offers to whoever drives it. A lane never waits and never calls out, but to offer a clause:
 * the driver runs it in slices and passes news in between. The same calls always give the same search.
 */
import type { Model, Problem, ProofLog } from '@regatta/ir';

export interface Task {
  /**
   * - `enumerate`: every model once, within the cost bound if there is one.
   * - `optimise`: models of ever lower cost.
   * - `brave`, `cautious`: models that each make a shown literal true (false) that no model so far did.
   */
  readonly goal: 'enumerate' | 'optimise' | 'brave' | 'cautious';
  /** Enumerate one model for each assignment of the problem's `projection`. */
  readonly project: boolean;
  /** Whether other tasks or steps follow. If so, all that rests on this task is undone when it ends. */
  readonly hasSequel: boolean;
  /** Whether the space is divided from the start. An optimisation is then plain branch and bound. */
  readonly isDivided?: boolean;
  /** Literals that hold for this task alone, beside the problem's own. May hold constants and repeats. */
  readonly assumptions?: Int32Array;
}

export type Outcome =
  /** The slice is used up. */
  | 'paused'
  /** `model()` and `costs()` describe a new model; the next `run` goes on past it. */
  | 'model'
  /** No further model meets the task on this lane's path. */
  | 'exhausted'
  /** `--search-limit` is reached. */
  | 'limit';

export interface LaneHooks {
  /**
   * Offered each learnt clause and top-level unit that has only variables of the problem. It follows from the
   * problem or, in a task without sequel, excludes only models that the task no longer looks for: those reported
   * (or with a reported projection), those that the bound rules out, and those that settle no consequence.
   */
  readonly onLearnt?: (literals: Int32Array, start: number, end: number, glue: number) => void;
  readonly proof?: ProofLog;
}

/** Totals since the lane was made. */
export interface LaneCounters {
  readonly decisions: number;
  readonly conflicts: number;
  readonly propagations: number;
  readonly restarts: number;
  /** Work in the unit of `run`. */
  readonly ticks: number;
  /** Imported clauses that took part in a conflict's analysis, each counted once. */
  readonly usefulImports: number;
  /** Counters of single techniques, by the name that `--stats` prints. */
  readonly details: Readonly<Record<string, number>>;
}

export interface Lane {
  /** Adds the first problem, or the next step. Ends any task. The lane may keep the arrays, but never writes to them. */
  load(problem: Problem): void;
  /**
   * Swaps the only problem for a simplified one, which has the same variables and maybe more. Scores, phases and
   * the learnt clauses without an eliminated variable stay. Ends any task; if that was to have no sequel, only the
   * same one may begin again, and must be told of the models so far. A clause about the old problem must not be
   * imported afterwards.
   */
  replace(problem: Problem): void;
  /**
   * Clauses that may stand for those of the only problem, for the rest of the task: shortened, with the facts and
   * the learnt binary clauses. What they add is of the kind that `onLearnt` is offered.
   */
  snapshot(): Int32Array;
  /** Starts a task on the whole search space, with no cost bound. Ends any earlier task. */
  begin(task: Task): void;
  /** Searches for about `ticks` units of work. 100,000 ticks take about a millisecond. */
  run(ticks: number): Outcome;

  /** The model just found, valid until the next call of any method. Costs time linear in its size. */
  model(): Model;
  /** Its cost on each level of the objective. */
  costs(): number[];
  /**
   * Once a task is `exhausted` on the whole space with no model found by any lane: some of its assumptions that no
   * model within the cost bound meets. They need not be minimal, and none at all means that they are not to blame.
   */
  core(): Int32Array;

  /**
   * From now on, finds only models that cost lexicographically less than `costs`, or no more if `inclusive`.
   * Values may be `Infinity` or negative. A looser bound than the present one changes nothing.
   * A `model` that has these costs is where the lane will look for better ones.
   */
  boundCosts(costs: readonly number[], inclusive: boolean, model?: Model): void;
  /** What the lane has proved: no model within the bound costs lexicographically less. Absent if nothing. */
  lowerBound(): readonly number[] | undefined;
  /** Takes in a lower bound that another lane has proved. */
  raiseLowerBound(costs: readonly number[]): void;
  /** For consequences: some model gave `shown[index]` the value that the goal looks for. A lane notes its own. */
  settleShown(index: number): void;

  /**
   * While enumerating, or in a divided task: gives away an unsearched part of this lane's space, as the literals that describe it,
   * or nothing if it has none to give now. Under projection, parts never share a projected model.
   */
  split(): Int32Array | undefined;
  /**
   * Likewise: drops what is left of this lane's space, and searches the part that `split` gave.
   * A model that `run` has just found counts as not reported.
   */
  adopt(path: Int32Array): void;

  /** Copies a clause that another lane offered, and adds it at the next good moment. */
  importClause(literals: Int32Array, start: number, end: number, glue: number): void;
  /** Between steps: drops learnt clauses, heuristic scores and phases, or both. */
  forget(what: { readonly learnt: boolean; readonly heuristic: boolean }): void;
  /** The work so far, in the unit of `run`. */
  ticks(): number;
  counters(): LaneCounters;
}
