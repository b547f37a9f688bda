/** The extension and the kernel in real JupyterLab and Notebook 7. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { cellAt, closePage, command, dragPoint, kernelReady, launchBrowser } from '../support/browser.js';
import { openNotebook, openPage, placeOf, restartKernel, runAll, runCell, viewsSettled } from '../support/browser.js';
import { MIDLINE, MIDLINE_JGEX, SIMSON } from '../support/cell-code.js';
import { BASE_ANGLE } from '../support/formalgeo.js';
import { startJupyter, writeNotebook } from '../support/jupyter.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const eventually = read => expect.poll(read, { timeout: 60_000 });
const VIEW_TEXT = 'movable point';
let server, browser, page;

beforeAll(async () => {
  browser = await launchBrowser();
  server = await startJupyter(folder);
});
afterEach(async () => {
  await closePage(page);
  expect(page.errors).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

async function openCells(name, cells) {
  writeNotebook(join(folder, name), cells);
  page = await openNotebook(browser, server, name);
}

async function proved() {
  await page.locator('.porism-badge:visible', { hasText: 'Proved' }).first().waitFor();
  await viewsSettled(page);
}

const payloadIn = (outputs, type) => outputs.find(output => output.data?.[type]).data[type];

test('launch the kernel, prove a theorem, drag a point, and reopen it untrusted with no kernel', async () => {
  page = await openPage(browser, server, 'lab');
  await page.locator('.jp-LauncherCard[data-category="Notebook"]:has(img)', { hasText: 'Geometry' }).click();
  await kernelReady(page);
  await cellAt(page, 0).locator('.cm-content').fill(SIMSON);
  const scriptsBefore = page.scripts.length;
  const sources = await Promise.all(page.scripts.map(script => script.text()));
  expect(
    sources.some(source => source.includes(VIEW_TEXT)),
    'the views wait for their first use'
  ).toBe(false);

  await page.keyboard.press('Control+Enter');
  await proved();
  const fetched = await Promise.all(page.scripts.slice(scriptsBefore).map(script => script.text()));
  expect(fetched.some(source => source.includes(VIEW_TEXT))).toBe(true);

  const foot = await placeOf(page, 'Q');
  await dragPoint(page, 'A', [45, 30]);
  expect(await placeOf(page, 'Q')).not.toEqual(foot);
  await page.evaluate(() => window.jupyterapp.shell.currentWidget.context.save());
  const saved = JSON.parse(readFileSync(join(folder, 'Untitled.ipynb'), 'utf8'));
  expect(payloadIn(saved.cells[0].outputs, MIME_TYPES.proof).dragged).toBeDefined();
  const dragged = await shapeOfTriangle();

  // Changing the file breaks its signature, as if it came from a stranger.
  writeFileSync(join(folder, 'stranger.ipynb'), JSON.stringify({ ...saved, metadata: { title: 'a gift' } }));
  await command(page, 'application:close-all');
  const kernelPreference = { shouldStart: false, canStart: false };
  await command(page, 'docmanager:open', { path: 'stranger.ipynb', kernelPreference });
  await proved();
  const state = await page.evaluate(() => {
    const { sessionContext, model } = window.jupyterapp.shell.currentWidget;
    return {
      path: sessionContext.path,
      hasKernel: !!sessionContext.session?.kernel,
      trusted: model.cells.get(0).trusted
    };
  });
  expect(state).toEqual({ path: 'stranger.ipynb', hasKernel: false, trusted: false });
  expect(await shapeOfTriangle()).toBeCloseTo(dragged, 1);
  await dragPoint(page, 'A', [-80, 20]);
  expect(await shapeOfTriangle()).not.toBeCloseTo(dragged, 1);
});

/** The angle at B, which does not depend on how the figure is fitted to the page. */
async function shapeOfTriangle() {
  const [a, b, c] = await Promise.all([...'ABC'].map(name => placeOf(page, name)));
  const direction = ([x, y]) => Math.atan2(y - b[1], x - b[0]);
  return direction(a) - direction(c);
}

test('the editor highlights, completes with signatures, and helps on Shift+Tab', async () => {
  await openCells('editor.ipynb', ['let ABC = triangle();']);
  const editor = cellAt(page, 0).locator('.cm-content');
  await editor.locator('span', { hasText: /^let$/ }).waitFor();
  await editor.click();
  await page.keyboard.type('\nlet w = circum');
  await page.keyboard.press('Tab');
  await page.locator('.jp-Completer-item', { hasText: /circumcircle\(.+\)/ }).click();
  await eventually(() => editor.innerText()).toMatch(/let w = circumcircle$/);
  await page.keyboard.press('Shift+Tab');
  await page.locator('.jp-Tooltip', { hasText: 'circumcircle(' }).waitFor();
});

test('settings reach the views at once, and the kernel even after a restart', async () => {
  await openCells('settings.ipynb', [SIMSON]);
  const save = settings =>
    page.evaluate(async settings => {
      const token = [...window.jupyterapp.pluginRegistry._services.keys()].find(({ name }) =>
        name.endsWith(':ISettingRegistry')
      );
      const registry = await window.jupyterapp.resolveRequiredService(token);
      await (await registry.load('porism:plugin')).save(JSON.stringify(settings));
    }, settings);
  const text = () => cellAt(page, 0).locator('.porism-proof').innerText();
  await runAll(page);
  await eventually(text).toMatch(/∡[A-Z]{3}/);
  await save({ notation: 'lines', figureSize: 260, method: 'wu' });
  await eventually(text).toContain('∡(');
  await viewsSettled(page);
  const figure = page.locator('svg:has(.porism-figure-handle):visible');
  expect((await figure.boundingBox()).width).toBeLessThanOrEqual(260);

  await restartKernel(page);
  await runAll(page);
  await eventually(text).toContain('Wu');
  await save({});
});

test('a palette command inserts its cell and runs it', async () => {
  await openCells('palette.ipynb', ['']);
  await command(page, 'apputils:activate-command-palette');
  await page.locator('.lm-CommandPalette-input').fill('Simson');
  await page.locator('.lm-CommandPalette-item[data-command="porism:example"]').click();
  await proved();
});

describe('a file opens as a notebook', () => {
  /** The smallest drawing that JGEX's format allows: a header, then the script as counted strings. */
  function gexOf(script) {
    const lines = script.split('\n');
    const header = Buffer.from('GE'.padEnd(19, '\0'));
    header.writeDoubleBE(0.053, 2);
    header.writeUInt8(1, 14);
    header.writeUInt32BE(lines.length, 15);
    return Buffer.concat([header, ...lines.map(line => Buffer.from([0, line.length, ...Buffer.from(line)]))]);
  }

  async function openFile(name, content) {
    writeFileSync(join(folder, name), content);
    page = await openPage(browser, server, 'lab?reset');
    await page.locator('.jp-DirListing-item', { hasText: name }).dblclick();
  }

  test.each([
    ['script.geo', MIDLINE],
    ['drawing.gex', gexOf(MIDLINE_JGEX)]
  ])('%s by a double click', async (name, content) => {
    await openFile(name, content);
    await proved();
    await eventually(() => page.locator('#jp-main-dock-panel .lm-TabBar-tabLabel').allInnerTexts()).not.toContain(name);
  });

  test('a JGEX script with no extension, by the offer', async () => {
    await openFile('midline', MIDLINE_JGEX);
    await page.getByRole('button', { name: 'Open as Geometry Notebook' }).click();
    await proved();
  });

  test('a FormalGeo problem, by the offer', async () => {
    await openFile('base-angle.json', BASE_ANGLE);
    await page.getByRole('button', { name: 'Open as Geometry Notebook' }).click();
    await proved();
  });
});

test('fifty figures scroll in full windowing mode, with only those nearby on the page', async () => {
  await openCells('fifty.ipynb', ['let ABC = triangle();\nlet w = circumcircle(ABC);\nlet I = incenter(ABC);']);
  const outputs = await runCell(page, 0);
  writeNotebook(join(folder, 'fifty-figures.ipynb'), Array(50).fill({ source: 'let ABC = triangle();', outputs }));
  await command(page, 'docmanager:open', { path: 'fifty-figures.ipynb' });
  await kernelReady(page);
  await page.evaluate(() => {
    const notebook = window.jupyterapp.shell.currentWidget.content;
    notebook.notebookConfig = { ...notebook.notebookConfig, windowingMode: 'full' };
  });
  const notebook = page.getByRole('tabpanel', { name: 'fifty-figures.ipynb' });
  const last = notebook.locator('[data-windowed-list-index="49"]');
  await notebook.hover();
  // The notebook grows as its figures are drawn, so its end is known only once they have settled.
  const isAtEnd = async () => {
    await page.mouse.wheel(0, 6000);
    await viewsSettled(page);
    const scroller = notebook.locator('.jp-WindowedPanel-outer');
    const left = await scroller.evaluate(node => node.scrollHeight - node.scrollTop - node.clientHeight);
    return left < 1 && (await last.locator('.porism-figure-handle').first().isVisible());
  };
  await expect.poll(isAtEnd, { timeout: 180_000 }).toBe(true);
  expect(await notebook.locator('.porism-Output:visible').count()).toBeLessThan(15);
  const before = await placeOf(last, 'A');
  await last.locator('.porism-figure-handle[data-point="A"]').press('ArrowRight');
  await eventually(() => placeOf(last, 'A')).not.toEqual(before);
});

test('Notebook 7 proves a theorem and drags its figure', async () => {
  writeNotebook(join(folder, 'seven.ipynb'), [MIDLINE]);
  page = await openPage(browser, server, 'notebooks/seven.ipynb');
  await kernelReady(page);
  await runAll(page);
  await proved();
  const before = await placeOf(page, 'M');
  await dragPoint(page, 'A', [30, 30]);
  expect(await placeOf(page, 'M')).not.toEqual(before);
});

test('in Notebook 7 a file leads to its notebook in another tab', async () => {
  writeFileSync(join(folder, 'tab.geo'), MIDLINE);
  page = await openPage(browser, server, 'tree');
  await page.locator('.jp-DirListing-item', { hasText: 'tab.geo' }).dblclick();
  const addresses = () =>
    page
      .context()
      .pages()
      .map(tab => new URL(tab.url()).pathname);
  await eventually(addresses).toContain('/notebooks/tab.ipynb');
});
