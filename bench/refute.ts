/** How long a cell with a false claim takes, as a client of the built kernel sees it. */
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Dealer, Subscriber } from 'zeromq';
import { inputsOf } from '../kernel/cli/inputs.js';
import { toFrame, Wire } from '../kernel/wire.js';
import { median } from '../src/collections/numbers.js';
import { readText } from '../src/syntax/index.js';
import { MIME_TYPES } from '../src/views/mime.js';
import { filesOf, type Entry } from './sets.js';
import { rounded } from './statistics.js';

const HOST = '127.0.0.1';

/** Milliseconds after which a silent kernel is taken for dead. */
const PATIENCE = 60_000;

async function cellsOf(entries: readonly Entry[]): Promise<string[]> {
  const cells = new Map<string, string[]>();
  for (const file of filesOf(entries)) {
    const [{ text }] = await inputsOf(file);
    cells.set(
      file,
      readText(text).map(({ span }) => text.slice(span.start, span.end))
    );
  }
  return entries.map(({ file, index }) => cells.get(file)?.[index] ?? '');
}

async function freePorts(count: number): Promise<number[]> {
  const probes = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(probes.map(probe => once(probe, 'listening')));
  const ports = probes.map(probe => (probe.address() as AddressInfo).port);
  await Promise.all(probes.map(probe => once(probe.close(), 'close')));
  return ports;
}

/** Sends signed requests on the shell socket, and reads what is published meanwhile. */
class Client {
  readonly #shell = new Dealer({ linger: 0, receiveTimeout: PATIENCE });
  readonly #iopub = new Subscriber({ receiveTimeout: PATIENCE });

  constructor(
    private readonly wire: Wire,
    shellPort: number,
    iopubPort: number
  ) {
    this.#iopub.subscribe();
    this.#iopub.connect(`tcp://${HOST}:${iopubPort}`);
    this.#shell.connect(`tcp://${HOST}:${shellPort}`);
  }

  /** A subscriber misses what is published before it has joined. */
  async join(): Promise<void> {
    while (!this.#iopub.readable) await this.#ask('kernel_info_request', {});
  }

  async execute(code: string): Promise<{ ms: number; verdict?: string }> {
    const start = performance.now();
    await this.#ask('execute_request', { code, stop_on_error: false });
    const ms = performance.now() - start;
    while ((await this.#published()).type !== 'execute_input');
    let verdict: string | undefined;
    for (let message = await this.#published(); message.type !== 'status'; message = await this.#published()) {
      const { data } = message.content as { data?: Record<string, { verdict?: string }> };
      verdict ??= data?.[MIME_TYPES.proof]?.verdict;
    }
    return { ms, verdict };
  }

  close(): void {
    this.#shell.close();
    this.#iopub.close();
  }

  async #ask(type: string, content: object): Promise<void> {
    await this.#shell.send(this.wire.encode([], type, content, toFrame({})));
    await this.#shell.receive();
  }

  async #published(): Promise<{ type: string; content: unknown }> {
    return this.wire.decode(await this.#iopub.receive()).request;
  }
}

/** Each statement is one cell of one kernel, timed from execute_request to execute_reply, its PNG included. */
export async function refutationTimes(entries: readonly Entry[]): Promise<Record<string, number | string>> {
  const cells = await cellsOf(entries);
  const [shell_port, iopub_port, control_port, stdin_port, hb_port] = await freePorts(5);
  const [folder, key] = [mkdtempSync(join(tmpdir(), 'porism-bench-')), randomUUID()];
  const file = join(folder, 'connection.json');
  writeFileSync(file, JSON.stringify({ ip: HOST, key, shell_port, iopub_port, control_port, stdin_port, hb_port }));
  const kernel = spawn(process.execPath, ['dist/cli.js', 'kernel', file], { stdio: 'inherit' });
  const client = new Client(new Wire(key, 'sha256'), shell_port, iopub_port);
  try {
    await client.join();
    const runs = [];
    for (const cell of cells) runs.push(await client.execute(cell));
    const times = runs.filter(({ verdict }) => verdict === 'refuted').map(({ ms }) => ms);
    return {
      refuted: `${times.length}/${cells.length}`,
      'median ms': rounded(median(times)),
      '90th percentile ms': rounded(times.toSorted((a, b) => a - b)[Math.floor(0.9 * times.length)] ?? NaN),
      'first cell ms': rounded(runs[0]?.ms ?? NaN)
    };
  } finally {
    client.close();
    kernel.kill();
    rmSync(folder, { recursive: true });
  }
}
