/**
 * Keeps a control usable after a change has failed halfway, in a redefinition or at a limit, say. Nothing is undone:
 * the control is dropped, and a new one is given the changes that had succeeded.
 */
import { MisuseError } from '@regatta/base';
import type { ExternalFunctions, TermValue } from '@regatta/grounder';
import { Control } from '../../run/control';
import type { Job } from '../../run/job';
import type { Call } from './call';

type Change = (control: Control) => unknown;
type FunctionResults = (readonly TermValue[] | undefined)[];

export class Journal {
  /** Each with what the caller's functions gave for it, so that those are not called again. */
  private readonly entries = new Map<unknown, { change: Change; results: FunctionResults }>();
  private control: Control | undefined;
  private callFunction: ExternalFunctions['call'] = () => undefined;

  constructor(
    private readonly job: Job,
    private readonly call: Call,
  ) {}

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  has(key: unknown): boolean {
    return this.entries.has(key);
  }

  /** A control that has had all changes, and no half of one. */
  async current(): Promise<Control> {
    if (this.control && !this.control.isDamaged && !this.isEmpty) return this.control;
    if (this.control?.program?.hasScripts) {
      const problem =
        'this control cannot go on: an earlier call failed halfway, and scripts cannot be run twice';
      throw new MisuseError(problem);
    }
    await this.close();
    const functions: ExternalFunctions = { call: (name, args) => this.callFunction(name, args) };
    const control = new Control({ ...this.job, functions }, this.call, this.call.listener);
    try {
      await this.replayOn(control);
    } catch (error) {
      await control.close();
      throw error;
    }
    return (this.control = control);
  }

  /** Makes the change, and keeps it if it succeeds. It takes the place of an earlier one with the same `key`. */
  async apply(change: Change, key: unknown = change): Promise<void> {
    const control = await this.current();
    const results: FunctionResults = [];
    this.callFunction = (name, args) => (results[results.length] = this.job.functions?.call(name, args));
    await change(control);
    this.keep(change, key, results);
  }

  /** For a change that has been made in another way. */
  keep(change: Change, key: unknown = change, results: FunctionResults = []): void {
    this.entries.delete(key);
    this.entries.set(key, { change, results });
  }

  /** Forgets changes. The control that has had them is dropped. */
  withdraw(keys: readonly unknown[]): Promise<void> {
    for (const key of keys) this.entries.delete(key);
    return this.close();
  }

  async close(): Promise<void> {
    const { control } = this;
    this.control = undefined;
    await control?.close();
  }

  private async replayOn(control: Control): Promise<void> {
    this.call.isQuiet = true;
    try {
      for (const { change, results } of this.entries.values()) {
        let next = 0;
        this.callFunction = () => results[next++];
        await change(control);
      }
    } finally {
      this.call.isQuiet = false;
    }
  }
}
