import { dirname, parse, resolve } from 'node:path';
import { readText } from '@regatta/api';
import type { Solver, Suite } from '../plan';
import { Field } from './field';
import { SuiteFiles, usualCache } from './files';
import { readInstances } from './read-instances';
import { readMeasures } from './read-measures';
import { readSolvers } from './read-solvers';

const SUITE_VERSION = 1;
/** Three weeks: a little less than a timer can wait. */
const LONGEST_TIME_LIMIT = 21 * 24 * 3600;
const NO_BREAK_SPACE = '\u00a0';
const MOST_REPEATS = 10_000;
const LARGEST_SEED = 2 ** 31 - 1;

export const COMMON_KEYS = [
  ...(['version', 'name', 'root', 'instances', 'expected', 'answers', 'measures'] as const),
  ...(['timeLimit', 'memoryLimit', 'seeds'] as const),
] as const;

/** Reads and checks a suite. Whatever would stop it from running is reported here, with its line. */
export function readSuite(path: string, cache = usualCache()): Suite {
  return readSuiteFile(path, (top) => {
    const fields = top.record(...COMMON_KEYS, 'solvers', 'repeats');
    return suiteOf(path, cache, top, fields, (folder) =>
      readSolvers(folder, fields.solvers ?? top.fail(`the suite lacks 'solvers'`)),
    );
  });
}

export function readSuiteFile<T>(path: string, read: (top: Field) => T): T {
  const readVersioned = (text: string) => {
    const top = Field.parse(path, text);
    // Before the keys are checked, since a later version may have others.
    const version = top.entries().find(({ key }) => key.text() === 'version')?.value;
    if (version && version.text() !== String(SUITE_VERSION)) {
      version.fail(`this Regatta reads suites of version ${SUITE_VERSION}, not ${version.text()}`);
    }
    return read(top);
  };
  const text = readText(path);
  try {
    return readVersioned(text);
  } catch (error) {
    // YAML takes these for letters. They come with text from a web page, but a file's name may hold one too.
    if (!text.includes(NO_BREAK_SPACE)) throw error;
    return readVersioned(text.replaceAll(NO_BREAK_SPACE, ' '));
  }
}

export function suiteOf(
  path: string,
  cache: string,
  top: Field,
  fields: Partial<Record<(typeof COMMON_KEYS)[number] | 'repeats', Field>>,
  solversIn: (folder: string) => Solver[],
): Suite {
  const required = (key: keyof typeof fields) => fields[key] ?? top.fail(`the suite lacks '${key}'`);
  const folder = dirname(resolve(path));
  const files = new SuiteFiles(folder, fields.root, cache);
  const plan = {
    name: fields.name?.text() ?? parse(path).name,
    timeLimit: readAmount(required('timeLimit'), SECONDS),
    memoryLimit: fields.memoryLimit && Math.ceil(readAmount(fields.memoryLimit, MEGABYTES)),
    seeds: fields.seeds ? readSeeds(fields.seeds) : [1],
    repeats: fields.repeats?.integer(1, MOST_REPEATS) ?? 1,
    measures: fields.measures && readMeasures(fields.measures),
    instances: readInstances(files, { ...fields, instances: required('instances') }),
    solvers: solversIn(folder),
  };
  return { folder, plan, downloads: [...files.downloads.values()] };
}

interface Measure {
  readonly description: string;
  readonly units: Readonly<Record<string, number>>;
  readonly most: number;
}

export const SECONDS: Measure = {
  description: 'a positive number of seconds, such as 10, 0.5 or 20min, up to three weeks',
  units: { '': 1, s: 1, m: 60, min: 60, h: 3600 },
  most: LONGEST_TIME_LIMIT,
};

const MEGABYTES: Measure = {
  description: 'a positive number of megabytes, such as 512 or 4GB',
  units: { '': 1, m: 1, mb: 1, mib: 1, g: 1024, gb: 1024, gib: 1024 },
  most: 2 ** 31,
};

export function readAmount(field: Field, { description, units, most }: Measure): number {
  const [, number, unit] = /^(\d*\.?\d+) *([a-z]*)$/.exec(field.text().toLowerCase()) ?? [];
  const amount = Number(number) * units[unit];
  return amount > 0 && amount <= most ? amount : field.expected(description);
}

function readSeeds(field: Field): number[] {
  if (!field.isList) return Array.from({ length: field.integer(1, MOST_REPEATS) }, (_, index) => index + 1);
  const seeds = new Set<number>();
  for (const item of field.items()) {
    const seed = item.integer(0, LARGEST_SEED);
    if (seeds.has(seed)) item.fail(`seed ${seed} is listed twice`);
    seeds.add(seed);
  }
  return [...seeds];
}
