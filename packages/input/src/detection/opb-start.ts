/** Tells OPB without a header from a logic program, whose first statement may have a colon, a relation and a `;` too. */
import { MOST_UNCLEAR_LINES } from './lines';

/** What a program has soon, and OPB only in names and comments. */
const PROGRAM_PUNCTUATION = /\.(\s|$)|[{}"]|(?<!\w)[%#]/;
const TERM = /^[+-]?\s*\d+\s*\*?\s*~?[A-Za-z_]/;
const AT_LABEL = /^@[^\s:]+\s*:?\s*/;
const COLON_LABEL = /^([^\s:]+)\s*:\s*/;
const COMPARISON = /[<>=≤≥≠]\s*[-+−]?\s*\d+$/;

export function startsAsOpb(lines: Iterable<string>): boolean {
  let text = '';
  let count = 0;
  for (const line of lines) {
    if (line.startsWith('*')) continue;
    const code = withPlainNames(line.replace(/;\s*\*.*/, ';'));
    if (PROGRAM_PUNCTUATION.test(code)) return false;
    if (!text.includes(';')) {
      text += `${code} `;
      const verdict = code.includes(';') ? verdictOn(text) : undefined;
      if (verdict !== undefined) return verdict;
    }
    if (++count === MOST_UNCLEAR_LINES) break;
  }
  // A program would have come to a period by now.
  return verdictOn(text) ?? (text.includes(';') || !text.includes(':-'));
}

/** Takes out the quotes and braces that belong to names. */
function withPlainNames(code: string): string {
  return code.replace(/"[^"]*"/g, 'x').replace(/[^\s;]+/g, (word) => {
    const [opening, closing] = [word.indexOf('{'), word.lastIndexOf('}')];
    const stem = word.slice(0, Math.max(opening, 0));
    return closing > opening && /[A-Za-z_]/.test(stem) ? stem + word.slice(closing + 1) : word;
  });
}

/** Whether the first statement of `text` is OPB. Nothing, if a program may start so too. */
function verdictOn(text: string): boolean | undefined {
  const statement = text.split(';')[0].trim().replace(AT_LABEL, '');
  const label = COLON_LABEL.exec(statement);
  const rest = statement.slice(label?.[0].length);
  if (/^\[\s*\+?\d+\s*\]/.test(rest)) return true;
  if (label && /^(min|max|soft)$/.test(label[1]))
    return /^(\+|\d+$|$)/.test(rest) || TERM.test(rest) || undefined;
  if (!text.includes(';')) return /^[+-]/.test(rest) && TERM.test(rest);
  // `a :- X = 1;` is rather a rule that lacks its period than a labelled constraint.
  if (rest.includes(':') || (statement.includes(':-') && !TERM.test(rest))) return false;
  if (COMPARISON.test(rest)) return label ? undefined : true;
  return /^\+/.test(rest) && TERM.test(rest);
}
