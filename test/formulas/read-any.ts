import { UNLIMITED } from '@regatta/base';
import { readDimacs } from '@regatta/dimacs';
import { detectFormat, inputOf } from '@regatta/input';
import { GroundProgram } from '@regatta/ir';
import { AspifReader, LparseReader } from '@regatta/lparse';
import { readOpb } from '@regatta/opb';

/** Reads content as `regatta clasp` would: gives a formula, or the steps of a ground program. */
export function readAny(content) {
  const input = inputOf('input', content, UNLIMITED);
  try {
    const format = detectFormat(input, { programs: false });
    if (format === 'opb') return readOpb(input, UNLIMITED);
    if (format === 'cnf' || format === 'wcnf') return readDimacs(input, format, UNLIMITED);
    const reader = new (format === 'aspif' ? AspifReader : LparseReader)(input, UNLIMITED);
    const steps = [];
    while (reader.hasStep()) {
      steps.push(new GroundProgram());
      reader.readStep(steps.at(-1));
    }
    return steps;
  } finally {
    input.close();
  }
}
