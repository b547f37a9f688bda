/** The words by which a teacher or a pupil may name a theorem, or a chapter of them. */
import { CHAPTERS } from './index.js';
import type { Theorem } from './theorem.js';

const FILLERS = /\b(?:the|an?|of|in|on|at|to|theorems?|rules?|formula|test)\b/g;

/** "Pythagoras’s theorem", "pythagoras" and "PYTHAGORAS" are one name, as are "angle_sum" and "the angle sum". */
export const folded = (name: string): string =>
  name
    .toLowerCase()
    .replace(/['’]s?\b|['’]$/g, '')
    .replace(/[_\-–]/g, ' ')
    .replace(FILLERS, '')
    .replace(/s\b(?<=\w{4})|[^\p{L}\p{N}]/gu, '');

const theoremsOf = ({ theorems }: (typeof CHAPTERS)[number]): Theorem[] => theorems.filter(({ restates }) => !restates);

/** Every form of each theorem that has this id, name or alias, or else those of the chapter with this title. */
export function theoremsNamed(written: string): Theorem[] {
  const name = folded(written);
  const all = CHAPTERS.flatMap(theoremsOf);
  const named = all.filter(({ id, aliases = [], ...theorem }) =>
    [id, theorem.name, ...aliases].some(word => folded(word) === name)
  );
  const names = new Set(named.map(theorem => theorem.name));
  const chapters = CHAPTERS.filter(({ title }) => folded(title) === name);
  return [...new Set([...all.filter(theorem => names.has(theorem.name)), ...chapters.flatMap(theoremsOf)])];
}

export const theoremWords = (): string[] => [
  ...new Set(CHAPTERS.flatMap(theoremsOf).flatMap(({ name, aliases = [] }) => [name, ...aliases]))
];
