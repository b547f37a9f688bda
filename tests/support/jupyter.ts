/** Real Jupyter programs from .venv, on the kernel and extension built in this checkout. */
import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { jupyterEnvironment, python } from '../../scripts/support.js';

/** Resolves to `{ stdout, stderr }`, or rejects with them if Python fails. */
export const runPython = (args, options = {}) =>
  promisify(execFile)(python, args, { env: jupyterEnvironment, maxBuffer: 1 << 28, ...options });

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts a Python server, and resolves to a function that stops it once `url` answers. */
export async function startPythonServer(args, url, options = {}) {
  const server = spawn(python, args, { env: jupyterEnvironment, stdio: ['ignore', 'ignore', 'pipe'], ...options });
  let log = '';
  server.stderr.on('data', text => (log += text));
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill();
    const lastResort = setTimeout(() => server.kill('SIGKILL'), 30_000);
    await exited;
    clearTimeout(lastResort);
  };
  for (let attempt = 0; attempt < 900 && server.exitCode === null; attempt++) {
    if ((await fetch(url).catch(() => undefined))?.ok) return stop;
    await delay(200);
  }
  await stop();
  throw new Error(`The server did not start.\n${log}`);
}

const CONFIG = {
  ServerApp: { ip: '127.0.0.1', allow_root: true, open_browser: false, port_retries: 0 },
  // Nothing may reach for the network.
  LabApp: {
    expose_app_in_browser: true,
    news_url: null,
    check_for_updates_class: 'jupyterlab.NeverCheckForUpdate',
    extension_manager: 'readonly'
  },
  JupyterNotebookApp: { expose_app_in_browser: true }
};

/** Extensions of the other packages in .venv. */
const STRANGERS = { '@jupyter/nbgrader': true, '@jupyter-widgets/jupyterlab-manager': true };

function writeJson(path, value) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value));
}

/** A server for JupyterLab and Notebook 7 on the files of `folder`, with settings and trust of its own. */
export async function startJupyter(folder) {
  const home = mkdtempSync(join(tmpdir(), 'porism-home-'));
  const [port, token] = [await freePort(), randomUUID()];
  const url = `http://127.0.0.1:${port}/`;
  const jpserver_extensions = { jupyter_lsp: false, jupyter_server_terminals: false };
  const ServerApp = { ...CONFIG.ServerApp, port, root_dir: folder, jpserver_extensions };
  writeJson(join(home, 'jupyter_server_config.json'), { ...CONFIG, ServerApp, IdentityProvider: { token } });
  writeJson(join(home, 'labconfig/page_config.json'), { disabledExtensions: STRANGERS });
  writeJson(join(home, 'lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings'), {
    fetchNews: 'false'
  });
  // By default the completer drops an answer that takes more than a second, as it may on a busy machine.
  writeJson(join(home, 'lab/user-settings/@jupyterlab/completer-extension/manager.jupyterlab-settings'), {
    providerTimeout: 60_000
  });
  const env = { ...jupyterEnvironment, JUPYTER_CONFIG_DIR: home, JUPYTER_DATA_DIR: join(home, 'data') };
  const stopServer = await startPythonServer(['-m', 'jupyterlab'], `${url}api`, { env, cwd: folder });
  return {
    url,
    token,
    folder,
    async stop() {
      await stopServer();
      rmSync(home, { recursive: true, force: true });
    }
  };
}

/** A notebook for the geometry kernel. A cell is its code, or `{ source, outputs }`. */
function notebookOf(cells) {
  const cell = (given, index) => ({
    id: `cell-${index}`,
    cell_type: 'code',
    metadata: {},
    execution_count: null,
    outputs: [],
    ...(typeof given === 'string' ? { source: given } : given)
  });
  const kernelspec = { name: 'porism', display_name: 'Geometry', language: 'geoscript' };
  return { nbformat: 4, nbformat_minor: 5, metadata: { kernelspec }, cells: cells.map(cell) };
}

export const writeNotebook = (path, cells) => writeJson(path, notebookOf(cells));
