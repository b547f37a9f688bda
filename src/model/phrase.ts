/** A thing or a statement as a template and its parts. It becomes text last, when the names of the points are known. */
import type { Expression } from './expression.js';

/** How tightly a piece of text holds together, loosest first. Words need brackets in any formula. */
export const BINDINGS = { words: 0, sum: 1, product: 2, power: 3, atom: 4 } as const;
export type Binding = keyof typeof BINDINGS;

/**
 * Text with slots. `{P}` is the part in the role P, and `{ABC.31}` the third and the first of its points. A slot may say
 * how its points read, as in `{AB length}`, or how tightly its part must hold, as in `{v atom}`. `{P whole}` never gets brackets. In `[is|is not]`, the
 * second form is for a denial.
 */
export interface Template {
  readonly text: string;
  /** By default it is words. */
  readonly binding?: Binding;
  /** Takes the place of a formula when one of its parts is in words: "the radius of the incircle of △ABC". */
  readonly inWords?: string;
}

export type Roles = Readonly<Record<string, Phrase>>;

export type Phrase =
  /** `alias` is a second name that the user gave to the point. */
  | { readonly kind: 'point'; readonly point: string; readonly alias?: string }
  /** What a `let` called a line, a circle, a number or a transform. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'value'; readonly expression: Expression }
  /** Points that run together, or a list. `whole` says what they are, if they were made together. */
  | { readonly kind: 'group'; readonly items: readonly Phrase[]; readonly whole?: Phrase }
  | (Template & { readonly kind: 'template'; readonly roles: Roles; readonly denied?: true });

export const pointPhrase = (point: string): Phrase => ({ kind: 'point', point });
export const group = (items: readonly Phrase[]): Phrase => ({ kind: 'group', items });
export const pointsPhrase = (points: readonly string[]): Phrase => group(points.map(pointPhrase));

export const filled = (template: Template | string, roles: Roles = {}, denied?: true): Phrase => ({
  kind: 'template',
  ...(typeof template === 'string' ? { text: template } : template),
  roles,
  denied
});

const CHOICE = /\[([^[\]|]*)\|([^[\]|]*)\]/g;

/** The template's text with one form of each choice. */
export const chosenForms = (text: string, denied = false): string => text.replace(CHOICE, denied ? '$2' : '$1');

export function denial(statement: Phrase): Phrase {
  const hasDenial = statement.kind === 'template' && chosenForms(statement.text) !== statement.text;
  return hasDenial && !statement.denied
    ? { ...statement, denied: true }
    : filled('it is false that {statement}', { statement });
}

/** The phrase with each point, name and value replaced. */
export function mapPhrase(phrase: Phrase, replace: (leaf: Phrase) => Phrase): Phrase {
  const mapped = (part: Phrase): Phrase => mapPhrase(part, replace);
  if (phrase.kind === 'group') {
    return { kind: 'group', items: phrase.items.map(mapped), whole: phrase.whole && mapped(phrase.whole) };
  }
  if (phrase.kind !== 'template') return replace(phrase);
  const roles = Object.entries(phrase.roles).map(([role, part]) => [role, mapped(part)] as const);
  return { ...phrase, roles: Object.fromEntries(roles) };
}

export function leavesOf(phrase: Phrase): Phrase[] {
  if (phrase.kind === 'group') return [...phrase.items, ...(phrase.whole ? [phrase.whole] : [])].flatMap(leavesOf);
  return phrase.kind === 'template' ? Object.values(phrase.roles).flatMap(leavesOf) : [phrase];
}
