/** Reads the name that a ground file gives an atom, with a stack of its own since terms may be nested very deeply. */
import type { Term } from '../types';

const TOKEN = /(-?\d+)|"([^"\\]*(?:\\.[^"\\]*)*)"|#(inf|sup)\w*|(-?)([A-Za-z_][\w']*\(?|\()|(,\)|[,)])/sy;

function unescape(text: string): string {
  return text.replace(/\\(["\\n])/g, (_, letter: string) => (letter === 'n' ? '\n' : letter));
}

/** A ground file may name an atom anything; a name that is no term comes back as a string. */
export function parseTerm(text: string): Term {
  const whole: Term[] = [];
  const open = [whole];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const match = TOKEN.exec(text);
    const siblings = open.at(-1);
    if (!match || !siblings) return text;
    const [, integer, string, extreme, sign, head, punctuation] = match;
    if (integer !== undefined) siblings.push(Number(integer));
    else if (string !== undefined) siblings.push(unescape(string));
    else if (extreme !== undefined) siblings.push({ type: extreme === 'inf' ? 'infimum' : 'supremum' });
    else if (head !== undefined) {
      const args: Term[] = [];
      siblings.push({ type: 'function', name: head.replace('(', ''), args, negated: sign === '-' });
      if (head.endsWith('(')) open.push(args);
    } else if (punctuation !== ',') open.pop();
  }
  return open.length === 1 && whole.length === 1 ? whole[0] : text;
}
