import { parseTerm, type TermValue } from '@regatta/grounder';
import type { Library } from '../interpreter/machine';
import { Boxed, type HostValue, ScriptFault, type Stack } from '../interpreter/stack';
import { compare, isIdentifier, textIn } from './terms';

const CODE = `
local host, tostring, tonumber, error = ..., tostring, tonumber, error

clingo = {
  SymbolType = { Number = 'Number', String = 'String', Function = 'Function', Infimum = 'Infimum', Supremum = 'Supremum' },
}
package.loaded.clingo = clingo

function clingo.Number(value)
  local number = tonumber(value)
  if not number or number % 1 ~= 0 then error(tostring(value) .. ' is not an integer', 2) end
  return host.symbol(number)
end

function clingo.String(text) return host.symbol(text .. '') end
function clingo.Function(name, args, positive) return host.apply(name, args or {}, positive ~= false) end
function clingo.parse_term(text) return host.parse(text) end
function clingo.Tuple(args) return host.apply('', args, true) end

-- No symbol can be made until this code has returned their metatable.
setmetatable(clingo, {
  __index = function(_, key)
    return host.extreme(key) or error('clingo.' .. tostring(key) .. ' is not supported', 2)
  end,
})

local function match(symbol, name, arity) return symbol.name == name and #symbol.arguments == arity end

return {
  __index = function(symbol, key) return key == 'match' and match or host.property(symbol, key) end,
  __metatable = 'clingo.Symbol',
  __tostring = host.text,
  __lt = function(a, b) return host.compare(a, b) < 0 end,
  __le = function(a, b) return host.compare(a, b) <= 0 end,
  __name = 'clingo.Symbol',
}`;

/** Dialect 5's `clingo` module, as far as it is about terms. Its code returns their metatable. */
export const SYMBOL_LIBRARY: Library = {
  code: CODE,
  functions: {
    symbol: (stack) => [new Boxed(stack.termAt(1))],
    apply: (stack) => [applied(stack)],
    parse(stack) {
      const term = parseTerm(stack.textAt(1));
      if (term === undefined)
        throw new ScriptFault(`${JSON.stringify(stack.textAt(1))} is not a ground term`);
      return [new Boxed(term)];
    },
    extreme(stack) {
      const name = stack.textAt(1);
      return [
        name === 'Infimum' ? { type: 'infimum' } : name === 'Supremum' ? { type: 'supremum' } : undefined,
      ];
    },
    property: (stack) => [propertiesOf(stack.termAt(1)).get(stack.textAt(2))],
    compare,
    text: textIn(5),
  },
};

function applied(stack: Stack): TermValue {
  const name = stack.textAt(1);
  if (name !== '' && !isIdentifier(name)) {
    throw new ScriptFault(`${JSON.stringify(name)} is no identifier; use clingo.String for any text`);
  }
  return { type: 'function', name, args: stack.termsAt(2), negated: stack.termAt(3) === 0 };
}

function propertiesOf(term: TermValue): Map<string, HostValue> {
  const properties = new Map<string, HostValue>();
  if (typeof term === 'number') return properties.set('type', 'Number').set('number', term);
  if (typeof term === 'string') return properties.set('type', 'String').set('string', term);
  if (term.type !== 'function')
    return properties.set('type', term.type === 'infimum' ? 'Infimum' : 'Supremum');
  const args = term.args.map((arg) => new Boxed(arg));
  return properties
    .set('type', 'Function')
    .set('name', term.name)
    .set('arguments', args)
    .set('negative', term.negated)
    .set('positive', !term.negated);
}
