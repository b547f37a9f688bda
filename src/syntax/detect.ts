import { CONSTRUCTION_FORMS } from './alphageometry/constructions.js';
import { normalised } from './decode.js';
import { HYPOTHESIS_WORDS } from './jgex/script.js';
import type { Language } from './reading.js';

/** Enough of a text to tell its language by. */
const OPENING = 20_000;

const JGEX_HEADING = /^ *(EXAMPLE( +[^\s=(]+)? *$|(EXAMPLE +\S+ +)?HYPOTHESES\b(?! *[=(.])|SHOW *:)/im;
const JGEX_CLAUSE = new RegExp(
  `^ *(${HYPOTHESIS_WORDS.join('|').replaceAll('_', '[_-]')})(?! +(on|lies_on) )( +[^\\s=;(]+)+ *(;|$)`,
  'im'
);

const CONSTRUCTION_WORDS = new Set(CONSTRUCTION_FORMS.map(({ word }) => word));
const GEOSCRIPT_OPENING = /^(let|lemma|prove|assert|find|exercise|step)\s/;

/** Points, "=", and a word with arguments but no brackets, which GeoScript never has. */
function isAlphaGeometryClause(clause: string): boolean {
  const [, word, items] = /^[^=()]+= *(\w+)((?: +[^\s=(),]+)*) *(?:,|$)/.exec(clause) ?? [];
  if (!word || GEOSCRIPT_OPENING.test(clause)) return false;
  return (
    CONSTRUCTION_WORDS.has(word.toLowerCase()) || (/^[a-z_]{3,}$/.test(word) && /^( +\p{L}[\w']*){2,}$/u.test(items))
  );
}

export function detectLanguage(text: string): Language {
  const code = normalised(text.slice(0, OPENING)).replace(/#.*/g, '');
  if (JGEX_HEADING.test(code)) return 'jgex';
  const clauses = code.split(/[;?|\n]/).map(clause => clause.trim());
  if (clauses.some(clause => GEOSCRIPT_OPENING.test(clause) && clause.includes('('))) return 'geoscript';
  if (clauses.some(isAlphaGeometryClause)) return 'alphageometry';
  return JGEX_CLAUSE.test(code) ? 'jgex' : 'geoscript';
}
