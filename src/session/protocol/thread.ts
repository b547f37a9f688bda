/** The messages between the kernel and the thread that holds the cells, be it Node's or a browser's. */
import type { CellHost, CellRequest, CellResult, Cells, Output, Snapshot } from '../contract.js';
import { messageOf } from './failure.js';

export interface Calls extends Pick<Cells, 'complete' | 'inspect' | 'isComplete' | 'restore'> {
  execute(request: CellRequest): Promise<{ result: CellResult; snapshot: Snapshot }>;
}

export type CallResult = { readonly value: unknown } | { readonly error: string };

export type ToThread =
  | { readonly kind: 'call'; readonly method: keyof Calls; readonly args: unknown[]; readonly interrupt?: Int32Array }
  | { readonly kind: 'file'; readonly id: number; readonly outcome: CallResult };

export type FromThread =
  | { readonly kind: 'return'; readonly outcome: CallResult }
  | { readonly kind: 'display'; readonly output: Output }
  | { readonly kind: 'progress'; readonly message: string }
  | { readonly kind: 'read'; readonly id: number; readonly path: string }
  | { readonly kind: 'write'; readonly id: number; readonly path: string; readonly text: string };

export async function outcomeOf(work: () => unknown): Promise<CallResult> {
  try {
    return { value: await work() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function valueOf<Value>(outcome: CallResult): Value {
  if ('error' in outcome) throw new Error(outcome.error);
  return outcome.value as Value;
}

/** The thread's side: returns the handler for the kernel's messages, which make one call at a time. */
export function serveCells(cells: Cells, post: (message: FromThread) => void): (message: ToThread) => void {
  const fileRequests = new Map<number, (outcome: CallResult) => void>();
  let nextFileRequest = 0;
  let interrupt: Int32Array | undefined;

  async function askForFile<Value>(request: (id: number) => FromThread): Promise<Value> {
    const id = nextFileRequest++;
    const outcome = await new Promise<CallResult>(resolve => {
      fileRequests.set(id, resolve);
      post(request(id));
    });
    fileRequests.delete(id);
    return valueOf(outcome);
  }

  const host: CellHost = {
    display: output => post({ kind: 'display', output }),
    progress: message => post({ kind: 'progress', message }),
    interrupted: () => interrupt !== undefined && Atomics.load(interrupt, 0) !== 0,
    readFile: path => askForFile(id => ({ kind: 'read', id, path })),
    writeFile: (path, text) => askForFile(id => ({ kind: 'write', id, path, text }))
  };

  const calls: Calls = {
    execute: async request => ({ result: await cells.execute(request, host), snapshot: cells.snapshot() }),
    complete: (code, cursor) => cells.complete(code, cursor),
    inspect: (code, cursor) => cells.inspect(code, cursor),
    isComplete: code => cells.isComplete(code),
    restore: snapshot => cells.restore(snapshot)
  };

  return message => {
    if (message.kind === 'file') return fileRequests.get(message.id)?.(message.outcome);
    interrupt = message.interrupt;
    const call = () => (calls[message.method] as (...args: unknown[]) => unknown)(...message.args);
    void outcomeOf(call).then(outcome => post({ kind: 'return', outcome }));
  };
}
