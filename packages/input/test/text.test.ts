import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UNLIMITED, sourceOf } from '@regatta/base';
import { inputOf, openInput, readAll } from '../src';
import { cleanText } from '../src/clean-text';
import { Lookahead } from '../src/sources';

const TEXT = 'p("é € 😀").\n% “quoted”\n\nq.';
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Cleans bytes that arrive `size` at a time, as from a slow pipe. */
function cleanedInPieces(bytes, size) {
  const whole = sourceOf('x', bytes);
  const slow = { name: 'x', read: (buffer) => whole.read(buffer.subarray(0, size)), close() {} };
  return readAll(cleanText(new Lookahead(slow))).toString();
}

describe.each([1, 2, 3, 1000])('in pieces of %d bytes', (size) => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-16LE with a mark and CRLF', utf16(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ])('%s gives the clean text', (_, bytes) => {
    expect(cleanedInPieces(bytes, size)).toBe(TEXT);
  });

  test('bytes that are not UTF-8 are read as Latin-1, beside those that are', () => {
    const bytes = Buffer.concat([
      Buffer.from('\x93caf\xe9\x94 \xa0', 'latin1'),
      Buffer.from('ü'),
      Buffer.of(0xe9),
    ]);
    expect(cleanedInPieces(bytes, size)).toBe('“café” \u00a0üé');
  });
});

test('UTF-32 is refused by name', () => {
  expect(() => inputOf('x', Buffer.from('a\0\0\0.\0\0\0'), UNLIMITED)).toThrow('UTF-32');
});

test('empty content stays empty', () => {
  expect(readAll(inputOf('x', '', UNLIMITED))).toHaveLength(0);
});

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'regatta-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test('a file of many chunks is read whole', () => {
    const path = join(folder, 'long.lp');
    writeFileSync(path, 'p("é").\r\n'.repeat(50_000));
    const input = openInput(path, UNLIMITED);
    expect(readAll(input).toString() === 'p("é").\n'.repeat(50_000)).toBe(true);
    input.close();
  });

  test('a missing file and a folder are named', () => {
    const missing = join(folder, 'missing.lp');
    expect(() => openInput(missing, UNLIMITED)).toThrow(`cannot read '${missing}': there is no such file`);
    expect(() => openInput(folder, UNLIMITED)).toThrow('it is a folder');
  });
});
