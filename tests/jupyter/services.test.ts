/** The kernel behind a real Jupyter server, driven by JupyterLab's own client. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KernelManager, KernelSpecAPI, ServerConnection } from '@jupyterlab/services';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { MIME_TYPES } from '../../src/views/mime.js';
import { startJupyter } from '../support/jupyter.js';
import { scratchFolder } from '../support/scratch.js';
import { LONG_WORK, MIDLINE, SIMSON } from '../support/cell-code.js';

const folder = scratchFolder();
let server, serverSettings, kernels, kernel;

beforeAll(async () => {
  server = await startJupyter(folder);
  const wsUrl = server.url.replace('http', 'ws');
  serverSettings = ServerConnection.makeSettings({
    baseUrl: server.url,
    wsUrl,
    token: server.token,
    appendToken: true
  });
  kernels = new KernelManager({ serverSettings });
});
afterAll(async () => {
  kernels.dispose();
  await server.stop();
});
beforeEach(async () => (kernel = await kernels.startNew({ name: 'porism' })));
afterEach(() => kernel.shutdown());

async function run(code, metadata = {}, onOutput = () => {}) {
  const future = kernel.requestExecute({ code, stop_on_error: true }, true, metadata);
  const mimeTypes = [];
  future.onIOPub = ({ content }) => {
    if (!content.data) return;
    mimeTypes.push(...Object.keys(content.data));
    onOutput();
  };
  return { ...(await future.done).content, mimeTypes };
}

test('the server lists the kernel with its logo', async () => {
  const { porism } = (await KernelSpecAPI.getSpecs(serverSettings)).kernelspecs;
  expect(porism).toMatchObject({ display_name: 'Geometry', resources: { 'logo-svg': expect.any(String) } });
  expect((await kernel.info).language_info.name).toBe(porism.language);
});

test('a theorem gives a figure and a proof', async () => {
  expect((await run(MIDLINE)).mimeTypes).toEqual(expect.arrayContaining([MIME_TYPES.proof, 'text/plain']));
});

test('a deleted cell leaves no hypothesis', async () => {
  await run('let ABC = triangle();', { cellId: 'a' });
  await run('AB = AC;', { cellId: 'b' });
  const claim = 'assert angle(ABC) = angle(BCA);';
  expect((await run(claim, { cellId: 'c' })).status).toBe('ok');
  expect((await run(claim, { cellId: 'c', deletedCells: ['b'] })).status).toBe('error');
});

test('an error aborts the rest of a run', async () => {
  await kernel.info;
  const replies = await Promise.all([run('let M = mid(X, Y);'), run('let A = Point();')]);
  expect(replies.map(reply => reply.status)).toEqual(['error', 'aborted']);
});

test('an interrupt ends a search and keeps earlier cells', async () => {
  await run(SIMSON);
  let interrupting;
  const reply = await run(LONG_WORK, {}, () => (interrupting ??= kernel.interrupt()));
  await interrupting;
  expect(reply).toMatchObject({ status: 'error', ename: expect.stringMatching(/Interrupt/) });
  expect((await run('let middle = mid(A, B);')).status).toBe('ok');
});

test('a restart forgets the cells', async () => {
  await run('let ABC = triangle();');
  await kernel.restart();
  expect(await run('let M = mid(A, B);')).toMatchObject({ status: 'error', execution_count: 1 });
});

test('%save and %load use the folder of the kernel', async () => {
  await run(MIDLINE);
  expect((await run('%save midline.geo')).status).toBe('ok');
  expect(readFileSync(join(folder, 'midline.geo'), 'utf8')).toContain('let ');
  await run('%new');
  expect((await run('%load midline.geo')).status).toBe('ok');
  expect((await run('assert AM = MB;')).status).toBe('ok');
});
