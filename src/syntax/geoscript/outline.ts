/** What can be told of a text without compiling it. */
import type { Span } from '../../model/diagnostic.js';
import { attempt, Mistake } from './mistake.js';
import { parse } from './text/parser.js';
import type { Sentence } from './text/tree.js';
import { isPi, lettersOf, numberedLettersOf } from './text/words.js';

export interface OutlineEntry {
  /** With its ";". */
  readonly span: Span;
  readonly defines: readonly string[];
  /** Whether it is a command or a block, which leave the figure as it is. */
  readonly asks: boolean;
  /** The name of a lemma, which leaves the figure as it is too. */
  readonly lemma?: string;
}

/** A word such as AB1 may be one name. It is taken for several only if they are three, or all have numbers. */
function spelt(word: string): string[] {
  const letters = numberedLettersOf(word) ?? [];
  const isRun = letters.length > 2 || (letters.length > 0 && letters.every(letter => /\d/.test(letter)));
  return lettersOf(word) ?? (isRun ? letters : [word]);
}

const definedBy = (sentence: Sentence): string[] =>
  sentence.kind === 'let' ? sentence.targets.flatMap(({ name }) => spelt(name.text)) : [];

/** One entry for each statement, or none if the text does not parse. */
export function outline(text: string): OutlineEntry[] {
  const script = attempt(() => parse(text));
  if (script instanceof Mistake) return [];
  return script.sentences.map(sentence => ({
    span: sentence.span,
    defines: definedBy(sentence),
    asks: ['command', 'block', 'lemma'].includes(sentence.kind),
    ...(sentence.kind === 'lemma' && { lemma: sentence.name.text })
  }));
}

/** The names that the text defines, and those that it needs from elsewhere. */
export function namesIn(text: string): { defines: string[]; uses: string[] } {
  const script = attempt(() => parse(text));
  if (script instanceof Mistake) return { defines: [], uses: [] };
  const defined = new Set(script.sentences.flatMap(definedBy));
  const isOwnRun = (word: string): boolean => numberedLettersOf(word)?.every(letter => defined.has(letter)) ?? false;
  const used = new Set([...script.mentions].filter(word => !isOwnRun(word)).flatMap(spelt));
  return { defines: [...defined], uses: [...used].filter(name => !defined.has(name) && !isPi(name)) };
}

export function isComplete(text: string): 'complete' | 'incomplete' | 'invalid' {
  const script = attempt(() => parse(text));
  if (!(script instanceof Mistake)) return 'complete';
  return script.diagnostic.code === 'unexpected-end' ? 'incomplete' : 'invalid';
}
