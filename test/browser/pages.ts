import { chromium } from 'playwright-core';
import { serveFolder } from '../../tools/serve-folder';

/** Returns what opens a page from a folder. An uncaught error, or a request that fails, fails the test. */
export function pagesInChromium() {
  let browser;
  const [incidents, closers] = [[], []];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  });
  afterAll(() => browser.close());
  afterEach(async () => {
    for (const closer of closers.splice(0)) await closer.close();
    expect(incidents.splice(0)).toEqual([]);
  });
  return async (folder, headers = {}) => {
    const server = await serveFolder(folder, headers);
    const page = await browser.newPage({ viewport: { width: 1200, height: 640 } });
    closers.push(page, server);
    page.on('pageerror', (error) => incidents.push(error.message));
    page.on('response', (response) => response.ok() || incidents.push(response.url()));
    await page.goto(`${server.url}/index.html`);
    return page;
  };
}
