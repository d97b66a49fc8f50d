import type { IntVector } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { CodeWriter, type CompiledJoin } from './code-writer';
import type { ArithmeticGoal, Conjunction, Consumer, Goal, JoinContext, Register } from './goals';
import { orderGoals } from './join-order';
import { StepPlanner } from './step-planner';
import type { FaultHandler } from './steps/arithmetic-steps';
import { gather, type Step } from './steps/step';

const MOST_COMPILED_STEPS = 150;
const NOT_PAUSED = -1;

/** Where the instances of a join go. */
export interface Delivery {
  readonly consumer: Consumer;
  readonly body: IntVector;
  /** How many literals at the start of `body` all instances share. */
  sharedLength: number;
  instances: number;
  /** Whether the join may break off for a pause. */
  readonly mayPause: boolean;
}

export interface PlanOptions {
  /** The registers that are set before the join starts. */
  readonly known: readonly Register[];
  readonly order: readonly Goal[];
  /** The match that runs over new rows alone. */
  readonly delta?: Goal;
  /** Without one, the join only looks for a first instance, and keeps quiet about arithmetic. */
  readonly delivery?: Delivery;
}

/**
 * A join in one order, as nested loops. It starts out interpreted, since most joins are small; once it
 * proves hot, compiled code takes over from the outermost loop that has had more than one result.
 */
export class Plan {
  readonly registers: Int32Array;
  /** The step that the next run goes on with. */
  pausedAt = NOT_PAUSED;
  private readonly steps: Step[];
  private readonly literals: Register[] = [];
  /** The loop to go on with after an instance: later ones could only repeat it. */
  private readonly resume: number;
  /** Where compiled code starts: the step after a loop, or the first if there is none. */
  private entry: number;
  private hasTurned = false;
  /** In a join without delivery: nothing but faulty arithmetic stood in the way of an instance. */
  private hasFaultyInstance = false;
  private compiled: CompiledJoin | undefined = undefined;
  private stepsToCompiling: number;

  constructor(
    private readonly context: JoinContext,
    private readonly conjunction: Conjunction,
    readonly options: PlanOptions,
  ) {
    const { known, order, delta, delivery } = options;
    const planner: StepPlanner = new StepPlanner(context, known, conjunction, (goal) =>
      this.faultHandler(goal, planner.steps.length),
    );
    for (const goal of order) planner.add(goal, goal === delta);
    if (delivery) for (const goal of conjunction.closingGoals) planner.add(goal, false);
    this.steps = planner.steps;
    this.registers = new Int32Array(planner.registerCount);
    for (const [register, term] of conjunction.constants) this.registers[register] = term;
    for (const goal of conjunction.goals) {
      if (!planner.literalGoals.has(goal)) continue;
      if (goal.kind === 'match' || (goal.kind === 'test' && !goal.test.isDecided()))
        this.literals.push(goal.literal);
    }
    let lastLoop = -1;
    this.steps.forEach((step, number) => {
      step.retry = lastLoop;
      if (step.isLoop) lastLoop = number;
    });
    this.resume = delivery ? lastLoopBehind(this.steps, [...conjunction.outputs, ...this.literals]) : -1;
    this.entry = this.steps.findIndex((step) => step.isLoop) + 1;
    this.stepsToCompiling = this.steps.length > MOST_COMPILED_STEPS ? Infinity : context.stepsBeforeCompiling;
  }

  prepare(): void {
    for (const step of this.steps) step.prepare();
  }

  get isPaused(): boolean {
    return this.pausedAt !== NOT_PAUSED;
  }

  /** Tells whether the join ended at an instance. If it `isPaused` instead, the next call goes on with it. */
  run(): boolean {
    const { steps, registers } = this;
    const { meter } = this.context;
    const { delivery } = this.options;
    delivery?.body.reserve(this.literals.length);
    let at = Math.max(this.pausedAt, 0);
    this.pausedAt = NOT_PAUSED;
    for (;;) {
      // Go forward, up to an instance or to a step that fails.
      let isFound: boolean;
      for (; ; at++) {
        if (at === this.entry && this.stepsToCompiling <= 0 && delivery) {
          isFound = (this.compiled ??= this.compile(delivery))(registers);
          if (this.isPaused) return false;
          at--;
          break;
        }
        isFound = at === steps.length;
        if (isFound && delivery) this.deliver(delivery);
        this.stepsToCompiling--;
        if (isFound || !steps[at].first(registers)) break;
      }
      // Go back, to a loop that has another result.
      at = isFound ? this.resume : at < 0 ? -1 : steps[at].retry;
      if (isFound && at < 0) return true;
      while (at >= 0 && !steps[at].next?.(registers)) at = steps[at].retry;
      if (at < 0) return false;
      meter.spend(1);
      if (++at < this.entry || !this.hasTurned) this.moveEntry(at);
      if (meter.isPauseDue && delivery?.mayPause) {
        this.pausedAt = at;
        return false;
      }
    }
  }

  private moveEntry(entry: number): void {
    this.entry = entry;
    this.hasTurned = true;
    this.compiled = undefined;
  }

  private deliver(delivery: Delivery): void {
    const { body, consumer } = delivery;
    gather(this.registers, this.conjunction.outputs, consumer.values);
    body.length = delivery.sharedLength;
    for (const register of this.literals) {
      if (this.registers[register] !== ALWAYS) body.push(this.registers[register]);
    }
    delivery.instances++;
    consumer.accept(body);
  }

  private compile(delivery: Delivery): CompiledJoin {
    const code = new CodeWriter(this.conjunction.constants);
    let resume = 'return true;';
    for (let at = Math.max(this.entry - 1, 0); at < this.steps.length; at++) {
      this.steps[at].compile(code, at < this.entry);
      if (at < this.entry && delivery.mayPause) this.compilePause(code);
      if (this.steps[at].isLoop) code.line(`${code.object(this.context.meter)}.spend(1);`);
      if (at === this.resume) resume = code.fail;
    }
    const body = code.object(delivery.body);
    code.fill(code.object(delivery.consumer.values), this.conjunction.outputs);
    code.line(`let length = ${code.object(delivery)}.sharedLength;`);
    for (const literal of this.literals.map((register) => code.read(register))) {
      code.line(`if (${literal} !== ${ALWAYS}) ${body}.data[length++] = ${literal};`);
    }
    code.line(`${body}.length = length; ${code.object(delivery)}.instances++;`);
    code.line(`${code.object(delivery.consumer)}.accept(${body}); ${resume}`);
    return code.compile();
  }

  /** In the outermost loop alone, which can be taken up again where it is. */
  private compilePause(code: CodeWriter): void {
    const pause = `${code.handBack} ${code.object(this)}.pausedAt = ${this.entry}; return false;`;
    code.line(`if (${code.object(this.context.meter)}.isPauseDue) { ${pause} }`);
  }

  /**
   * Arithmetic runs as early as it can, often before the literal that guards it, as in `X != 0, Y = 1/X`.
   * So a fault counts only if the other goals can be met, or are faulty too: two faults must not hide each other.
   */
  private faultHandler(goal: ArithmeticGoal, stepNumber: number): FaultHandler {
    let others: Plan | undefined;
    return (registers) => {
      const [left, right] = [registers[goal.args[1]], registers[goal.args[2]]];
      const { delivery } = this.options;
      if (delivery ? !this.context.faults.isNews(goal, left, right) : this.hasFaultyInstance) return;
      others ??= this.planWithout(goal, stepNumber);
      for (const register of others.options.known) others.registers[register] = registers[register];
      others.prepare();
      if (!others.canBeMet()) return;
      if (delivery) this.context.faults.report(goal, left, right);
      else this.hasFaultyInstance = true;
    };
  }

  private canBeMet(): boolean {
    this.hasFaultyInstance = false;
    return this.run() || this.hasFaultyInstance;
  }

  private planWithout(faulty: Goal, stepNumber: number): Plan {
    const { conjunction, options } = this;
    const written = this.steps.slice(0, stepNumber).flatMap((step) => step.writes);
    const known = [...options.known, ...written.filter((register) => register < conjunction.registerCount)];
    const position = options.order.indexOf(faulty);
    const later = position < 0 ? [] : options.order.slice(position + 1);
    const rest = { ...conjunction, goals: later.filter((goal) => goal.kind !== 'enumerate') };
    return new Plan(this.context, rest, { known, order: orderGoals(rest, known) });
  }
}

/** The last loop that has a say in the values of `registers`, or -1. */
function lastLoopBehind(steps: readonly Step[], registers: readonly Register[]): number {
  const relevant = new Set(registers);
  for (let number = steps.length - 1; number >= 0; number--) {
    const { reads, writes, isLoop } = steps[number];
    if (!writes.some((register) => relevant.has(register))) continue;
    if (isLoop) return number;
    for (const register of reads) relevant.add(register);
  }
  return -1;
}
