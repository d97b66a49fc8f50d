/** Terms as a flat list, since copying a deep one between threads would overflow the stack. */
import type { Term } from './types';

/**
 * In preorder. An integer is itself; any other term is a string that starts with its kind, and for a function is
 * followed by the number of arguments.
 */
export type TermCode = (number | string)[];

const STRING = '"';
const FUNCTION = '+';
const NEGATED_FUNCTION = '-';
const EXTREME = '#';

export function encodeTerm(root: Term, code: TermCode): void {
  for (let pending = [root], term; (term = pending.pop()) !== undefined;) {
    if (typeof term === 'number') code.push(term);
    else if (typeof term === 'string') code.push(STRING + term);
    else if (term.type !== 'function') code.push(EXTREME + term.type);
    else {
      code.push((term.negated ? NEGATED_FUNCTION : FUNCTION) + term.name, term.args.length);
      for (let index = term.args.length - 1; index >= 0; index--) pending.push(term.args[index]);
    }
  }
}

export function decodeTerms(code: TermCode): Term[] {
  const terms: Term[] = [];
  const open = [{ args: terms, arity: Infinity }];
  for (let place = 0; place < code.length;) {
    const parent = open[open.length - 1];
    const word = code[place++];
    if (parent.args.length + 1 === parent.arity) open.pop();
    if (typeof word === 'number') parent.args.push(word);
    else if (word[0] === STRING) parent.args.push(word.slice(1));
    else if (word[0] === EXTREME) parent.args.push({ type: word.slice(1) as 'infimum' | 'supremum' });
    else {
      const args: Term[] = [];
      const arity = code[place++] as number;
      parent.args.push({
        type: 'function',
        name: word.slice(1),
        args,
        negated: word[0] === NEGATED_FUNCTION,
      });
      if (arity > 0) open.push({ args, arity });
    }
  }
  return terms;
}
