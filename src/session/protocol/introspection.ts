/** Replies to the requests that only ask, and change nothing. */
import * as v from 'valibot';
import { version } from '../../../package.json';
import { toCodePoints, toUnits } from './cursor.js';
import { KERNEL, LANGUAGE } from './identity.js';
import { CodeContent, CursorContent, PROTOCOL_VERSION } from './messages.js';
import type { Supervisor } from './supervisor.js';

export const KERNEL_INFO = {
  status: 'ok',
  protocol_version: PROTOCOL_VERSION,
  implementation: KERNEL.name,
  implementation_version: version,
  language_info: { ...LANGUAGE, version, codemirror_mode: LANGUAGE.name, pygments_lexer: 'text' },
  banner: `Porism ${version}: plane geometry with checked proofs. Type %help to begin.`,
  help_links: [],
  debugger: false
};

export async function complete(cells: Supervisor, content: unknown): Promise<object> {
  const { code, cursor_pos } = v.parse(CursorContent, content);
  const { start, end, matches } = await cells.call('complete', [code, toUnits(code, cursor_pos)]);
  const range = { start: toCodePoints(code, start), end: toCodePoints(code, end) };
  return {
    status: 'ok',
    matches: matches.map(match => match.text),
    cursor_start: range.start,
    cursor_end: range.end,
    metadata: { _jupyter_types_experimental: matches.map(match => ({ ...match, ...range })) }
  };
}

export async function inspect(cells: Supervisor, content: unknown): Promise<object> {
  const { code, cursor_pos } = v.parse(CursorContent, content);
  const data = await cells.call('inspect', [code, toUnits(code, cursor_pos)]);
  return { status: 'ok', found: data !== undefined, data: data ?? {}, metadata: {} };
}

export async function isComplete(cells: Supervisor, content: unknown): Promise<object> {
  const status = await cells.call('isComplete', [v.parse(CodeContent, content).code]);
  return status === 'incomplete' ? { status, indent: '' } : { status };
}
