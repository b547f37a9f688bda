import { setFlagsFromString } from 'node:v8';
import { Kernel } from '../src/session/protocol/kernel.js';
import { Supervisor } from '../src/session/protocol/supervisor.js';
import { readConnection } from './connection.js';
import { localFiles } from './files.js';
import { watchParent } from './parent.js';
import { Sockets } from './sockets.js';
import { heapLimit, spawnThread } from './threads.js';

/** Runs the Jupyter kernel until it is shut down or its server is gone. */
export async function serveKernel(connectionFile: string): Promise<void> {
  // Optimising the PNG rasteriser's WebAssembly would take a third of the kernel's memory, and gain it no time.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
  const sockets = new Sockets(await readConnection(connectionFile));
  const script = new URL('./cells.worker.js', import.meta.url);
  const cells = new Supervisor(listener => spawnThread(script, heapLimit(), listener), localFiles);
  const stop = () => {
    cells.dispose();
    void sockets.close();
  };
  process.on('SIGINT', () => cells.interrupt());
  watchParent(stop);
  try {
    await sockets.serve(new Kernel(cells, stop));
  } finally {
    stop();
  }
}
