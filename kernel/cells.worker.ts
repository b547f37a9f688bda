/** The thread that holds a notebook's cells. Proving blocks it, and leaves the kernel free to answer. */
import { parentPort } from 'node:worker_threads';
import { Notebook } from '../src/session/notebook.js';
import { serveCells } from '../src/session/protocol/thread.js';

const notebook = new Notebook({
  rasterise: async (svg, density) => (await import('./png.js')).rasterise(svg, density)
});
const handle = serveCells(notebook, message => parentPort?.postMessage(message));
parentPort?.on('message', handle);
