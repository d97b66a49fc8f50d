import { UNLIMITED } from '@regatta/base';
import { parseProgram, textOf } from '../src';
import { readingsOf, refusalOf, sourceOf } from './helpers';

test.each([
  ['a :- not b.', 3],
  ['{a,b}.', 3],
  ['{a;b}.', 5],
  ['a. #show a/0.', 5],
  ['a. #hide. #show a/0.', 3],
  ['{a,b}. #show a/0.', 3],
  ["p(X') :- q(X').", 5],
  ["p(X') :- q(X'). #hide.", 3],
  ['minimize [a=1,].', 3],
  ['#external e. [true] a :- e.', 5],
  ['#const n = 1. [default]\np(n).', 5],
  ['#const n = 1. [a] n.', 3],
  ['#external e.\n[true]\n:- e.', 5],
  ['#const n = 1.\n[default] :- x.', 3],
  ['#const n = 1.\n[override] n.', 3],
])('%s is dialect %d', (text, dialect) => expect(readingsOf(text).preferred.dialect).toBe(dialect));

test.each([
  'p :- q(1;2).',
  'e(1,2;3).',
  'a :- (1;2) {p(X)}.',
  'p(X) :- X = f(1;2).',
  'p(1;;2).',
  'a :- b : c, d.',
  '{a : b, c}.',
  'a :- 1 #count{p(X) : q(X)}.',
  'a :- p(X), X < 2; q(X).',
  'a :- p(1..2) : q.',
  'a(X,1..2) : d(X) | b.',
  '#minimize{a}.',
])('%s is ambiguous', (text) =>
  expect(readingsOf(`a.\n${text}`).ambiguity()).toMatch(/main\.lp:2:1.*--dialect/),
);

test.each([
  'p(1;2). e(1,(2;3)).',
  'a :- d, b : c.',
  'a(1..2;4) | b.',
  '1 {p(X) : q(X)} 2 :- r(1..2).',
  'p :- q(1;2). #hide.',
])('%s is not ambiguous', (text) => expect(readingsOf(text).ambiguity()).toBeUndefined());

test('facts and plain rules are read once for both dialects', () => {
  const readings = readingsOf('p(1). p(2). a :- p(X), not b. {c}.');
  const shared = readings
    .other()
    .statements.map((statement, index) => statement === readings.preferred.statements[index]);
  expect(shared).toEqual([true, true, false]);
});

test('the dialect that read further has the error', () => {
  expect(refusalOf('{a;b}.\np(.')).toContain('main.lp:2:3');
  expect(refusalOf('{a,b}.\np(.')).toContain('main.lp:2:3');
  expect(refusalOf('{a;b}.\n#hide.')).toMatch(/2:1[^]*syntax of dialect 3.*cannot read main\.lp:1:5/);
});

test('a program of dialect 3 with one slip is told how to mend that', () => {
  expect(refusalOf('p(X) :- q(X), X+1 = 3.\n#hide.')).toMatch(
    /cannot read main.lp:1:19.\n.*Compare with '=='/,
  );
});

describe('#include', () => {
  const files = {
    'lib/a.lp': '#include "b.lp". #include "c.lp". a.',
    'lib/b.lp': 'b. #include "a.lp".',
    'c.lp': 'c.',
  };
  const readInclude = (path) => files[path] && Buffer.from(files[path]);

  test('looks beside the file, then in the working directory, and reads each file once', () => {
    const sources = [sourceOf('#include "lib/a.lp". #include "./c.lp". d.'), sourceOf(files['c.lp'], 'c.lp')];
    const { statements } = parseProgram(sources, { readInclude }, UNLIMITED).preferred;
    expect(statements.map((statement) => textOf(statement))).toEqual(['b.', 'c.', 'a.', 'd.']);
  });

  test('needs a reader and a file', () => {
    expect(refusalOf('#include "c.lp".')).toContain('not allowed');
    expect(refusalOf('\n#include "x.lp".', { readInclude })).toMatch(
      /"x\.lp"[^]*main\.lp:2:1[^]*no such file/,
    );
  });
});
