/** Ground terms as plain data, for scripts and for the library's users. */
import { INFIMUM, SUPREMUM, type Term, TermKind } from './term';
import type { TermStore } from './term-store';

/** A constant has no arguments, and a tuple has the empty name. */
export interface FunctionValue {
  readonly type: 'function';
  readonly name: string;
  readonly args: readonly TermValue[];
  readonly negated: boolean;
}

/** A number is a safe integer, and a string is the content of a quoted string. */
export type TermValue = number | string | FunctionValue | { readonly type: 'infimum' | 'supremum' };

/** What stands behind `@name(args)`. */
export interface ExternalFunctions {
  /** Returns a value for each instance, or `undefined` if there is no such function. */
  call(name: string, args: readonly TermValue[]): readonly TermValue[] | undefined;
}

export function valueOfTerm(terms: TermStore, root: Term): TermValue {
  const unfilled: [Term, TermValue[]][] = [];
  const shallow = (term: Term): TermValue => {
    switch (terms.kind(term)) {
      case TermKind.Integer:
        return terms.value(term);
      case TermKind.String:
        return terms.names.text(terms.name(term));
      case TermKind.Function: {
        const args: TermValue[] = [];
        unfilled.push([term, args]);
        return {
          type: 'function',
          name: terms.names.text(terms.name(term)),
          args,
          negated: terms.isNegated(term),
        };
      }
      default:
        return { type: term === INFIMUM ? 'infimum' : 'supremum' };
    }
  };
  const value = shallow(root);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) {
    const [term, args] = next;
    for (let index = 0; index < terms.arity(term); index++) args.push(shallow(terms.arg(term, index)));
  }
  return value;
}

export function termOfValue(terms: TermStore, root: TermValue): Term {
  // Parents come before their arguments here, so the reverse order has every argument ready.
  const values = [root];
  const firstArgs: number[] = [];
  for (const value of values) {
    firstArgs.push(values.length);
    if (typeof value === 'object' && value.type === 'function')
      for (const arg of value.args) values.push(arg);
  }
  const made = new Array<Term>(values.length);
  for (let index = values.length - 1; index >= 0; index--) {
    const value = values[index];
    if (typeof value === 'number') made[index] = terms.integer(value);
    else if (typeof value === 'string') made[index] = terms.string(terms.names.of(value));
    else if (value.type !== 'function') made[index] = value.type === 'infimum' ? INFIMUM : SUPREMUM;
    else {
      const args = made.slice(firstArgs[index], firstArgs[index] + value.args.length);
      made[index] = terms.compound(terms.names.of(value.name), args, value.negated);
    }
  }
  return made[0];
}
