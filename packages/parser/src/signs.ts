/** What dialect 3 can parse, but only those who write dialect 5 would write. */
import type { Statement } from './ast';
import type { ParsedProgram } from './program-parser';
import { textOf } from './source';

const DIRECTIVE_SUFFIX = /^\[ ?(true|false|free|release|default|override) ?\]/;

export function suggestsDialect5({ statements, hasPrimes }: ParsedProgram): boolean {
  return hasPrimes || showsWithoutHiding(statements) || statements.some(isDirectiveSuffix);
}

function showsWithoutHiding(statements: readonly Statement[]): boolean {
  const directives = statements.filter((it) => it.kind === 'visibility' || it.kind === 'atom-visibility');
  return directives.length > 0 && directives.every(({ shown }) => shown);
}

/** In `#external e. [true] a.`, dialect 3 reads a sum whose upper bound is `a`. */
function isDirectiveSuffix(statement: Statement, index: number, statements: readonly Statement[]): boolean {
  const before = index > 0 ? statements[index - 1].kind : undefined;
  return (before === 'external' || before === 'const') && DIRECTIVE_SUFFIX.test(textOf(statement));
}
