/** The static site, served below a path by a plain file server. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { command, dragPoint, kernelReady, launchBrowser, notebookJson } from '../support/browser.js';
import { openPage, placeOf, runAll, viewsSettled } from '../support/browser.js';
import { LONG_WORK, MIDLINE, SIMSON } from '../support/cell-code.js';
import { freePort, startPythonServer, writeNotebook } from '../support/jupyter.js';
import { scratchFolder } from '../support/scratch.js';

const [lessons, www] = [scratchFolder(), scratchFolder()];
const buildSite = out =>
  execFileSync(process.execPath, ['scripts/build-site.js', '--contents', lessons, '--out', out], { stdio: 'pipe' });
let url, stopServer, browser, page;

beforeAll(async () => {
  writeNotebook(join(lessons, 'simson.ipynb'), [SIMSON]);
  writeNotebook(join(lessons, 'stop.ipynb'), [SIMSON, LONG_WORK, 'assert collinear(Q, R, P);']);
  writeNotebook(join(lessons, 'unit/files.ipynb'), [
    '%load given.geo',
    'let ω = circumcircle(ABC);',
    '%save mine.geo',
    '%new\n%load mine.geo',
    'assert A on ω;'
  ]);
  writeFileSync(join(lessons, 'unit/given.geo'), MIDLINE);
  buildSite(join(www, 'geometry'));
  const port = await freePort();
  url = `http://127.0.0.1:${port}/geometry/`;
  stopServer = await startPythonServer(['-m', 'http.server', '-b', '127.0.0.1', '-d', www, `${port}`], url);
  browser = await launchBrowser();
});
afterEach(() => page?.context().close());
afterAll(async () => {
  await browser?.close();
  await stopServer?.();
});

async function open(path, app = 'lab') {
  page = await openPage(browser, { url }, `${app}/index.html?path=${path}`);
  await kernelReady(page);
}

const errorsOf = async () =>
  (await notebookJson(page)).cells.flatMap(cell => cell.outputs.flatMap(output => output.ename ?? []));

test.each(['lab', 'notebooks'])('in %s, a theorem is proved in a Web Worker, and checked again', async app => {
  await open('simson.ipynb', app);
  await runAll(page);
  await page.locator('.porism-badge', { hasText: 'Proved' }).waitFor();
  expect(page.workers().some(worker => worker.url().includes('/porism/'))).toBe(true);
  await viewsSettled(page);
  const foot = await placeOf(page, 'Q');
  await dragPoint(page, 'A', [30, 30]);
  expect(await placeOf(page, 'Q')).not.toEqual(foot);
  await page.getByRole('button', { name: 'Check again' }).click();
  await page.getByText('Accepted by the checker in this browser').waitFor();
  expect(page.errors).toEqual([]);
});

test("%load reads the site's files, and what %save wrote", async () => {
  await open('unit/files.ipynb');
  await runAll(page);
  expect(await errorsOf()).toEqual([]);
  expect((await notebookJson(page)).cells.at(-1).execution_count).toBe(5);
});

test('the stop button ends a search and keeps earlier cells', async () => {
  await open('stop.ipynb');
  await command(page, 'notebook:run-cell-and-select-next');
  const running = command(page, 'notebook:run-cell-and-select-next');
  await page.waitForFunction(() => window.jupyterapp.shell.currentWidget.model.cells.get(1).outputs.length > 0);
  await command(page, 'notebook:interrupt-kernel');
  await running;
  await command(page, 'notebook:run-cell');
  expect(await errorsOf()).toEqual(['Interrupted']);
  expect((await notebookJson(page)).cells[2].outputs).not.toEqual([]);
});

test('a folder that holds other files is not built into', () => {
  expect(() => buildSite(lessons)).toThrow('holds something other than a JupyterLite site');
});
