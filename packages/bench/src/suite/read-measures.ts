import type { Measures } from '../plan';
import { RUN_COLUMNS } from '../report/tables';
import type { Field } from './field';

export function readMeasures(field: Field): Measures {
  const entries = field.entries().map(({ key, value }) => {
    const [name, pattern] = [key.text(), value.text()];
    if (!/^\p{L}[\p{L}\p{N}_ -]*$/u.test(name))
      key.fail(`a measure's name has only letters, digits, _ and -`);
    if (RUN_COLUMNS.includes(name.toLowerCase()) || name in {}) key.fail(`the name '${name}' is taken`);
    value.blame(() => new RegExp(pattern));
    // The empty alternative matches, and so shows how many groups there are.
    const groups = (new RegExp(`${pattern}|`).exec('')?.length ?? 1) - 1;
    if (groups === 0) value.fail(`put brackets round the number, as in 'Lemmas *: (\\d+)'`);
    return [name, pattern];
  });
  return Object.fromEntries(entries);
}
