/** Text to statements and back, in any of the three languages. */
import { LIMITS } from '../model/limits.js';
import type { Statement } from '../model/statement.js';
import { readAlphaGeometry } from './alphageometry/read.js';
import { writeAlphaGeometry } from './alphageometry/write.js';
import { normalised, TOO_LARGE } from './decode.js';
import { detectLanguage } from './detect.js';
import { FORMALGEO } from './formalgeo/index.js';
import { GEOSCRIPT_VOCABULARY, readGeoScript, writeGeoScript } from './geoscript/index.js';
import { readJgex } from './jgex/read.js';
import { writeJgex } from './jgex/write.js';
import type { VocabularyEntry, Language, Reading, Writing } from './reading.js';
import { readingsOr } from './common/mistakes.js';
import { readTranslated, type Translator } from './translation.js';
import { alphaGeometryUsages, entriesOf, jgexUsages } from './vocabulary.js';

export { decode } from './decode.js';
export { detectLanguage } from './detect.js';
export { LANGUAGES, type VocabularyEntry, type Language, type Reading, type Writing } from './reading.js';
export { formatDiagnostic } from './report.js';

export interface ReadOptions {
  /** Told from the text, if it is not given. */
  readonly language?: Language;
  /** Whether to construct the auxiliary points that follow "|" in an AlphaGeometry problem. */
  readonly hints?: boolean;
}

interface Syntax {
  read(text: string, hints?: boolean): Reading[];
  write(statement: Statement): Writing;
  words(): readonly VocabularyEntry[];
}

const SYNTAXES: Readonly<Record<Language, Syntax>> = {
  geoscript: { read: readGeoScript, write: writeGeoScript, words: () => GEOSCRIPT_VOCABULARY },
  jgex: { read: readJgex, write: writeJgex, words: () => entriesOf(jgexUsages()) },
  alphageometry: { read: readAlphaGeometry, write: writeAlphaGeometry, words: () => entriesOf(alphaGeometryUsages()) }
};

const TRANSLATORS: readonly Translator[] = [FORMALGEO];

const translatorOf = (text: string): Translator | undefined => TRANSLATORS.find(each => each.recognises(text));

/** Whether the text is in a format that is read by way of GeoScript. */
export const needsTranslation = (text: string): boolean => translatorOf(text) !== undefined;

/** Nothing, unless the text is in such a format. */
export function readByTranslation(text: string): Reading | undefined {
  const translator = translatorOf(text);
  return translator && readTranslated(text, translator);
}

/** Each statement of the text, or why it could not be read. */
export function readText(text: string, { language, hints }: ReadOptions = {}): Reading[] {
  if (text.length > LIMITS.fileSize) return [{ name: '', span: { start: 0, end: 0 }, diagnostics: [TOO_LARGE] }];
  const translated = language ? undefined : readByTranslation(text);
  if (translated) return [translated];
  const syntax = SYNTAXES[language ?? detectLanguage(text)];
  return readingsOr('', { start: 0, end: text.length }, () => syntax.read(normalised(text), hints));
}

/** The statement as text in the language, or each thing in it that the language cannot express. */
export function writeStatement(statement: Statement, language: Language): Writing {
  return SYNTAXES[language].write(statement);
}

/** The words of a language, for completion and help. */
export function vocabulary(language: Language): readonly VocabularyEntry[] {
  return SYNTAXES[language].words();
}
