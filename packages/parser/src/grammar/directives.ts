/** What follows the keywords that both dialects have. */
import type { StatementContent, Term } from '../ast';
import type { Lexer } from '../lexing/lexer';
import type { LiteralParser } from './literals';

/** `name = term`, as in `#const` and `--const`. */
export function parseConstant({ lexer, terms }: LiteralParser): { name: string; value: Term } {
  const name = lexer.expectText('name', 'the name of a constant, in lower case');
  lexer.expect('=');
  return { name, value: terms.parse() };
}

export function parseInclude(lexer: Lexer): StatementContent {
  return { kind: 'include', path: lexer.expectText('string', 'a file name in double quotes') };
}
