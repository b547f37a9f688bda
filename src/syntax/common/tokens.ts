/** Cuts a text into pieces that keep their places in it. */
import { withinLimit } from './mistakes.js';
import type { TextPiece } from './text-piece.js';

export type { TextPiece };

export const whole = (text: string): TextPiece => ({ text, start: 0, end: text.length });

export function slice({ text, start }: TextPiece, from: number, to = text.length): TextPiece {
  return { text: text.slice(from, to), start: start + from, end: start + to };
}

export function trimmed(token: TextPiece): TextPiece {
  const from = token.text.length - token.text.trimStart().length;
  return slice(token, from, Math.max(from, token.text.trimEnd().length));
}

export function matches(token: TextPiece, pattern: RegExp): TextPiece[] {
  const found: TextPiece[] = [];
  for (const { index, 0: text } of token.text.matchAll(pattern)) {
    const match = slice(token, index, index + text.length);
    found.push(match);
    withinLimit('pieces', found.length, match);
  }
  return found;
}

export const wordsOf = (token: TextPiece): TextPiece[] => matches(token, /\S+/g);

/** The stretches that the pattern matches, trimmed. Blank ones are left out. */
export const piecesOf = (token: TextPiece, pattern: RegExp): TextPiece[] =>
  matches(token, pattern)
    .map(trimmed)
    .filter(piece => piece.text);

/** What comes before the first separator, and what comes after it if there is one. */
export function cut(token: TextPiece, separator: RegExp): [TextPiece, TextPiece | undefined] {
  const match = separator.exec(token.text);
  return match ? [slice(token, 0, match.index), slice(token, match.index + match[0].length)] : [token, undefined];
}

/** Spaces in place of what the pattern matches, so that offsets stay. */
export const blanked = (token: TextPiece, pattern: RegExp): TextPiece => ({
  ...token,
  text: token.text.replace(pattern, found => ' '.repeat(found.length))
});
