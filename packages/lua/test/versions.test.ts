import { evaluator } from './support';

let old;
let current;
beforeAll(async () => ([old, current] = await Promise.all([evaluator(3), evaluator(5)])));

test.each([
  ['_VERSION', 'Lua 5.1', 'Lua 5.4'],
  ['math.floor(math.log(64, 2))', 4, 6],
  [String.raw`"\x4a"`, 'x4a', 'J'],
  ['tostring(6 / 3)', '2', '2.0'],
])('%s has the meaning of each version', (expression, inOld, inCurrent) => {
  expect([old(`return ${expression}`), current(`return ${expression}`)]).toEqual([[inOld], [inCurrent]]);
});

test.each([
  ['return { -7 // 2, 1 << 40 | 1, math.type(x.number) }', [-4, 2 ** 40 + 1, 'integer']],
  [String.raw`return { utf8.len("\u{e9}a"), (string.unpack("<i2", "\1\1")) }`, [2, 257]],
  ['for i = 1, 3 do if i == 2 then goto found end end do return 0 end ::found:: return 1', [1]],
  ['return load("return depth", "chunk", "t", { depth = 9 })()', [9]],
])('Lua 5.4 runs %s', (code, values) => expect(current(code)).toEqual(values));

test.each([
  ['return { math.pow(3, 2), math.mod(7, 4), math.log10(1e5), math.ldexp(3, 2) }', [9, 3, 5, 12]],
  ['local fraction, exponent = math.frexp(-48) return { fraction * 4, exponent }', [-3, 6]],
  [
    'return { 1e3 * math.cosh(1), 1e3 * math.sinh(1), 1e3 * math.tanh(1), 1e3 * math.atan2(1, -1) }',
    [1543, 1175, 761, 2356],
  ],
  ['return { table.getn { 5, 6 }, table.maxn { [8] = 1 }, unpack { 4 } }', [2, 8, 4]],
  ['return { table.foreachi({ 7 }, math.max), table.foreach({ a = 2 }, string.rep) }', [7, 'aa']],
  ['return string.gfind("to sea", "%a+")()', ['to']],
  [
    'local function f() return wind end setfenv(f, { wind = 3 }) return { f(), getfenv(f).wind, type(wind) }',
    [3, 3, 'nil'],
  ],
  ['local function f() setfenv(1, { tide = 4 }) return tide end return { f(), type(tide) }', [4, 'nil']],
  [
    '(function() module("sea.chart", package.seeall) name = tostring(_NAME) end)() return sea.chart.name',
    ['sea.chart'],
  ],
])("5.1's names work in both: %s", (code, values) =>
  expect([old(code), current(code)]).toEqual([values, values]),
);

test('a script in Lua 5.4 gives the same result whenever it is run', async () => {
  const code = `local set, order = {}, { math.random(1e9) }
    for key in ('abcdefghij'):gmatch('.') do set[key] = true end
    for key in pairs(set) do order[#order + 1] = key end
    return order`;
  // The interpreter lives outside jest's sandbox, and must share our clock as it does in the product.
  globalThis.Date = jest.requireActual('node:vm').runInThisContext('Date');
  const first = (await evaluator(5))(code);
  const later = Date.now() + 5000;
  const clock = jest.spyOn(Date, 'now').mockReturnValue(later);
  const second = (await evaluator(5))(code);
  clock.mockRestore();
  expect(second).toEqual(first);
});
