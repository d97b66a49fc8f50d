import { parse } from 'node:path';
import { combinations } from '../collections';
import { contradicts, describeClaim } from '../costs';
import { digestOf } from '../digest';
import type { Claim, Instance } from '../plan';
import type { Entry, Field } from './field';
import type { NamedFile, SuiteFiles } from './files';

interface InstanceFields {
  readonly instances: Field;
  readonly expected?: Field;
  readonly answers?: Field;
}

/** An instance while the suite is read. */
interface Draft {
  readonly name: string;
  readonly family: string;
  readonly files: readonly NamedFile[];
  readonly constants: readonly string[];
  readonly ground: boolean;
  expected?: Claim;
  answers?: number;
}

export function readInstances(source: SuiteFiles, fields: InstanceFields): Instance[] {
  const drafts = new Map<string, Draft>();
  for (const item of fields.instances.items()) {
    for (const draft of readItem(source, item)) {
      if (drafts.has(draft.name)) item.fail(`the instance '${draft.name}' is listed twice`);
      drafts.set(draft.name, draft);
    }
  }
  for (const { key, value } of fields.expected?.entries() ?? []) {
    for (const draft of draftsNamed(key, source, drafts)) addExpectation(draft, value);
  }
  for (const { key, value } of fields.answers?.entries() ?? []) {
    for (const draft of draftsNamed(key, source, drafts)) addCount(draft, value);
  }
  return [...drafts.values()].map(({ files, ...draft }) => {
    const contents = fields.instances.blame(() => files.map((file) => file.digest()));
    return {
      ...draft,
      files: files.map(({ reference }) => reference),
      digest: digestOf([contents, draft.constants, draft.ground]),
    };
  });
}

function readItem(source: SuiteFiles, item: Field): Draft[] {
  const isGroup = item.isMap && item.entries().every(({ key }) => key.text() !== 'url');
  const fields = isGroup
    ? item.record('encoding', 'instances', 'from', 'constants', 'ground', 'family', 'expected', 'answers')
    : { instances: item };
  if (!fields.encoding && !fields.instances) item.fail(`this item needs 'instances', 'encoding' or both`);
  if (![fields.encoding, fields.instances].some((field) => field?.items().some((file) => file.isMap))) {
    fields.from?.fail(`'from' is the start of addresses, but no file here has a 'url'`);
  }

  const encodings = fields.encoding ? source.read(fields.encoding, fields.from) : [];
  const isEncoding = (file: NamedFile) => encodings.some(({ reference }) => reference === file.reference);
  const others =
    fields.instances && source.read(fields.instances, fields.from).filter((file) => !isEncoding(file));
  if (others?.length === 0) fields.instances?.fail('this matches nothing but the encoding');
  const inputs = others?.map((file) => [...encodings, file]) ?? [encodings];
  const settings = combinations(fields.constants?.entries().map(readConstant) ?? []);

  return inputs.flatMap((files) =>
    settings.map((constants) => ({
      name: [...files.map(({ name }) => name), ...constants].join(' '),
      family: fields.family?.text() ?? familyOf(encodings[0], files[0]),
      files,
      constants,
      ground: fields.ground?.boolean() ?? false,
      expected: fields.expected && readClaim(fields.expected),
      answers: fields.answers && readCount(fields.answers),
    })),
  );
}

/** An encoding names its family, unless it is just called `encoding`; otherwise the folder does. */
function familyOf(encoding: NamedFile | undefined, file: NamedFile): string {
  const name = encoding && parse(encoding.path).name;
  return name && name !== 'encoding' ? name : file.folderName;
}

function readConstant({ key, value }: Entry): string[] {
  if (!/^_*[a-z][\w']*$/.test(key.text())) key.fail(`'${key.text()}' is not the name of a constant`);
  return value.items().map((item) => `${key.text()}=${item.text()}`);
}

/** A key of `expected` is an instance's name, or a glob for the last of its files. */
function draftsNamed(key: Field, source: SuiteFiles, drafts: ReadonlyMap<string, Draft>): Draft[] {
  const named = drafts.get(key.text());
  if (named) return [named];
  const paths = new Set(source.matchesOf(key));
  const matches = [...drafts.values()].filter(({ files }) => paths.has(files[files.length - 1].path));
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
