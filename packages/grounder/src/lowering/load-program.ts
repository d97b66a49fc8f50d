import { formatLocation, RegattaError, resolveOptions, type RunContext, type Settings } from '@regatta/base';
import type { Dialect, IncludeReader, ParsedProgram, Readings, SourceFile } from '@regatta/parser';
import { parseConstantOption, parseProgram } from '@regatta/parser';
import type { CoreProgram } from '../core';
import type { FunctionValue, TermValue } from '../terms/term-value';
import { type IncmodeSettings, incmodeSettings } from './incmode';
import { LANGUAGE_OPTIONS } from './options';
import { Rejection } from './origins';
import { ProgramLowering, type Script } from './program-lowering';

/** What a program may reach beyond its own text. */
export interface ProgramEnvironment {
  /** Without one, `#include` is an error. */
  readonly readInclude?: IncludeReader;
  /** Further facts for the base part. Constants are not replaced in them. */
  readonly facts?: readonly FunctionValue[];
  /** Values that beat `#const` and `--const`. */
  readonly constants?: ReadonlyMap<string, TermValue>;
}

export interface LoadedProgram {
  /** It tells its `dialect`, and by `stepping` whether it is incremental. */
  readonly program: CoreProgram;
  readonly scripts: readonly Script[];
  /** What the constants `imin`, `imax` and `istop` say, in a program with `#include <incmode>`. */
  readonly incmode: IncmodeSettings;
  /** The context to ground with: the given one, less the notes that `--warn` has switched off. */
  readonly context: RunContext;
}

/** Parses a program, settles its dialect, and lowers it to the core language. */
export function loadProgram(
  sources: readonly SourceFile[],
  settings: Settings,
  { readInclude, facts = [], constants = new Map() }: ProgramEnvironment,
  context: RunContext,
): LoadedProgram {
  const options = resolveOptions(LANGUAGE_OPTIONS, settings);
  const read = (dialect?: Dialect) =>
    settleDialect(parseProgram(sources, { ...options, dialect, readInclude }, context), (parsed) => {
      const constantOptions = (options.const ?? []).map((text) => parseConstantOption(text, parsed.dialect));
      return new ProgramLowering(parsed, { constantOptions, constants, facts }, context);
    });
  const { lowering, remark } = options.dialect ? readAs(Number(options.dialect) as Dialect, read) : read();
  const { program, scripts, draft } = lowering;
  if (remark && options.warn.has('other')) context.warn(remark);
  for (const warning of draft.warnings) if (options.warn.has(warning.class)) context.warn(warning.message);
  if (options.warn.has('atom-undefined')) {
    for (const message of draft.usage.neverDefinedWarnings(program.predicates)) context.warn(message);
  }
  const quiet = { checkLimits: () => context.checkLimits(), warn() {} };
  return {
    program,
    scripts,
    incmode: program.stepping === 'incmode' ? incmodeSettings(lowering) : {},
    context: options.warn.has('operation-undefined') ? context : quiet,
  };
}

/** Reads the program in the dialect that the user chose. A rejection says so if the other one would do. */
function readAs<Result>(dialect: Dialect, read: (dialect: Dialect) => Result): Result {
  const result = caught(Rejection, () => read(dialect));
  if (!(result instanceof Rejection)) return result;
  const other = dialect === 3 ? 5 : 3;
  if (!(caught(RegattaError, () => read(other)) instanceof RegattaError)) {
    result.message += `\nDialect ${other} accepts this program as it is: see whether --dialect=${other} is meant.`;
  }
  throw result;
}

/** The result of `work`, or what it throws if that is of the given kind. */
function caught<Fault, Result>(
  kind: abstract new (...args: never[]) => Fault,
  work: () => Result,
): Result | Fault {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof kind) return thrown;
    throw thrown;
  }
}

/** Falls back on the other dialect where the preferred one gives the program no meaning. */
function settleDialect(
  readings: Readings,
  lower: (parsed: ParsedProgram) => ProgramLowering,
): { lowering: ProgramLowering; remark?: string } {
  const attempt = (parsed: ParsedProgram) => caught(Rejection, () => lower(parsed));
  const first = attempt(readings.preferred);
  const trouble = first instanceof Rejection ? first.statement : first.draft.doubt;
  const other = trouble && readings.other();
  const second = other && attempt(other);
  if (trouble && second instanceof ProgramLowering) {
    const reason = first instanceof Rejection ? `finds ${first.problem}` : `has no value for ${trouble.text}`;
    const note = `% note: read as dialect 5, because dialect 3 ${reason} at ${formatLocation(trouble.location)}`;
    return { lowering: second, remark: second.program.dialect === 5 ? note : undefined };
  }
  if (first instanceof ProgramLowering) return { lowering: first, remark: readings.ambiguity() };
  throw second instanceof Rejection ? laterOf(first, second, readings.preferred) : first;
}

/** The rejection by the dialect that got further, or by dialect 3 on a tie. */
function laterOf(first: Rejection, second: Rejection, { statements, dialect }: ParsedProgram): RegattaError {
  const [own, other] = [first, second].map(({ statement: { source, start } }) =>
    statements.findIndex((statement) => statement.source === source && statement.end > start),
  );
  return own > other || (own === other && dialect === 3) ? first : second;
}
