import type { ResultStore } from '../store/result-store';
import type { Task } from './task';

export interface ExecutorContext {
  readonly store: ResultStore;
  readonly abort: AbortSignal;
  warn(message: string): void;
}

/** Gets tasks done somewhere, and appends each result to the store as it arrives. */
export type Executor = (tasks: readonly Task[], context: ExecutorContext) => Promise<void>;
