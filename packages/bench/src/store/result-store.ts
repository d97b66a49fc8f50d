import { appendFileSync, closeSync, fdatasyncSync, ftruncateSync, mkdirSync, openSync } from 'node:fs';
import { keyOf, type Plan } from '../plan';
import type { Result } from '../result';
import { writeAtomically } from './files';
import { formatPlan, formatResults, planPath, readPlan, readResultLog, resultsPath } from './format';
import { lockFolder } from './lock';

/** A results folder, open for writing by this process alone. */
export class ResultStore {
  onAppend?: (result: Result) => void;
  /** The plan that the folder had when it was opened. */
  readonly storedPlan?: Plan;

  private readonly results = new Map<string, Result>();
  private readonly unlock: () => void;
  private log: number;

  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
    this.unlock = lockFolder(folder);
    try {
      // Refuses a folder whose run.json is someone else's, or of a later version.
      this.storedPlan = readPlan(folder);
      const { results, wholeBytes, unterminated } = readResultLog(folder);
      for (const result of results) this.results.set(keyOf(result), result);
      this.log = openSync(resultsPath(folder), 'a');
      ftruncateSync(this.log, wholeBytes);
      if (unterminated) this.append(unterminated);
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  get(key: string): Result | undefined {
    return this.results.get(key);
  }

  /** Those of solvers and instances that the suite no longer has too. */
  all(): Result[] {
    return [...this.results.values()];
  }

  replaceAll(results: readonly Result[]): void {
    writeAtomically(resultsPath(this.folder), formatResults(results));
    closeSync(this.log);
    this.log = openSync(resultsPath(this.folder), 'a');
    this.results.clear();
    for (const result of results) this.results.set(keyOf(result), result);
  }

  savePlan(plan: Plan): void {
    writeAtomically(planPath(this.folder), formatPlan(plan));
  }

  /** The result is on disk when this returns. A second result of one run is dropped. */
  append(result: Result): void {
    if (this.results.has(keyOf(result))) return;
    appendFileSync(this.log, formatResults([result]));
    fdatasyncSync(this.log);
    this.results.set(keyOf(result), result);
    this.onAppend?.(result);
  }

  close(): void {
    closeSync(this.log);
    this.unlock();
  }
}
