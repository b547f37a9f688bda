/** Jupyter's wire format: a message as signed ZeroMQ frames. */
import { createHmac, randomUUID, timingSafeEqual } from 'node:crypto';
import * as v from 'valibot';
import { PROTOCOL_VERSION, type KernelRequest } from '../src/session/protocol/messages.js';

const DELIMITER = Buffer.from('<IDS|MSG>');

const Header = v.looseObject({ msg_id: v.string(), msg_type: v.string() });

export interface Envelope {
  /** The routing prefix, which takes a reply back to its client. */
  readonly identities: readonly Buffer[];
  /** As received, to be the parent header of every answer. */
  readonly header: Buffer;
  readonly request: KernelRequest;
}

export class Wire {
  private readonly session = randomUUID();

  /** An empty key turns signing off. */
  constructor(
    private readonly key: string,
    private readonly hash: string
  ) {}

  /** Throws if the frames are malformed or not signed with our key. */
  decode(frames: readonly Buffer[]): Envelope {
    const start = frames.findIndex(frame => frame.equals(DELIMITER));
    if (start < 0 || frames.length < start + 6) throw new Error('frames are missing');
    const [signature, ...parts] = frames.slice(start + 1, start + 6);
    if (!this.verify(signature, parts)) throw new Error('its signature is wrong');
    const [header, , metadata, content] = parts.map(part => JSON.parse(part.toString()) as unknown);
    const request = { type: v.parse(Header, header).msg_type, metadata, content };
    return { identities: frames.slice(0, start), header: parts[0], request };
  }

  encode(identities: readonly Buffer[], type: string, content: object, parentHeader: Buffer): Buffer[] {
    const header = {
      msg_id: randomUUID(),
      msg_type: type,
      session: this.session,
      username: 'porism',
      date: new Date().toISOString(),
      version: PROTOCOL_VERSION
    };
    const parts = [toFrame(header), parentHeader, toFrame({}), toFrame(content)];
    return [...identities, DELIMITER, this.sign(parts), ...parts];
  }

  private sign(parts: readonly Buffer[]): Buffer {
    if (!this.key) return Buffer.alloc(0);
    const hmac = createHmac(this.hash, this.key);
    parts.forEach(part => hmac.update(part));
    return Buffer.from(hmac.digest('hex'));
  }

  private verify(signature: Buffer, parts: readonly Buffer[]): boolean {
    if (!this.key) return true;
    const expected = this.sign(parts);
    return signature.length === expected.length && timingSafeEqual(signature, expected);
  }
}

export const toFrame = (value: object): Buffer => Buffer.from(JSON.stringify(value));
