import { Worker } from 'node:worker_threads';
import type { Thread, ThreadListener } from '../src/session/protocol/supervisor.js';

const DEFAULT_HEAP_MB = 1024;

/** The prover's heap in megabytes. A server shared by a class may want less, and one hard problem more. */
export function heapLimit(): number {
  const chosen = Number(process.env.PORISM_HEAP_MB);
  return chosen > 0 ? chosen : DEFAULT_HEAP_MB;
}

/** Starts a worker thread whose heap is capped, so that running out of memory ends the thread and not the kernel. */
export function spawnThread(script: URL, heapMb: number, { onMessage, onDeath }: ThreadListener): Thread {
  const worker = new Worker(script, {
    resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: 24 }
  });
  worker.on('message', onMessage);
  worker.on('error', (error: NodeJS.ErrnoException) =>
    onDeath(error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `ran out of memory (${heapMb} MB)` : `failed (${error})`)
  );
  worker.on('exit', () => onDeath('stopped unexpectedly'));
  return { post: message => worker.postMessage(message), terminate: () => void worker.terminate() };
}
