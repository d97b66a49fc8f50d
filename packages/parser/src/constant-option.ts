import { RegattaError } from '@regatta/base';
import type { Dialect, StatementOf } from './ast';
import { parseConstant } from './grammar/directives';
import { LiteralParser } from './grammar/literals';
import { Lexer, Mismatch, plainReading } from './lexing/lexer';

/** Reads the value of one `--const name=term`. */
export function parseConstantOption(text: string, dialect: Dialect): StatementOf<'const'> {
  const source = { name: '--const', bytes: Buffer.from(text) };
  const lexer = new Lexer(source, dialect, { ...plainReading(), ground: true });
  try {
    lexer.seek(0);
    const definition = parseConstant(new LiteralParser(lexer));
    lexer.expect('end');
    return { kind: 'const', ...definition, override: true, source, start: 0, end: source.bytes.length };
  } catch (thrown) {
    if (!(thrown instanceof Mismatch)) throw thrown;
    const expected = 'Expected: NAME=TERM, with a name in lower case and a term without variables';
    throw new RegattaError('option', `'${text}': invalid value for Option 'const'\n${expected}`);
  }
}
