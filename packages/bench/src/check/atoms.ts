import type { Witness } from '../output/statements';
import { excerpt, Unreadable } from './unreadable';

const PIECE = /"[^"\\]*(?:\\.[^"\\]*)*"|\s+|[\w']+|./gs;
const TERM_PIECE = /^(?:".*"|[\w']+|[-#(),\x80-\xff])$/s;

/** Splits at `separator` outside brackets and strings, and drops the blanks inside terms. */
function termsOf(text: string, separator: RegExp): string[] {
  const terms = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    if (depth === 0 && separator.test(piece)) terms.push('');
    else if (TERM_PIECE.test(piece)) terms[terms.length - 1] += piece;
    else if (piece.trim() !== '') throw new Unreadable(`${excerpt(text)} is no list of atoms`);
    depth += Number(piece === '(') - Number(piece === ')');
  }
  if (depth !== 0) throw new Unreadable(`the brackets of ${excerpt(text)} do not match`);
  return terms.filter((term) => term !== '');
}

/** The atoms of a printed answer set, spelt as a grounder spells them. */
export function atomsOf({ printed }: Witness): string[] {
  if ('items' in printed) return printed.items;
  if ('facts' in printed) return termsOf(printed.facts, /^[.\s]/);
  return termsOf(printed.atoms.replace(/^Stable Model:/, ''), /^\s/);
}
