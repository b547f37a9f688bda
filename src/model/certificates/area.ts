import type { Expression } from '../expression.js';
import type { Fact, Pair, Triple } from '../fact.js';

/** How one or two facts place a point among others. */
export interface Position {
  readonly point: string;
  readonly facts: readonly Fact[];
  /** The point from which it is reached. */
  readonly from: string;
  /** A second point of the line along which it is reached: it is then a weighted mean of the two. */
  readonly towards?: string;
  /** It is the second point, after `from`, that the two loci have in common. */
  readonly again?: true;
}

/** One of a fact's equations, by its index. */
export interface EquationOfFact {
  readonly fact: Fact;
  readonly index: number;
}

/** Why a quantity equals something else. */
export type LinkReason =
  | { readonly by: 'position'; readonly position: Position }
  /** The ratio of two parallel segments is that of their cross products with this line. */
  | { readonly by: 'co-side'; readonly line: Pair }
  /** Area coordinates: on three points, on two and a right angle, or Cartesian ones on none. */
  | { readonly by: 'frame'; readonly frame: readonly string[] }
  /** The first equation of a hypothesis, or of a fact proved earlier, solved for the quantity. */
  | { readonly by: 'fact'; readonly fact: Fact }
  /** The point is on the circle through the triangle, so it is as far from the centre as the first vertex is. */
  | { readonly by: 'circumcircle'; readonly centre: string; readonly triangle: Triple }
  /** A length is a multiple of a parallel one, and an absolute value of another, with a sign that the figure shows. */
  | { readonly by: 'sign'; readonly unit: Expression; readonly isOpposite: boolean }
  /** An earlier step found the quantity's value. */
  | { readonly by: 'value' }
  /** An earlier step rewrote this equation. It, or its factor with that index, lowers the powers of the quantity. */
  | { readonly by: 'relation'; readonly equation: EquationOfFact; readonly factor?: number }
  /** The square of a length or of a square root is known. */
  | { readonly by: 'square' };

export interface Rewrite {
  readonly quantity: Expression;
  readonly reason: LinkReason;
  /** Applied to what replaces the quantity, before it goes into the line. */
  readonly then?: readonly Link[];
}

/** From one line of a chain to the next. */
export interface Link {
  readonly rewrites: readonly Rewrite[];
  /** In a chain that is to end in zero: the index of the only factor to go on with. */
  readonly keep?: number;
}

/** What a step is about: a fact to prove, a quantity to evaluate, or an equation of a hypothesis to rewrite. */
export type StepSubject =
  { readonly fact: Fact } | { readonly quantity: Expression } | { readonly given: EquationOfFact };

export interface AreaStep {
  readonly subject: StepSubject;
  /** One for each equation of a fact; else one. */
  readonly chains: readonly (readonly Link[])[];
}

export interface AreaCertificate {
  readonly method: 'area';
  readonly steps: readonly AreaStep[];
}
