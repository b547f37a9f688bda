/** Threads that help with one search for auxiliary points. The prover is synchronous, so their ports are polled. */
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { WorkerPool, TrialReply, TrialRequest } from '../../src/prover/auxiliary/worker-pool.js';

/** With these, all the threads together stay under a gigabyte. One that outgrows its heap ends alone. */
const [MOST_MEMBERS, HEAP_MB] = [5, 96];

export class ThreadWorkerPool implements WorkerPool {
  readonly size: number;
  /** They start with their first order, which most statements never give. */
  readonly #members = new Map<number, { readonly worker: Worker; readonly port: MessagePort }>();

  /** `threads` counts the caller's own. */
  constructor(
    threads: number,
    private readonly script = new URL('./trials.worker.js', import.meta.url)
  ) {
    this.size = Math.min(threads - 1, MOST_MEMBERS);
  }

  send(member: number, order: TrialRequest): void {
    if (!this.#members.has(member)) {
      const { port1: port, port2: theirs } = new MessageChannel();
      const resourceLimits = { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: 24 };
      const worker = new Worker(this.script, { workerData: theirs, transferList: [theirs], resourceLimits });
      // The search does a lost member's share itself.
      worker.on('error', () => port.close());
      this.#members.set(member, { worker, port });
    }
    this.#members.get(member)?.port.postMessage(order);
  }

  receive(): TrialReply[] {
    const deliveries: TrialReply[] = [];
    for (const { port } of this.#members.values()) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        deliveries.push(next.message as TrialReply);
      }
    }
    return deliveries;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#members.values()].map(({ worker }) => worker.terminate()));
    this.#members.clear();
  }
}
