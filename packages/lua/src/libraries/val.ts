import type { FunctionValue, TermValue } from '@regatta/grounder';
import { LuaType } from '../interpreter/lua-wasm';
import type { Library } from '../interpreter/machine';
import { ScriptFault, type Stack } from '../interpreter/stack';
import { compare, isIdentifier, textIn } from './terms';

const TYPES = ['NUM', 'ID', 'STRING', 'FUNC', 'INF', 'SUP'] as const;

/** The `Val` table. Its code returns the metatable of terms. */
export const VAL_LIBRARY: Library = {
  functions: {
    new: (stack) => [newTerm(stack)],
    type: (stack) => [TYPES.indexOf(typeOf(stack.termAt(1)))],
    name: (stack) => [functionAt(stack).name],
    args: (stack) => [functionAt(stack).args],
    cmp: compare,
    text: textIn(3),
  },
  code: `
    local host, tostring = ..., tostring
    Val = { new = host.new, type = host.type, name = host.name, args = host.args, cmp = host.cmp,
            ${TYPES.map((type, number) => `${type} = ${number}`).join(', ')} }
    return {
      __index = Val,
      __metatable = Val,
      __tostring = host.text,
      __concat = function(a, b) return tostring(a) .. tostring(b) end,
      __lt = function(a, b) return host.cmp(a, b) < 0 end,
    }`,
};

function typeOf(term: TermValue): (typeof TYPES)[number] {
  if (typeof term !== 'object') return typeof term === 'number' ? 'NUM' : 'STRING';
  if (term.type !== 'function') return term.type === 'infimum' ? 'INF' : 'SUP';
  return term.args.length === 0 ? 'ID' : 'FUNC';
}

function functionAt(stack: Stack): FunctionValue {
  const term = stack.termAt(1);
  if (typeof term === 'object' && term.type === 'function') return term;
  throw new ScriptFault(`expected a constant or a function term, but got a Val.${typeOf(term)}`);
}

function newTerm(stack: Stack): TermValue {
  switch (TYPES[stack.numberAt(1)]) {
    case 'NUM':
      return stack.typeAt(2) === LuaType.String ? integerIn(stack.textAt(2)) : stack.termAt(2);
    case 'STRING':
      return stack.textAt(2);
    case 'ID':
      return functionOf(stack.textAt(2), []);
    case 'FUNC':
      if (stack.typeAt(2) === LuaType.Table) return functionOf('', stack.termsAt(2));
      return functionOf(stack.textAt(2), stack.termsAt(3));
    case 'INF':
      return { type: 'infimum' };
    case 'SUP':
      return { type: 'supremum' };
    default:
      throw new ScriptFault(`the type of a new term is one of Val.${TYPES.join(', Val.')}`);
  }
}

function integerIn(text: string): number {
  const integer = text.trim() === '' ? NaN : Math.trunc(Number(text)) + 0;
  if (Number.isSafeInteger(integer)) return integer;
  throw new ScriptFault(`${JSON.stringify(text)} is not a number`);
}

function functionOf(name: string, args: TermValue[]): FunctionValue {
  if (name === '' ? args.length > 0 : isIdentifier(name))
    return { type: 'function', name, args, negated: false };
  throw new ScriptFault(
    name === ''
      ? 'a tuple needs a member'
      : `${JSON.stringify(name)} is no identifier; use Val.STRING for any text`,
  );
}
