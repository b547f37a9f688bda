/** What people type before they know the language. A statement that has failed is searched for these. */
import type { Diagnostic } from '../../../model/diagnostic.js';

/** Characters on each side of a mistake that are looked at. */
const REACH = 150;

interface Slip {
  readonly pattern: RegExp;
  /** The kinds of mistake that it explains. */
  readonly codes: readonly string[];
  readonly advice: (...parts: string[]) => string;
}

/** In `pattern`, POINTS stands for a run of points, and LIST for several with commas between. */
const slip = (codes: readonly string[], pattern: RegExp, advice: Slip['advice']): Slip => ({
  pattern: new RegExp(
    pattern.source.replaceAll('LIST', 'POINTS(?: *, *POINTS)*').replaceAll('POINTS', "[A-Z][A-Z'_\\d]*"),
    pattern.flags
  ),
  codes,
  advice
});

/** Stray words may parse, as names and operators that turn out not to exist. */
const WORDING = ['syntax', 'unexpected-end', 'unknown-command', 'unknown-name', 'unknown-function'];

const SLIPS: readonly Slip[] = [
  slip(WORDING, /^(?:import|from|def|print)\b/, () => 'This is the Geometry kernel, not Python. Run %help.'),
  slip(WORDING, /^(?:\w+,? ){2,}(?:the|an?|of) \w+/, () => 'Porism does not read sentences. Run %help for an example.'),
  slip(WORDING, /^(?:assume|suppose|given)\b:? *(\w.*)/i, rule => `A hypothesis stands alone: ${rule};`),
  slip(WORDING, /^draw +(\w+\(.*\))$/i, shape => `Write ?${shape};`),
  slip(WORDING, /^(?:prove|show|check|verify)(?: that |: *)(.+)/i, claim => `Write prove ${claim};`),
  slip(WORDING, /^(?:show|check|verify) +(\w.*)/i, claim => `Write prove ${claim};`),
  slip(['syntax'], /^(prove|assert|step) *\(([^()]*=[^()]*)\)$/, (word, claim) => `Write ${word} ${claim};`),
  slip(['syntax'], /^let (LIST) (?:on|in) (.+)/, (names, curve) => `Write let ${names} = Point() on ${curve};`),
  slip(WORDING, /(POINTS) *(?:\|\||\/\/|is parallel to) *(POINTS)\b/, (k, l) => `Write ${k} parallel ${l}.`),
  slip(WORDING, /(POINTS) +(?:_\|_|perp|is perpendicular to) +(POINTS)/, (k, l) => `Write ${k} perpendicular ${l}.`),
  slip(WORDING, /(LIST) (?:are )?(collinear|concyclic|concurrent)$/, (all, word) => `Write ${word}(${all}).`),
  slip(WORDING, /(?:\bangle +|(?:^|prove|find|[=+-]) *<)([A-Z]{3})\b/, points => `Write angle(${points}).`),
  slip(['syntax'], /\|(POINTS)\|/, pair => `A length needs no bars: write ${pair}.`),
  slip(['arguments'], /\bangle\(([A-Z])\)/, P => `Name an angle by three points, with ${P} in the middle.`),
  slip(
    ['unknown-point'],
    /^let (LIST) *= *(triangle|square|rectangle|rhombus)\(LIST\)$/i,
    (names, shape) => `Write let ${names} = ${shape}();`
  ),
  slip(
    ['iterator'],
    /^let (POINTS) *= *\( *(-?[\d.]+) *, *(-?[\d.]+) *\)$/,
    (P, x, y) => `Write let ${P} = Point(${x}, ${y});`
  ),
  slip(
    ['type'],
    /^let (POINTS *, *LIST) *= *(mid|midpoint)\((LIST)\)$/,
    (names, mid, sides) => `A list in a call needs its own brackets: let ${names} = ${mid}((${sides}));`
  )
];

/** These apply only if the mistake is in the statement's first word. */
const OPENING_SLIPS: readonly Slip[] = [
  slip(
    ['unknown-point', 'unknown-name'],
    /^((?:LIST|[a-z]\w*) *= *\w+\(.*)/,
    whole => `To define it, write let ${whole};`
  )
];

/** The diagnostic with better advice, if its statement matches a common slip. */
export function advised(diagnostic: Diagnostic, text: string): Diagnostic {
  const { span, code } = diagnostic;
  if (!span) return diagnostic;
  const before = /[^;\n\r{}]*$/.exec(text.slice(Math.max(0, span.start - REACH), span.start))?.[0] ?? '';
  const statement = (before + text.slice(span.start, span.start + REACH).split(/[;\n\r#]/)[0]).trim();
  for (const { pattern, codes, advice } of before.trim() ? SLIPS : [...SLIPS, ...OPENING_SLIPS]) {
    const parts = codes.includes(code) ? pattern.exec(statement) : null;
    if (parts) return { ...diagnostic, hint: advice(...parts.slice(1)) };
  }
  return diagnostic;
}
