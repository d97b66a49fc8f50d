/** The files that a suite names: by globs under its root, or by address. */
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { globSync } from 'tinyglobby';
import { digestOfFile, shortened } from '../digest';
import type { Download } from '../plan';
import type { Field } from './field';

export interface NamedFile {
  /** Where it is, or will be once it is fetched. */
  readonly path: string;
  /** In the names of instances. */
  readonly name: string;
  /** The name of the folder that it is in, or comes from. */
  readonly folderName: string;
  /** In the plan: its address, or its path from the suite's folder. */
  readonly reference: string;
  digest(): string;
}

const byNumbersInNames = new Intl.Collator('en', { numeric: true }).compare;

export function usualCache(): string {
  const { REGATTA_CACHE, XDG_CACHE_HOME } = process.env;
  return REGATTA_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'regatta');
}

export class SuiteFiles {
  /** By address. */
  readonly downloads = new Map<string, Download>();

  private readonly root: string;

  constructor(
    private readonly folder: string,
    root: Field | undefined,
    private readonly cache: string,
  ) {
    this.root = resolve(folder, root?.text() ?? '.');
    if (!statOf(this.root)?.isDirectory()) root?.fail(`there is no folder '${root.text()}'`);
  }

  /** Addresses may be relative to `base`. */
  read(field: Field, base?: Field): NamedFile[] {
    const files = field.items().flatMap((item) => {
      if (item.isMap) return this.addressed(item, base);
      if (/^https?:\/\//.test(item.text())) item.fail('write an address as { url: ADDRESS, sha256: DIGEST }');
      const matches = this.matchesOf(item);
      if (matches.length === 0) item.fail(`no file matches '${item.text()}' in ${this.root}`);
      return matches.map((path) => this.local(path));
    });
    return [...new Map(files.map((file) => [file.reference, file])).values()];
  }

  matchesOf(pattern: Field): string[] {
    const { root } = this;
    const text = pattern.text();
    // A file's own name wins, even if it has brackets or stars in it.
    if (statOf(resolve(root, text))?.isFile()) return [resolve(root, text)];
    if (text === '') return [];
    const paths = pattern.blame(() => globSync(text, { cwd: root, absolute: true }));
    return paths.map((path) => resolve(path)).sort(byNumbersInNames);
  }

  private local(path: string): NamedFile {
    return {
      path,
      name: relative(this.root, path),
      folderName: basename(dirname(path)),
      reference: relative(this.folder, path),
      digest: () => digestOfFile(path),
    };
  }

  private addressed(item: Field, base: Field | undefined): NamedFile {
    const fields = item.record('url', 'sha256', 'name');
    if (!fields.url || !fields.sha256) return item.fail(`a file that is downloaded needs 'url' and 'sha256'`);
    const sha256 = fields.sha256.text().toLowerCase();
    if (!/^[\da-f]{64}$/.test(sha256)) fields.sha256.expected('64 hexadecimal digits');
    const {
      href: url,
      pathname,
      hostname,
    } = addressOf(fields.url, base && addressOf(base).href.replace(/\/?$/, '/'));
    if ((this.downloads.get(url)?.sha256 ?? sha256) !== sha256) item.fail(`${url} has another SHA-256 above`);

    const [fileName, folderName] = pathname.split('/').map(plainName).reverse();
    if (/^\.*$/.test(fileName)) fields.url.expected('the address of a file');
    // Solvers tell formats by the ending, so the file keeps its name.
    const path = resolve(this.cache, sha256, fileName);
    this.downloads.set(url, { url, sha256, path, place: item.place });
    const name = fields.name?.text() ?? fileName;
    return {
      path,
      name,
      folderName: folderName || hostname,
      reference: url,
      digest: () => shortened(sha256),
    };
  }
}

function addressOf(field: Field, base?: string): URL {
  const address = URL.canParse(field.text(), base) ? new URL(field.text(), base) : undefined;
  if (!address || !/^https?:$/.test(address.protocol)) return field.expected('an http or https address');
  if (address.username || address.password) field.fail('an address may not hold a user name or password');
  return address;
}

/** A step of an address, as a name that cannot lead out of a folder. */
function plainName(step: string): string {
  return unescape(step).replace(/[/\\\p{Cc}]/gu, '_');
}

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
