/**
 * The browser build beside clingo-wasm, in Chromium: what a page downloads, and how long it waits. Both run one
 * thread in a Web Worker, and their verdicts must agree. Needs the build; installs clingo-wasm into `build/`.
 */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chromium, type Browser, type Page } from 'playwright-core';
import { serveFolder } from '../tools/serve-folder';

const ROOT = join(__dirname, '..');
const SITE = join(ROOT, 'build/browser-benchmark');
const PEER = 'clingo-wasm@0.5.0';
const RUNS = 3;

/** Each page defines `verdictOf(program)`. */
const SOLVERS = [
  {
    name: 'regatta',
    files: ['regatta.js'],
    script: `const verdictOf = async (text) => (await regatta.solve(text)).status;`,
  },
  {
    name: 'clingo-wasm',
    files: ['clingo.web.js', 'clingo.wasm'],
    script: `const ready = clingo.init(location.origin + '/clingo.wasm');
      const verdictOf = (text) => ready.then(() => clingo.run(text, text.includes('#minimize') ? 0 : 1)).then((it) => it.Result);`,
  },
];

const instance = (path: string): string => readFileSync(join(ROOT, 'instances', path), 'utf8');

/** The two smallest of every family of programs. */
function programs(): [name: string, text: string][] {
  const filesOf = (family: string) => readdirSync(join(ROOT, 'instances', family));
  const families = filesOf('.').filter(
    (name) => !name.includes('.') && filesOf(name).includes('encoding.lp'),
  );
  return families.flatMap((family) =>
    filesOf(family)
      .filter((file) => file !== 'encoding.lp')
      .sort((first, second) => parseInt(first) - parseInt(second))
      .slice(0, 2)
      .map((file): [string, string] => [
        `${family}/${file}`,
        instance(`${family}/encoding.lp`) + instance(`${family}/${file}`),
      ]),
  );
}

function buildSite(): void {
  mkdirSync(SITE, { recursive: true });
  execFileSync('npm', ['install', '--prefix', SITE, '--ignore-scripts', '--silent', PEER], {
    stdio: 'inherit',
  });
  cpSync(join(SITE, 'node_modules/clingo-wasm/dist'), SITE, { recursive: true });
  const entryPoints = { regatta: join(ROOT, 'dist/browser.mjs') };
  buildSync({ entryPoints, outdir: SITE, bundle: true, minify: true, globalName: 'regatta' });
  for (const { name, files, script } of SOLVERS) {
    const page = `<meta charset="utf-8"><script src="${files[0]}"></script><script>${script}</script>`;
    writeFileSync(join(SITE, `${name}.html`), page);
  }
}

/** `end` counts from the start of the page's loading. */
function timeIn(page: Page, text: string): Promise<{ verdict: string; milliseconds: number; end: number }> {
  return page.evaluate(`(async (start) => {
    const verdict = await verdictOf(${JSON.stringify(text)});
    return { verdict, milliseconds: performance.now() - start, end: performance.now() };
  })(performance.now())`);
}

/** In a new page, with nothing cached. */
async function visit(browser: Browser, url: string): Promise<{ times: number[]; verdicts: string }> {
  const page = await browser.newPage();
  await page.goto(url);
  const first = await timeIn(page, 'a.');
  const later = [];
  for (const text of ['b.', ...programs().map(([, text]) => text)]) later.push(await timeIn(page, text));
  await page.close();
  const times = [first.end, ...later.map(({ milliseconds }) => milliseconds)];
  return { times, verdicts: later.map(({ verdict }) => verdict).join() };
}

function row(label: string, [ours, theirs]: number[]) {
  return {
    label,
    regatta: Math.round(ours),
    [PEER]: Math.round(theirs),
    ratio: Number((ours / theirs).toFixed(2)),
  };
}

function sizeRows() {
  const packings = { plain: (bytes: Buffer) => bytes, gzip: gzipSync, brotli: brotliCompressSync };
  return Object.entries(packings).map(([name, pack]) => {
    const sizeOf = (files: string[]) =>
      files.reduce((sum, file) => sum + pack(readFileSync(join(SITE, file))).length, 0);
    return row(
      `kB, ${name}`,
      SOLVERS.map(({ files }) => sizeOf(files) / 1000),
    );
  });
}

async function main(): Promise<void> {
  buildSite();
  const server = await serveFolder(SITE);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const visits = SOLVERS.map((): Awaited<ReturnType<typeof visit>>[] => []);
  try {
    for (let run = 0; run < RUNS; run++)
      for (const [index, { name }] of SOLVERS.entries())
        visits[index].push(await visit(browser, `${server.url}/${name}.html`));
  } finally {
    await browser.close();
    server.close();
  }
  const verdicts = new Set(visits.flat().map((each) => each.verdicts));
  if (verdicts.size > 1) throw new Error(`the verdicts differ:\n${[...verdicts].join('\n')}`);

  const median = (values: number[]) => values.toSorted((first, second) => first - second)[RUNS >> 1];
  const labels = ['page load and a first fact', 'a second fact', ...programs().map(([name]) => name)];
  const medians = labels.map((_, place) =>
    visits.map((runs) => median(runs.map(({ times }) => times[place]))),
  );
  const ofPrograms = medians.slice(2);
  const means = SOLVERS.map((_, index) =>
    ofPrograms.reduce((product, times) => product * times[index] ** (1 / ofPrograms.length), 1),
  );
  const timeRows = labels.map((label, place) => row(`ms, ${label}`, medians[place]));
  console.log(`Chromium ${browser.version()}, medians of ${RUNS} runs`);
  console.table([...sizeRows(), ...timeRows, row('ms, geometric mean of the programs', means)]);
}

void main();
