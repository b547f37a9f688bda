/** The connection file, in which Jupyter tells a kernel where to listen and how to sign. */
import { getHashes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import * as v from 'valibot';
import { messageOf } from '../src/session/protocol/failure.js';

const Port = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535));

const ConnectionFile = v.object({
  transport: v.optional(v.picklist(['tcp', 'ipc']), 'tcp'),
  ip: v.string(),
  shell_port: Port,
  control_port: Port,
  stdin_port: Port,
  iopub_port: Port,
  hb_port: Port,
  key: v.string(),
  signature_scheme: v.pipe(
    v.optional(v.string(), 'hmac-sha256'),
    v.transform(scheme => scheme.replace(/^hmac-/, '')),
    v.check(hash => getHashes().includes(hash), 'Unknown hash function')
  )
});

export type Connection = v.InferOutput<typeof ConnectionFile>;

export async function readConnection(path: string): Promise<Connection> {
  try {
    return v.parse(ConnectionFile, JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    const field = v.isValiError(error) ? v.getDotPath(error.issues[0]) : null;
    throw new Error(`${path} is not a Jupyter connection file. ${field ? `${field}: ` : ''}${messageOf(error)}`);
  }
}

export function address({ transport, ip }: Connection, port: number): string {
  if (transport === 'ipc') return `ipc://${ip}-${port}`;
  return ip.includes(':') ? `tcp://[${ip}]:${port}` : `tcp://${ip}:${port}`;
}
