import { Worker } from 'node:worker_threads';

/** The heap of one worker. A search that outgrows it ends alone, and the others go on. */
const HEAP_MB = 900;

/** Threads that each answer one message with one message. They start as they are needed. */
export class Pool<Job, Result> {
  readonly #idle: Worker[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;

  constructor(
    private readonly script: URL,
    private readonly size: number
  ) {}

  async run(job: Job): Promise<Result> {
    if (this.#busy < this.size) this.#busy++;
    else await new Promise<void>(resolve => this.#waiting.push(resolve));
    const worker = this.#idle.pop() ?? new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
    try {
      const result = await new Promise<Result>((resolve, reject) => {
        worker.once('message', resolve).once('error', reject).postMessage(job);
      });
      this.#idle.push(worker.removeAllListeners('error'));
      return result;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map(worker => worker.terminate()));
  }
}
