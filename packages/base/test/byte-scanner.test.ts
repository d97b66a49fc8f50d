import { ByteScanner, END_OF_INPUT, UNLIMITED, sourceOf } from '../src';

function scannerOf(text, size = Infinity) {
  const whole = sourceOf('x', text);
  return new ByteScanner({ name: 'x', read: (buffer) => whole.read(buffer.subarray(0, size)) }, UNLIMITED);
}

test.each([1, 2, 7, Infinity])('integers and lines come out the same in pieces of %d bytes', (size) => {
  const scanner = scannerOf('1 -23\t+4\n\n 2147483648\u00a0-0 007\u2009-9007199254740993\n0', size);
  const found = [];
  while (scanner.skipSpace() !== END_OF_INPUT) found.push(`${scanner.integer('a number')}@${scanner.line}`);
  expect(found.join(' ')).toBe('1@1 -23@1 4@1 2147483648@3 0@3 7@3 -9007199254740993@3 0@4');
});

test.each([
  ['x', "found 'x'"],
  ['1.5 2', "found '1.5'"],
  ['- 1', "found '-'"],
  ['\n1', 'found the end of the line'],
  ['', 'is it cut off?'],
  ['−1', "'−' (U+2212) is a typographic minus sign; write '-' instead"],
  ['\x1b[0m', "found '\\u{1b}[0m'"],
])('%j is not an integer', (text, message) => {
  expect(() => scannerOf(text).integer('a number')).toThrow(message);
});

test('a comment may be longer than the buffer', () => {
  const scanner = scannerOf(`${'c'.repeat(200_000)}\n5`);
  scanner.skipLine();
  scanner.skipSpace();
  expect([scanner.integer('a number'), scanner.line]).toEqual([5, 2]);
});
