import { UNLIMITED } from '@regatta/base';
import { QueryReader, readDimacs } from '@regatta/dimacs';
import { detectFormat, inputOf } from '@regatta/input';
import { GroundProgram } from '@regatta/ir';
import { AspifReader, LparseReader } from '@regatta/lparse';
import { readOpb } from '@regatta/opb';

function queriesOf(reader) {
  const queries = [];
  for (let query; (query = reader.next());) queries.push(query);
  return queries;
}

/** Reads content as `regatta clasp` would: gives a formula, its queries, or the steps of a ground program. */
export function readAny(content) {
  const input = inputOf('input', content, UNLIMITED);
  try {
    const format = detectFormat(input, { programs: false });
    if (format === 'opb') return readOpb(input, UNLIMITED);
    if (format === 'cnf' || format === 'wcnf') return readDimacs(input, format, UNLIMITED);
    if (format === 'icnf') return queriesOf(new QueryReader(input, UNLIMITED));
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
