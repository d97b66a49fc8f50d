import { formatLocation, RegattaError, type RunContext, type Topic } from '@regatta/base';
import { type CoreProgram, type Origin, UNDEFINED_OPERATION, UndefinedValueError } from '../core';
import type { ArithmeticFaults, ArithmeticGoal } from '../join/goals';
import { calculate, INTEGER_RANGE } from '../terms/arithmetic';
import type { Term } from '../terms/term';
import { TermWriter } from '../terms/term-writer';

const MOST_NOTES = 20;
const LONGEST_TERM = 200;
const OTHER_DIALECT = 'If this program is for clingo 5, in which this is no error, use --dialect=5.';

/** The errors and notes that come up during instantiation. */
export class Diagnostics implements ArithmeticFaults {
  /** The rule that is being instantiated. */
  rule: Origin | undefined = undefined;
  /** Each place gets one note. */
  private readonly noted = new Set<Origin | undefined>();
  private readonly writer: TermWriter;

  constructor(
    private readonly program: CoreProgram,
    private readonly context: RunContext,
  ) {
    this.writer = new TermWriter(program.terms, program.dialect);
  }

  isNews(goal: ArithmeticGoal, left: Term, right: Term): boolean {
    return this.wouldTell(goal.origin) || this.isOverflow(goal, left, right);
  }

  report(goal: ArithmeticGoal, left: Term, right: Term): void {
    const culprit = [left, right].find((term) => Number.isNaN(this.program.terms.value(term)));
    if (culprit !== undefined) {
      const advice =
        'Only integers can be calculated with; restrict the variable, or define the constant with #const.';
      const topic = goal.kind === 'range' ? 'undefined-interval' : 'undefined-operation';
      this.undefinedValue(`cannot convert ${this.text(culprit)} to integer`, advice, goal.origin, topic);
    } else if (this.isOverflow(goal, left, right)) {
      throw this.error('integer overflow', INTEGER_RANGE, goal.origin);
    } else {
      this.undefinedValue(
        'division by zero',
        'Add a comparison that keeps the divisor from being 0.',
        goal.origin,
      );
    }
  }

  /** The value of a term that must be an integer; `NaN` if it is not and the run goes on. */
  integerOf(term: Term, role: string): number {
    const value = this.program.terms.value(term);
    if (Number.isNaN(value) && this.wouldTell()) {
      this.undefinedValue(
        `cannot convert ${this.text(term)} to integer`,
        `A ${role} must be an integer.`,
        this.rule,
        'ignored-tuple',
      );
    }
    return value;
  }

  /** An error, or a note that the instance is dropped, as the program's semantics has it. */
  undefinedValue(
    problem: string,
    advice: string,
    origin = this.rule,
    topic: Topic = 'undefined-operation',
  ): void {
    if (this.program.semantics.undefinedIsError) {
      const { message, location } = this.error(problem, `${advice}\n${OTHER_DIALECT}`, origin);
      throw new UndefinedValueError(problem, message, location);
    }
    if (!this.wouldTell(origin)) return;
    this.noted.add(origin);
    const note = `${UNDEFINED_OPERATION}, ${problem}${this.place(origin)}\nSuch instances are dropped.`;
    this.context.warn(
      this.noted.size < MOST_NOTES ? note : `${note} Further warnings of this kind are not shown.`,
      origin?.gist?.(topic),
    );
  }

  error(problem: string, advice: string, origin = this.rule): RegattaError {
    return new RegattaError('program', `${problem}${this.place(origin)}\n${advice}`, origin?.location);
  }

  text(term: Term): string {
    const text = this.writer.text(term);
    return text.length > LONGEST_TERM ? `${text.slice(0, LONGEST_TERM)}…` : text;
  }

  private wouldTell(origin = this.rule): boolean {
    return !this.noted.has(origin) && this.noted.size < MOST_NOTES;
  }

  private isOverflow(goal: ArithmeticGoal, left: Term, right: Term): boolean {
    const { terms } = this.program;
    return (
      goal.kind === 'compute' &&
      !Number.isNaN(calculate(goal.operator, terms.value(left), terms.value(right)))
    );
  }

  private place(origin = this.rule): string {
    return origin ? ` in:\n${formatLocation(origin.location)}: ${origin.text}\n${origin.excerpt}` : '';
  }
}
