import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FAMILIES, instanceText, keptInstances } from '../../../tools/families';

test('the kept instances are what the generator writes', () => {
  const stored = (path) => readFileSync(join(__dirname, '../../../instances', path), 'utf8');
  const stale = keptInstances().filter(({ path, text }) => stored(path) !== text);
  expect(stale.map(({ path }) => path)).toEqual([]);
});

test.each(Object.keys(FAMILIES))('%s varies with the seed and grows with the size', (family) => {
  expect(instanceText(family, 20, 1)).not.toBe(instanceText(family, 20, 2));
  expect(instanceText(family, 40, 1).length).toBeGreaterThan(instanceText(family, 20, 1).length);
});
