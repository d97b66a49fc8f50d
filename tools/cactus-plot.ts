/**
 * Draws docs/cactus.png from the report of benchmarks/cactus.yaml, which it runs first unless it is given
 * a folder of results. Needs the build, clasp and Chromium.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const ROOT = join(__dirname, '..');

function bench(...args: string[]): void {
  execFileSync(process.execPath, [join(ROOT, 'dist/regatta.cjs'), 'bench', ...args], { stdio: 'inherit' });
}

async function photograph(results: string): Promise<void> {
  bench('report', results);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  try {
    const page = await browser.newPage({ viewport: { width: 1020, height: 1600 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(join(results, 'report.html')).href);
    await page.locator('#cactus figure').screenshot({ path: join(ROOT, 'docs/cactus.png') });
  } finally {
    await browser.close();
  }
}

async function main(given: string | undefined): Promise<void> {
  if (given) return photograph(resolve(given));
  const results = mkdtempSync(join(tmpdir(), 'cactus-'));
  try {
    bench('run', join(ROOT, 'benchmarks/cactus.yaml'), '--out', results);
    await photograph(results);
  } finally {
    rmSync(results, { recursive: true });
  }
}

void main(process.argv.at(2));
