/**
 * Orders the goals of a join by estimated size. Whatever has at most one result runs as early as it can;
 * that includes solving equations for their unknown, so `cell(X+A)` becomes a lookup whichever side is
 * bound first. The rest is greedy, and a join that looks expensive tries each choice to its end.
 */
import type { Conjunction, Goal, Register } from './goals';
import { fanOutOf, Readiness, readinessOf } from './readiness';

/** A join that is expected to cost less is not worth a search. */
const CHEAP_JOIN = 20_000;
const MOST_SEARCHED_GOALS = 80;
/** Keeps the ordering of huge bodies linear. */
const MOST_CANDIDATES = 32;
const IMMEDIATE_COST = 0.2;

/** The goals in a good order, without those that cannot be made ready. `first` must be a match. */
export function orderGoals(conjunction: Conjunction, bound: readonly Register[], first?: Goal): Goal[] {
  let order = PartialOrder.start(conjunction, bound, first);
  if (conjunction.goals.length > MOST_SEARCHED_GOALS) return order.finish().goals;
  let best = order.copy().finish();
  if (best.cost < CHEAP_JOIN) return best.goals;
  for (let choices = order.candidates(); choices.length > 0; choices = order.candidates()) {
    const trials = choices.map((choice) => order.copy().take(choice));
    const endings = trials.map((trial) => trial.copy().finish());
    best = endings.reduce((cheapest, ending) => (ending.cost < cheapest.cost ? ending : cheapest));
    order = trials[endings.indexOf(best)];
  }
  return best.goals;
}

class PartialOrder {
  private constructor(
    private readonly conjunction: Conjunction,
    /** For each register, the numbers of the goals that mention it. */
    private readonly users: readonly (readonly number[] | undefined)[],
    private readonly bound: Uint8Array,
    private readonly taken: Uint8Array,
    readonly goals: Goal[] = [],
    private size = 1,
    public cost = 0,
    private firstOpen = 0,
  ) {}

  static start(conjunction: Conjunction, known: readonly Register[], first?: Goal): PartialOrder {
    const { goals, registerCount } = conjunction;
    const users = new Array<number[] | undefined>(registerCount);
    goals.forEach(({ args }, number) => args.forEach((register) => (users[register] ??= []).push(number)));
    const bound = new Uint8Array(registerCount);
    for (const register of known) bound[register] = 1;
    const order = new PartialOrder(conjunction, users, bound, new Uint8Array(goals.length));
    const all = goals.map((_, number) => number);
    if (first) {
      // Arithmetic over the inputs still goes before it, as it may complete the key.
      order.settle(
        all.filter((number) => goals[number].kind === 'compute'),
        false,
      );
      order.append(goals.indexOf(first), []);
    }
    return order.settle(all, true);
  }

  copy(): PartialOrder {
    const { conjunction, users, bound, taken, goals, size, cost, firstOpen } = this;
    return new PartialOrder(
      conjunction,
      users,
      bound.slice(),
      taken.slice(),
      [...goals],
      size,
      cost,
      firstOpen,
    );
  }

  /** The generators that could come next. */
  candidates(): number[] {
    const found: number[] = [];
    while (this.taken[this.firstOpen] === 1) this.firstOpen++;
    for (
      let number = this.firstOpen;
      number < this.taken.length && found.length < MOST_CANDIDATES;
      number++
    ) {
      if (this.readiness(number) === Readiness.Generator) found.push(number);
    }
    return found;
  }

  take(number: number): this {
    const affected: number[] = [];
    this.append(number, affected);
    return this.settle(affected, true);
  }

  /** Completes the order greedily. */
  finish(): this {
    const { goals } = this.conjunction;
    for (let choices = this.candidates(); choices.length > 0; choices = this.candidates()) {
      const fanOuts = choices.map((number) => fanOutOf(goals[number], this.bound));
      this.take(choices[fanOuts.indexOf(Math.min(...fanOuts))]);
    }
    for (let number = this.firstOpen; number < goals.length; number++) {
      if (this.readiness(number) === Readiness.Costly) this.append(number, []);
    }
    return this;
  }

  /** Takes the goals with at most one result among `affected`, and those that they make ready in turn. */
  private settle(affected: number[], withLookups: boolean): this {
    const lookups: number[] = [];
    for (const number of affected) {
      const readiness = this.readiness(number);
      if (readiness === Readiness.Immediate) this.append(number, affected);
      else if (readiness === Readiness.Lookup && withLookups) lookups.push(number);
    }
    for (const number of lookups) if (this.taken[number] === 0) this.append(number, []);
    return this;
  }

  private readiness(number: number): Readiness {
    if (this.taken[number] === 1) return Readiness.Blocked;
    return readinessOf(this.conjunction.goals[number], this.bound, this.conjunction);
  }

  private append(number: number, affected: number[]): void {
    const goal = this.conjunction.goals[number];
    const readiness = this.readiness(number);
    this.taken[number] = 1;
    if (goal.kind === 'enumerate' && readiness === Readiness.Immediate) return;
    this.goals.push(goal);
    this.cost += this.size * (readiness === Readiness.Immediate ? IMMEDIATE_COST : 1);
    this.size *= fanOutOf(goal, this.bound);
    if (readiness === Readiness.Generator) this.cost += this.size * IMMEDIATE_COST;
    for (const register of goal.args) {
      if (this.bound[register] === 1) continue;
      this.bound[register] = 1;
      for (const user of this.users[register] ?? []) affected.push(user);
    }
  }
}
