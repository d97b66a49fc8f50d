import { Stopped, UNLIMITED, writtenText } from '@regatta/base';
import { Grounder, writeDependencyGraph } from '../src';
import { facts, ground, load, recorded } from './helpers';

describe('undefined arithmetic', () => {
  test.each([
    ['q(a).\np(X+1) :- q(X).', /^cannot convert a to integer in:\ntest.lp:2:/],
    ['q(0).\np(1/X) :- q(X).', /^division by zero in:\ntest.lp:2:/],
    ['q(a).\np(1..X) :- q(X).', /^cannot convert a to integer/],
    ['q(a).\np :- 1 [q(X)=X].', /^cannot convert a to integer/],
  ])('is an error in dialect 3: %j', (program, message) => {
    expect(() => ground(program, { dialect: 3 })).toThrow(message);
  });

  test('is no error in an instance that another literal rules out', () => {
    const program = 'q(0;2;a). good(2;5;6;7;8;9). p(Y) :- q(X), Y = 4/X, good(Z), Z-1 < X, X < Z+1.';
    expect(facts('p', program, { dialect: 3 })).toBe('p(2)');
  });

  test('drops the instance in dialect 5, with one note', () => {
    const notes = [];
    const context = { ...UNLIMITED, warn: (note) => notes.push(note) };
    expect(facts('p', 'q(a;b;1). p(X+1) :- q(X).', { context })).toBe('p(2)');
    expect(notes).toEqual([expect.stringMatching(/operation undefined.*\ntest.lp:1:/)]);
  });

  test.each(['q(a;9007199254740991). p(X+1) :- q(X).', 'q(9007199254740991;2). p(S) :- S = #sum{X : q(X)}.'])(
    'overflow is an error even there: %s',
    (program) => {
      expect(() => ground(program)).toThrow(/Integers are exact up to/);
    },
  );
});

test('a limit names the rule that was growing, and statistics show it', () => {
  let checks = 0;
  const checkLimits = () => {
    if (++checks > 3) throw new Stopped('memory');
  };
  const { grounder } = recorded('n(0). a :- n(0).\nn(X+1) :- n(X).', {
    context: { ...UNLIMITED, checkLimits },
  });
  expect(() => grounder.groundAll()).toThrow(
    'the memory limit was reached while grounding the rule at test.lp:2:1: n(X+1) :- n(X).',
  );
  expect(grounder.currentRule.location.line).toBe(2);
  expect(grounder.statistics()[0]).toMatchObject({
    text: 'n(X+1) :- n(X).',
    location: { file: 'test.lp', line: 2 },
  });
});

test('statistics count the instances of each rule as it was written', () => {
  const { grounder } = recorded('n(1..4).\np(X,Y) :- n(X), n(Y), X < Y.\n{a;b}.');
  grounder.groundAll();
  expect(grounder.statistics().map(({ location, instances }) => [location.line, instances])).toEqual([
    [2, 6],
    [1, 4],
    [3, 2],
  ]);
});

test('the trace tells join orders and instances', () => {
  const lines = [];
  ground('big(1..9). small(1). p(X) :- big(X), small(X).', { trace: (line) => lines.push(line) });
  expect(lines).toContain('%   join: small/1 (1 rows), big/1 (9 rows)');
  expect(lines).toContain('% test.lp:1:22: 1 instances of p(X) :- big(X), small(X).');
});

test('atoms and symbols are available as values, hidden atoms too', () => {
  const { grounder } = recorded('p(1). {p("x")}. a. -b(f(2)). #show -b/1.');
  grounder.groundAll();
  expect([...grounder.atomsOf('p', 1)]).toEqual([
    { args: [1], literal: 0 },
    { args: ['x'], literal: 1 },
  ]);
  expect([...grounder.atomsOf('a', 0)]).toEqual([{ args: [], literal: 0 }]);
  expect([...grounder.atomsOf('absent', 0)]).toEqual([]);
  expect(grounder.symbolValue(0)).toMatchObject({
    name: 'b',
    negated: true,
    args: [{ name: 'f', args: [2] }],
  });
});

test('the dependency graph keeps rule text inside its labels', () => {
  const dot = writtenText((out) => writeDependencyGraph(load('a :- b("\\""), not c.'), out));
  const node = (label) =>
    dot
      .split('\n')
      .find((line) => line.includes(`label="${label}"`))
      .trim()
      .split(' ')[0];
  expect(dot).toContain('rule0 [shape=box, label="a :- b(\\"\\\\\\"\\"), not c."];');
  expect(dot).toContain(`rule0 -> ${node('a/0')};`);
  expect(dot).toContain(`${node('b/1')} -> rule0;`);
  expect(dot).toContain(`${node('c/0')} -> rule0 [style=dashed];`);
});

test('reified output marks positive loops', () => {
  const program = load('{c}. a :- b. b :- a. a :- c.', 3);
  const lines = writtenText((out) => new Grounder(program, { reify: out }, {}, UNLIMITED).groundAll()).split(
    '\n',
  );
  expect(lines.filter((line) => /^scc.*atom/.test(line)).sort()).toEqual([
    'scc(0,pos(atom(a))).',
    'scc(0,pos(atom(b))).',
  ]);
});

test('directives are written as text', () => {
  const program =
    '{a;b}. #external e. [true] #heuristic a : b. [2@1,sign] #edge (1,f(2)) : a. #project b. #show t : a.';
  expect(ground(program)).toEqual([
    '#edge(1,f(2)): a.',
    '#external e.[true]',
    '#heuristic a: b.[2@1,sign]',
    '#project b.',
    '#show t: a.',
    '{a;b}.',
  ]);
});
