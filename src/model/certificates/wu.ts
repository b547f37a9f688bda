/** A proof by Wu's method: a triangular system, solved one unknown at a time, on which the goals vanish. */
import type { Expression } from '../expression.js';
import type { Fact, Pair } from '../fact.js';

/** Something that is zero in every figure. */
export type Source = (
  | { readonly fact: Fact; readonly part: number } // a hypothesis, and which of its equations, from 0
  | { readonly lemma: number } // the index of an earlier step
) & {
  /** In place of the difference of its sides, the sine of this multiple of it. */
  readonly sine?: number;
};

/** A curve that a point is on. */
export interface LocusSource {
  readonly source: Source;
  /** The curve is made of lines through the first of these points, and misses the second. */
  readonly pencil?: Pair;
}

/** Why a step may divide: the divisor equals `value`, which the conditions keep from zero. */
export interface Initial {
  readonly value: Expression;
  /** `value` is instead that of an equation at this point; the divisor could not be zero unless it were too. */
  readonly at?: string;
  /** The components of the system on which the divisor vanishes are dropped. */
  readonly splits?: true;
}

export interface PointStep {
  readonly kind: 'point';
  readonly point: string;
  /** One curve or two. */
  readonly on: readonly LocusSource[];
  /** An earlier point of the first curve. */
  readonly through?: string;
  /** For a point on one curve with no `through`: the direction in which it is solved for. */
  readonly along?: Pair;
  /** Earlier points of both curves, which are not the one meant. */
  readonly besides?: readonly string[];
  /** The two curves touch. */
  readonly touching?: true;
  /** One for each division, in order. */
  readonly initials: readonly Initial[];
}

export interface ScalarStep {
  readonly kind: 'scalar';
  readonly scalar: string;
  readonly source: Source;
  readonly initials: readonly Initial[];
}

/** `zero` vanishes, since a power of it times `nonzero` is a combination of the sources. */
export interface LemmaStep {
  readonly kind: 'lemma';
  readonly zero: Expression;
  readonly power?: number;
  readonly nonzero: Expression;
  readonly terms: readonly { readonly times: Expression; readonly source: Source }[];
}

/** A point or a scalar that no step has solved for is free. */
export type WuStep = { readonly conditions?: readonly Fact[] } & (
  | PointStep
  | ScalarStep
  | LemmaStep
  /** The first step only: the figure is moved so that `origin` is at (0, 0) and `axis` on the x-axis. */
  | { readonly kind: 'frame'; readonly origin: string; readonly axis?: string }
  /** Sines and cosines of multiples of this part of the angle are needed. */
  | { readonly kind: 'division'; readonly angle: Expression; readonly parts: number }
  /** A positive quantity, and so the square root of its square. */
  | { readonly kind: 'root'; readonly positive: Expression }
  /** The components of the system on which this vanishes are dropped. */
  | { readonly kind: 'split'; readonly nonzero: Expression }
  /** The goal with this index leaves no remainder. */
  | { readonly kind: 'goal'; readonly goal: number }
);

export interface WuCertificate {
  readonly method: 'wu';
  /** How identities are checked: written out in full, or at a random point modulo a random prime. */
  readonly by: 'expansion' | 'evaluation';
  readonly steps: readonly WuStep[];
}
