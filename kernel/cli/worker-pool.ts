/** Threads that help with one search for auxiliary points. The prover is synchronous, so their ports are polled. */
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { WorkerPool, TrialReply, TrialRequest } from '../../src/prover/auxiliary/worker-pool.js';

/** These limits keep all the threads together under a gigabyte. A worker that outgrows its heap ends alone. */
const MOST_WORKERS = 5;
const HEAP_MB = 96;

export class ThreadWorkerPool implements WorkerPool {
  readonly size: number;
  #searches = 0;
  /** Each starts at its first request, since most statements need no search. */
  readonly #workers = new Map<number, { readonly worker: Worker; readonly port: MessagePort }>();

  /** `threads` counts the caller's own. */
  constructor(
    threads: number,
    private readonly script = new URL('./trials.worker.js', import.meta.url)
  ) {
    this.size = Math.min(threads - 1, MOST_WORKERS);
  }

  newSearch(): number {
    return this.#searches++;
  }

  send(index: number, request: TrialRequest): void {
    if (!this.#workers.has(index)) {
      const { port1: port, port2: theirs } = new MessageChannel();
      const resourceLimits = { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: 24 };
      const worker = new Worker(this.script, { workerData: theirs, transferList: [theirs], resourceLimits });
      // The search does a lost worker's share itself.
      worker.on('error', () => port.close());
      this.#workers.set(index, { worker, port });
    }
    this.#workers.get(index)?.port.postMessage(request);
  }

  receive(): TrialReply[] {
    const replies: TrialReply[] = [];
    for (const { port } of this.#workers.values()) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        replies.push(next.message as TrialReply);
      }
    }
    return replies;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers.values()].map(({ worker }) => worker.terminate()));
    this.#workers.clear();
  }
}
