import * as v from 'valibot';
import type { CellRequest, CellResult, Preferences } from '../contract.js';
import { errorContent, KernelFailure } from './failure.js';
import { CONTEXT_TARGET } from './identity.js';
import { complete, inspect, isComplete, KERNEL_INFO } from './introspection.js';
import { CommOpenContent, ContextData, ExecuteContent, ExecuteMetadata, ShutdownContent } from './messages.js';
import type { KernelRequest, Responder } from './messages.js';
import { CellOutputs } from './outputs.js';
import type { Supervisor } from './supervisor.js';

/** Milliseconds for the rest of a "run all" to arrive after one of its cells has failed. */
const ABORT_WINDOW = 50;

/** Returns the content of the reply, if the request has one. */
type Handler = (request: KernelRequest, responder: Responder) => Promise<object | void> | object | void;

/** Answers Jupyter's requests. It knows no transport, so the same kernel serves sockets, a browser and tests. */
export class Kernel {
  private executionCount = 0;
  private preferences: Preferences = {};
  /** Holds for one request only: the next may come from a console that shares the kernel. */
  private nextLayout: Pick<CellRequest, 'order' | 'page'> = {};
  private readonly queued = new Set<KernelRequest>();
  private readonly aborted = new WeakSet<KernelRequest>();
  private lastInQueue = Promise.resolve();
  /** A frontend reports a deletion once, so it waits here until a cell has run to its end. */
  private readonly deletedCells = new Set<string>();
  private readonly displayPrefix = Date.now().toString(36);
  private runs = 0;

  private readonly controlHandlers = new Map<string, Handler>([
    ['kernel_info_request', () => KERNEL_INFO],
    ['interrupt_request', () => this.interrupt()],
    ['shutdown_request', ({ content }) => ({ status: 'ok', ...v.parse(ShutdownContent, content) })]
  ]);

  private readonly shellHandlers = new Map<string, Handler>([
    ...this.controlHandlers,
    ['execute_request', (request, responder) => this.execute(request, responder)],
    ['complete_request', ({ content }) => complete(this.cells, content)],
    ['inspect_request', ({ content }) => inspect(this.cells, content)],
    ['is_complete_request', ({ content }) => isComplete(this.cells, content)],
    ['history_request', () => ({ status: 'ok', history: [] })],
    ['comm_info_request', () => ({ status: 'ok', comms: {} })],
    ['comm_open', (request, responder) => this.openComm(request, responder)]
  ]);

  constructor(
    private readonly cells: Supervisor,
    private readonly onShutdown: () => void
  ) {}

  /** Shell requests are answered in order of arrival. */
  shell(request: KernelRequest, responder: Responder): Promise<void> {
    this.queued.add(request);
    this.lastInQueue = this.lastInQueue.then(() => {
      this.queued.delete(request);
      return this.answer(this.shellHandlers, request, responder);
    });
    return this.lastInQueue;
  }

  /** Control requests are answered at once, even while a cell runs. */
  control(request: KernelRequest, responder: Responder): Promise<void> {
    return this.answer(this.controlHandlers, request, responder);
  }

  private async answer(handlers: Map<string, Handler>, request: KernelRequest, responder: Responder): Promise<void> {
    responder.publish('status', { execution_state: 'busy' });
    let content: object | void;
    try {
      content = await handlers.get(request.type)?.(request, responder);
    } catch (error) {
      content = errorContent(error);
    }
    if (content && request.type.endsWith('_request')) {
      // With a count, a frontend would show an aborted cell as run.
      const hasRun = request.type === 'execute_request' && !this.aborted.has(request);
      const count = hasRun ? { execution_count: this.executionCount } : {};
      responder.reply(request.type.replace(/_request$/, '_reply'), { ...content, ...count });
    }
    responder.publish('status', { execution_state: 'idle' });
    if (request.type === 'shutdown_request') this.onShutdown();
  }

  private interrupt(): object {
    this.cells.interrupt();
    return { status: 'ok' };
  }

  private async execute(request: KernelRequest, responder: Responder): Promise<object> {
    const { cellId, deletedCells = [] } = v.parse(ExecuteMetadata, request.metadata);
    deletedCells.forEach(id => this.deletedCells.add(id));
    const layout = this.nextLayout;
    this.nextLayout = {};
    if (this.aborted.has(request)) return { status: 'aborted' };

    const { code, silent, store_history, stop_on_error, user_expressions } = v.parse(ExecuteContent, request.content);
    const publish: Responder['publish'] = (type, content) => (silent ? undefined : responder.publish(type, content));
    if (store_history && !silent) this.executionCount++;
    publish('execute_input', { code, execution_count: this.executionCount });

    const cell = { code, cellId, ...layout, deletedCells: [...this.deletedCells], preferences: this.preferences };
    const outputs = new CellOutputs(publish, `${this.displayPrefix}-${this.runs++}`);
    const result = await this.run(cell, outputs).catch(errorContent);
    outputs.finish();
    if (result.status === 'ok') return { status: 'ok', payload: [], user_expressions: refuse(user_expressions) };

    const { ename, evalue, traceback } = result;
    publish('error', { ename, evalue, traceback });
    if (stop_on_error && !silent) await this.abortQueue();
    return result;
  }

  private async run(cell: CellRequest, outputs: CellOutputs): Promise<CellResult> {
    const result = await this.cells.execute(cell, outputs);
    this.deletedCells.clear();
    return result;
  }

  /** Done before the reply, so that it cannot catch a request which a client sends on seeing the failure. */
  private async abortQueue(): Promise<void> {
    await new Promise(resolve => setTimeout(resolve, ABORT_WINDOW));
    this.queued.forEach(request => this.aborted.add(request));
  }

  /** Our own comm carries all its data in its opening message. Any other is closed at once, as the protocol asks. */
  private openComm({ content }: KernelRequest, responder: Responder): void {
    const { comm_id, target_name, data } = v.parse(CommOpenContent, content);
    if (target_name !== CONTEXT_TARGET) return responder.publish('comm_close', { comm_id, data: {} });
    const { preferences, cellOrder, cells } = v.parse(ContextData, data);
    this.preferences = preferences ?? this.preferences;
    this.nextLayout = { order: cells ? [...cells.keys()] : cellOrder, page: cells };
  }
}

function refuse(expressions: Record<string, string> = {}): object {
  const refusal = errorContent(new KernelFailure('NotSupported', 'This kernel evaluates no user expressions.'));
  return Object.fromEntries(Object.keys(expressions).map(name => [name, refusal]));
}
