import { LIMITS } from '../../../model/limits.js';
import type { SketchPoint } from '../../../model/sketch.js';

const POINT = /[A-Z]'*(?:_[0-9]+)?/g;

/** The points of a word such as K'L_2M, or nothing if it is a plain name. */
export function lettersOf(word: string): string[] | undefined {
  const letters = word.match(POINT);
  return letters?.join('') === word ? letters : undefined;
}

/** As `lettersOf`, where a point may also be written A1. Such a word is a plain name too, and that is tried first. */
export function numberedLettersOf(word: string): string[] | undefined {
  const letters = word.match(/[A-Z]'*(?:_?[0-9]+'*)?/g);
  return letters?.join('') === word ? letters : undefined;
}

/** Functions, methods, rule operators and property keys ignore case and underscores. */
export const folded = (word: string): string => word.replaceAll('_', '').toLowerCase();

/** Unless a script gives the name another meaning. */
export const isPi = (word: string): boolean => word === 'pi' || word === 'π';

export const isWord = (name: string): boolean =>
  name.length <= LIMITS.nameLength && /^[\p{L}_][\p{L}0-9_']*$/u.test(name) && name !== 'let';

/** Whether `let` can give the name to one point. */
export const isPointName = (name: string): boolean => isWord(name) && (lettersOf(name)?.length ?? 1) === 1;

/** The capital name of a point that another language calls a1 and shows as A₁. */
export function capitalNameOf({ name, label = [] }: SketchPoint): string | undefined {
  const shown = label.map(({ text, subscript }) => (subscript ? `_${text}` : text.replaceAll('′', "'"))).join('');
  return lettersOf(shown)?.length === 1 && folded(shown) === folded(name) ? shown : undefined;
}
