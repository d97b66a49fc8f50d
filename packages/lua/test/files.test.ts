import { readdirSync, existsSync } from 'node:fs';
import { scratchFolder } from '../../../test/support/regatta';
import { evaluator } from './support';

const file = scratchFolder();

describe.each([3, 5])('in dialect %i', (dialect) => {
  let evaluate;
  beforeAll(async () => (evaluate = await evaluator(dialect)));

  /** The results of `code` as one text. It finds `content` in the file `path`. */
  function resultsOf(code, content = 'north\neast') {
    const [text] = evaluate(`local path = [[${file('log.txt', content)}]]
      local function joined(...)
        local texts = { ... }
        for index = 1, select('#', ...) do texts[index] = tostring(texts[index]) end
        return table.concat(texts, '|')
      end
      return joined((function() ${code} end)())`);
    return text;
  }

  test.each([
    [
      'r',
      'return f:seek("end"), f:seek("cur", -4), f:read(2), f:seek(), f:seek("set", 1), f:read()',
      '10|6|ea|8|1|orth',
    ],
    ['rb', 'return f:write("x")', 'nil|Bad file descriptor|9'],
    ['r', 'return f:seek("set", -1)', 'nil|Invalid argument|22'],
    ['r+', 'f:read(1) f:write("O") f:seek("set") return f:read("*a")', 'nOrth\neast'],
    [
      'w',
      'f:write("abc") f:seek("set", 1) f:write(2) return io.open(path):read("*a"), f:read()',
      'a2c|nil|Bad file descriptor|9',
    ],
    ['w+b', 'f:write(9007199254740991) f:seek("set") return f:read("*n")', '9007199254740991'],
    ['a', 'f:seek("set") f:write("!") return io.open(path):read("*a")', 'north\neast!'],
    ['a+', 'local first = f:read() f:write("!") return first, f:seek(), f:read(0)', 'north|11|nil'],
    ['r', 'return f:read("L", "a", "a", "l", "a")', 'north\n|east||nil'],
    [
      'r',
      'return type(f), io.type(f), f:close(), io.type(f), io.type(1)',
      'userdata|file|true|closed file|nil',
    ],
  ])('mode %s: %s', (mode, code, results) => {
    expect(resultsOf(`local f = io.open(path, "${mode}") ${code}`)).toBe(results);
  });

  test('numbers are read in every spelling', () => {
    const code = 'return io.open(path):read("*n", "*n", "*n", "*n", "*n")';
    expect(resultsOf(code, ' 0x1F\n-.25e1\t+7 2.5,')).toBe('31|-2.5|7|2.5|nil');
  });

  test('lines may be longer than the buffer', () => {
    const code =
      'local sizes = {} for line in io.lines(path) do sizes[#sizes + 1] = #line end return unpack(sizes)';
    expect(resultsOf(code, `${'a'.repeat(40_000)}\n\nb\n`)).toBe('40000|0|1');
  });

  test('a missing file is named', () => {
    expect(resultsOf('return io.open(path .. "x")')).toBe(
      `nil|${file('log.txtx')}: No such file or directory|2`,
    );
  });

  test.each([
    ['local f = io.open(path) f:close() f:read()', /closed file/],
    ['io.open(path):read("x")', /invalid format/],
    ['io.open(path):seek("middle")', /invalid option 'middle'/],
    ['io.open(path, "w"):write("a", nil, "b")', /bad argument #2 to 'write'/],
  ])('%s is an error', (code, message) => expect(() => resultsOf(code)).toThrow(message));

  test('files that a script lets go of are closed, and the others are not', () => {
    const openFiles = () => (existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0);
    const before = openFiles();
    expect(
      resultsOf('local kept = io.open(path) for _ = 1, 600 do io.open(path) end return kept:read()'),
    ).toBe('north');
    expect(openFiles() - before).toBeLessThan(300);
  });

  test('require finds a Lua file', () => {
    file('chart.lua', '#!/usr/bin/lua\nreturn { depth = 12 }');
    expect(evaluate(`package.path = [[${file('?.lua')}]] return require('chart').depth`)).toEqual([12]);
  });
});
