/** The script inside one of JGEX's binary drawings. */

const FIRST_VERSION_WITH_SCRIPT = 0.0355;
const FIRST_VERSION_WITH_HEADING = 0.0365;
const SIGNATURE = 'GE';
/** In bytes: the signature, and the version as a double. */
const HEADER = 10;
const LONGEST_STRING = 0xffff;
const MOST_FALSE_STARTS = 16;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
const versionOf = (bytes: Uint8Array): number => viewOf(bytes).getFloat64(2);

export function isGex(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER || String.fromCharCode(bytes[0], bytes[1]) !== SIGNATURE) return false;
  return versionOf(bytes) > 1e-3 && versionOf(bytes) < 1;
}

/** The list of strings whose count stands at `start`, if there is one. Each has `width` bytes of length before it. */
function stringsAt(bytes: Uint8Array, start: number, width: 2 | 4): string[] | undefined {
  const view = viewOf(bytes);
  const strings: string[] = [];
  let at = start + 4;
  for (let count = view.getUint32(start); count > 0; count--) {
    if (at + width > bytes.length) return undefined;
    const length = width === 2 ? view.getUint16(at) : view.getUint32(at);
    at += width + length;
    if (at > bytes.length || length > LONGEST_STRING) return undefined;
    strings.push(new TextDecoder().decode(bytes.subarray(at - length, at)));
  }
  return strings;
}

/** The drawing before the script has no length field, so the script is found by how it starts. */
function search(bytes: Uint8Array, opening: RegExp, width: 2 | 4): string[] | undefined {
  let tries = 0;
  for (const { index } of new TextDecoder('latin1').decode(bytes).matchAll(opening)) {
    const start = index - width - 4;
    if (start <= HEADER || bytes[start - 1] !== 1) continue;
    const strings = stringsAt(bytes, start, width);
    if (strings?.length && (width === 4 || strings[1]?.startsWith('HYPOTHESES'))) return strings;
    tries++;
    if (tries === MOST_FALSE_STARTS) break;
  }
  return undefined;
}

/** The script as text, a clause to a line; nothing if the drawing has none. */
export function scriptOf(bytes: Uint8Array): string | undefined {
  if (versionOf(bytes) < FIRST_VERSION_WITH_SCRIPT) return undefined;
  const isHeaded = versionOf(bytes) > FIRST_VERSION_WITH_HEADING;
  const strings = isHeaded ? search(bytes, /EXAMPLE /g, 2) : search(bytes, /POINT /gi, 4);
  // A label may hold a line break, which must not end its clause.
  return (
    strings && [...(isHeaded ? [] : ['HYPOTHESES:']), ...strings].map(line => `${line.replace(/\s/g, ' ')}\n`).join('')
  );
}
