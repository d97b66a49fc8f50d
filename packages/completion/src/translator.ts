import { IntVector, withoutPauses, type Pausable, type RunContext, type Settings } from '@regatta/base';
import {
  AUXILIARY,
  FALSE_LITERAL,
  ProblemBuilder,
  TRUE_LITERAL,
  forEachPair,
  listCount,
  noLoops,
  positive,
  type CostScale,
  type GroundProgram,
  type Problem,
} from '@regatta/ir';
import { Completer, type Encoding } from './completer';
import { compileExtendedRules } from './normal-rules/compile';
import { translationOptions, type TranslationOptions } from './options';
import { mergeSharedHeads } from './shared-heads';
import { ArcTable } from './steps/arc-table';
import { AtomTable } from './steps/atom-table';
import { Costs } from './steps/costs';
import { StepNumbers } from './steps/step-numbers';
import { ShownSymbols } from './steps/shown-symbols';

export interface Translation {
  /** Its models correspond one to one to the answer sets of all steps so far. */
  readonly problem: Problem;
  readonly costScale: CostScale;
  /** The symbol of each entry of `problem.shown`. Each occurs once, and keeps its place in later steps. */
  readonly shownSymbols: Int32Array;
  /** The solver's literal for a program literal or `ALWAYS`. */
  readonly literalOf: (programLiteral: number) => number;
  /** Totals of all steps so far, by the name that `--stats` prints. */
  readonly stats: Readonly<Record<string, number>>;
}

/** Turns the steps of a ground program into the problems that a solver loads. */
export class Translator {
  private readonly options: TranslationOptions;
  private readonly builder = new ProblemBuilder();
  private readonly atoms: AtomTable;
  private readonly stepNumbers = new StepNumbers();
  private readonly arcs = new ArcTable(this.builder);
  private readonly shown = new ShownSymbols();
  private readonly costs = new Costs();
  /** Kept for the next step, if one may follow. */
  private completer: Completer | undefined;
  private projection: IntVector | undefined;
  private readonly totals = { rules: 0, weightConstraints: 0, loopAtoms: 0, components: 0, headCycles: 0 };

  /** `isIncremental` says whether more steps may follow the first. `describe` is how errors name an atom. */
  constructor(
    settings: Settings,
    private readonly isIncremental: boolean,
    private readonly context: RunContext,
    describe?: (atom: number) => string,
  ) {
    this.options = translationOptions(settings);
    this.atoms = new AtomTable(isIncremental, describe);
  }

  /** Forgets the minimize statements of the steps so far. */
  dropCosts(): void {
    this.costs.clear();
  }

  /** Translates the next step, and keeps nothing of `step` itself. */
  translate(step: GroundProgram): Translation {
    return withoutPauses(this.translatePausing(step));
  }

  *translatePausing(step: GroundProgram): Pausable<Translation> {
    const { atoms, builder } = this;
    atoms.beginStep(step);
    const { loops, headCycles } = yield* this.translateRules(step);
    atoms.assumeExternals(builder);
    this.translateDirectives(step);
    const costScale = this.costs.encode(builder);
    const problem = {
      ...builder.build(loops),
      arcs: this.arcs.endStep(this.context),
      atoms: atoms.literals.view(),
      disjuncts: step.disjuncts.view().map((atom) => atoms.literalOf(atom)),
    };
    return {
      problem,
      costScale,
      shownSymbols: this.shown.symbols.view(),
      literalOf: atoms.literalOf.bind(atoms),
      stats: this.count(step, problem, headCycles),
    };
  }

  private *translateRules(step: GroundProgram): Pausable<Omit<Encoding, 'literals'>> {
    const { atoms, options, context } = this;
    // Where grounding has settled everything, this spares starting the module.
    if (step.ruleCount === 0 && step.atomCount === 0) return { loops: noLoops(), headCycles: 0 };
    const completer = this.completer ?? new Completer(options, this.builder, context);
    const rewritten = (rules: GroundProgram) =>
      mergeSharedHeads(compileExtendedRules(rules, options, context), context);
    const literals = atoms.literals.view();
    if (!this.isIncremental) {
      yield* completer.complete(rewritten(step), atoms.presets());
      const encoding = yield* completer.encode(literals);
      literals.set(encoding.literals);
      return encoding;
    }
    this.completer = completer;
    const rules = this.stepNumbers.rulesOf(step);
    const programAtoms = this.stepNumbers.atoms.view();
    yield* completer.complete(rewritten(rules), atoms.presetsAmong(programAtoms));
    const encoding = yield* completer.encode(programAtoms.map((atom) => literals[atom]));
    programAtoms.forEach((atom, number) => (literals[atom] = encoding.literals[number]));
    return encoding;
  }

  private translateDirectives(step: GroundProgram): void {
    const { builder } = this;
    const literalOf = (programLiteral: number) => this.atoms.settledLiteralOf(programLiteral);
    if (this.isIncremental) for (const literal of step.assumptions.view()) builder.assume(literalOf(literal));
    for (const [priority, terms] of step.costs) this.costs.add(priority, terms, literalOf);
    step.forEachEdge((from, to, condition) => this.arcs.add(from, to, this.conditionOf(condition.view())));

    for (const { atom, condition, modifier, bias, priority } of step.heuristics) {
      const literal = literalOf(atom);
      if (literal <= FALSE_LITERAL) continue;
      const hint = { literal, modifier, bias, priority, condition: this.conditionOf(condition) };
      if (hint.condition !== FALSE_LITERAL) builder.addHint(hint);
    }

    forEachPair(step.shows, (symbol, condition) => this.shown.add(symbol, literalOf(condition)));
    this.shown.showIn(builder);
    if (step.projected) {
      // The constant keeps a projection on no atom apart from none at all.
      this.projection ??= IntVector.from([TRUE_LITERAL]);
      for (const atom of step.projected.view()) this.projection.push(literalOf(atom));
    }
    for (const literal of this.projection?.view() ?? []) builder.project(literal);
  }

  /** A literal for the conjunction of some program literals. */
  private conditionOf(condition: ArrayLike<number>): number {
    if (condition.length === 1) return this.atoms.settledLiteralOf(condition[0]);
    const literals = Array.from(condition, (literal) => this.atoms.settledLiteralOf(literal)).filter(
      (literal) => literal !== TRUE_LITERAL,
    );
    if (literals.includes(FALSE_LITERAL)) return FALSE_LITERAL;
    if (literals.length <= 1) return literals.at(0) ?? TRUE_LITERAL;
    const conjunction = positive(this.builder.newVariable(AUXILIARY));
    this.builder.addConjunction(conjunction, Int32Array.from(literals));
    return conjunction;
  }

  private count(
    step: GroundProgram,
    { loops, weightConstraints }: Problem,
    headCycles: number,
  ): Translation['stats'] {
    const totals = this.totals;
    totals.rules += step.ruleCount;
    totals.weightConstraints += listCount(weightConstraints);
    totals.loopAtoms += loops.atomLiterals.length;
    totals.components += (loops.atomComponents.at(-1) ?? -1) + 1;
    totals.headCycles += headCycles;
    return {
      Atoms: this.atoms.literals.length - 1,
      Rules: totals.rules,
      Variables: this.builder.variableCount - 1,
      Clauses: this.builder.clauseCount,
      'Weight constraints': totals.weightConstraints,
      'Loop atoms': totals.loopAtoms,
      'Loop components': totals.components,
      'Head cycles': totals.headCycles,
    };
  }
}
