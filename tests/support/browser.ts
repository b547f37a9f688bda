/** Chromium, and the few things that tests do in JupyterLab. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe', 'msedge.exe'];

export const browserPath = [
  process.env.PORISM_BROWSER,
  ...(process.env.PATH ?? '').split(delimiter).flatMap(folder => NAMES.map(name => join(folder, name))),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
].find(path => path && existsSync(path));

export function launchBrowser() {
  if (!browserPath) throw new Error('No browser was found. Install Chromium, or name one in PORISM_BROWSER.');
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath: browserPath, args });
}

/** Opens a page such as `lab/tree/a.ipynb`. `page.errors` gathers our uncaught exceptions, `page.scripts` our scripts. */
export async function openPage(browser, { url, token }, path, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  context.setDefaultTimeout(90_000);
  const page = Object.assign(await context.newPage(), { errors: [], scripts: [] });
  page.on('pageerror', error => error.stack?.includes('/porism/') && page.errors.push(error.stack));
  page.on('response', response => /extensions\/porism\/.*\.js/.test(response.url()) && page.scripts.push(response));
  const address = new URL(path, url);
  if (token) address.searchParams.set('token', token);
  await page.goto(address.href);
  await appReady(page);
  return page;
}

async function appReady(page) {
  await page.waitForFunction(() => window.jupyterapp);
  await page.evaluate(() => window.jupyterapp.restored.then(() => {}));
  await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
}

let workspaces = 0;

/** Opens a notebook in a workspace of its own, and waits for its kernel. */
export async function openNotebook(browser, server, name, options) {
  const page = await openPage(browser, server, `lab/workspaces/w${workspaces++}/tree/${name}`, options);
  await kernelReady(page);
  return page;
}

/** Waits until the current notebook has been read and shown, and its kernel has answered. */
export async function kernelReady(page) {
  await page.waitForFunction(() => window.jupyterapp.shell.currentWidget?.sessionContext?.session?.kernel);
  await page.evaluate(async () => {
    const { context, revealed, sessionContext } = window.jupyterapp.shell.currentWidget;
    await Promise.all([context.ready, revealed, sessionContext.ready]);
    await sessionContext.session.kernel.info;
  });
  await page.waitForFunction(
    () => window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.status === 'idle'
  );
}

/** Runs in the page. Returns the places of the views, or nothing while some are yet to be drawn or fitted. */
function finishedLayout() {
  const { content, model } = window.jupyterapp.shell.currentWidget;
  const isRunning = [...model.cells].some(cell => cell.executionState === 'running');
  const isWindowed = content.notebookConfig.windowingMode === 'full';
  const hasView = ({ data = {} }) => Object.keys(data).some(type => type.startsWith('application/vnd.porism.'));
  const expected = content.widgets
    .filter(cell => !isWindowed || cell.inViewport)
    .flatMap(cell => cell.model.outputs?.toJSON() ?? [])
    .filter(hasView);
  const views = [...content.node.querySelectorAll('.porism-view')];
  const isDrawn = views.length >= expected.length && !content.node.querySelector('.porism-waiting');
  // A figure is drawn at its full width first, and again once its room has been measured.
  const isFitted = [...content.node.querySelectorAll('.porism-figure-canvas')]
    .filter(svg => svg.checkVisibility({ contentVisibilityAuto: true }))
    .every(svg => Math.abs(svg.viewBox.baseVal.width - svg.getBoundingClientRect().width) < 1);
  const isInTransition = document.getAnimations().some(animation => animation instanceof CSSTransition);
  if (isRunning || !isDrawn || !isFitted || isInTransition || document.fonts.status !== 'loaded') return undefined;
  return JSON.stringify(views.map(view => view.getBoundingClientRect()));
}

const nextFrame = page => page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => resolve())));

/** Waits until every cell has finished, every view is drawn and checked, and a frame has passed with none moving. */
export async function viewsSettled(page) {
  let before;
  let after;
  do {
    before = after;
    await nextFrame(page);
    after = await (await page.waitForFunction(finishedLayout)).jsonValue();
  } while (after !== before);
}

export const command = (page, id, args = {}) =>
  page.evaluate(([id, args]) => window.jupyterapp.commands.execute(id, args).then(() => {}), [id, args]);

export const runAll = page => command(page, 'notebook:run-all-cells');

export const selectCell = (page, index) =>
  page.evaluate(index => void (window.jupyterapp.shell.currentWidget.content.activeCellIndex = index), index);

/** Resolves to the cell's outputs. */
export async function runCell(page, index) {
  await selectCell(page, index);
  await command(page, 'notebook:run-cell');
  return (await notebookJson(page)).cells[index].outputs;
}

export async function restartKernel(page) {
  await page.evaluate(() => window.jupyterapp.shell.currentWidget.sessionContext.restartKernel());
  await kernelReady(page);
}

/** Also ends the page's kernels, which would slow the tests that follow. */
export async function closePage(page) {
  await page.evaluate(() => window.jupyterapp.serviceManager.sessions.shutdownAll());
  await page.context().close();
}

export const useDarkTheme = page => command(page, 'apputils:change-theme', { theme: 'JupyterLab Dark' });

/** The current notebook as it would be saved. */
export const notebookJson = page => page.evaluate(() => window.jupyterapp.shell.currentWidget.model.toJSON());

export const cellAt = (page, index) => page.locator('.jp-Cell').nth(index);

/** Where a point is within its figure, whatever the page's scroll. */
export const placeOf = (within, name) =>
  within
    .locator(`circle[data-point="${name}"]:visible`)
    .first()
    .evaluate(dot => [dot.cx.baseVal.value, dot.cy.baseVal.value].map(Math.round));

export async function dragPoint(page, name, [right, down]) {
  await viewsSettled(page);
  const handle = page.locator(`.porism-figure-handle[data-point="${name}"]:visible`).first();
  await handle.hover();
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 5 });
  await page.mouse.up();
}
