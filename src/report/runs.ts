/** A stretch of text, which is either points' names run together, as in ABC, or anything else. */
export interface TextRun {
  readonly text: string;
  readonly isName: boolean;
}

const WORD = /([\p{L}\p{N}′_]+)/u;
/** A word may be a multiple or a power of a name, as in 2AB². */
const AROUND_NAMES = /^(\d*)(.*?)([⁰¹²³⁴-⁹]*)$/u;
const LONGEST_NAME = 12;

function spells(word: string, names: ReadonlySet<string>): boolean {
  const reached = new Set([0]);
  for (const start of reached) {
    for (let end = start + 1; end <= Math.min(word.length, start + LONGEST_NAME); end++) {
      if (names.has(word.slice(start, end))) reached.add(end);
    }
  }
  return word !== '' && reached.has(word.length);
}

/** Finds the names in a text, so that they can be set as a textbook sets them. */
export function runsOf(text: string, names: ReadonlySet<string>): TextRun[] {
  const runs: TextRun[] = [];
  let plain = '';
  for (const word of text.split(WORD)) {
    const [, multiple = '', core = '', exponent = ''] = (word.length < 100 && AROUND_NAMES.exec(word)) || [];
    if (spells(core, names)) {
      runs.push({ text: plain + multiple, isName: false }, { text: core, isName: true });
      plain = exponent;
    } else plain += word;
  }
  return [...runs, { text: plain, isName: false }].filter(run => run.text);
}
