/** The five ZeroMQ sockets of a Jupyter kernel. */
import { Publisher, Reply, Router } from 'zeromq';
import { messageOf } from '../src/session/protocol/failure.js';
import type { Kernel } from '../src/session/protocol/kernel.js';
import type { Responder } from '../src/session/protocol/messages.js';
import { address, type Connection } from './connection.js';
import { toFrame, Wire, type Envelope } from './wire.js';

/** Milliseconds that closing waits for last messages to leave. */
const LINGER = 500;

export class Sockets {
  private readonly wire: Wire;
  private readonly shell: Router;
  private readonly control: Router;
  private readonly stdin: Router;
  private readonly iopub: Publisher;
  private readonly heartbeat: Reply;
  private lastSend = Promise.resolve();

  constructor(private readonly connection: Connection) {
    this.wire = new Wire(connection.key, connection.signature_scheme);
    const options = { linger: LINGER, ipv6: connection.ip.includes(':') };
    // With `handover`, a client that reconnects under its old identity still gets its replies.
    [this.shell, this.control, this.stdin] = [0, 1, 2].map(() => new Router({ ...options, handover: true }));
    // Past its high-water mark a publisher would drop outputs silently.
    this.iopub = new Publisher({ ...options, sendHighWaterMark: 0 });
    this.heartbeat = new Reply(options);
  }

  /** Passes requests to the kernel until `close`. */
  async serve(kernel: Kernel): Promise<void> {
    const { connection } = this;
    await this.iopub.bind(address(connection, connection.iopub_port));
    await this.heartbeat.bind(address(connection, connection.hb_port));
    await this.stdin.bind(address(connection, connection.stdin_port));
    await this.control.bind(address(connection, connection.control_port));
    await this.shell.bind(address(connection, connection.shell_port));
    this.publish('status', { execution_state: 'starting' }, toFrame({}));
    await Promise.all([this.listen(kernel, 'shell'), this.listen(kernel, 'control'), this.echoHeartbeats()]);
  }

  async close(): Promise<void> {
    await this.lastSend;
    for (const socket of [this.shell, this.control, this.stdin, this.iopub, this.heartbeat]) socket.close();
  }

  private async listen(kernel: Kernel, channel: 'shell' | 'control'): Promise<void> {
    const socket = this[channel];
    for await (const frames of socket) {
      try {
        const envelope = this.wire.decode(frames);
        void kernel[channel](envelope.request, this.responder(socket, envelope));
      } catch (error) {
        console.error(`porism: dropped a ${channel} message: ${messageOf(error)}`);
      }
    }
  }

  private async echoHeartbeats(): Promise<void> {
    for await (const frames of this.heartbeat) await this.heartbeat.send(frames);
  }

  private responder(socket: Router, { identities, header }: Envelope): Responder {
    return {
      reply: (type, content) => this.send(socket, this.wire.encode(identities, type, content, header)),
      publish: (type, content) => this.publish(type, content, header)
    };
  }

  private publish(type: string, content: object, parentHeader: Buffer): void {
    this.send(this.iopub, this.wire.encode([Buffer.from(type)], type, content, parentHeader));
  }

  /** A socket takes one send at a time. */
  private send(socket: Router | Publisher, frames: Buffer[]): void {
    this.lastSend = this.lastSend
      .then(() => (socket.closed ? undefined : socket.send(frames)))
      .catch(error => console.error(`porism: could not send a message: ${messageOf(error)}`));
  }
}
