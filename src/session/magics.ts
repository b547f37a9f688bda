/** Splits a cell into its magics and the stretches of code between them. */
import type { Span } from '../model/diagnostic.js';
import { detectLanguage } from '../syntax/index.js';
import { LANGUAGES, type Language } from '../syntax/reading.js';
import { closestName } from '../syntax/suggest.js';
import { CellFailure } from './failure.js';
import type { Code } from './passage.js';

export const MAGICS = new Map([
  ['%new', { usage: '%new', description: 'Starts another figure.' }],
  ['%load', { usage: '%load FILE', description: 'Runs a GeoScript, JGEX, AlphaGeometry or FormalGeo file.' }],
  [
    '%save',
    {
      usage: '%save [--to geoscript|jgex|alphageometry] FILE',
      description: 'Writes the figure and its claims. The language is told from .geo, .jgex or .ag.'
    }
  ],
  ['%help', { usage: '%help [WORD]', description: 'Lists the commands, or explains one word.' }],
  ['%%geoscript', { usage: '%%geoscript', description: 'Reads what follows as GeoScript.' }],
  ['%%jgex', { usage: '%%jgex', description: 'Reads what follows as a JGEX script.' }],
  ['%%alphageometry', { usage: '%%alphageometry', description: 'Reads what follows as an AlphaGeometry problem.' }]
]);

export interface Magic {
  readonly magic: string;
  readonly argument: string;
  readonly span: Span;
}

const MAGIC_LINE = /^[^\S\r\n]*(%%?[A-Za-z]\w*)(.*)$/dgm;

const forcedBy = (magic: string): Language | undefined => LANGUAGES.find(language => magic === `%%${language}`);

/** IPython's ways to ask for help. None is a statement of any of our languages. */
const QUESTION = /^(?:help|help\((\w*)\)|\?(\w*)|(\w+)\?)$/;

export function partsOf(cell: string): (Magic | Code)[] {
  const question = QUESTION.exec(cell.trim());
  if (question) return [{ magic: '%help', argument: question.slice(1).join(''), span: { start: 0, end: cell.length } }];
  const parts: (Magic | Code)[] = [];
  let start = 0;
  let lines = 0;
  let forced: Language | undefined;
  const addCode = (end: number): void => {
    const text = cell.slice(start, end);
    if (text.trim()) parts.push({ language: forced ?? detectLanguage(text), text: '\n'.repeat(lines) + text });
    lines += text.split('\n').length - 1;
  };
  for (const match of cell.matchAll(MAGIC_LINE)) {
    const [line, word, rest] = match;
    const magic = word.toLowerCase();
    const end = match.index + line.length;
    const span = { start: end - rest.length - word.length, end };
    if (!MAGICS.has(magic)) throw unknownMagic(word, span.start, cell);
    addCode(match.index);
    const language = forcedBy(magic);
    if (language) forced = language;
    else parts.push({ magic, argument: rest.trim(), span });
    start = language ? end - rest.length : end;
  }
  addCode(cell.length);
  return parts;
}

function unknownMagic(word: string, start: number, cell: string): CellFailure {
  const nearest = closestName(word, MAGICS.keys());
  const hint = nearest ? `Did you mean ${nearest}?` : `The magics are ${[...MAGICS.keys()].join(', ')}.`;
  const span = { start, end: start + word.length };
  return new CellFailure([{ code: 'unknown-magic', message: `There is no magic ${word}.`, span, hint }], cell);
}

/** The cell with its magics blanked out. Unlike `partsOf`, it does not fail on a misspelt magic. */
export const withoutMagics = (cell: string): string => cell.replace(MAGIC_LINE, line => ' '.repeat(line.length));

/** The language in which the end of the text is written. */
export function languageAtEnd(text: string): Language {
  const forced = [...text.matchAll(MAGIC_LINE)].map(([, word]) => forcedBy(word.toLowerCase())).findLast(Boolean);
  return forced ?? detectLanguage(withoutMagics(text));
}
