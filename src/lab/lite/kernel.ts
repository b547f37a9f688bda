import type { KernelMessage } from '@jupyterlab/services';
import type { IKernel } from '@jupyterlite/services';
import { UUID } from '@lumino/coreutils';
import { Signal } from '@lumino/signaling';
import type { Files } from '../../session/protocol/files.js';
import { Kernel } from '../../session/protocol/kernel.js';
import { PROTOCOL_VERSION } from '../../session/protocol/messages.js';
import { Supervisor, type Thread, type ThreadListener } from '../../session/protocol/supervisor.js';
import type { FromThread } from '../../session/protocol/thread.js';

function spawnWorker({ onMessage, onDeath }: ThreadListener): Thread {
  const worker = new Worker(new URL('./cells.worker.js', import.meta.url));
  worker.onmessage = ({ data }: MessageEvent<FromThread>) => onMessage(data);
  worker.onerror = ({ message }) => onDeath(`failed (${message ?? 'its script did not load'})`);
  return { post: message => worker.postMessage(message), terminate: () => worker.terminate() };
}

/** The kernel as JupyterLite sees it. */
export class LiteKernel implements IKernel {
  readonly id: string;
  readonly name: string;
  readonly location: string;
  readonly ready = Promise.resolve();
  readonly disposed = new Signal<this, void>(this);
  isDisposed = false;

  private readonly cells: Supervisor;
  private readonly kernel: Kernel;
  private readonly sendMessage: IKernel.SendMessage;

  constructor({ id, name, location, sendMessage }: IKernel.IOptions, files: Files) {
    this.id = id;
    this.name = name;
    this.location = location;
    this.sendMessage = sendMessage;
    this.cells = new Supervisor(spawnWorker, files);
    this.kernel = new Kernel(this.cells, () => this.dispose());
  }

  handleMessage(message: KernelMessage.IMessage): Promise<void> {
    const { header, content, metadata } = message;
    const channel = message.channel === 'control' ? 'control' : 'shell';
    return this.kernel[channel](
      { type: header.msg_type, content, metadata },
      {
        reply: (type, content) => this.send(channel, type, content, header),
        publish: (type, content) => this.send('iopub', type, content, header)
      }
    );
  }

  interrupt(): void {
    this.cells.interrupt();
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.cells.dispose();
    this.disposed.emit();
    Signal.clearData(this);
  }

  private send(channel: KernelMessage.Channel, type: string, content: object, parent: KernelMessage.IHeader): void {
    if (this.isDisposed) return;
    // JupyterLite routes a message by its session, which must therefore be the client's.
    const date = new Date().toISOString();
    const header = { ...parent, msg_id: UUID.uuid4(), msg_type: type, date, version: PROTOCOL_VERSION };
    const message = { channel, header, parent_header: parent, metadata: {}, content, buffers: [] };
    this.sendMessage(message as KernelMessage.IMessage);
  }
}
