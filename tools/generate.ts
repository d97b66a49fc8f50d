/** Prints one instance of a family, or writes anew all that `instances/` keeps. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { integer } from '@regatta/base';
import { FAMILIES, instanceText, keptInstances, SMALLEST_SIZE } from './families';

const [family, sizeText = '', seedText = '1', ...extra] = process.argv.slice(2);
const size = integer(SMALLEST_SIZE).parse(sizeText);
const seed = integer().parse(seedText);

if (family === '--all') {
  for (const { path, text } of keptInstances()) {
    const file = join(__dirname, '../instances', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
} else if (
  Object.hasOwn(FAMILIES, family) &&
  size !== undefined &&
  seed !== undefined &&
  extra.length === 0
) {
  process.stdout.write(instanceText(family, size, seed));
} else {
  console.error(`Usage: generate.ts FAMILY SIZE [SEED], or generate.ts --all`);
  console.error(`Families: ${Object.keys(FAMILIES).join(', ')}. Sizes start at ${SMALLEST_SIZE}.`);
  process.exitCode = 1;
}
