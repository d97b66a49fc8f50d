import { UNLIMITED } from '@regatta/base';
import { foldTerm, parseProgram } from '../src';

export const sourceOf = (text, name = 'main.lp') => ({ name, bytes: Buffer.from(text) });

export const readingsOf = (text, options = {}) => parseProgram([sourceOf(text)], options, UNLIMITED);

export const parse = (text, dialect, options = {}) => readingsOf(text, { dialect, ...options }).preferred;

/** The message with which a text is refused. */
export function refusalOf(text, options = {}) {
  try {
    readingsOf(text, options);
  } catch (error) {
    return error.message;
  }
  throw new Error(`accepted: ${text}`);
}

/** A term with all of its grouping spelt out. */
export function bracketed(root) {
  return foldTerm(root, (term, args) => {
    if (term.kind === 'binary') return `(${args.join(term.operator)})`;
    if (term.kind === 'unary') return `${term.operator}(${args})`;
    if (term.kind === 'interval') return `(${args.join('..')})`;
    if (term.kind === 'pool') return `<${args.join(';')}>`;
    if (term.kind === 'call') return `@${term.name}[${args}]`;
    if (term.kind === 'function') return args.length > 0 || !term.name ? `${term.name}[${args}]` : term.name;
    return term.kind === 'string' ? JSON.stringify(term.value) : String(term.value ?? term.name ?? term.kind);
  });
}
