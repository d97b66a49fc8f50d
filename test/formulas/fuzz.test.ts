/** Seeded mutations of valid files: each must be read or get a located error. FUZZ_ROUNDS makes the run longer. */
import { Random, RegattaError, UNLIMITED } from '@regatta/base';
import { detectFormat, inputOf } from '@regatta/input';
import { encodeFormula } from '@regatta/ir';
import { mutated } from '../support/mutate';
import { FORMATS, randomFormula } from './random-formula';
import { readAny } from './read-any';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 500);

const LPARSE = [
  '1 2 2 1 3 4\n2 3 2 1 1 4 5\n3 2 4 5 0 0\n5 6 3 2 1 4 5 2 2\n6 0 2 1 4 5 1 2\n8 2 7 8 1 0 2\n91 9 2\n92 10\n',
  '0\n2 a\n4 p("é b")\n0\nB+\n2\n0\nB-\n1\n0\nE\n11\n0\n1\n',
].join('');
const ASPIF = [
  'asp 1 0 0 incremental\n1 1 2 1 2 0 1 -3\n1 0 2 4 5 1 2 2 1 1 -2 3\n2 -1 2 1 -4 -2 5\n3 2 1 2\n5 3 0\n0\n',
  '6 1 -1\n7 4 1 -2 3 1 2\n8 0 1 1 -2\n4 4 "é" 2 -1 2\n10 note\n0\n',
].join('');
const ICNF = 'c two queries\np inccnf\n1 -2 0\n3\n4 0\na -1 2 0\n-3 0\na 0\n';
const SNIPPETS = [
  ...'0-+ \n\r\0;*~[](=%chxE−\u00a0\ufeff',
  ...['-0', 'p cnf ', 'min:', 'soft:', 'B+'],
  ...['2147483647', '2147483648', '9007199254740993', '9'.repeat(400)],
];

test.each([...FORMATS, 'lparse', 'aspif', 'icnf'])('mutated %s is read or refused in order', (format) => {
  const outcomes = new Set();
  for (let seed = 0; seed < ROUNDS; seed++) {
    const text = { lparse: LPARSE, aspif: ASPIF, icnf: ICNF }[format] ?? randomFormula(format, seed).text;
    const bytes = mutated(text, SNIPPETS, new Random(seed));
    try {
      detectFormat(inputOf('input', bytes, UNLIMITED), { programs: true });
      const read = readAny(bytes);
      if (!Array.isArray(read)) encodeFormula(read, UNLIMITED);
      outcomes.add('read');
    } catch (error) {
      const isOrderly =
        error instanceof RegattaError && /^(Read Error: Line \d+, |cannot read 'input')/.test(error.message);
      outcomes.add(isOrderly ? 'refused' : `${JSON.stringify(bytes.toString('latin1'))}: ${error.stack}`);
    }
  }
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});
