import type { Diagnostic } from '../model/diagnostic.js';
import { normalised } from './decode.js';

/** Characters shown on each side of the mistake. */
const CONTEXT = 50;

/** The cause, the line with carets under the place, and the suggestion, as lines of plain text. */
export function formatDiagnostic({ message, span, hint }: Diagnostic, text: string): string[] {
  const advice = hint ? [hint] : [];
  if (!span || span.start > text.length) return [message, ...advice];
  const before = normalised(text.slice(0, span.start + 1))
    .slice(0, span.start)
    .split('\n');
  const left = before[before.length - 1];
  const [right] = text.slice(span.start, span.start + 2 * CONTEXT + 1).split(/[\r\n]/);
  const lead = left.length > CONTEXT ? `…${left.slice(-CONTEXT)}` : left;
  const rest = right.length > 2 * CONTEXT ? `${right.slice(0, -1)}…` : right;
  const carets = Math.max(1, [...rest.slice(0, span.end - span.start)].length);
  const number = String(before.length);
  return [
    `Line ${number}, column ${[...left].length + 1}: ${message}`,
    `${number} | ${(lead + rest).replace(/[\p{Cc}\s]/gu, ' ').trimEnd()}`,
    `${' '.repeat(number.length)} | ${' '.repeat([...lead].length)}${'^'.repeat(carets)}`,
    ...advice
  ];
}
