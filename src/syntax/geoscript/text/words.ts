import { LIMITS } from '../../../model/limits.js';

const POINT = /[A-Z]'*(?:_[0-9]+)?/g;

/** The points of a word such as K'L_2M, or nothing if it is a plain name. */
export function lettersOf(word: string): string[] | undefined {
  const letters = word.match(POINT);
  return letters?.join('') === word ? letters : undefined;
}

/** Functions, methods, rule operators and property keys ignore case and underscores. */
export const folded = (word: string): string => word.replaceAll('_', '').toLowerCase();

export const isWord = (name: string): boolean =>
  name.length <= LIMITS.nameLength && /^[\p{L}_][\p{L}0-9_']*$/u.test(name) && name !== 'let';

/** Whether `let` can give the name to one point. */
export const isPointName = (name: string): boolean => isWord(name) && (lettersOf(name)?.length ?? 1) === 1;
