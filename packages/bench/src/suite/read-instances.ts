import { statSync } from 'node:fs';
import { basename, dirname, parse, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { combinations } from '../collections';
import { contradicts, describeClaim } from '../costs';
import { digestOf, digestOfFile } from '../digest';
import type { Claim, Instance } from '../plan';
import type { Entry, Field } from './field';

interface InstanceFields {
  readonly root?: Field;
  readonly instances: Field;
  readonly expected?: Field;
  readonly answers?: Field;
}

/** An instance while the suite is read. Its paths are absolute. */
interface Draft {
  readonly name: string;
  readonly family: string;
  readonly paths: readonly string[];
  readonly constants: readonly string[];
  readonly ground: boolean;
  expected?: Claim;
  answers?: number;
}

export function readInstances(folder: string, fields: InstanceFields): Instance[] {
  const root = resolve(folder, fields.root?.text() ?? '.');
  if (!statOf(root)?.isDirectory()) fields.root?.fail(`there is no folder '${fields.root.text()}'`);

  const drafts = new Map<string, Draft>();
  for (const item of fields.instances.items()) {
    for (const draft of readItem(root, item)) {
      if (drafts.has(draft.name)) item.fail(`the instance '${draft.name}' is listed twice`);
      drafts.set(draft.name, draft);
    }
  }
  for (const { key, value } of fields.expected?.entries() ?? []) {
    for (const draft of draftsNamed(key, root, drafts)) addExpectation(draft, value);
  }
  for (const { key, value } of fields.answers?.entries() ?? []) {
    for (const draft of draftsNamed(key, root, drafts)) addCount(draft, value);
  }
  return [...drafts.values()].map(({ paths, ...draft }) => ({
    ...draft,
    files: paths.map((path) => relative(folder, path)),
    digest: digestOf([fields.instances.blame(() => paths.map(digestOfFile)), draft.constants, draft.ground]),
  }));
}

function readItem(root: string, item: Field): Draft[] {
  const fields = item.isMap
    ? item.record('encoding', 'instances', 'constants', 'ground', 'family', 'expected', 'answers')
    : { instances: item };
  if (!fields.encoding && !fields.instances) item.fail(`this item needs 'instances', 'encoding' or both`);

  const encodings = fields.encoding ? filesOf(fields.encoding, root) : [];
  const files =
    fields.instances && filesOf(fields.instances, root).filter((path) => !encodings.includes(path));
  if (files?.length === 0) fields.instances?.fail('this matches nothing but the encoding');
  const inputs = files?.map((file) => [...encodings, file]) ?? [encodings];
  const settings = combinations(fields.constants?.entries().map(readConstant) ?? []);

  return inputs.flatMap((paths) =>
    settings.map((constants) => ({
      name: [...paths.map((path) => relative(root, path)), ...constants].join(' '),
      family: fields.family?.text() ?? familyOf(encodings[0], paths[0]),
      paths,
      constants,
      ground: fields.ground?.boolean() ?? false,
      expected: fields.expected && readClaim(fields.expected),
      answers: fields.answers && readCount(fields.answers),
    })),
  );
}

/** An encoding names its family, unless it is just called `encoding`; otherwise the folder does. */
function familyOf(encoding: string | undefined, path: string): string {
  const name = encoding && parse(encoding).name;
  return name && name !== 'encoding' ? name : basename(dirname(path));
}

function readConstant({ key, value }: Entry): string[] {
  if (!/^_*[a-z][\w']*$/.test(key.text())) key.fail(`'${key.text()}' is not the name of a constant`);
  return value.items().map((item) => `${key.text()}=${item.text()}`);
}

function filesOf(patterns: Field, root: string): string[] {
  const paths = patterns.items().flatMap((pattern) => {
    const matches = matchesOf(pattern, root);
    return matches.length > 0 ? matches : pattern.fail(`no file matches '${pattern.text()}' in ${root}`);
  });
  return [...new Set(paths)];
}

const byNumbersInNames = new Intl.Collator('en', { numeric: true }).compare;

function matchesOf(pattern: Field, root: string): string[] {
  const text = pattern.text();
  // A file's own name wins, even if it has brackets or stars in it.
  if (statOf(resolve(root, text))?.isFile()) return [resolve(root, text)];
  if (text === '') return [];
  const paths = pattern.blame(() => globSync(text, { cwd: root, absolute: true }));
  return paths.map((path) => resolve(path)).sort(byNumbersInNames);
}

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** A key of `expected` is an instance's name, or a glob for the last of its files. */
function draftsNamed(key: Field, root: string, drafts: ReadonlyMap<string, Draft>): Draft[] {
  const named = drafts.get(key.text());
  if (named) return [named];
  const files = new Set(matchesOf(key, root));
  const matches = [...drafts.values()].filter(({ paths }) => files.has(paths[paths.length - 1]));
  return matches.length > 0 ? matches : key.fail(`'${key.text()}' matches no instance of this suite`);
}

function addExpectation(draft: Draft, field: Field): void {
  const claim = readClaim(field);
  if (draft.expected && contradicts(draft.expected, claim)) {
    field.fail(`'${draft.name}' is already expected to give ${describeClaim(draft.expected)}`);
  }
  if (!draft.expected?.cost) draft.expected = claim;
}

function addCount(draft: Draft, field: Field): void {
  const count = readCount(field);
  if ((draft.answers ?? count) !== count)
    field.fail(`'${draft.name}' is already said to have ${draft.answers}`);
  draft.answers = count;
}

function readCount(field: Field): number {
  return field.integer(0, Number.MAX_SAFE_INTEGER);
}

function readClaim(field: Field): Claim {
  const words = field.items().flatMap((item) => item.text().trim().split(/\s+/));
  const text = words.join(' ');
  if (/^sat(isfiable)?$/i.test(text)) return { verdict: 'SAT' };
  if (/^unsat(isfiable)?$/i.test(text)) return { verdict: 'UNSAT' };
  if (!words.every((word) => /^-?\d+$/.test(word))) field.expected('SAT, UNSAT or the optimal cost');
  return { verdict: 'OPTIMUM', cost: words };
}
