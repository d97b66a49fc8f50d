/** A Lua `main` that drives the control. What is expected here is what clingo 5.4 gives, where it has the feature. */
import { ground, solve } from '../packages/api/src/library';

const PRELUDE = `local F = clingo.Function
local function sorted(symbols)
  for place, symbol in ipairs(symbols) do symbols[place] = tostring(symbol) end
  table.sort(symbols)
  return table.concat(symbols, ' ')
end`;
const programOf = (body, rules) =>
  `#script (lua) function main(prg) ${PRELUDE.replaceAll('\n', ' ')} prg:ground({{'base', {}}})\n${body}\nend #end.\n${rules}`;

async function run(body, rules, options) {
  const printed = [];
  const onMessage = (line) => printed.push(line.replaceAll('\t', '|'));
  const { answers } = await solve(programOf(body, rules), { allowScripts: true, onMessage, ...options });
  return { printed, answers: answers.map(({ atoms }) => atoms.toSorted().join(' ')) };
}

test.each([
  [
    'parts, externals and added text',
    `prg:add('more', {'k'}, 'r(k) :- e.') prg:ground({{'more', {7}}, {'s', {1, F('x')}}, {'none', {}}}) prg:solve()
     prg:assign_external(F('e'), true) prg:solve() prg:release_external(F('e')) prg:assign_external(F('e'), true) prg:solve()`,
    '#external e. #program s(n,m). p(n,m).',
    { answers: ['p(1,x)', 'e p(1,x) r(7)', 'p(1,x)'], printed: [] },
  ],
  [
    'a context for @ functions',
    `local context = { k = 4 } function context:f(x) return x.number + self.k end prg:ground({{'s', {}}}, context) prg:solve()`,
    '#program s. p(@f(1)).',
    { answers: ['p(5)'] },
  ],
  [
    'the symbols of a model',
    `prg:solve{on_model = function(m)
       print(sorted(m:symbols{atoms = true}), sorted(m:symbols{terms = true}), sorted(m:symbols{shown = true}))
       print(sorted(m:symbols{atoms = true, complement = true}), m:contains(F('b')), m.number, m.cost[1])
     end}`,
    'a. { b }. :- b. -c. #show a/0. #show t(1). :~ a. [3]',
    { printed: ['-c a|t(1)|a t(1)', 'b|false|1|3'] },
  ],
  [
    'searches that are called off',
    `prg.configuration.solve.models = 0
     local result = prg:solve{on_model = function(m) return m.number < 2 end} print(result, result.exhausted)
     for m in prg:solve{yield = true}:iter() do break end
     print(prg:solve{yield = true}:get().exhausted)`,
    '{ a; b; c }. #show.',
    { printed: ['SAT|false', 'true'], answers: Array(2 + 1 + 8).fill('') },
  ],
  [
    'assumptions and their core',
    `local a = prg.symbolic_atoms:lookup(F('a')).literal
     local handle = prg:solve{yield = true, assumptions = { { F('b'), true }, -a }}
     print(handle:get().unsatisfiable, #handle:core(), handle:core()[1] == -a)`,
    '{ a; b }. :- not a.',
    { printed: ['true|1|true'] },
  ],
  [
    'consequences',
    `for _, mode in ipairs { 'brave', 'cautious' } do
       local last
       prg.configuration.solve.enum_mode = mode
       prg:solve{on_model = function(m) last = m.type .. ' ' .. sorted(m:symbols{shown = true}) end}
       print(last)
     end`,
    '1 { a; b } 1. c.',
    { printed: ['BraveConsequences a b c', 'CautiousConsequences c'] },
  ],
  [
    'atoms, constants and terms',
    `for atom in prg.symbolic_atoms:by_signature('p', 1) do print(atom.symbol, atom.is_fact, atom.is_external) end
     print(#prg.symbolic_atoms, prg:get_const('n'), prg:get_const('m'), clingo.parse_term('f(1+2,"s")'))`,
    '#const n = 2. p(1). #external p(n). q.',
    { printed: ['p(1)|true|false', 'p(2)|false|true', '3|2|nil|f(3,"s")'] },
  ],
  [
    'searches inside pcall and its own coroutines',
    `print(pcall(prg.solve, prg)) for result in coroutine.wrap(function() coroutine.yield(prg:solve()) end) do print(result) end`,
    'a.',
    { printed: ['true|SAT', 'SAT'] },
  ],
])('main has %s', async (_, body, rules, expected) => {
  expect(await run(body, rules)).toMatchObject(expected);
});

test('main hears each model of several lanes once', async () => {
  const body = `local seen, count = {}, 0
    for m in prg:solve{yield = true}:iter() do count = count + (seen[tostring(m)] or 1) seen[tostring(m)] = 0 end print(count)`;
  expect((await run(body, '{ p(1..9) }.', { models: 0, threads: 2, headStart: 0 })).printed).toEqual(['512']);
});

test.each([
  ['prg:backend()', 'Control.backend is not supported'],
  ['prg:solve{async = true}', 'Control.solve{async} is not supported'],
  ['prg.configuration.solver.seed = 1', 'configuration.solver.seed is not supported'],
  ['prg:solve{on_model = function(m) print(m.context) end}', 'Model.context is not supported'],
  ['prg:solve{on_model = function() prg:ground({}) end}', 'ground cannot be called during a search'],
  ['local kept prg:solve{on_model = function(m) kept = m end} print(kept)', 'only until the search goes on'],
  ["prg:ground({{'s', {}}}, { f = function() return #prg.symbolic_atoms end })", 'while it grounds'],
  ["prg:load('other.lp')", undefined],
])('%s is refused at its line', async (body, words) => {
  const refusal = words ? { kind: 'script', location: { line: 2 } } : { kind: 'input' };
  await expect(run(body, '#program s. p(@f()).')).rejects.toMatchObject({
    ...refusal,
    message: expect.stringContaining(words ?? 'not allowed to read files'),
  });
});

test('where the ground program is printed, each solve ends a step', async () => {
  const program = programOf(`prg:solve() prg:ground({{'s', {}}})`, '{ a }. #program s. :- a.');
  const aspif = await ground(program, { allowScripts: true, format: 'aspif' });
  expect((await solve(aspif, { models: 0 })).stats).toMatchObject({ steps: 2, models: 3 });
});
