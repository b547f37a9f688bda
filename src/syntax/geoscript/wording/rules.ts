/** The phrases for rules and for `let`. */
import { chosenForms, denial, filled, group, type Phrase } from '../../../model/phrase.js';
import type { Quantity } from '../../../model/statement.js';
import type { Amount } from '../meaning/numbers.js';
import { ANGLE, sameUnit } from '../meaning/units.js';
import { RELATION_WORDS, SIGNS } from './statements.js';
import { NO_WORDS } from './terms.js';

/** One link of a rule, for one choice among its iterators. */
export interface RulePart {
  readonly phrase: Phrase;
  readonly negated: boolean;
  /** If it is written with a sign or with `on`. */
  readonly relation?: { readonly is: keyof typeof RELATION_WORDS; readonly left: Phrase; readonly right: Phrase };
}

export const kindOfAmount = ({ unit, directed }: Amount): Quantity['kind'] =>
  directed ? 'directed-angle' : unit && sameUnit(unit, ANGLE) ? 'angle' : 'number';

/** Two points stand for their distance. */
export const asNumber = (of: Phrase): Phrase =>
  of.kind === 'group' ? filled({ text: '{of length}', binding: 'atom', inWords: '{of length}' }, { of }) : of;

export function relationPart(is: keyof typeof RELATION_WORDS, left: Phrase, right: Phrase, negated: boolean): RulePart {
  const phrase = filled(RELATION_WORDS[is], { left, right });
  return { phrase: negated ? denial(phrase) : phrase, negated, relation: { is, left, right } };
}

/** "a and b and c". */
export function joined(phrases: readonly Phrase[], word: 'and' | 'or'): Phrase {
  if (phrases.length === 1) return phrases[0];
  return filled(phrases.map((_, i) => `{${i} whole}`).join(` ${word} `), { ...phrases } as Record<number, Phrase>);
}

export const conjunction = (phrases: readonly Phrase[]): Phrase => joined(phrases, 'and');

/** "AB = BC = CA". */
function chain(parts: readonly RulePart[]): Phrase | undefined {
  const links = parts.flatMap(({ relation, negated }) =>
    relation && Object.hasOwn(SIGNS, relation.is)
      ? [{ ...relation, sign: chosenForms(SIGNS[relation.is as keyof typeof SIGNS], negated) }]
      : []
  );
  if (links.length < parts.length) return undefined;
  const text = links.map(({ sign }, i) => ` ${sign} {${i + 1} length}`).join('');
  const sides = [links[0].left, ...links.map(({ right }) => right)];
  return filled(`{0 length}${text}`, { ...sides } as Record<number, Phrase>);
}

/** "P and Q are on w". */
function allOnOne(parts: readonly RulePart[]): Phrase | undefined {
  const links = parts.flatMap(({ relation }) => (relation?.is === 'on' ? [relation] : []));
  const curves = new Set(links.map(({ right }) => JSON.stringify(right)));
  if (links.length < parts.length || curves.size > 1 || parts.some(({ negated }) => negated)) return undefined;
  return relationPart('allOn', group(links.map(({ left }) => left)), links[0].right, false).phrase;
}

/** All that a rule says. `isChain` says that there is one part for each of its links. */
export function rulePhrase(parts: readonly RulePart[], isChain: boolean): Phrase | undefined {
  if (parts.length === 0 || parts.some(({ phrase }) => phrase === NO_WORDS)) return undefined;
  if (parts.length === 1) return parts[0].phrase;
  return (isChain ? chain(parts) : allOnOne(parts)) ?? conjunction(parts.map(({ phrase }) => phrase));
}
