/** How the search came to know something, and what it would cost a reader to follow. */
import type { Fact } from '../../model/fact.js';
import type { Instance } from './instances.js';
import type { QuantityEquation } from './quantities.js';

/** An equation that the search may use. */
export interface KnownEquation extends QuantityEquation {
  readonly derivation: Derivation;
  /** If it only says what compound quantities mean: those quantities. */
  readonly defines?: readonly number[];
}

/** What some equations are solved for: a quantity's value, or another equation. */
export type Wanted = { readonly quantity: number } | { readonly equation: QuantityEquation };

export type Source =
  | { readonly kind: 'given'; readonly fact: Fact }
  /** Its premises are its hypotheses, in order, and then any segments that must be drawn. */
  | { readonly kind: 'theorem'; readonly instance: Instance }
  /** Points that the hypotheses put on one line; an equation that holds by itself; a segment to be drawn. */
  | { readonly kind: 'line' | 'identity' | 'join' }
  /** A function's value from those of its parts, or an angle from its sine, cosine or tangent. */
  | { readonly kind: 'evaluated' | 'inverted'; readonly quantity: number }
  | {
      readonly kind: 'solved';
      /** Names this attempt, so that it is not made again if its algebra turns out too hard. */
      readonly key: string;
      readonly wanted: Wanted;
      readonly equations: readonly KnownEquation[];
      /** The quantities of those equations that were known. */
      readonly values: ReadonlyMap<number, Derivation>;
    };

export interface Derivation {
  readonly source: Source;
  readonly premises: readonly Derivation[];
  /** Its own part of the total. */
  readonly effort: number;
  /** It and all that it rests on, where they cost anything. One that is used twice is paid for once. */
  readonly costly: readonly Derivation[];
  readonly total: number;
}

export function costlyParts(premises: readonly Derivation[]): Derivation[] {
  const parts: Derivation[] = [];
  for (const premise of premises) for (const part of premise.costly) if (!parts.includes(part)) parts.push(part);
  return parts;
}

export function derivation(source: Source, effort = 0, premises: readonly Derivation[] = []): Derivation {
  const costly = costlyParts(premises);
  const made = { source, premises, effort, costly, total: costly.reduce((sum, part) => sum + part.effort, effort) };
  if (effort > 0) costly.push(made);
  return made;
}

export const isSynonym = ({ source }: Derivation): boolean =>
  source.kind === 'theorem' && source.instance.pattern.theorem.synonym === true;

/** Whether a reader is told of it as a theorem. */
export const citesTheorem = ({ source }: Derivation): boolean =>
  source.kind === 'theorem' && !source.instance.pattern.theorem.restates;

/** Whether the one equation is, word for word, what is wanted. */
export const isLiterally = (wanted: Wanted, equations: readonly KnownEquation[]): boolean =>
  'equation' in wanted && equations.length === 1 && equations[0].key === wanted.equation.key;
