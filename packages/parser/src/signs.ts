/** What dialect 3 can parse, but only those who write dialect 5 would write. */
import type { Statement } from './ast';
import type { ParsedProgram } from './program-parser';
import { decode, textOf } from './source';

const DIRECTIVE_SUFFIX = /^\[ ?(true|false|free|release|default|override) ?\]/;
const BRACKET_ENDS_LINE = /^[^\]]*\]\s*[%\n]/;

export function suggestsDialect5({ statements, hasPrimes }: ParsedProgram): boolean {
  return hasPrimes || showsWithoutHiding(statements) || statements.some(isDirectiveSuffix);
}

function showsWithoutHiding(statements: readonly Statement[]): boolean {
  const directives = statements.filter((it) => it.kind === 'visibility' || it.kind === 'atom-visibility');
  return directives.length > 0 && directives.every(({ shown }) => shown);
}

/**
 * In `#external e. [true] a.`, dialect 3 reads a sum whose upper bound is `a`. That is taken to be meant only
 * where the bracket starts a line, and the statement goes on in it.
 */
function isDirectiveSuffix(statement: Statement, index: number, statements: readonly Statement[]): boolean {
  const before = index > 0 ? statements[index - 1] : undefined;
  if (before?.kind !== 'external' && before?.kind !== 'const') return false;
  if (!DIRECTIVE_SUFFIX.test(textOf(statement))) return false;
  const { source, start, end } = statement;
  const startsLine = decode(source.bytes, Math.min(before.end, start), start).includes('\n');
  return !startsLine || BRACKET_ENDS_LINE.test(decode(source.bytes, start, end));
}
