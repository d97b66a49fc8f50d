/** Run by .ci/browser, which provides Chromium. With SCREENSHOTS set to a folder, it leaves pictures there. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ISOLATING_HEADERS } from '../../tools/serve-folder';
import { applicationFolder } from '../support/application';
import { ROOT } from '../support/regatta';
import { pagesInChromium } from './pages';

const file = applicationFolder();
const openPage = pagesInChromium();

beforeAll(() => {
  cpSync(join(ROOT, 'examples/playground'), file(), { recursive: true });
  const vite = join(ROOT, 'node_modules/vite/bin/vite.js');
  execFileSync(process.execPath, [vite, 'build', '--outDir=vite', '--logLevel=error'], { cwd: file() });
  buildSync({ entryPoints: [file('main.ts'), file('style.css')], outdir: file('esbuild'), bundle: true });
  file('esbuild/index.html', readFileSync(file('index.html'), 'utf8').replace('main.ts', 'main.js'));
});

async function run(page, program, status) {
  if (program) await page.fill('#program', program);
  await page.click('#run');
  await page.locator('#status', { hasText: status }).waitFor();
}

async function photograph(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

const textsOf = (page, selector) => page.locator(selector).allTextContents();

test.each([
  ['esbuild', 1, {}],
  ['vite', 2, ISOLATING_HEADERS],
])('bundled by %s, it runs, stops and points at faults on %i lanes', async (bundler, lanes, headers) => {
  const page = await openPage(file(bundler), headers);
  expect(await page.isEnabled('#lanes')).toBe(lanes > 1);
  if (lanes > 1) await page.fill('#lanes', String(lanes));

  await run(page, undefined, 'SATISFIABLE: 4 found');
  expect(await textsOf(page, '#answers li')).toEqual(
    Array(4).fill(expect.stringMatching(/^(queen\(\d,\d\) ?){6}$/)),
  );
  await photograph(page, 'answers');

  await run(page, '{ p(1..60) }.', /Running: \d{3,} found/);
  await page.click('#stop');
  await page.locator('#status', { hasText: 'Stopped' }).waitFor();
  expect(await page.locator('#answers li').count()).toBeLessThanOrEqual(200);

  await run(page, 'a.\nb.\np(X) :- not q("<b>").', 'Error');
  expect(await textsOf(page, '.marked')).toEqual(['3']);
  expect(await page.textContent('#messages')).toMatch(/unsafe[^]*"<b>"/);
  await photograph(page, 'error');

  await run(page, '{ a; b }.\n:- a.\n:- b.\n:- not a.', 'UNSATISFIABLE');
  await page.locator('#messages', { hasText: 'cannot hold together' }).waitFor();
  expect(await textsOf(page, '.marked')).toEqual(['2', '4']);
});
