import { type ByteScanner, IntVector } from '@regatta/base';

export const LARGEST_VARIABLE = 0x7fff_ffff;
const LONGEST_TITLE = 100;
/** A sentence may start with `ind` too, so there a number must follow. */
const TITLE = /^c\s+(p\s+show(?=\s|$)|ind(?=\s+[-+]?\d))/i;

/** The variables of a comment `c p show 1 2 0` or `c ind 1 2 0`, as model counters write them, if one comes next. */
export function readProjectionLine(scanner: ByteScanner): IntVector | undefined {
  const title = TITLE.exec(scanner.lookAtLine(LONGEST_TITLE))?.[0];
  if (title === undefined) return undefined;
  scanner.advance(Buffer.byteLength(title));
  const variables = new IntVector();
  while (!scanner.atLineEnd()) {
    const variable = scanner.integer('a variable to project on, or 0,');
    if (variable === 0) break;
    if (typeof variable !== 'number' || variable < 0 || variable > LARGEST_VARIABLE) {
      throw scanner.error(`expected a variable from 1 to ${LARGEST_VARIABLE} but found ${variable}`);
    }
    variables.push(variable);
  }
  if (!scanner.atLineEnd()) throw scanner.expected('the end of the line after the 0 of a projection');
  return variables;
}
