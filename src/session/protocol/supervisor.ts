import type { CellHost, CellRequest, CellResult, Snapshot } from '../contract.js';
import { KernelFailure } from './failure.js';
import type { Files } from './files.js';
import { outcomeOf, valueOf } from './thread.js';
import type { Calls, FromThread, CallResult, ToThread } from './thread.js';

/** Milliseconds that a thread has to notice an interrupt before it is terminated. */
const INTERRUPT_GRACE = 500;

/** Milliseconds without a call after which the thread is ended: only that gives a search's memory back. */
export const REST_AFTER = 120_000;

export interface Thread {
  post(message: ToThread): void;
  terminate(): void;
}

export interface ThreadListener {
  readonly onMessage: (message: FromThread) => void;
  /** The cause completes the sentence "The prover …". */
  readonly onDeath: (cause: string) => void;
}

export type OutputSink = Pick<CellHost, 'display' | 'progress'>;

interface PendingCall {
  readonly sink?: OutputSink;
  readonly resolve: (outcome: CallResult) => void;
  readonly reject: (failure: KernelFailure) => void;
}

/** Runs the cells in another thread, and rebuilds them in a new one if it dies, hangs or is ended when idle. */
export class Supervisor {
  private thread?: Thread;
  private pending?: PendingCall;
  private snapshot: Snapshot = [];
  private restTimer?: ReturnType<typeof setTimeout>;
  private graceTimer?: ReturnType<typeof setTimeout>;
  /** A page that is not cross-origin isolated has no shared memory, so there an interrupt always terminates. */
  private readonly interruptFlag =
    typeof SharedArrayBuffer === 'undefined' ? undefined : new Int32Array(new SharedArrayBuffer(4));

  constructor(
    private readonly spawn: (listener: ThreadListener) => Thread,
    private readonly files: Files
  ) {
    this.startThread();
  }

  async execute(request: CellRequest, sink: OutputSink): Promise<CellResult> {
    const { result, snapshot } = await this.call('execute', [request], sink);
    this.snapshot = snapshot;
    return result;
  }

  /** One call at a time. */
  async call<Method extends keyof Calls>(
    method: Method,
    args: Parameters<Calls[Method]>,
    sink?: OutputSink
  ): Promise<Awaited<ReturnType<Calls[Method]>>> {
    clearTimeout(this.restTimer);
    this.setInterruptFlag(0);
    try {
      if (!this.thread) await this.recover();
      return valueOf<Awaited<ReturnType<Calls[Method]>>>(await this.send(method, args, sink));
    } finally {
      clearTimeout(this.graceTimer);
      this.graceTimer = undefined;
      if (this.thread) this.restTimer = setTimeout(() => this.dispose(), REST_AFTER);
    }
  }

  interrupt(): void {
    if (!this.pending) return;
    this.setInterruptFlag(1);
    const failure = new KernelFailure('Interrupted', 'The cell was stopped. Earlier cells are kept.');
    this.graceTimer ??= setTimeout(() => this.endThread(failure), this.interruptFlag ? INTERRUPT_GRACE : 0);
  }

  /** Ends the thread. A later call would start another. */
  dispose(): void {
    this.endThread(new KernelFailure('Interrupted', 'The kernel is shutting down.'));
  }

  private setInterruptFlag(value: 0 | 1): void {
    if (this.interruptFlag) Atomics.store(this.interruptFlag, 0, value);
  }

  private startThread(): void {
    // A terminated thread's last messages may still arrive.
    const thread: Thread = this.spawn({
      onMessage: message => {
        if (thread === this.thread) this.receive(message, thread);
      },
      onDeath: cause => {
        if (thread !== this.thread) return;
        this.endThread(new KernelFailure('ProverStopped', `The prover ${cause}. Earlier cells are kept.`));
      }
    });
    this.thread = thread;
  }

  private endThread(failure: KernelFailure): void {
    clearTimeout(this.restTimer);
    const { thread, pending } = this;
    this.thread = undefined;
    this.pending = undefined;
    thread?.terminate();
    pending?.reject(failure);
  }

  private async recover(): Promise<void> {
    this.startThread();
    if (this.snapshot.length === 0) return;
    try {
      valueOf(await this.send('restore', [this.snapshot]));
    } catch (error) {
      if (error instanceof KernelFailure && error.name === 'Interrupted') throw error;
      // The same cells would bring down every new thread.
      this.snapshot = [];
      const failure = new KernelFailure('ProverStopped', 'Earlier cells could not be restored. Run them again.');
      this.endThread(failure);
      throw failure;
    }
  }

  private send(method: keyof Calls, args: unknown[], sink?: OutputSink): Promise<CallResult> {
    return new Promise((resolve, reject) => {
      this.pending = { sink, resolve, reject };
      this.thread?.post({ kind: 'call', method, args, interrupt: this.interruptFlag });
    });
  }

  private receive(message: FromThread, thread: Thread): void {
    const { pending } = this;
    const answerFile = (id: number, work: () => unknown) =>
      void outcomeOf(work).then(outcome => thread.post({ kind: 'file', id, outcome }));

    switch (message.kind) {
      case 'return':
        this.pending = undefined;
        return pending?.resolve(message.outcome);
      case 'display':
        return pending?.sink?.display(message.output);
      case 'progress':
        return pending?.sink?.progress(message.message);
      case 'read':
        return answerFile(message.id, () => this.files.readFile(message.path));
      case 'write':
        return answerFile(message.id, () => this.files.writeFile(message.path, message.text));
    }
  }
}
