import { IntVector, UNLIMITED, writtenText } from '@regatta/base';
import { AspifWriter, LparseWriter } from '../src';

const LARGEST = 2 ** 31 - 1;
const PAIR = IntVector.from([1, 2]);

describe.each([
  ['lparse', (out, context) => new LparseWriter(out, context)],
  ['aspif', (out, context) => new AspifWriter(out, { context })],
])('%s', (_, writerOn) => {
  function warningsOf(give) {
    const warnings = [];
    writtenText((out) => {
      const writer = writerOn(out, { ...UNLIMITED, warn: (line) => warnings.push(line) });
      give(writer);
      writer.endStep({ write() {} });
    });
    return warnings;
  }

  test.each([
    ['the weight 2147483648', (writer) => writer.minimize(0, PAIR, [LARGEST + 1, LARGEST + 2])],
    ['the weight 5000000000', (writer) => writer.weightRule(3, 2, PAIR, [1, 5e9])],
    ['the bound 2147483648', (writer) => writer.weightRule(3, LARGEST + 1, PAIR, [2, 3])],
    ['total weight 2147483648', (writer) => writer.weightRule(3, 2, PAIR, [LARGEST, 1])],
  ])('%s gets one warning', (number, give) => {
    expect(warningsOf(give)).toEqual([expect.stringContaining(`${number} does not fit the 32 bits`)]);
  });

  test('the largest numbers that fit get none', () => {
    expect(warningsOf((writer) => writer.minimize(0, PAIR, [LARGEST, LARGEST]))).toEqual([]);
    expect(warningsOf((writer) => writer.weightRule(3, LARGEST, PAIR, [LARGEST - 1, 1]))).toEqual([]);
  });
});
