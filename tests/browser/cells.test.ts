/** JupyterLab's commands on cells, and which hypotheses are in force after each. */
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { cellAt, closePage, command, launchBrowser, notebookJson, openNotebook } from '../support/browser.js';
import { restartKernel, runAll, runCell, selectCell } from '../support/browser.js';
import { startJupyter, writeNotebook } from '../support/jupyter.js';
import { scratchFolder } from '../support/scratch.js';

const TRIANGLE = 'let ABC = triangle();';
const RULE = 'AB = AC;';
const CLAIM = 'prove angle(ABC) = angle(BCA);';

const folder = scratchFolder();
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

async function openAndRun(name, cells = [TRIANGLE, RULE, CLAIM]) {
  writeNotebook(join(folder, name), cells);
  page = await openNotebook(browser, server, name);
  await runAll(page);
}

const sources = async () => (await notebookJson(page)).cells.map(({ source }) => source);

/** Runs the claim. Resolves to its verdict, and to the notices about earlier cells. */
async function answer() {
  const outputs = await runCell(page, (await sources()).indexOf(CLAIM));
  const notices = outputs.flatMap(({ data }) => data?.['text/plain'].match(/An earlier cell.*/g) ?? []);
  const verdict = outputs.find(({ data }) => data?.[MIME_TYPES.proof])?.data[MIME_TYPES.proof].verdict;
  return [verdict, ...notices].join(' ');
}

/** Gives commands to a cell, as one step of the notebook's undo history. */
async function edit(index, ...ids) {
  await page.evaluate(() => window.jupyterapp.shell.currentWidget.model.sharedModel.undoManager.stopCapturing());
  await selectCell(page, index);
  for (const id of ids) await command(page, `notebook:${id}`);
}

const undo = () => command(page, 'notebook:undo-cell-action');
const redo = () => command(page, 'notebook:redo-cell-action');

test('delete, undo and redo', async () => {
  await openAndRun('delete.ipynb');
  await edit(1, 'delete-cell');
  await undo();
  expect(await answer()).toBe('proved');
  await edit(1, 'delete-cell');
  expect(await answer()).toBe('refuted');
  await undo();
  expect(await answer()).toBe('proved');
  await redo();
  expect(await answer()).toBe('refuted');
});

test('cut, copy, paste and move', async () => {
  await openAndRun('paste.ipynb');
  await edit(1, 'cut-cell');
  expect(await answer()).toBe('refuted');
  await edit(0, 'paste-cell-below');
  expect(await answer()).toBe('proved');

  await edit(1, 'move-cell-down');
  expect(await answer()).toBe('refuted');
  await edit(2, 'move-cell-up');
  expect(await answer()).toBe('proved');

  await edit(1, 'copy-cell', 'paste-cell-below');
  await edit(1, 'delete-cell');
  expect(await sources()).toEqual([TRIANGLE, RULE, CLAIM]);
  expect(await answer()).toBe('proved');
});

test('emptying a cell, and changing its type', async () => {
  await openAndRun('type.ipynb');
  await edit(1, 'change-cell-to-markdown');
  expect(await answer()).toBe('refuted');
  await undo();
  expect(await answer()).toBe('proved');

  const type = code => cellAt(page, 1).locator('.cm-content').fill(code);
  await type('');
  expect(await answer()).toBe('refuted');
  await type(RULE);
  expect(await answer()).toBe('proved');

  await edit(1, 'change-cell-to-raw');
  expect(await answer()).toBe('refuted');
  await edit(1, 'change-cell-to-code');
  expect((await notebookJson(page)).cells[1].execution_count).toBeNull();
  expect(await answer()).toBe('refuted');
});

test('merging and splitting', async () => {
  const median = 'let M = mid(BC);';
  await openAndRun('merge.ipynb', [TRIANGLE, RULE, median, CLAIM]);
  await edit(1, 'merge-cell-below');
  expect((await notebookJson(page)).cells[1].execution_count).toBeNull();
  expect(await answer()).toBe('refuted');
  await undo();
  expect(await answer()).toBe('proved');
  await redo();
  await runCell(page, 1);
  expect(await answer()).toBe('proved');

  // The second half of a split cell keeps the count, though the whole cell is what ran.
  await selectCell(page, 1);
  await page.evaluate(() =>
    window.jupyterapp.shell.currentWidget.content.activeCell.editor.setCursorPosition({ line: 1, column: 0 })
  );
  await edit(1, 'split-cell-at-cursor');
  await edit(1, 'delete-cell');
  expect(await sources()).toEqual([TRIANGLE, median, CLAIM]);
  expect(await answer()).toMatch(/^proved An earlier cell has been edited since it ran/);
  await runCell(page, 1);
  expect(await answer()).toBe('refuted');
});

test('a cell that was aborted does not show as run, and one from before a restart is pointed out', async () => {
  await openAndRun('restart.ipynb', [TRIANGLE, 'assert AB = BC;', RULE, CLAIM]);
  expect((await notebookJson(page)).cells.map(cell => cell.execution_count)).toEqual([1, 2, null, null]);
  await runCell(page, 2);
  await restartKernel(page);
  await runCell(page, 0);
  expect(await answer()).toMatch(/^refuted An earlier cell shows as run, but is not in force/);
});
