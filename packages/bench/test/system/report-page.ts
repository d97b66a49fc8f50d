/** Run by .ci/report-page, which provides Chromium. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { Random } from '@regatta/base';
import { writeReports } from '../../src';
import { boardOf, costing } from '../boards';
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
async function open(table, plan = {}) {
  const folder = scratch();
  writeReports(boardOf(table, { name: MARKUP, ...plan }), folder);
  const url = pathToFileURL(join(folder, 'report.html')).href;
  const page = await browser.newPage({ offline: true, viewport: { width: 1366, height: 900 } });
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

/** A run that finds the costs, one a second, and proves nothing. */
const improving = (...costs) => ({
  ...costing('SAT', costs.at(-1)),
  outcome: 'timeout',
  improvements: costs.map((cost, index) => ({ seconds: index + 1, cost: [String(cost)] })),
});

test('optimisation that never finishes is shown by its costs', async () => {
  const page = await open({
    early: { 'x/1': improving(50, 20), 'x/2': improving(9), 'x/3': improving(700, 600) },
    late: { 'x/1': improving(90, 70, 30), 'x/2': improving(12, 8), 'x/3': null },
  });
  expect(new Set((await positions(page)).map(String)).size).toBe(3);
  expect(await column(page, 'instances', 3)).toEqual(['20', '9', '600']);
  expect(await page.locator('#instances .best').allTextContents()).toEqual(['20', '8', '600']);
  expect(await page.locator('#quality [aria-label=line] path').count()).toBe(2);
  expect(await dots(page, 'course').count()).toBe(5);
  await page.getByLabel('Instance', { exact: true }).selectOption({ index: 2 });
  expect(await dots(page, 'course').count()).toBe(2);
});

test("a result links to its run's output, and never elsewhere", async () => {
  const page = await open({
    s: { a: { output: 'output/1 #.txt.gz' }, b: { output: 'javascript:alert(1)' } },
  });
  const links = await page.locator('#instances a').evaluateAll((all) => all.map((link) => link.href));
  expect(links).toEqual([
    expect.stringMatching(/^file:.*\/output\/1%20%23.txt.gz$/),
    expect.stringMatching(/^file:/),
  ]);
});

test('20 solvers on 200 instances with long names fit the width of a laptop', async () => {
  const random = new Random(1);
  const instances = Array.from({ length: 200 }, (_, index) => {
    const family = ['labyrinth', 'graph-colouring', 'valves-location-problem', 'steiner-tree'][index % 4];
    const files = ['encoding.asp', `0${index}-${family}-166-0.asp`].map(
      (file) => `competition/2015/${family}/${file}`,
    );
    return { name: files.join(' '), family, files, constants: [], hardness: 0.05 * 200 ** random.next() };
  });
  const proving = (seconds) => ({
    ...costing('OPTIMUM', 1000),
    seconds,
    improvements: [{ seconds: seconds / 2, cost: ['1000'] }],
  });
  const runOf = ({ hardness }, index, slowness) => {
    const seconds = hardness * slowness * (0.5 + random.next());
    const costs = [3000, 1500, 1000].map((cost) => Math.round(cost * (1 + (slowness * random.next()) / 20)));
    return index % 4 < 2
      ? seconds < 10
        ? seconds
        : null
      : seconds < 3
        ? proving(seconds)
        : improving(...costs);
  };
  const solvers = ['Berkmin', 'Vmtf', 'Vsids', 'Unit', 'None'].flatMap((heuristic, a) =>
    ['100,1.5', '100,1.5,1000', '256', 'no'].map((restarts, b) => [
      `grid heuristic=${heuristic} restarts=${restarts}`,
      Object.fromEntries(instances.map((it, index) => [it.name, runOf(it, index, 1 + a / 2 + b / 10)])),
    ]),
  );
  const page = await open(Object.fromEntries(solvers), { name: 'Large', instances });
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  const overflows = await page
    .locator('.scroller')
    .evaluateAll((all) => all.map((it) => it.scrollWidth - it.clientWidth));
  expect(overflows).toEqual([0, 0, 0, 0, 0]);
  expect((await column(page, 'instances', 1))[0]).toBe('00-labyrinth-166-0.asp');
  expect(await page.locator('h2').allTextContents()).toEqual(
    expect.arrayContaining(['Uncertainty', 'Options of grid']),
  );

  await page.locator('#cactus .legend li').first().hover();
  expect(await page.locator('#cactus [aria-label=line]:not(.dimmed)').count()).toBe(1);
});
