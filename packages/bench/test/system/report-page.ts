/** Run by .ci/report-page, which provides Chromium. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { writeReports } from '../../src';
import { boardOf } from '../boards';
import { scratch } from '../scratch';

const MARKUP = '</script><img src=x onerror=alert(1)>';
const TABLE = {
  quick: { 'x/1': 0.5, 'x/2': 2, [`${MARKUP}/3`]: 9.5 },
  slow: { 'x/1': 3, 'x/2': null, [`${MARKUP}/3`]: 4 },
  [MARKUP]: { 'x/1': 1, 'x/2': { fault: MARKUP }, [`${MARKUP}/3`]: null },
};

let browser;
let incidents;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
});
afterAll(() => browser.close());
afterEach(() => expect(incidents).toEqual([]));

/** Opens a report offline, and notes every error, dialog and further request. */
async function open(table) {
  const folder = scratch();
  writeReports(boardOf(table, { name: MARKUP }), folder);
  const url = pathToFileURL(join(folder, 'report.html')).href;
  const page = await browser.newPage({ offline: true });
  incidents = [];
  page.on('pageerror', (error) => incidents.push(error.message));
  page.on('console', (message) => incidents.push(message.text()));
  page.on('dialog', (dialog) => incidents.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.isNavigationRequest() || incidents.push(request.url()));
  await page.goto(url);
  return page;
}

const column = (page, section, number) =>
  page.locator(`#${section} td:nth-child(${number})`).allTextContents();
const dots = (page, section) => page.locator(`#${section} svg circle`);
const positions = (page) =>
  dots(page, 'scatter').evaluateAll((circles) =>
    circles.map((circle) => [circle.cx.baseVal.value, circle.cy.baseVal.value]),
  );

test('the ranking and the cactus plot show every solved race', async () => {
  const page = await open(TABLE);
  expect(await column(page, 'ranking', 2)).toEqual(['quick', 'slow', MARKUP, 'virtual best']);
  expect(await dots(page, 'cactus').count()).toBe(6);
  expect(await page.locator('#cactus [aria-label=line] path').count()).toBe(4);
});

test('names are text everywhere', async () => {
  const page = await open(TABLE);
  await page.getByLabel('Vertical').selectOption({ index: 2 });
  await dots(page, 'scatter').last().hover({ force: true });
  await page.locator('#scatter [aria-label=tip]', { hasText: 'timeout' }).waitFor();
  expect(await page.locator('h1').textContent()).toBe(MARKUP);
  expect(await page.locator('.trouble').textContent()).toContain(
    `WRONG: ${MARKUP} on x/2 (seed 1): ${MARKUP}`,
  );
  expect(await page.locator('#scatter svg').textContent()).toContain(`${MARKUP} (seconds)`);
  expect(await page.locator('img').count()).toBe(0);
});

test('the scatter plot follows the chosen solvers', async () => {
  const page = await open(TABLE);
  const across = async () => (await positions(page)).map(([x]) => x);
  const quick = await across();
  expect(quick).toEqual(quick.toSorted((a, b) => a - b));
  await page.getByLabel('Horizontal').selectOption('slow');
  const [first, timedOut, third] = await across();
  expect(first).toBeLessThan(third);
  expect(third).toBeLessThan(timedOut);
});

test('tables sort by number, in both directions', async () => {
  const page = await open(TABLE);
  const title = page.locator('#instances').getByRole('button', { name: 'slow' });
  await title.click();
  expect(await column(page, 'instances', 4)).toEqual(['3.00', '4.00', 'timeout']);
  await title.click();
  expect(await column(page, 'instances', 3)).toEqual(['2.00', '9.50', '0.50']);
});

test('choosing a family narrows the whole page', async () => {
  const page = await open(TABLE);
  await page.getByLabel('Family').selectOption('x');
  expect(await column(page, 'instances', 1)).toEqual(['x/1', 'x/2']);
  expect(await column(page, 'ranking', 3)).toEqual(['2', '1', '1', '2']);
  expect(await dots(page, 'cactus').count()).toBe(4);
});

test('one solver that solved nothing still gives a page', async () => {
  const page = await open({ only: { a: null } });
  expect(await page.locator('#cactus').textContent()).toContain('Nothing was solved');
  expect(await dots(page, 'scatter').count()).toBe(1);
});

test('every tick of a long time axis has its label', async () => {
  const page = await open({ only: { a: 0.015, b: 9 } });
  const labels = await page.locator('#cactus [aria-label="y-axis tick label"] text').allTextContents();
  expect(labels.join(' ')).toBe('0.01 0.02 0.05 0.1 0.2 0.5 1 2 5 10');
});
