/** Statements that are valid in dialect 5, but hardly say what their author thinks. */
import { type Extent, type Head, type Statement, type Term, termsOf } from '@regatta/parser';
import { signatureOf } from '../core';
import type { Constants } from './constants';
import type { Draft } from './draft';
import { citation, originOf } from './origins';

const LESS_THAN = 0x3c;
const MINUS = 0x2d;

export const ARROW_ADVICE =
  "Write ':-' between the head and the body of a rule: '<-' is '<' and a minus sign.";

/** Where `a <- b.` has its arrow, which makes it a comparison of `a` with `-b`. */
export function arrowIn(statement: Statement): Extent | undefined {
  if (statement.kind !== 'rule' || !statement.head || statement.body.length > 0) return undefined;
  const { bytes } = statement.source;
  const isArrow = ({ start, kind, args }: Term) =>
    bytes[start - 1] === LESS_THAN &&
    bytes[start] === MINUS &&
    kind === 'unary' &&
    args[0].kind === 'function';
  const term = outerTermsOf(statement.head).find(isArrow);
  return term && { start: term.start - 1, end: term.start + 1 };
}

function outerTermsOf(head: Head): readonly Term[] {
  return head.kind === 'disjunction'
    ? head.elements.flatMap(({ literal }) => termsOf(literal))
    : termsOf(head);
}

/** To be called once all statements are lowered, when the predicates are known. */
export function warnOfSlips(statements: readonly Statement[], draft: Draft, constants: Constants): void {
  const warn = (statement: Statement, place: Extent, problem: string, advice: string) => {
    const origin = originOf(statement).of(place);
    const message = [`% warning: ${citation(origin, problem)}`, origin.excerpt, advice].join('\n');
    draft.warnings.push({ class: 'other', message });
  };
  let hasWarnedOfArrow = false;
  for (const statement of statements) {
    const arrow = hasWarnedOfArrow ? undefined : arrowIn(statement);
    if (arrow) warn(statement, arrow, 'this statement is a comparison, not a rule', ARROW_ADVICE);
    if (arrow) hasWarnedOfArrow = true;
    if (statement.kind !== 'show-term' || statement.body.length > 0) continue;
    const { term } = statement;
    if (term.kind !== 'function' || term.args.length > 0 || constants.has(term.name)) continue;
    const meant = draft.predicates.all.find(({ name }) => name === term.name);
    if (!meant) continue;
    const advice = `Write '#show ${signatureOf(meant)}.' to show the atoms of that predicate.`;
    warn(statement, term, `this shows the term ${term.name} in every answer`, advice);
  }
}
