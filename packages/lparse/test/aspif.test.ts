import { IntVector, UNLIMITED, sourceOf, writtenText } from '@regatta/base';
import { ALWAYS } from '@regatta/ir';
import { AspifReader, AspifWriter } from '../src';
import { statementsOf } from './recording-sink';

const read = (lines) => statementsOf(AspifReader, `asp 1 0 0\n${lines}\n0\n`).slice(0, -1);

test.each([
  ['1 0 2 1 2 0 2 3 -4', ['1,2:-3,-4']],
  ['1 0 1 1 1 3 2 2 1 -3 2', ['1:-3[2=1,-3=2]']],
  ['1 1 1 1 1 3 1 2 4', ['3:-3[2=4]', '{1}:-3']],
  ['1 0 0 1 3 1 900 4', ['2:-3[1=4]', ':-2']],
  ['4 5 "a b" 0', ['show#0 "a b":0']],
  ['4 1 a 2 1 -2\n4 1 a 1 -1', ['3:-1,-2', 'show#0 a:3', 'show#0 a:-1']],
  ['4\u00a01\u00a0a\u00a00', ['show#0 a:0']],
  ['4 0  0', ['show#0 :0']],
  ['4 6 "éé" 0', ['show#0 "éé":0']],
  ['4 4 "éé" 1 1', ['show#0 "éé":1']],
  ['8 2000000000 5 0', ['edge 0 1:']],
  ['10 a comment 1 2', []],
])('reads %j', (lines, statements) => {
  expect(read(lines)).toEqual(statements);
});

test.each([
  ['asp 1 0 0\n9 0 1 1\n0\n', 'Line 2, theory atoms'],
  ['asp 1 0 0\n11 0\n0\n', 'Line 2, Unsupported rule type!'],
  ['asp 1 0 0\n1 0 1 0 0 0\n0\n', 'Line 2, Atom out of bounds'],
  ['asp 1 0 0\n1 0 1 1 0 0\n', 'is it cut off?'],
  ['asp 1 0 0\n4 2000000000 a 0\n0\n', 'a name of 2000000000 bytes'],
  ['asp 1 0 0\n0\n0\n', "does not say 'incremental'"],
  ['asp 2 0 0\n0\n', 'aspif 2.0 is not supported'],
])('refuses %j', (text, message) => {
  expect(() => statementsOf(AspifReader, text)).toThrow(message);
});

test('every statement survives reading and writing, step by step', () => {
  const first = [
    '1 1 2 1 2 0 1 -3',
    '1 0 1 4 1 2 2 1 1 -2 3',
    '2 -1 2 1 -4 -2 5',
    '3 2 1 2',
    '5 3 0',
    '6 1 -1',
  ];
  const second = ['7 4 1 -2 3 1 2', '8 0 1 1 -2', '4 4 "é" 1 -1', '4 1 b 0'];
  const text = ['asp 1 0 0 incremental', ...first, '4 1 a 1 1', '0', ...second, '0\n'].join('\n');
  const reader = new AspifReader(sourceOf('f', text), UNLIMITED);
  const copy = writtenText((out) => {
    const writer = new AspifWriter(out, { incremental: reader.isIncremental });
    while (reader.hasStep()) reader.readStep(writer);
  });
  expect(copy).toBe(text);
});

test('names of any length are measured, across the chunks they are spelled in', () => {
  const lengths = [1, 40_000, 40_000, 200_000, 3];
  const text = writtenText((out) => {
    const writer = new AspifWriter(out);
    for (const length of lengths) writer.show(length, ALWAYS);
    writer.endStep({ write: (length, name) => name.text('a'.repeat(length)) });
  });
  expect(
    text === `asp 1 0 0\n${lengths.map((length) => `4 ${length} ${'a'.repeat(length)} 0\n`).join('')}0\n`,
  ).toBe(true);
});

function minimizeLine(literals, weights) {
  const text = writtenText((out) => {
    const writer = new AspifWriter(out);
    writer.minimize(0, IntVector.from(literals), weights);
    writer.endStep();
  });
  return text.split('\n')[1];
}

test('a constant cost is charged to an atom and its negation', () => {
  expect(minimizeLine([ALWAYS], [-3])).toBe('2 0 2 1 -3 -1 -3');
});

test('numbers of every length are written exactly, also across chunks', () => {
  const sizes = Array.from({ length: 16 }, (_, digits) => 10 ** digits).concat(2 ** 31, 2 ** 32, 123_456_789);
  const some = sizes.flatMap((size) => [size - 1, size, size + 1, -size, 1 - size]);
  const weights = Array(400).fill(some).flat();
  const line = minimizeLine(Array(weights.length).fill(1), weights);
  expect(line === `2 0 ${weights.length} 1 ${weights.join(' 1 ')}`).toBe(true);
});
