import { IntVector, RegattaError } from '@regatta/base';
import { signatureOf } from '../core';
import type { Conjunction, Consumer, Goal, JoinContext, MatchGoal, Register, TestGoal } from './goals';
import { orderGoals } from './join-order';
import { type Delivery, Plan } from './plan';

/** The registers that hold a value before any goal has run. */
export function knownRegisters({ inputCount, constants }: Conjunction): Register[] {
  return [...Array(inputCount).keys(), ...constants.keys()];
}

export interface Join {
  /** Delivers every instance, given the values of the inputs. */
  runAll(inputs: Int32Array): void;
}

/** A plan, and what the tables looked like when it was made. */
interface DatedPlan {
  readonly plan: Plan;
  readonly magnitude: number;
  readonly openness: number;
}

/** Finds the instances of a conjunction: all of them, or those that it has not found before. */
export class Query implements Delivery, Join {
  readonly body = new IntVector(4);
  sharedLength = 0;
  instances = 0;
  /** Whether `runNew` may break off. It then `isPaused`, and the next call goes on. */
  mayPause = false;
  private readonly matches: MatchGoal[];
  private readonly tests: TestGoal[];
  /** For each match, how many rows earlier runs have seen, and how many there are now. */
  private readonly seenRows: number[];
  private readonly rows: number[];
  private hasRun = false;
  /** The plan over all rows, then one for the new rows of each match. */
  private readonly plans: (DatedPlan | undefined)[] = [];
  private pause: { readonly delta: number; readonly plan: Plan } | undefined = undefined;
  private epoch = -1;
  private planOfEpoch: Plan | undefined = undefined;

  constructor(
    private readonly context: JoinContext,
    private readonly conjunction: Conjunction,
    readonly consumer: Consumer,
    /** Whether goals that cannot be made ready are left out, rather than being a fault. */
    private readonly isPartial = false,
  ) {
    this.matches = conjunction.goals.filter((goal) => goal.kind === 'match');
    this.tests = conjunction.goals.filter((goal) => goal.kind === 'test');
    this.seenRows = this.matches.map(() => 0);
    this.rows = this.matches.map(() => 0);
  }

  /** Sees the rows that there were at the first such call of this epoch. */
  runAll(inputs: Int32Array): void {
    if (this.epoch !== this.context.meter.epoch) {
      this.epoch = this.context.meter.epoch;
      this.planOfEpoch = this.countRows() ? this.planFor(-1) : undefined;
    }
    if (this.planOfEpoch) this.run(this.planOfEpoch, inputs);
  }

  /**
   * Delivers the instances that earlier calls have not, semi-naively: for each match with new rows, those
   * rows are joined with the old rows of the matches before it and all rows of those after it.
   */
  runNew(inputs: Int32Array): void {
    const { matches, pause, rows, seenRows } = this;
    if (!pause && !this.countRows()) return;
    this.pause = undefined;
    const end = this.hasRun ? matches.length : 0;
    for (let delta = pause?.delta ?? (this.hasRun ? 0 : -1); delta < end; delta++) {
      if (delta >= 0 && seenRows[delta] >= rows[delta]) continue;
      const plan = delta === pause?.delta ? pause.plan : this.planFor(delta);
      this.run(plan, inputs);
      if (plan.isPaused) return void (this.pause = { delta, plan });
    }
    for (let number = 0; number < matches.length; number++) seenRows[number] = rows[number];
    this.hasRun = true;
  }

  get isPaused(): boolean {
    return this.pause !== undefined;
  }

  /** What another query of the same conjunction needs to go on from here. */
  progress(): readonly number[] | undefined {
    return this.hasRun ? this.seenRows : undefined;
  }

  resume(seenRows: readonly number[]): void {
    seenRows.forEach((rows, number) => (this.seenRows[number] = rows));
    this.hasRun = true;
  }

  /** Makes every instance new again. */
  forget(): void {
    this.hasRun = false;
  }

  /** Tells whether every match has rows. */
  private countRows(): boolean {
    for (let number = 0; number < this.matches.length; number++) {
      if ((this.rows[number] = this.matches[number].source.catchUp()) === 0) return false;
    }
    return true;
  }

  private run(plan: Plan, inputs: Int32Array): void {
    for (let register = 0; register < this.conjunction.inputCount; register++) {
      plan.registers[register] = inputs[register];
    }
    plan.run();
  }

  /** The plan for the new rows of match `delta`, or for all rows if that is -1, ready to run. */
  private planFor(delta: number): Plan {
    const { matches, rows, seenRows } = this;
    let magnitude = 0;
    let openness = 0;
    for (let number = 0; number < matches.length; number++) {
      const match = matches[number];
      match.from = number === delta ? seenRows[number] : 0;
      match.to = number < delta ? seenRows[number] : rows[number];
      magnitude += Math.clz32(rows[number]) >> 1;
      if (match.source.relation.hasOpenAtoms) openness++;
    }
    for (const { test } of this.tests) if (!test.isDecided()) openness++;
    let dated = this.plans[delta + 1];
    if (dated?.magnitude !== magnitude || dated.openness !== openness) {
      const reusable = dated?.openness === openness ? dated.plan : undefined;
      const plan = this.replan(delta < 0 ? undefined : matches[delta], reusable);
      dated = this.plans[delta + 1] = { plan, magnitude, openness };
    }
    dated.plan.prepare();
    return dated.plan;
  }

  /** Keeps the old plan, and with it its code, if the order is still the best. */
  private replan(delta: Goal | undefined, old: Plan | undefined): Plan {
    const { conjunction } = this;
    const known = knownRegisters(conjunction);
    // In a partial join, a shortcut could bind a variable that is meant to stay open.
    const goals = this.isPartial ? conjunction.goals : conjunction.goals.concat(conjunction.shortcuts);
    const order = orderGoals({ ...conjunction, goals }, known, delta);
    if (old?.options.order.every((goal, place) => goal === order[place])) return old;
    if (!this.isPartial) checkComplete(conjunction, order);
    if (order.length > 0)
      this.context.trace?.(`%   join: ${order.map((goal) => describe(goal, delta)).join(', ')}`);
    return new Plan(this.context, conjunction, { known, order, delta, delivery: this });
  }
}

function describe(goal: Goal, delta: Goal | undefined): string {
  if (goal.kind !== 'match') return goal.kind;
  const { predicate } = goal.source.relation;
  return `${goal === delta ? 'new ' : ''}${predicate ? signatureOf(predicate) : 'atom'} (${goal.to - goal.from} rows)`;
}

function checkComplete({ goals }: Conjunction, order: readonly Goal[]): void {
  const isRequired = (goal: Goal) => goal.kind !== 'enumerate' || !goal.enumerator.isProposal;
  if (order.filter(isRequired).length === goals.filter(isRequired).length) return;
  throw new RegattaError('internal', 'no order of the literals of a rule binds all of its variables');
}
