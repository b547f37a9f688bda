/** The figure, variants and plot views on a bare page, with a real pointer. */
import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { payloadOf, PLOT, simsonPayload, SLIDING, variantsPayload } from '../support/drawings.js';

const ENTRY = `
  export { showFigure } from './src/views/figure/view.js';
  export { showVariants } from './src/views/variants/view.js';
  export { showPlot } from './src/views/variants/plot-view.js';`;

const DARK = 'background: #111; --jp-layout-color0: #111; --jp-layout-color2: #424242; --jp-border-color2: #424242';

let browser, script;
beforeAll(async () => {
  const options = { bundle: true, write: false, globalName: 'views' };
  script = (await build({ stdin: { contents: ENTRY, resolveDir: process.cwd() }, ...options })).outputFiles[0].text;
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function open(outputs, { width = 900, dark = false } = {}) {
  const page = await browser.newPage({ viewport: { width, height: 700 } });
  await page.setContent(`<body data-jp-theme-light="${!dark}" style="min-height: 3000px; ${dark ? DARK : ''}"><main>`);
  await page.addStyleTag({ path: 'style/figure.css' });
  await page.addScriptTag({ content: script });
  await page.evaluate(outputs => {
    window.settled = [];
    const options = { onSettle: dragged => window.settled.push(dragged) };
    for (const [show, payload] of outputs) window.views[show](document.querySelector('main'), payload, options);
  }, outputs);
  return page;
}

async function placeOf(page, name) {
  const { x, y, width, height } = await page.locator(`circle[data-point="${name}"]`).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

it.each([900, 340])('keeps a dragged point under the pointer on a page %i wide', async width => {
  const page = await open([['showFigure', simsonPayload()]], { width });
  await page.waitForFunction(() => {
    const svg = document.querySelector('svg');
    return svg.viewBox.baseVal.width === Math.round(svg.getBoundingClientRect().width);
  });
  const [from, foot] = [await placeOf(page, 'A'), await placeOf(page, 'Q')];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 30, from.y + 25, { steps: 4 });
  await page.mouse.up();
  const to = await placeOf(page, 'A');
  expect(Math.hypot(to.x - from.x - 30, to.y - from.y - 25)).toBeLessThan(1.5);
  expect(await placeOf(page, 'Q')).not.toEqual(foot);
  expect(await page.evaluate(() => [window.settled.length, document.documentElement.scrollWidth])).toEqual([1, width]);
});

it('lets the wheel scroll the page, and zooms only with Ctrl', async () => {
  const page = await open([['showFigure', simsonPayload()]]);
  const base = async () => (await placeOf(page, 'C')).x - (await placeOf(page, 'B')).x;
  const before = await base();
  await page.mouse.move(250, 250);
  await page.mouse.wheel(0, 40);
  await page.waitForFunction(() => window.scrollY === 40);
  expect(await base()).toBeCloseTo(before);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await expect.poll(base, { timeout: 20_000 }).toBeLessThan(0.9 * before);
  expect(await page.evaluate(() => window.scrollY)).toBe(40);
});

it('downloads each format', async () => {
  const page = await open([['showFigure', simsonPayload()]]);
  for (const [name, start] of Object.entries({ SVG: '<svg xmlns', PNG: '\x89PNG', TikZ: '\\documentclass' })) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByLabel(`Download as ${name}`).click()
    ]);
    expect(readFileSync(await download.path(), 'latin1').slice(0, start.length)).toBe(start);
  }
});

it.each(['light', 'dark'])('has nothing that axe finds serious in the %s theme', async theme => {
  const outputs = [
    ['showFigure', payloadOf(SLIDING, { caption: 'A cevian' })],
    ['showVariants', variantsPayload()],
    ['showPlot', PLOT]
  ];
  const page = await open(outputs, { dark: theme === 'dark' });
  await page.getByLabel('Describe the figure').click();
  await page.addScriptTag({ content: axe.source });
  const { violations, passes } = await page.evaluate(() => window.axe.run('main'));
  expect(passes.length).toBeGreaterThan(5);
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
});
