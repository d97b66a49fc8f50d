import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Stopped, UNLIMITED } from '@regatta/base';
import { inputOf, readAll } from '../src';

const SMALL = 'p cnf 2 2\n1 2 0\n';
const LARGE = '1 2 0\n'.repeat(300_000);
const fixture = (name) => readFileSync(join(__dirname, 'fixtures', name));

function unpacked(bytes, context = UNLIMITED) {
  const input = inputOf('archive', bytes, context);
  try {
    return readAll(input).toString();
  } finally {
    input.close();
  }
}

describe.each([
  ['gzip', gzipSync(SMALL), gzipSync(LARGE)],
  ['xz', fixture('small.xz'), fixture('large.xz')],
  ['xz', fixture('small-sha256.xz'), fixture('blocks-sha256.xz')],
  ['bzip2', fixture('small.bz2'), fixture('large.bz2')],
])('%s', (name, small, large) => {
  test('every member of an archive is read', () => {
    expect(unpacked(Buffer.concat([small, large, small])) === SMALL + LARGE + SMALL).toBe(true);
  });

  test.each([5, 30, small.length - 1])('an archive cut off after %d bytes is reported', (length) => {
    expect(() => unpacked(small.subarray(0, length))).toThrow(`its ${name} data is cut off or damaged`);
  });

  test('a second member that is cut off is reported', () => {
    expect(() => unpacked(Buffer.concat([small, small.subarray(0, 20)]))).toThrow('cut off or damaged');
  });

  test.each(['3 0\n', '\0\0\x003 0\n'])('the text %j after the last member is reported', (text) => {
    expect(() => unpacked(Buffer.concat([small, Buffer.from(text)]))).toThrow('cut off or damaged');
  });

  test('a changed byte is reported', () => {
    const damaged = Buffer.from(small);
    damaged[small.length >> 1] ^= 0x10;
    expect(() => unpacked(damaged)).toThrow('cut off or damaged');
  });
});

test.each([1, (1 << 18) - gzipSync(SMALL).length, 600_000])('gzip goes on after %d zeros', (count) => {
  const padded = Buffer.concat([gzipSync(SMALL), Buffer.alloc(count)]);
  expect(unpacked(Buffer.concat([padded, padded]))).toBe(SMALL + SMALL);
});

test('xz may be padded', () => {
  expect(unpacked(Buffer.concat([fixture('small.xz'), Buffer.alloc(8)]))).toBe(SMALL);
});

test('a wrong SHA-256 digest is reported', () => {
  const damaged = Buffer.from(fixture('small-sha256.xz'));
  damaged[damaged.length - 30] ^= 1;
  expect(() => unpacked(damaged)).toThrow('SHA-256 check fails');
});

test('xz that the library cannot read is not called damaged', () => {
  expect(() => unpacked(fixture('small-delta.xz'))).toThrow('needs a special filter');
});

test('what was compressed is cleaned too', () => {
  expect(unpacked(gzipSync(Buffer.from('\ufeffa.\r\nb.', 'utf16le')))).toBe('a.\nb.');
});

test('a limit ends the wait for the decompressor', () => {
  const checkLimits = () => {
    throw new Stopped('time');
  };
  expect(() => unpacked(gzipSync(SMALL), { ...UNLIMITED, checkLimits })).toThrow(Stopped);
});

test('other archives are named', () => {
  expect(() => unpacked(Buffer.from('PK\x03\x04rest'))).toThrow('it is a zip archive');
});
