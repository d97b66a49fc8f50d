import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Stopped, UNLIMITED } from '@regatta/base';
import { evaluator, fun, load } from './support';

let folder;
let evaluate;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'regatta-lua-'));
  evaluate = await evaluator(3);
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ['between words', 'local~a~=~"x"~return~a', 'x'],
  ['in quotes', `return~"~\\"~'"~..~'~\\\\'~..~1`, `~"~'~\\1`],
  ['in long brackets', 'return~[=[~]]~"]=]~..~[[~]]', '~]]~"~'],
  ['after a quote in a comment', `-- it's\nreturn~--[[ " ]]~"~"`, '~'],
])('no-break spaces %s are spaces in code, and stay in strings', async (_, code, text) => {
  const widened = (plain) => plain.replaceAll('~', '\u00a0\u2009');
  const { call } = await load(widened(`function~f()~${code}~end`));
  expect(call('f')).toEqual([widened(text)]);
});

describe('values', () => {
  test.each([
    ['return 7 / 2', [3]],
    ['return -0.5', [0]],
    ['return 2^40', [2 ** 40]],
    ['return 1 < 2', [1]],
    ['return "é" .. 4 / 2', ['é2']],
    ['return {}', []],
    ['return { 3, "a", Val.new(Val.ID, "a") }', [3, 'a', fun('a')]],
    ['local t = {} t[3] = 3 t[2] = 2 t[1] = 1 return Val.new(Val.FUNC, "f", t)', [fun('f', 1, 2, 3)]],
    ['return Val.new(Val.FUNC, { 1, Val.new(Val.SUP) })', [fun('', 1, { type: 'supremum' })]],
    ['return { Val.cmp(1, Val.new(Val.ID, "a")), Val.cmp("a", Val.new(Val.ID, "b")) }', [-1, 1]],
    ['return Val.new(Val.ID, "a") == Val.new(Val.ID, "a")', [1]],
    ['return coroutine.wrap(function() coroutine.yield(Val.new(Val.ID, "c")) end)()', [fun('c')]],
  ])('%s', (code, expected) => expect(evaluate(code)).toEqual(expected));

  test('a term comes in as a Val', () => {
    const term = fun('f', 1, 'q"', fun('a'));
    expect(evaluate('return { tostring(x), x:name(), x:args()[3], x }', term)).toEqual([
      'f(1,"q\\"",a)',
      'f',
      fun('a'),
      term,
    ]);
    expect(evaluate('return Val.type(x) == Val.FUNC and Val.type(x:args()[2]) == Val.STRING', term)).toEqual([
      1,
    ]);
  });

  test.each([
    ['return nil', /main\.lp:10: bad result of @run: .* got nil/],
    ['return 1/0', /Infinity is not an integer/],
    ['return { {} }', /got a table/],
    ['return ("é"):sub(1, 1)', /is not UTF-8/],
    ['return Val.new(Val.ID, "No name")', /no identifier/],
    ['return Val.args(1)', /expected a constant or a function term/],
    ['Assignment.begin("p", 1)', /only in onBeginStep/],
  ])('%s is refused', (code, message) => expect(() => evaluate(code)).toThrow(message));
});

describe('errors', () => {
  test('name the line in the file', async () => {
    const { call } = await load('\nfunction f()\n  error({})\nend\nfunction g() return Val.name(3) end');
    expect(() => call('f')).toThrow(/main\.lp:12: table.*\n {4}error\(\{\}\)/);
    expect(() => call('g')).toThrow(/main\.lp:14: expected a constant/);
    expect(call('absent')).toBeUndefined();
    await expect(load('\n\nx = = 1')).rejects.toMatchObject({
      kind: 'script',
      location: { file: 'main.lp', line: 12 },
    });
  });
});

describe.each([3, 5])('dialect %i', (dialect) => {
  let evaluate;
  beforeAll(async () => (evaluate = await evaluator(dialect)));

  test.each([
    'while true do pcall(function() while true do end end) end',
    'xpcall(error, function() while true do end end)',
    'coroutine.wrap(function() while true do end end)()',
  ])('a limit stops %s', async (code) => {
    let checks = 0;
    const checkLimits = () => {
      if (++checks > 20) throw new Stopped('time');
    };
    await expect(load(code, { ...UNLIMITED, checkLimits }, dialect)).rejects.toBeInstanceOf(Stopped);
  });

  test.each([
    'os.execute("true")',
    'io.popen("true")',
    'require("io").popen("true")',
    'os.exit(0)',
    'package.loadlib("x.so", "f")',
    'require("socket")',
    'debug.sethook()',
    'assert(loadstring(string.dump(function() end)))',
    'local code = string.dump(function() end) assert(load(function() local all = code code = nil return all end))',
  ])('the sandbox refuses %s', (code) => expect(() => evaluate(code)).toThrow(/not available to scripts/));

  test('an error inside a library function names the line of its call', async () => {
    await expect(load('\nlocal text = string.rep("a")', UNLIMITED, dialect)).rejects.toThrow(
      /main\.lp:11: bad argument #2 to 'rep'/,
    );
  });
});

test('hooks read the assignment', async () => {
  const scripts = await load(`
    function onModel()
      Assignment.begin('p', 1)
      while Assignment.next() do
        print(Assignment.args()[1], Assignment.isTrue(), Assignment.isFalse(), Assignment.isUndef(), Assignment.level())
      end
    end`);
  const atoms = [0, 1, 2, 3].map((literal) => ({ args: [literal], literal }));
  scripts.onModel({ atomsOf: () => atoms, truthOf: (literal) => [undefined, true, false][literal] });
  expect(scripts.output()).toBe(
    '0\ttrue\tfalse\tfalse\t0\n1\ttrue\tfalse\tfalse\t1\n2\tfalse\ttrue\tfalse\t1\n3\tfalse\tfalse\ttrue\t0\n',
  );
  expect(scripts.onEndStep).toBeUndefined();
});

test('io reads and writes real files', () => {
  const path = join(folder, 'data.txt');
  writeFileSync(path, '12 -3.5\nsecond\n\nlast');
  const read =
    'local f = io.open(x) local a, b = f:read("*n", "*n") local t = { a, b } for l in f:lines() do t[#t+1] = l end return t';
  expect(evaluate(read, path)).toEqual([12, -3, '', 'second', '', 'last']);
  evaluate('local f = io.open(x, "w") f:write("return ", 42) f:close() return 0', path);
  expect(readFileSync(path, 'utf8')).toBe('return 42');
  expect(evaluate('return dofile(x)', path)).toEqual([42]);
  expect(evaluate('return io.open(x .. ".absent") == nil', path)).toEqual([1]);
});

describe('in dialect 5', () => {
  let run;
  beforeAll(async () => {
    const code = 'function run(code, x) return assert(loadstring("local x = ... " .. code.string))(x) end';
    const { call } = await load(code, UNLIMITED, 5);
    run = (body) => call('run', body, { ...fun('f', 2, 's'), negated: true });
  });

  test.each([
    [
      'return { x.name, x.type, x.arguments[1].number + 1, x.arguments[2].string }',
      ['f', 'Function', 3, 's'],
    ],
    ['return { tostring(x), tostring(x.negative), tostring(x.number) }', ['-f(2,"s")', 'true', 'nil']],
    ['return clingo.Function("g", { 1, clingo.String(2), clingo.Tuple {} })', [fun('g', 1, '2', fun(''))]],
    ['return x == require("clingo").Function("f", x.arguments, false) and x:match("f", 2)', [1]],
    ['return clingo.Infimum < clingo.Number(1) and clingo.Number(9) <= x and x < clingo.Supremum', [1]],
  ])('%s', (code, values) => expect(run(code)).toEqual(values));

  test.each([
    ['return clingo.Number(2.5)', '2.5 is not an integer'],
    ['return clingo.Function("A b")', 'is no identifier'],
    ['return clingo.Control()', 'clingo.Control is not supported'],
  ])('%s is an error', (code, message) => expect(() => run(code)).toThrow(message));

  test('main is offered only where it is defined', async () => {
    expect((await load('function main(control) end', UNLIMITED, 5)).main).toBeDefined();
    expect((await load('function other(control) end', UNLIMITED, 5)).main).toBeUndefined();
  });
});
