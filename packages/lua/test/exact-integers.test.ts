import { evaluator, load } from './support';

const LARGEST = Number.MAX_SAFE_INTEGER;
const DIGITS = String(LARGEST);

describe.each([3, 5])('in dialect %i, the largest integer x', (dialect) => {
  let evaluate;
  beforeAll(async () => {
    const run = await evaluator(dialect);
    evaluate = (code) => run(dialect === 5 ? `x = x.number ${code}` : code, LARGEST);
  });

  test.each([
    ['x .. ""', DIGITS],
    ['"<" .. -x .. ">"', `<-${DIGITS}>`],
    ['x - 1 .. 1 + 1', `${LARGEST - 1}2`],
    ['({ n = x }).n .. math.max(x, 0) .. #"ab"', `${DIGITS}${DIGITS}2`],
    ['1 / 3 .. "|" .. 1e100', '0.33333333333333|1e+100'],
    ['tostring(x)', DIGITS],
    ['table.concat({ 1, x }, ",")', `1,${DIGITS}`],
    ['string.format("%d %i %s %%d %d", x, -x, x, 5)', `${DIGITS} -${DIGITS} ${DIGITS} %d 5`],
    [
      'string.format("%x %#X %o %x", x, x, 2^33, -1)',
      '1fffffffffffff 0X1FFFFFFFFFFFFF 100000000000 ffffffffffffffff',
    ],
    [
      'string.format("%12d|%-12d|%012d|%+.11d", 4e9, 4e9, -4e9, 4e9)',
      '  4000000000|4000000000  |-04000000000|+04000000000',
    ],
    ['string.format("%d", "5000000000")', '5000000000'],
    ['string.reverse(x)', [...DIGITS].reverse().join('')],
    ['string.sub(x, 15, x)', '91'],
    ['(("a"):gsub("a", x))', DIGITS],
    ['(("a"):gsub("a", { a = x }))', DIGITS],
    ['(("a"):gsub("a", function() return x end))', DIGITS],
    [`tonumber("${DIGITS}")`, LARGEST],
    ['tonumber("0x1fffffffffffff")', LARGEST],
    [`tonumber("${LARGEST.toString(36)}", 36)`, LARGEST],
    ['tonumber("-100000000", 16)', -(2 ** 32)],
    ['math.random(x, x)', LARGEST],
  ])('%s', (expression, value) => expect(evaluate(`return ${expression}`)).toEqual([value]));

  test.each([
    ['x + 1', /9007199254740992 is not an integer within/],
    ['string.format("%d", 2^70)', /no integer representation/],
  ])('%s is an error', (expression, message) =>
    expect(() => evaluate(`return ${expression}`)).toThrow(message),
  );
});

describe("Lua 5.1's concatenation", () => {
  const printedBy = async (code) =>
    (await load(`local n = ${DIGITS} ${code}`)).output().replaceAll(DIGITS, 'N');

  test.each([
    ['between statements', 'local a = "a" .. n local b = n .. "b" a = a .. 1 (print)(a .. b)', 'aN1Nb'],
    [
      'beside looser operators',
      'print(n .. "" == "" .. n and n .. "!" or "no", 1 .. 2 < 2 .. 1)',
      'N!\ttrue',
    ],
    ['of calls', 'local function f(...) return n, ... end print(f "a" .. f { 1 } .. f(2, 3))', 'NNN'],
    ['of further arguments', 'print((function(...) return ... .. "|" .. ... end)(n, 2))', 'N|N'],
    ['in keys and fields', 'local t = { [n .. ""] = n .. "", k = 1 } print(t[n .. ""] .. t.k)', 'N1'],
    [
      'around blocks',
      'print((function() if n then for _ = 1, 1 do return n .. "" end end end)() .. n)',
      'NN',
    ],
    [
      'beside strings and comments',
      'print(".." .. --[[ .. " ]] n -- it\'s ..\n .. [=[ ]] .. ]=])',
      '..N ]] .. ',
    ],
    ['of numerals', 'print(1e+15 .. 0xA .. .5)', '1000000000000000100.5'],
    ['in another environment', 'print(setfenv(loadstring("return v .. v"), { v = n })())', 'NN'],
    [
      'with a metamethod',
      'print(1 .. setmetatable({}, { __concat = function(a) return type(a) end }))',
      'number',
    ],
  ])('%s', async (_, code, printed) => expect(await printedBy(code)).toBe(`${printed}\n`));

  test('names the variable at fault, on its line', async () => {
    await expect(load('\nlocal a = "x" ..\n absent')).rejects.toThrow(/main\.lp:12: .* global 'absent'/);
  });
});
