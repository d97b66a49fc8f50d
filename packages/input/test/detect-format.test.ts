import { UNLIMITED } from '@regatta/base';
import { detectFormat, inputOf, readAll } from '../src';

const formatOf = (text, programs, name = 'x') => detectFormat(inputOf(name, text, UNLIMITED), { programs });

test.each([
  ['cnf', 'p cnf 1 1\n1 0\n'],
  ['cnf', '\n c x\nc---\ncreated by hand.\nc :- d.\n p  cnf 1 1\n1 0'],
  ['cnf', 'c a graph\np edge 3 2\n'],
  ['cnf', '1 2 0\n-1 2 0\n'],
  ['wcnf', 'p wcnf 1 1 5\n5 1 0\n'],
  ['wcnf', 'c{\nc "a": 1\nc}\nh 1 2 0\n'],
  ['wcnf', 'h 0\n'],
  ['wcnf', '3 1 0\n4 2 0\nh -1 0\n'],
  ['wcnf', '1 2 0\n'],
  ['wcnf', '0 1 0\n'],
  ['wcnf', 'c nothing but a comment\n'],
  ['opb', '* #variable= 1 #constraint= 1\n'],
  ['opb', 'min: +1 x1;\n+1 x1 >= 1;'],
  ['opb', 'min:-1 x1;'],
  ['opb', 'min: ;'],
  ['opb', 'soft: 6;\n[2] +1 x1 >= 1;'],
  ['opb', '[2] +1 x1 >= 1;'],
  ['opb', '1 x1 1 x2\n>= 1;'],
  ['opb', '+1*a.b <= 1 ;'],
  ['opb', 'c1 + c2 >= 1;\nc1 >= 1;\n'],
  ['opb', '−1 x1 ≥ 0;'],
  ['opb', '@a 1 x1 != 0;'],
  ['opb', 'cap: x1 + x2 ≠ 1;\ncost: x1 >= 0; * the last.\n'],
  ['opb', 'c2:-1 x1 >= 0;'],
  ['opb', 'min: -x1 -x2;\nx1 >= 0;'],
  ['opb', '+1 y{2}{3} +1 "a. b" +1 n#1 >= 1;'],
  ['opb', 'h + p\n>= 1;'],
  ['opb', '2\nx1 >= 1;'],
  ['wcnf', '90 0\n'],
  ['wcnf', '90 0\n91 2 0\n4 -2 0\n'],
  ['wcnf', '0 0\n1 2 0\n'],
  ['wcnf', '5\n-1 2 0\n'],
  ['wcnf', '1 2 0 3 4 0 5 1 0\n'],
  ['wcnf', '1 2 1 0 3\n4 0\n7 1 0\n'],
  ['cnf', '1 2 0 -1 3 0\n'],
  ['lparse', '90 0\n0\n0\nB+\n0\nB-\n0\n1\n'],
  ['lparse', '90 0\n91 2 0\n0\n2 c\n'],
  ['lparse', '7 1 0\n0\n0\nB+\n'],
  ['aspif', 'asp 1 0 0\n0\n'],
  ['lparse', '1 2 0 0\n0\n2 a\n0\nB+\n0\nB-\n1\n0\n1\n'],
  ['lparse', '0\n0\nB+\n0\nB-\n1\n0\n1\n'],
  ['lparse', '5 2 1 1 1 3 0\n0\n'],
  ['lparse', '1 2 1 0 3\n'],
  ['lparse', '90 0\n1 2 0 0\n'],
  ['lparse', '6 0 1 0 2 -1\n'],
])('%s: %j', (format, text) => {
  expect([formatOf(text, true), formatOf(text, false)]).toEqual([format, format]);
});

test.each([
  '',
  'c :- d.',
  'c.\nd.',
  'c\n:- d.\n',
  'c :-\n 1\n {a}.',
  'color(1).\ncolor(2).\n',
  'c; d.',
  'p(1).',
  'p :- cnf.',
  'p .',
  '1 {a} 1.',
  '1\n{a}\n1.',
  '0\n{a} 1.',
  '1 [a=1] 2.',
  '1 sum [a;b] 2.',
  '-1 {a}.',
  '-a :- b.',
  'h :- a.',
  'h | g.',
  'min :- a.',
  'min:-1{a}.',
  'min :- a;\n b.',
  'min : a :- b.',
  'soft :- a;\n b.',
  'a :- X = 1;\n p(X).',
  'a :- X = 1;',
  'a : X = 1;\n b.',
  'a :- 1 < 2;\n b.',
  'min : a;\n b.',
  'a :- not{b} = 1;\n c.',
  'a("x;") :- b.',
  '1\ncount{a}.',
  'asp :- a.',
  'a :- b',
  '% p cnf 1 1\na.',
  '#const n = 1.',
])('program: %j', (text) => {
  expect(formatOf(text, true)).toBe('program');
});

test('where programs are not read, they are left to the lparse reader to refuse', () => {
  expect(['a :- b.', 'c :- d.', 'color(1).\n'].map((text) => formatOf(text, false))).toEqual(
    Array(3).fill('lparse'),
  );
});

test('long comments and lines are looked past, and nothing is consumed', () => {
  const text = `${'c comment\n'.repeat(30_000)}5 ${'123 '.repeat(30_000)}0\n`;
  const input = inputOf('x', text, UNLIMITED);
  expect(detectFormat(input, { programs: true })).toBe('wcnf');
  expect(readAll(input).toString() === text).toBe(true);
  expect(formatOf(`min: ${'+1 x1 '.repeat(30_000)};\n`, true)).toBe('opb');
});

test('external atoms look like clauses, however many there are', () => {
  const externals = Array.from({ length: 1500 }, (_, index) => `91 ${index + 2} 0\n`).join('');
  expect(formatOf(`${externals}0\n0\nB+\n0\nB-\n0\n1\n`, true)).toBe('lparse');
  expect(formatOf(externals, true)).toBe('wcnf');
});

test('the name decides only what the content leaves open', () => {
  expect(formatOf('1 2 0\n', true, 'a.cnf.gz')).toBe('cnf');
  expect(formatOf('', true, 'a.wbo')).toBe('opb');
  expect(formatOf('a.', true, 'a.cnf')).toBe('program');
});
