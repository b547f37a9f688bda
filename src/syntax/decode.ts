/** From the bytes that people save, and the text that they paste, to the text that the readers expect. */
import type { Diagnostic } from '../model/diagnostic.js';
import { LIMITS } from '../model/limits.js';
import { isGex, scriptOf } from './jgex/gex.js';

export const TOO_LARGE: Diagnostic = {
  code: 'limit',
  message: `This is larger than the limit of ${LIMITS.fileSize} bytes for one file or cell.`,
  hint: 'Split it into smaller files.'
};

const NO_SCRIPT: Diagnostic = {
  code: 'no-script',
  message: 'This JGEX drawing has no script in it: it was saved by an early version, or is cut short.',
  hint: 'Open it in a current JGEX and save it again, as a .gex file or as text.'
};

const NOT_TEXT: Diagnostic = {
  code: 'not-text',
  message: 'This is neither a text file nor a JGEX drawing.',
  hint: 'Porism reads GeoScript, JGEX scripts and .gex files, and AlphaGeometry problems.'
};

/** Which UTF-16 the bytes are in, if any. With no byte-order mark, the zero byte of an ASCII character tells. */
function utf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return (first === 0) === (second === 0) ? undefined : first === 0 ? 'utf-16be' : 'utf-16le';
}

/** Some runtimes decode Windows-1252 as Latin-1, which leaves its punctuation as control characters. */
const FROM_0X80 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, c => FROM_0X80[c.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, or the script of a .gex drawing. */
export function decode(bytes: Uint8Array): { text: string } | { diagnostic: Diagnostic } {
  if (bytes.length > LIMITS.fileSize) return { diagnostic: TOO_LARGE };
  if (isGex(bytes)) {
    const text = scriptOf(bytes);
    return text === undefined ? { diagnostic: NO_SCRIPT } : { text };
  }
  const text = textOf(bytes);
  return text.includes('\0') ? { diagnostic: NOT_TEXT } : { text };
}

/** Undoes what word processors and web pages do to text. One character stands for one, so spans stay valid. */
export const normalised = (text: string): string =>
  text
    .replace(/\r(?!\n)|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\S\n ]|[\u200b\u2060]/g, ' ')
    .replace(/[‘’′´]/g, "'")
    .replace(/[−–‑]/g, '-');
