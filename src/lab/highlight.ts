/**
 * One CodeMirror mode for the three input languages. A word's place tells its role, so no list of functions is kept.
 */
import { LanguageSupport, StreamLanguage, type StringStream } from '@codemirror/language';
import { LANGUAGE } from '../session/protocol/identity.js';
import { detectLanguage } from '../syntax/detect.js';
import { LANGUAGES, type Language } from '../syntax/reading.js';

interface State {
  language?: Language;
  /** The last word or sign. */
  previous: string;
  /** In an AlphaGeometry problem: whether the `?` has been passed. */
  inGoal: boolean;
}

const WORD = /^[\p{L}_][\p{L}\d_']*/u;
/** Of the styles that Jupyter's themes colour, the one nearest to a function's name. */
const FUNCTION = 'propertyName';
const STATEMENT_WORDS = new Set(
  'let lemma prove assert find conditions discover locus vary plot animate exercise step hint'.split(' ')
);
const JOINING_WORDS = new Set('on lies_on and or by over from to testing branches'.split(' '));
const JGEX_HEADINGS = /^(?:EXAMPLE|HYPOTHESES|SHOW)$/i;

/** Undecided for a line of one word, which may be the name of an AlphaGeometry problem. */
const languageOfLine = (line: string): Language | undefined =>
  /^\s*[\w./-]*\s*$/.test(line) ? undefined : detectLanguage(line);

function geoScriptWord(stream: StringStream, { previous }: State): string | null {
  const word = stream.current();
  const opensStatement = ['', ';', ']', '{', '}'].includes(previous);
  if (
    (opensStatement && STATEMENT_WORDS.has(word)) ||
    (JOINING_WORDS.has(word) && /[\w')]$/.test(previous) && previous !== 'let')
  ) {
    return 'keyword';
  }
  if (stream.match(/^\s*\(/, false)) return FUNCTION;
  return previous === '@' ? 'meta' : null;
}

function jgexWord(stream: StringStream, { previous }: State): string | null {
  if (JGEX_HEADINGS.test(stream.current())) return 'keyword';
  if (/^EXAMPLE$/i.test(previous)) return 'string';
  const opensClause = ['', ';', ':', '~'].includes(previous) && stream.peek() !== '(';
  if (!opensClause) return null;
  stream.match(/^[\w-]*/);
  return FUNCTION;
}

function alphaGeometryWord(_stream: StringStream, { previous, inGoal }: State): string | null {
  return ['=', ',', '?'].includes(previous) || (inGoal && previous === ';') ? FUNCTION : null;
}

const WORD_STYLES = { geoscript: geoScriptWord, jgex: jgexWord, alphageometry: alphaGeometryWord };

function magic(stream: StringStream, state: State): string {
  state.language = LANGUAGES.find(language => stream.string.trim() === `%%${language}`) ?? state.language;
  stream.skipToEnd();
  return 'meta';
}

function styleOfToken(stream: StringStream, state: State): string | null {
  if (stream.match(/^"[^"]*"?/)) return 'string';
  if (stream.match(/^\d+(?:\.\d*)?(?![\w])/)) return 'number';
  if (stream.match(WORD) || stream.match(/^\w+/)) return WORD_STYLES[state.language ?? 'geoscript'](stream, state);
  const sign = stream.next() ?? '';
  state.inGoal ||= sign === '?';
  if (sign === '?') return 'keyword';
  return /[=<>!+\-*/^~|]/.test(sign) ? 'operator' : null;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol()) {
    if (/^\s*%/.test(stream.string)) return magic(stream, state);
    if (!/^\s*#/.test(stream.string)) state.language ??= languageOfLine(stream.string);
    // Only GeoScript lets a statement run over lines.
    if (state.language !== 'geoscript') Object.assign(state, { previous: '', inGoal: false });
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return 'comment';
  const style = styleOfToken(stream, state);
  state.previous = stream.current();
  return style;
}

export const geometryLanguage = StreamLanguage.define<State>({
  name: LANGUAGE.name,
  startState: () => ({ previous: '', inGoal: false }),
  token,
  // A prime is part of a name, so it is not closed like a quotation mark.
  languageData: { commentTokens: { line: '#' }, closeBrackets: { brackets: ['(', '[', '{', '"'] } }
});

export const geometrySupport = (): LanguageSupport => new LanguageSupport(geometryLanguage);
