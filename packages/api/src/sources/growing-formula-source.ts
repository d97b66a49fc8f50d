import { resolveOptions, type Settings } from '@regatta/base';
import { GrowingFormula, type Formula } from '@regatta/ir';
import { checkFormulaModel } from '@regatta/verify';
import { CHECKING_OPTIONS } from '../options/reasoning';
import type { Host } from '../run/job';
import type { Stopwatch } from '../run/stopwatch';
import { formulaConsequences } from './formula-source';
import type { ProblemSource, Step } from './problem-source';

/** A formula that is added to between searches. */
export class GrowingFormulaSource implements ProblemSource {
  readonly kind = 'formula';
  readonly isIncremental = true;
  stepCount = 0;
  private readonly growing: GrowingFormula;
  /** All that was added, if answers are to be checked. */
  private readonly parts: Formula[] | undefined;
  /** The latest step, as long as nothing has been added to it. */
  private step: Omit<Step, 'number'> | undefined;

  constructor(
    settings: Settings,
    private readonly host: Host,
    private readonly stopwatch: Stopwatch,
  ) {
    this.growing = new GrowingFormula(host.context);
    if (resolveOptions(CHECKING_OPTIONS, settings).verify) this.parts = [];
  }

  add(formula: Formula): void {
    this.stopwatch.enter('preprocessing');
    const added = this.host.blocking(() => this.growing.add(formula));
    this.parts?.push(added);
    this.step = undefined;
  }

  /** Makes the variables of these literals the formula's, and tells whether any was new. */
  declare(literals: readonly number[]): boolean {
    const fresh = literals.filter((literal) => this.growing.declare(Math.abs(literal)));
    if (fresh.length > 0) this.step = undefined;
    return fresh.length > 0;
  }

  /** The number of the variable that is written `7`, `x7` or by a name that OPB has given it. */
  numberOf(name: string): number | undefined {
    return this.growing.numberOf(new TextEncoder().encode(/^\d/.test(name) ? `x${name}` : name));
  }

  hasStep(): boolean {
    return true;
  }

  nextStep(): Step {
    return { ...(this.step ??= this.build()), number: ++this.stepCount };
  }

  close(): void {
    // It holds nothing but memory.
  }

  private build(): Omit<Step, 'number'> {
    const { growing, parts } = this;
    const { problem, costScale, sizes, variables, valuesIn } = this.host.blocking(() => growing.build());
    return {
      problem,
      costScale,
      sizes,
      literalOf: (literal) => growing.literalOf(literal),
      solution: (model) => ({ kind: 'formula', formula: variables, model: valuesIn(model) }),
      consequences: (estimate) => formulaConsequences(variables, estimate),
      check: parts && ((model, costs) => checkFormulaModel(parts, model, costs)),
    };
  }
}
