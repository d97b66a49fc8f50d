import { EXACT, withExactConcatenation } from '../exact-concatenation';
import type { Library } from '../interpreter/machine';
import { ScriptFault } from '../interpreter/stack';

/** Each keeps its name as a local, since that is the name which Lua's errors give. */
const TAKE_TEXT = ['len', 'lower', 'rep', 'reverse', 'upper'].map(
  (name) => `local ${name} = string.${name}
function string.${name}(text, ...) return ${name}(exact(text), ...) end`,
);
const TAKE_TEXT_AND_PATTERN = ['find', 'match', 'gmatch'].map(
  (name) => `local ${name} = string.${name}
function string.${name}(text, pattern, from, plain) return ${name}(exact(text), exact(pattern), from and clamped(from), plain) end`,
);

const CODE = `
local host = ...
local type, select, unpack, next, rawget, error = type, select, unpack, next, rawget, error
local tostring, tonumber, loadstring = tostring, tonumber, loadstring
local byte, format, gsub, sub, concat = string.byte, string.format, string.gsub, string.sub, table.concat
local floor, random, randomseed = math.floor, math.random, math.randomseed
local INT_MAX = 2^31 - 1

local function exact(value)
  if type(value) ~= 'number' or value < 1e14 and value > -1e14 then return value end
  return value % 1 == 0 and value < 2^53 and value > -2^53 and format('%.0f', value) or value
end
setmetatable(string, { __index = { ${EXACT} = exact } })

local function isWide(value) return type(value) == 'number' and (value > INT_MAX or value < -INT_MAX) end
local function clamped(position)
  if type(position) ~= 'number' then return position end
  return position > INT_MAX and INT_MAX or position < -INT_MAX and -INT_MAX or position
end

${[...TAKE_TEXT, ...TAKE_TEXT_AND_PATTERN].join('\n')}
string.gfind = string.gmatch
function string.byte(text, from, to) return byte(exact(text), from and clamped(from), to and clamped(to)) end
function string.sub(text, from, to) return sub(exact(text), from and clamped(from), to and clamped(to)) end
function _G.tostring(value) return tostring(exact(value)) end

function string.gsub(text, pattern, replacement, limit)
  local by = exact(replacement)
  if type(replacement) == 'function' then by = function(...) return exact((replacement(...))) end
  elseif type(replacement) == 'table' then by = function(key) return exact(replacement[key]) end end
  return gsub(exact(text), exact(pattern), by, clamped(limit))
end

function table.concat(items, separator, from, to)
  local texts = items
  for index = tonumber(from) or 1, type(items) == 'table' and (tonumber(to) or #items) or 0 do
    local item = rawget(items, index)
    if item == nil then break end
    if exact(item) ~= item then
      if texts == items then
        texts = {}
        for key, value in next, items do texts[key] = value end
      end
      texts[index] = exact(item)
    end
  end
  return concat(texts, exact(separator), from, to)
end

local function fitsEveryFormat(value)
  local number = tonumber(value)
  return not number or number >= 0 and number <= INT_MAX
end

function string.format(template, ...)
  local count, position = select('#', ...), 1
  while position <= count and fitsEveryFormat((select(position, ...))) do position = position + 1 end
  if position > count then return format(exact(template), ...) end
  local values = { ... }
  position = 0
  template = gsub(template, '%%([-+ #0]*)(%d?%d?)(%.?%d?%d?)(.)', function(flags, width, precision, conversion)
    if conversion == '%' then return end
    position = position + 1
    local value = values[position]
    if conversion == 's' or conversion == 'q' then values[position] = exact(value)
    elseif find('diouxX', conversion, 1, true) and not fitsEveryFormat(value) then
      values[position] = host.integerText(tonumber(value), flags, width, precision, conversion)
      return '%s'
    end
  end)
  return format(template, unpack(values, 1, count))
end

function _G.tonumber(value, base)
  local number = tonumber(base and exact(value) or value, base)
  base = tonumber(base)
  if not number or not base or base == 10 then return number end
  local sign, digits = match(exact(value), '([-+]?)(%w+)')
  if base == 16 then digits = gsub(digits, '^0[xX]', '') end
  number = 0
  for digit in gmatch(digits, '.') do number = number * base + tonumber(digit, base) end
  return sign == '-' and 0 - number or number
end

function math.random(...)
  local low, high = ...
  if not isWide(low) and not isWide(high) then return random(...) end
  if not high then low, high = 1, low end
  if low > high then error("bad argument to 'random' (interval is empty)", 2) end
  local fraction = (floor(random() * 2^26) % 2^26 * 2^27 + floor(random() * 2^27) % 2^27) / 2^53
  return floor(low) + floor(fraction * (floor(high) - floor(low) + 1))
end
function math.randomseed(seed) return randomseed(isWide(seed) and seed % INT_MAX or seed) end

function _G.loadstring(code, name)
  local chunk, problem = loadstring(code, name)
  if not chunk or not find(code, '..', 1, true) then return chunk, problem end
  return loadstring(host.withExactConcatenation(code), name or code)
end`;

/**
 * Keeps integers up to 2^53 - 1 exact in Lua 5.1's library. Left alone, that writes numbers with 14 digits, and passes
 * them through C's `long`, which has 32 bits in WebAssembly.
 */
export const EXACT_INTEGERS: Library = {
  code: CODE,
  functions: {
    integerText: (stack) => [
      integerText(stack.numberAt(1), stack.textAt(2), stack.textAt(3), stack.textAt(4), stack.textAt(5)),
    ],
    withExactConcatenation: (stack) => [
      Buffer.from(withExactConcatenation(stack.bytesAt(1).toString('latin1')), 'latin1'),
    ],
  },
};

/** What C's `printf` writes for a 64-bit integer. */
function integerText(
  value: number,
  flags: string,
  width: string,
  precision: string,
  conversion: string,
): string {
  const isSigned = 'di'.includes(conversion);
  if (!(value >= -(2 ** 63) && value < 2 ** (isSigned ? 63 : 64)))
    throw new ScriptFault(`bad argument to 'format' (${value} has no integer representation)`);
  const integer = isSigned ? BigInt(Math.trunc(value)) : BigInt.asUintN(64, BigInt(Math.trunc(value)));
  const radix = conversion === 'o' ? 8 : 'xX'.includes(conversion) ? 16 : 10;
  const digits = (integer < 0 ? -integer : integer).toString(radix).padStart(Number(precision.slice(1)), '0');

  let prefix = '';
  if (isSigned) prefix = integer < 0 ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  else if (flags.includes('#') && radix === 16) prefix = '0x';
  else if (flags.includes('#') && radix === 8 && !digits.startsWith('0')) prefix = '0';

  let text = prefix + digits;
  if (flags.includes('-')) text = text.padEnd(Number(width));
  else if (flags.includes('0') && !precision)
    text = prefix + digits.padStart(Number(width) - prefix.length, '0');
  else text = text.padStart(Number(width));
  return conversion === 'X' ? text.toUpperCase() : text;
}
