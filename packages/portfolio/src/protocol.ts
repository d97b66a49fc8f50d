/**
 * All that the referee and a lane say to each other. Clauses go from lane to lane through shared memory;
 * everything else is rare, must not be lost, and travels as these messages.
 */
import type { Settings } from '@regatta/base';
import type { Problem } from '@regatta/ir';
import type { LaneCounters, Task } from '@regatta/solver';
import type { ExchangeMemory, Mark } from './exchange/exchange';
import type { StepMemory } from './proof/step-queue';

/** Numbers each piece of work that a lane is handed, to tell reports on it from late ones on earlier work. */
export type WorkId = number;

export type Order =
  | { type: 'load' | 'replace'; problem: Problem; exchange?: ExchangeMemory }
  | { type: 'forget'; learnt: boolean; heuristic: boolean }
  | { type: 'begin'; task: Task; wantsModels: boolean }
  /** Search the whole space, or what is left of it. */
  | { type: 'search'; workId: WorkId; restsAfterModel: boolean }
  | { type: 'adopt'; workId: WorkId; path: Int32Array }
  | { type: 'rest' }
  /** Give away a part as soon as there is one. */
  | { type: 'split' }
  | { type: 'upperBound'; costs: readonly number[]; inclusive: boolean; model?: Uint8Array }
  | { type: 'lowerBound'; costs: readonly number[] }
  | { type: 'settle'; shown: readonly number[] }
  /** In a deterministic race: import up to the marks, and do one round's work. */
  | { type: 'round'; marks: readonly Mark[] }
  | { type: 'tally' };

export interface Tally extends LaneCounters {
  readonly exported: number;
  readonly imported: number;
}

/** A model as it travels. Its values are left out when nobody will look at them. */
export interface Found {
  readonly model?: Uint8Array;
  readonly costs: readonly number[];
}

export type SearchReport =
  | { type: 'models'; workId: WorkId; found: readonly Found[] }
  | { type: 'part'; workId: WorkId; path: Int32Array }
  | { type: 'lowerBound'; workId: WorkId; costs: readonly number[] }
  /** The core counts only if no lane has found a model. */
  | { type: 'exhausted'; workId: WorkId; core?: Int32Array }
  | { type: 'searchLimit'; workId: WorkId };

export type Report =
  SearchReport | { type: 'roundOver'; mark: Mark } | { type: 'tally'; tally: Tally; wasAsked: boolean };

export interface LaneSetup {
  readonly index: number;
  readonly settings: Settings;
  /** Whether the lane works only when it is ordered to do a round. */
  readonly isDeterministic: boolean;
  /** Where a worker leaves its steps of a proof. */
  readonly proofSteps?: StepMemory;
}

/** The one task that a worker thread is given, and runs for as long as the portfolio lives. */
export interface WorkerSetup extends LaneSetup {
  readonly port: InstanceType<typeof MessageChannel>['port1'];
  readonly signals: Int32Array;
  /** Compiled once for all lanes. */
  readonly solver: WebAssembly.Module;
}
