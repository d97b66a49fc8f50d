import { IntVector, type RunContext } from '@regatta/base';
import { ALWAYS, GroundProgram, HeadKind } from '@regatta/ir';
import type { TranslationOptions } from '../options';
import { countUp } from './counter';
import { MonotoneRules, NEVER, type Term } from './monotone-rules';
import { sortDigits } from './sorter';

/** Beyond this many atoms for each term, a sorting network is likely to be smaller than a counter. */
const COUNTER_ATOMS_PER_TERM = 48;

/**
 * The rules and assumptions of `program`, with normal rules in place of the extended ones that the options name
 * and of weight rules whose sums no double holds. New atoms follow the program's, which determine them.
 */
export function compileExtendedRules(
  program: GroundProgram,
  options: TranslationOptions,
  context: RunContext,
): GroundProgram {
  const { data, length } = program.ruleWeights;
  if (!options.compilesChoices && !options.compilesWeights && hasSafeSum(data, length)) return program;
  const compiler = new RuleCompiler(program.atomCount, options, context);
  program.replayRules(compiler);
  for (const literal of program.assumptions.view()) compiler.compiled.assume(literal);
  return compiler.compiled;
}

function hasSafeSum(weights: ArrayLike<number>, length: number): boolean {
  let sum = 0;
  for (let index = 0; index < length; index++) sum += Math.abs(weights[index]);
  return sum <= Number.MAX_SAFE_INTEGER;
}

class RuleCompiler {
  readonly compiled = new GroundProgram();
  private readonly rules = new MonotoneRules(this.compiled);
  /** By atom: the new atom that holds when it does not, or 0. */
  private readonly complements: Int32Array;

  constructor(
    atomCount: number,
    private readonly options: TranslationOptions,
    private readonly context: RunContext,
  ) {
    this.compiled.atomCount = atomCount;
    this.complements = new Int32Array(atomCount + 1);
  }

  rule(kind: HeadKind, head: IntVector, body: IntVector): void {
    if ((this.compiled.ruleCount & 0xfff) === 0) this.context.checkLimits();
    if (kind !== HeadKind.Choice || !this.options.compilesChoices)
      return this.compiled.rule(kind, head, body);
    const condition = this.conditionFor(body);
    for (const atom of head.view()) this.rules.derive(atom, condition, -this.complementOf(atom));
  }

  weightRule(head: number, bound: number, body: IntVector, weights: ArrayLike<number>): void {
    if (!this.options.compilesWeights && hasSafeSum(weights, body.length)) {
      return this.compiled.weightRule(head, bound, body, weights);
    }
    this.context.checkLimits();
    const terms = Array.from(body.view(), (literal, index) => ({
      literal,
      weight: Math.min(weights[index], bound),
    }))
      .filter(({ weight }) => weight > 0)
      .sort((first, second) => second.weight - first.weight);
    const condition = bound <= 0 ? ALWAYS : this.sumReaches(terms, bound);
    // A rule that never applies still defines its head, which may be external.
    if (condition === NEVER) this.rules.derive(head, this.rules.newAtom());
    else this.rules.derive(head, condition);
  }

  private sumReaches(terms: Term[], bound: number): number {
    return (
      countUp(this.rules, terms, bound, COUNTER_ATOMS_PER_TERM * terms.length) ??
      sortDigits(this.rules, terms, bound, this.context)
    );
  }

  private conditionFor(body: IntVector): number {
    if (body.length <= 1) return body.length === 0 ? ALWAYS : body.data[0];
    const atom = this.rules.newAtom();
    this.compiled.rule(HeadKind.Disjunction, IntVector.from([atom]), body);
    return atom;
  }

  private complementOf(atom: number): number {
    if (this.complements[atom] === 0) {
      this.complements[atom] = this.rules.newAtom();
      this.rules.derive(this.complements[atom], -atom);
    }
    return this.complements[atom];
  }
}
