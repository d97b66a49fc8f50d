/** An instance of the WebAssembly module, `../assembly/index.ts`, which completes the rules of a step. */
import { compiledModule, WasmInstance, type Pausable, type RunContext } from '@regatta/base';
import type { GroundProgram, Loops, ProblemBuilder } from '@regatta/ir';
import type { TranslationOptions } from './options';

interface Exports {
  begin(): void;
  hasRules(atom: number): number;
  preset(atom: number, literal: number): void;
  applyDefaults(): void;
  addRules(): number;
  simplify(): void;
  analyseLoops(): void;
  encodeAtoms(variableCount: number): void;
  encodeGates(): number;
  encodeBypassed(): number;
  giveFindings(): void;
}

/** The atoms that are not simply false without rules. Each is a constant from the outset, or else `OPEN`. */
export interface Presets {
  readonly atoms: Iterable<number>;
  presetOf(atom: number, hasRules: boolean): number;
}

export interface Encoding {
  /** The solver's literal, by atom. */
  readonly literals: Int32Array;
  readonly loops: Loops;
  readonly headCycles: number;
}

/** What completion has found out. */
export interface Findings {
  readonly isContradictory: number;
  /** By atom: a literal, which is `TRUE_LITERAL` or `FALSE_LITERAL` if the atom is constant. */
  readonly values: Int32Array;
  readonly isOnLoop: Uint8Array;
}

/** Outputs are flat, so lists come in parts. */
type Encoded = Omit<Encoding, 'loops'> &
  Omit<Loops, 'supportHeads' | 'supportNeeds' | 'supportExtras'> &
  Record<'headStarts' | 'heads' | 'needStarts' | 'needs' | 'extraStarts' | 'extras', Int32Array> &
  Record<'needWeights' | 'extraWeights', Float64Array>;

export class Completer {
  private readonly wasm: WasmInstance<Exports>;

  constructor(
    options: TranslationOptions,
    private readonly builder: ProblemBuilder,
    context: RunContext,
  ) {
    this.wasm = new WasmInstance(compiledModule('completion'), 'translation', {
      limits: { checkLimits: () => context.checkLimits() },
      builder: this.builderImports(),
    });
    this.wasm.inputs.options = options;
  }

  /** Completes the rules of `program`, and makes its assumptions hold for good. One of the methods below follows. */
  *complete(program: GroundProgram, presets: Presets): Pausable {
    const { atomCount, ruleCount, rules, ruleWeights, assumptions } = program;
    this.wasm.inputs.program = {
      atomCount,
      ruleCount,
      rules: rules.view(),
      weights: ruleWeights.view(),
      assumptions: assumptions.view(),
    };
    this.wasm.call((module) => {
      module.begin();
      for (const atom of presets.atoms)
        module.preset(atom, presets.presetOf(atom, module.hasRules(atom) === 1));
      module.applyDefaults();
    });
    yield* this.repeat((module) => module.addRules());
    this.wasm.call((module) => module.simplify());
    yield;
    this.wasm.call((module) => module.analyseLoops());
    yield;
  }

  /** Adds the completion to the builder. `earlier` has, for each atom that matters, its literal so far or `UNSEEN`. */
  *encode(earlier: Int32Array): Pausable<Encoding> {
    this.wasm.inputs.atoms = { earlier };
    this.wasm.call((module) => module.encodeAtoms(this.builder.variableCount));
    yield* this.repeat((module) => module.encodeGates());
    yield* this.repeat((module) => module.encodeBypassed());
    this.wasm.inputs.program = undefined;
    const given = this.wasm.takeOutputs<Encoded>();
    const loops = {
      atomLiterals: given.atomLiterals,
      atomComponents: given.atomComponents,
      supportLiterals: given.supportLiterals,
      supportHeads: { starts: given.headStarts, items: given.heads },
      supportNeeds: { starts: given.needStarts, items: given.needs, weights: given.needWeights },
      supportExtras: { starts: given.extraStarts, items: given.extras, weights: given.extraWeights },
      supportBounds: given.supportBounds,
      supportIsDisjunctive: given.supportIsDisjunctive,
    };
    return { literals: given.literals, loops, headCycles: given.headCycles };
  }

  findings(): Findings {
    this.wasm.call((module) => module.giveFindings());
    return this.wasm.takeOutputs();
  }

  /** For work that is done a batch at a call. That also lets it switch to optimised code, once V8 has made some. */
  private *repeat(batch: (module: Exports) => number): Pausable {
    while (this.wasm.call(batch)) yield;
  }

  private builderImports(): WebAssembly.ModuleImports {
    const { builder } = this;
    return {
      reserve(clauseWords: number, sumTerms: number) {
        builder.reserveClauses(clauseWords);
        builder.reserveSums(sumTerms);
      },
      addVariables: (roles: number, count: number) => builder.addVariables(this.wasm.bytesAt(roles, count)),
      addClauses: (words: number, wordCount: number, clauseCount: number) =>
        builder.addPlainClauses(this.wasm.intsAt(words, wordCount), clauseCount),
      addSum: (head: number, literals: number, weights: number, count: number, bound: number) => {
        const { wasm } = this;
        builder.addWeightConstraint(head, wasm.intsAt(literals, count), wasm.floatsAt(weights, count), bound);
        return builder.variableCount;
      },
    };
  }
}
