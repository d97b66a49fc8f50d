/** Steps that leave the work to an object from outside the join. */
import { NEVER } from '../../store/atom-base';
import type { Term } from '../../terms/term';
import type { CodeWriter } from '../code-writer';
import type { Enumerator, Register, TestGoal } from '../goals';
import { gather, Step } from './step';

export class Test extends Step {
  constructor(private readonly goal: TestGoal) {
    super(goal.args, [goal.literal], false);
  }

  first(registers: Int32Array): boolean {
    const { test, literal } = this.goal;
    gather(registers, this.reads, test.values);
    return (registers[literal] = test.test()) !== NEVER;
  }

  override compile(code: CodeWriter): void {
    const { test, literal } = this.goal;
    code.fill(code.object(test.values), this.reads);
    code.write(literal, `${code.object(test)}.test()`);
    code.failIf(`${code.read(literal)} === ${NEVER}`);
  }
}

export class Enumerate extends Step {
  private results: ArrayLike<Term> = [];
  private position = 0;

  constructor(
    private readonly enumerator: Enumerator,
    target: Register,
    inputs: readonly Register[],
  ) {
    super(inputs, [target], true);
  }

  first(registers: Int32Array): boolean {
    gather(registers, this.reads, this.enumerator.values);
    this.results = this.enumerator.enumerate();
    this.position = 0;
    return this.next(registers);
  }

  override next(registers: Int32Array): boolean {
    if (this.position === this.results.length) return false;
    registers[this.writes[0]] = this.results[this.position++];
    return true;
  }
}
