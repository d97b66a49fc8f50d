import {
  type ByteWriter,
  formatLocation,
  IntVector,
  type Pausable,
  type RunContext,
  Stopped,
  withoutPauses,
} from '@regatta/base';
import { ALWAYS, type ExternalValue, HeadKind, NativeRange } from '@regatta/ir';
import type { CoreProgram, Origin, Part, Predicate } from './core';
import type { Breaches } from './instantiate/breaches';
import { ChoiceMerger } from './instantiate/choice-merger';
import { Diagnostics } from './instantiate/diagnostics';
import { Externals } from './instantiate/externals';
import { Objective } from './instantiate/objective';
import { PartGrounder } from './instantiate/part-grounder';
import { Slicer, Volatility } from './instantiate/slicer';
import type { Statement } from './instantiate/statement';
import { statementsOf } from './instantiate/program-statements';
import { ruleStatistics, type RuleStatistics } from './instantiate/statistics';
import type { Workspace } from './instantiate/workspace';
import { WorkMeter } from './join/work-meter';
import { AtomWriter } from './output/atom-writer';
import type { Output, OutputContext } from './output/output';
import { ReifiedOutput } from './output/reified-output';
import { SinkOutput, type SinkTarget } from './output/sink-output';
import { argumentValues, SymbolTable } from './output/symbol-table';
import { TextOutput } from './output/text-output';
import { Visibility } from './output/visibility';
import { isAuxiliary } from './schedule/projection';
import { AtomBase, keyOfPropositional, NEVER } from './store/atom-base';
import { type ExternalFunctions, type FunctionValue, termOfValue, type TermValue } from './terms/term-value';

/** New code is slower than the interpreter until the engine has optimised it, which takes some milliseconds. */
const STEPS_BEFORE_COMPILING = 300_000;

/** Where the ground program goes. The caller flushes a writer. */
export type GroundTarget = SinkTarget | { readonly text: ByteWriter } | { readonly reify: ByteWriter };

export interface GrounderOptions {
  /** Replaces each disjunction by normal rules, which keeps the answers if there are no head cycles. */
  readonly shift?: boolean;
  readonly functions?: ExternalFunctions;
  /** Makes constraints derive these, for a program that is grounded in one pass. */
  readonly breaches?: Breaches;
  /** Takes a line for each join that is planned and each rule that is done. */
  readonly trace?: (line: string) => void;
  /** How many steps of a join are interpreted before it is compiled. */
  readonly stepsBeforeCompiling?: number;
}

interface Extent {
  readonly steps?: number;
  readonly baseOnly?: boolean;
}

export interface GroundAtom {
  readonly args: TermValue[];
  /** The program atom, or `ALWAYS` for a fact. */
  readonly literal: number;
}

/** Grounds a core program, in one go, step by step, or part by part. */
export class Grounder {
  private readonly workspace: Workspace;
  private readonly atomWriter: AtomWriter;
  private readonly symbols: SymbolTable;
  private readonly statements: Statement[];
  private readonly slicer: Slicer;
  private readonly partGrounder: PartGrounder;

  constructor(program: CoreProgram, target: GroundTarget, options: GrounderOptions, context: RunContext) {
    const { terms } = program;
    const atoms = new AtomBase(program.predicates.all, {
      onFact: (relation, row) => output.fact(relation, row),
      onProved: (atom) => output.rule(HeadKind.Disjunction, IntVector.from([atom]), new IntVector(0)),
      onRedefinition: (atom) => this.refuseRedefinition(atom),
    });
    const visibility = new Visibility(program, atoms);
    const diagnostics = new Diagnostics(program, context);
    this.atomWriter = new AtomWriter(terms, atoms, program.dialect);
    this.symbols = new SymbolTable(terms, atoms, this.atomWriter);
    const output: Output = this.outputFor(target, {
      program,
      atoms,
      visibility,
      range: new NativeRange(context),
    });
    this.workspace = {
      program,
      terms,
      atoms,
      output,
      visibility,
      diagnostics,
      faults: diagnostics,
      meter: new WorkMeter(context),
      choices: new ChoiceMerger(output),
      externals: new Externals(atoms, output),
      objective: new Objective(program, output),
      slice: { number: 0, step: new Int32Array(1), guard: ALWAYS },
      sharedTests: new WeakMap(),
      negatesSymbols: program.semantics.negatesSymbols,
      functions: options.functions,
      breaches: options.breaches,
      shifts: options.shift ?? false,
      trace: options.trace,
      stepsBeforeCompiling: options.stepsBeforeCompiling ?? STEPS_BEFORE_COMPILING,
    };
    this.statements =
      program.stepping === 'named'
        ? []
        : statementsOf(program, 'sink' in target, options.breaches !== undefined);
    this.partGrounder = new PartGrounder(this.workspace, this.statements);
    this.slicer = new Slicer(this.workspace, this.statements);
  }

  get firstStep(): number {
    return this.slicer.firstStep;
  }

  /** The rule that is being grounded, or that was when grounding was stopped. */
  get currentRule(): Origin | undefined {
    return this.workspace.diagnostics.rule;
  }

  /** Grounds the whole program as one step; an incremental one as it stands after `steps` steps. */
  groundAll(extent: Extent = {}): void {
    withoutPauses(this.groundAllPausing(extent));
  }

  *groundAllPausing({ steps = 1, baseOnly = false }: Extent): Pausable {
    try {
      yield* this.slicer.groundUpTo(baseOnly ? -1 : steps, Volatility.Final);
    } catch (error) {
      throw this.namingRule(error);
    }
    this.endStep();
  }

  /** Grounds what the steps up to `step` add, and ends a step of the ground program. */
  groundStep(step: number): void {
    this.attempt(() => withoutPauses(this.slicer.groundUpTo(step, Volatility.Guarded)));
    this.endStep();
  }

  /** Grounds these parts of an open program together, and leaves the step open for more. */
  groundParts(parts: readonly Part[]): void {
    this.attempt(() => this.partGrounder.ground(parts));
  }

  endStep(): void {
    const { atoms, externals, objective, output } = this.workspace;
    objective.endStep();
    externals.endStep();
    atoms.endStep();
    output.endStep();
  }

  /** The program atom, `ALWAYS` for a fact, or nothing if it cannot be true. */
  literalOf({ name, args, negated }: FunctionValue): number | undefined {
    const { atoms, program, terms } = this.workspace;
    const predicate = program.predicates.find(name, args.length, negated);
    if (!predicate) return undefined;
    const relation = atoms.relationOf(predicate);
    const columns = args.map((arg) => termOfValue(terms, arg));
    relation.table.setKey(args.length > 0 ? columns : [keyOfPropositional(predicate)]);
    const literal = atoms.literal(relation);
    return literal === NEVER ? undefined : literal;
  }

  isExternal(atom: number): boolean {
    return atom > 0 && atom <= this.workspace.atoms.count && this.workspace.externals.isOpen(atom);
  }

  /** For an atom that `isExternal`. It takes effect when the step ends. */
  assign(atom: number, value: ExternalValue): void {
    this.workspace.externals.assign(atom, value);
  }

  /** Those that the program mentions. */
  predicates(): Predicate[] {
    return this.workspace.program.predicates.all.filter((predicate) => !isAuxiliary(predicate));
  }

  statistics(): RuleStatistics[] {
    return ruleStatistics(this.statements);
  }

  symbolValue(symbol: number): TermValue {
    return this.symbols.value(symbol);
  }

  /** Whether a symbol is shown by `#show term`, rather than as an atom. */
  isShownTerm(symbol: number): boolean {
    return this.symbols.isTerm(symbol);
  }

  /** The atoms of a predicate that can be true, whether shown or not. */
  *atomsOf(name: string, arity: number, negated = false): Iterable<GroundAtom> {
    const { atoms, program, terms } = this.workspace;
    const predicate = program.predicates.find(name, arity, negated);
    if (!predicate) return;
    const relation = atoms.relationOf(predicate);
    for (let row = 0; row < relation.table.count; row++) {
      if (atoms.predicateAt(relation, relation.table, row) !== predicate) continue;
      yield { args: argumentValues(terms, relation, row, arity), literal: relation.literals.data[row] };
    }
  }

  private outputFor(target: GroundTarget, context: OutputContext): Output {
    if ('sink' in target) return new SinkOutput(target, context, this.symbols);
    return 'text' in target ? new TextOutput(target.text, context) : new ReifiedOutput(target.reify, context);
  }

  private attempt(ground: () => void): void {
    try {
      ground();
    } catch (error) {
      throw this.namingRule(error);
    }
  }

  private namingRule(error: unknown): unknown {
    const rule = this.currentRule;
    if (!(error instanceof Stopped) || !rule) return error;
    return new Stopped(
      error.reason,
      `while grounding the rule at ${formatLocation(rule.location)}: ${rule.text}`,
    );
  }

  private refuseRedefinition(atom: number): never {
    const place = this.workspace.atoms.placeOf(atom);
    throw this.workspace.diagnostics.error(
      `redefinition of ${place && this.atomWriter.text(place)}, an atom of an earlier step,${this.currentRule ? '' : ' by a fact'}`,
      'Each step must derive atoms of its own: give this one the step number as an argument.',
    );
  }
}
