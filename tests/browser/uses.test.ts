/** What people come for, each in its example notebook in real JupyterLab. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { closePage, command, launchBrowser, notebookJson, openNotebook } from '../support/browser.js';
import { runAll, useDarkTheme, viewsSettled } from '../support/browser.js';
import { startJupyter } from '../support/jupyter.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
let browser, server, page;

beforeAll(async () => {
  cpSync('notebooks', folder, { recursive: true });
  [server, browser] = await Promise.all([startJupyter(folder), launchBrowser()]);
});
afterEach(async () => {
  await closePage(page);
  expect(page.errors).toEqual([]);
});
afterAll(() => Promise.all([browser?.close(), server?.stop()]));

/** Tall enough for all its cells to be drawn. */
async function open(name, height = 4000) {
  if (page && !page.isClosed()) await closePage(page);
  page = await openNotebook(browser, server, name, { viewport: { width: 1400, height } });
}

async function run(name, height?) {
  await open(name, height);
  await runAll(page);
  await viewsSettled(page);
}

const button = (name, within = page) => within.getByRole('button', { name }).first();
const drawing = view => view.locator('svg').first().innerHTML();
const sources = async () => (await notebookJson(page)).cells.map(({ source }) => source);

async function expectAccessible() {
  await viewsSettled(page);
  await page.evaluate(axe.source);
  // JupyterLab's body has no height, and axe would take all the text in it to be out of sight.
  await page.addStyleTag({ content: 'html, body { height: 100% }' });
  const { violations, passes } = await page.evaluate(() => window.axe.run('.porism-view'));
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`))).toEqual(
    []
  );
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
}

async function drag(view, name, dx, dy) {
  const { x, y, width, height } = await view.locator(`circle[data-point="${name}"]`).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
}

test('explore: a discovery lights up, becomes a cell, and its proof is stepped through by keys', async () => {
  await run('explore.ipynb');
  const discoveries = page.locator('.porism-card').first();
  const before = await drawing(discoveries);
  await discoveries.locator('.porism-discovery').first().hover();
  expect(await drawing(discoveries)).not.toBe(before);
  await button('Show proof', discoveries).click();
  expect((await sources())[2]).toBe('prove concyclic(K, L, M, D, E, F);');

  await command(page, 'notebook:run-cell');
  await viewsSettled(page);
  const proof = page.locator('.porism-proof', { hasText: 'K, L, M, D, E, F are concyclic' });
  await button('Step through', proof).click();
  await page.keyboard.press('ArrowDown');
  expect(await proof.locator('.porism-status').textContent()).toMatch(/^Step 2 of/);
  await page.keyboard.press('Escape');
  await expectAccessible();
});

test('explore: a condition is marked as a drag brings it near to failing', async () => {
  await run('explore.ipynb', 5000);
  const card = page.locator('.porism-card:visible').last();
  const [A, B] = await Promise.all(['A', 'B'].map(name => card.locator(`circle[data-point="${name}"]`).boundingBox()));
  expect(await card.locator('.porism-warning').first().textContent()).toBe('');
  await drag(card, 'A', 0, B.y - A.y - 2);
  await card.locator('.porism-warning').first().filter({ hasText: 'about to fail' }).waitFor();
  await page.mouse.up();
});

test('variants: the slider moves the figure, and families, a plot and a locus are drawn', async () => {
  await run('variants.ipynb');
  const figure = page.locator('.porism-figure').first();
  const before = await drawing(figure);
  await figure.getByRole('slider').press('End');
  expect(await drawing(figure)).not.toBe(before);
  await page.getByText('“CA = CB” holds in 1 of 5 figures').waitFor();
  await page.locator('.porism-plot').getByText('∠BCA').first().waitFor({ state: 'attached' });
  await page.getByText('H stays on a circle through B, C').waitFor();
  await expectAccessible();
});

test('lesson: stepping through a solution writes its values into the figure', async () => {
  await run('lesson.ipynb', 9000);
  const view = page.locator('.porism-proof').first();
  const written = async () => (await view.locator('svg text').allTextContents()).join(' ');
  expect(await written()).toMatch(/\?/);
  expect(await written()).not.toMatch(/\b12\b/);
  await button('Step through →', view).click();
  await expect.poll(written).toMatch(/\b12\b/);
  await expectAccessible();
});

test('teach: each claim is answered, and a hint can be taken', async () => {
  await run('teach.ipynb', 7000);
  await page.locator('.porism-proof').waitFor();
  const badges = await page.locator('.porism-header .porism-badge').allTextContents();
  expect(badges.join(' ')).toBe(
    '?Exercise ✗False !True, but too big a jump ✓Follows ?Hint ?Hint ?Hint ✓Follows ✓Solved ✓Proved'
  );
  await button('Take this step').click();
  const cells = await sources();
  expect(cells[cells.indexOf('hint; hint; hint;') + 1]).toMatch(/^step concyclic\(/);
  await expectAccessible();
});

test('share: a reader sees the dragged figure, downloads the proof and checks it; an edited one is rejected', async () => {
  await run('share.ipynb', 1600);
  const proof = () => page.locator('.porism-proof');
  await drag(proof(), 'A', 25, 10);
  await page.mouse.up();
  const saved = await notebookJson(page);
  const payload = saved.cells[1].outputs[1].data[MIME_TYPES.proof];
  expect(payload.dragged.points).not.toEqual(payload.figure.points);

  writeFileSync(join(folder, 'received.ipynb'), JSON.stringify(saved));
  payload.proof.goals[0].points[0] = 'A';
  writeFileSync(join(folder, 'edited.ipynb'), JSON.stringify(saved));

  await open('received.ipynb', 1600);
  await viewsSettled(page);
  const received = await drawing(proof());
  await button('Reset').click();
  expect(await drawing(proof())).not.toBe(received);
  expect(await page.locator('.porism-figure:visible').count()).toBe(1);
  for (const [name, text] of [
    ['Markdown', '**Proved:**'],
    ['LaTeX', '\\begin{document}']
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(text);
  }
  await button('Check again').click();
  await page.getByText('Accepted by the checker in this browser').waitFor();

  await open('edited.ipynb', 1600);
  await button('Check again').click();
  await page.getByText('Rejected by the checker in this browser').waitFor();
  expect(await proof().locator('.porism-header').textContent()).toMatch(/^✗RejectedA, D, E, M are concyclic/);
});

test('the figure stays beside a proof as it scrolls, and a dark, narrow page is readable', async () => {
  await run('tour.ipynb', 700);
  const scrollTo = top => page.locator('.jp-WindowedPanel-outer').evaluate((node, top) => node.scrollTo(0, top), top);
  await scrollTo(0);
  await viewsSettled(page);
  const aside = page.locator('.porism-proof .porism-aside').first();
  const start = await aside.boundingBox();
  await scrollTo(start.y);
  await viewsSettled(page);
  expect((await aside.boundingBox()).y).toBeGreaterThan(40);

  await useDarkTheme(page);
  await page.waitForSelector('body[data-jp-theme-light="false"]', { state: 'attached' });
  await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
  await command(page, 'application:toggle-left-area');
  await page.setViewportSize({ width: 420, height: 5000 });
  await page.locator('.porism-discovery').first().waitFor();
  await viewsSettled(page);
  const overflows = await page
    .locator('.porism-card')
    .evaluateAll(cards => cards.filter(card => card.scrollWidth > card.clientWidth + 1).length);
  expect(overflows).toBe(0);
  await expectAccessible();
});
