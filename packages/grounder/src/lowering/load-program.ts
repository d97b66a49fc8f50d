import { RegattaError, resolveOptions, type RunContext, type Settings } from '@regatta/base';
import type { Dialect, IncludeReader, ParsedProgram, Signature, SourceFile } from '@regatta/parser';
import { parseConstantOption, parseProgram } from '@regatta/parser';
import { type CoreProgram, UNDEFINED_OPERATION, UndefinedValueError } from '../core';
import type { FunctionValue, TermValue } from '../terms/term-value';
import { caught, type Choice, chooseDialect, noteOfDialect5, readAs } from './dialect-choice';
import { type IncmodeSettings, incmodeSettings } from './incmode';
import { LANGUAGE_OPTIONS, type WarningClass } from './options';
import type { Remark } from './predicate-usage';
import { ProgramLowering, type Script } from './program-lowering';

/** What a program may reach beyond its own text, and who it comes from. */
export interface ProgramEnvironment {
  /** Without one, `#include` is an error. It may be asked for a file twice. */
  readonly readInclude?: IncludeReader;
  /** The folders in which `#include` looks last. */
  readonly includePath?: readonly string[];
  /** Further facts for the base part. Constants are not replaced in them. */
  readonly facts?: readonly FunctionValue[];
  /** Values that beat `#const` and `--const`. */
  readonly constants?: ReadonlyMap<string, TermValue>;
  /** The user may as well mean dialect 5, so a program that both dialects accept is judged by the evidence. */
  readonly weighsDialects?: boolean;
}

export interface LoadedProgram {
  /** It tells its `dialect`, and by `stepping` whether it is incremental. */
  readonly program: CoreProgram;
  readonly scripts: readonly Script[];
  /** What the constants `imin`, `imax` and `istop` say, in a program with `#include <incmode>`. */
  readonly incmode: IncmodeSettings;
  /** The context to ground with: the given one, less the notes that `--warn` has switched off. */
  readonly context: RunContext;
  /** Gives the warnings about a program whose script may define `main`. They hold only if it does not. */
  readonly warnWithoutMain?: () => void;
  /** Present if grounding may yet show that dialect 3 was not meant. Such a program has no steps or scripts. */
  readonly provisional?: ProvisionalDialect;
}

export interface ProvisionalDialect {
  /** The warnings about this reading, which are to be given if it stands. */
  readonly warnings: readonly string[];
  /** The program in dialect 5, if the grounder's `error` speaks for that and `startOver` then agrees. */
  reconsider(error: unknown, startOver: () => boolean): LoadedProgram | undefined;
}

/** Parses a program, settles its dialect, and lowers it to the core language. */
export function loadProgram(
  sources: readonly SourceFile[],
  settings: Settings,
  environment: ProgramEnvironment,
  context: RunContext,
): LoadedProgram {
  return new ProgramLoader(sources, settings, environment, context).load();
}

class ProgramLoader {
  private readonly options;

  constructor(
    private readonly sources: readonly SourceFile[],
    settings: Settings,
    private readonly environment: ProgramEnvironment,
    private readonly context: RunContext,
  ) {
    this.options = resolveOptions(LANGUAGE_OPTIONS, settings);
  }

  load(): LoadedProgram {
    const { dialect } = this.options;
    return this.finish(dialect ? readAs(Number(dialect) as Dialect, (each) => this.read(each)) : this.read());
  }

  private read(dialect?: Dialect): Choice {
    const { options, context } = this;
    const { readInclude, includePath, weighsDialects, facts = [], constants = new Map() } = this.environment;
    const readings = parseProgram(this.sources, { ...options, dialect, readInclude, includePath }, context);
    const lower = (parsed: ParsedProgram) => {
      const constantOptions = (options.const ?? []).map((text) => parseConstantOption(text, parsed.dialect));
      return new ProgramLowering(parsed, { constantOptions, constants, facts }, context);
    };
    const weigh = () => readings.evidence(facts.map(signatureOfFact));
    return chooseDialect(readings, lower, weighsDialects ? weigh : undefined);
  }

  private finish(choice: Choice): LoadedProgram {
    const { context, options } = this;
    const { lowering, isProvisional } = choice;
    const { program, scripts } = lowering;
    const warnings = warningsOf(choice, options.warn);
    const warn = () => warnings.forEach(({ message, gist }) => context.warn(message, gist));
    const mayHaveMain = program.dialect === 5 && scripts.length > 0;
    if (!isProvisional && !mayHaveMain) warn();
    return {
      program,
      scripts,
      incmode: program.stepping === 'incmode' ? incmodeSettings(lowering) : {},
      context: groundingContext(options.warn, context),
      warnWithoutMain: mayHaveMain ? warn : undefined,
      provisional: isProvisional
        ? { warnings: warnings.map(({ message }) => message), reconsider: this.reconsider.bind(this) }
        : undefined,
    };
  }

  /** The text is parsed again, so that no syntax tree has to outlive the grounding. */
  private reconsider(error: unknown, startOver: () => boolean): LoadedProgram | undefined {
    if (!(error instanceof UndefinedValueError) || !error.location) return undefined;
    const choice = caught(RegattaError, () => this.read(5));
    if (choice instanceof RegattaError || !startOver()) return undefined;
    const reason = `stops at undefined arithmetic (${error.problem})`;
    const remark = noteOfDialect5({ reason, location: error.location, isGuess: true });
    return this.finish({ lowering: choice.lowering, remark, isGuess: true });
  }
}

function signatureOfFact({ name, args, negated = false }: FunctionValue): Signature {
  return { name, arity: args.length, negated };
}

export function groundingContext(enabled: ReadonlySet<WarningClass>, context: RunContext): RunContext {
  if (enabled.has('operation-undefined')) return context;
  return {
    checkLimits: () => context.checkLimits(),
    pauses: context.pauses,
    warn(message) {
      if (!message.startsWith(UNDEFINED_OPERATION)) context.warn(message);
    },
  };
}

export function warningsOf(
  { lowering, remark, isGuess }: Choice,
  enabled: ReadonlySet<WarningClass>,
): Remark[] {
  const { draft, program } = lowering;
  return [
    ...(remark && (isGuess || enabled.has('other')) ? [{ message: remark }] : []),
    ...draft.warnings.filter((warning) => enabled.has(warning.class)),
    ...(enabled.has('atom-undefined') ? draft.usage.neverDefinedWarnings(program.predicates) : []),
  ];
}
