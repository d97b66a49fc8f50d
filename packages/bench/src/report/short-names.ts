import { basename } from 'node:path';
import { groupBy } from '../collections';
import type { Instance } from '../plan';

/** From the shortest to the whole. The family says what a folder or an encoding would. */
function formsOf({ name, files = [], constants = [] }: Instance): string[] {
  const ending = constants.map((constant) => ` ${constant}`).join('');
  const paths = name.endsWith(ending) ? name.slice(0, name.length - ending.length) : name;
  const [encoding, last] = [files.at(-2), files.at(-1)].map((file) => basename(file ?? ''));
  if (last === '' || !paths.endsWith(last)) return [name];
  const steps = paths.split(/(?<=[ /])/);
  const tails = steps
    .map((_, index) => steps.slice(-index - 1).join(''))
    .filter((tail) => tail.endsWith(last));
  const forms = [last, ...(encoding ? [`${encoding} ${last}`] : []), ...tails];
  return [...forms.map((form) => form + ending), name];
}

/** For each instance, the shortest name that tells it from the others of its family. */
export function shortNames(instances: readonly Instance[]): Map<string, string> {
  const names = new Map<string, string>();
  let open = instances.map((instance) => ({ ...instance, forms: formsOf(instance) }));
  for (let length = 0; open.length > 0; length++) {
    const formOf = ({ forms, name }: (typeof open)[number]) => forms.at(length) ?? name;
    const namesakes = [...groupBy(open, (it) => `${it.family}\n${formOf(it)}`).values()];
    for (const [only] of namesakes.filter((group) => group.length === 1)) names.set(only.name, formOf(only));
    open = open.filter(({ name, forms }) => !names.has(name) && length < forms.length);
  }
  return names;
}
