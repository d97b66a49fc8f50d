/** What follows the keywords that both dialects have. */
import type { StatementContent, Term } from '../ast';
import { wordEnd } from '../lexing/characters';
import { type Lexer, Mismatch } from '../lexing/lexer';
import { decode } from '../source';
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

/** The code from behind the current token up to `closer`. */
export function parseScript(lexer: Lexer, closer: '#end_lua' | '#end'): StatementContent {
  const { bytes } = lexer.source;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = text.indexOf(closer, lexer.end);
  // In Lua, `#endings` is the length of a table.
  while (end >= 0 && wordEnd(bytes, end + 1) > end + closer.length) end = text.indexOf(closer, end + 1);
  if (end < 0) throw new Mismatch('a statement', `This script never ends: close it with '${closer}.'`);
  const code = decode(bytes, lexer.end, end);
  lexer.seek(end + closer.length);
  return { kind: 'script', code };
}
