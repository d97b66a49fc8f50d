/** Draws docs/cactus.png from a folder of results. Needs the build and Chromium. */
import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const ROOT = join(__dirname, '..');

async function photograph(results: string): Promise<void> {
  execFileSync(process.execPath, [join(ROOT, 'dist/regatta.cjs'), 'bench', 'report', results]);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  try {
    const page = await browser.newPage({ viewport: { width: 1020, height: 1600 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(join(results, 'report.html')).href);
    await page.locator('#cactus figure').screenshot({ path: join(ROOT, 'docs/cactus.png') });
  } finally {
    await browser.close();
  }
}

const results = process.argv.at(2);
if (!results) throw new Error('usage: cactus-plot.ts RESULTS');
void photograph(resolve(results));
