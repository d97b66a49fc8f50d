/** Tells the dialects apart by their syntax. Where that leaves a choice, the lowering has the last word. */
import { formatLocation, type RunContext } from '@regatta/base';
import type { Dialect, Signature, Statement } from './ast';
import { differenceIn } from './differences';
import { type Evidence, evidenceIn } from './evidence/evidence';
import { Spellings } from './lexing/spellings';
import { syntaxError } from './messages/syntax-error';
import { type IncludeReader, type ParsedProgram, ProgramParser, type Refusal } from './program-parser';
import { suggestsDialect5 } from './signs';
import { excerptOf, locationOf, type SourceFile } from './source';

export interface ParseOptions {
  readonly dialect?: Dialect;
  /** Accept lparse's keywords without `#`. */
  readonly compat?: boolean;
  /** Refuse variables. */
  readonly ground?: boolean;
  /** Without one, `#include` is refused. */
  readonly readInclude?: IncludeReader;
  /** The folders in which `#include` looks last. */
  readonly includePath?: readonly string[];
}

export interface Readings {
  readonly preferred: ParsedProgram;
  /** The program in the other dialect, if that parses it and the dialect was left open. */
  other(): ParsedProgram | undefined;
  /** A warning about the first statement that the preferred dialect 3 and dialect 5 understand differently. */
  ambiguity(): string | undefined;
  /** What shows whether the preferred dialect 3 is meant. `given` are the predicates of facts from outside. */
  evidence(given: readonly Signature[]): Evidence | undefined;
}

const isRefusal = (result: ParsedProgram | Refusal) => 'mismatch' in result;
const only = (preferred: ParsedProgram): Readings => ({
  preferred,
  other: () => undefined,
  ambiguity: () => undefined,
  evidence: () => undefined,
});

/** Parses a program, or throws the syntax error of the dialect that read furthest. */
export function parseProgram(
  sources: readonly SourceFile[],
  options: ParseOptions,
  context: RunContext,
): Readings {
  const { dialect, compat = false, ground = false, readInclude, includePath } = options;
  const parser = new ProgramParser(
    sources,
    { spellings: new Spellings(), compat, ground, context },
    readInclude,
    includePath,
  );
  const first = parser.parse(dialect ?? 3);
  if (dialect !== undefined) {
    if (isRefusal(first)) throw syntaxError(first);
    return only(first);
  }
  let second: ParsedProgram | Refusal | undefined;
  const inDialect5 = () => (second ??= parser.parse(5));
  if (isRefusal(first)) {
    const result = inDialect5();
    if (!isRefusal(result)) return only(result);
    throw result.progress > first.progress ? syntaxError(result, first) : syntaxError(first, result);
  }
  const other = () => {
    const result = inDialect5();
    return isRefusal(result) ? undefined : result;
  };
  const newer = suggestsDialect5(first) ? other() : undefined;
  if (newer) return { ...only(newer), other: () => first };
  let warning: [string | undefined] | undefined;
  const ambiguity = () => (warning ??= [ambiguityWarning(first.statements, other)])[0];
  // All evidence lies in statements that differ, and most programs have none.
  const evidence = (given: readonly Signature[]) => (ambiguity() ? evidenceIn(first, given) : undefined);
  return { preferred: first, other, ambiguity, evidence };
}

function ambiguityWarning(statements: readonly Statement[], other: Readings['other']): string | undefined {
  for (const statement of statements) {
    const difference = differenceIn(statement);
    if (!difference) continue;
    if (!other()) return undefined;
    return [
      `% warning: ${formatLocation(locationOf(statement))}: read as dialect 3; choose with --dialect=3 or --dialect=5`,
      excerptOf(statement),
      `  ${difference}`,
    ].join('\n');
  }
  return undefined;
}
