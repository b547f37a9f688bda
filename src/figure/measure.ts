/** Expressions and facts, evaluated in a figure. */
import type { Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { differencesOf, isEquality, positivesOf } from '../model/predicates.js';
import { isFinitePoint, type Point } from '../plane/point.js';
import { MARGIN, ROUNDING_SHARE, TOLERANCE } from '../plane/tolerances.js';
import { estimator, relative, type Estimate } from './estimate.js';

export { MARGIN };

/** The longer side of the box round the points that exist; 1 if they are all one. */
export function extent(points: Iterable<Point>): number {
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (const p of points) {
    if (!isFinitePoint(p)) continue;
    left = Math.min(left, p.x);
    right = Math.max(right, p.x);
    bottom = Math.min(bottom, p.y);
    top = Math.max(top, p.y);
  }
  // Far from the origin, rounding is as coarse as in a larger figure.
  const size = Math.max(right - left, top - bottom, ROUNDING_SHARE * Math.max(right, -left, top, -bottom));
  return size > 0 ? size : 1;
}

export const sizeOf = (figure: Figure): number => extent(figure.points.values());

/** Only the latest is kept: a table of them would keep thousands of trial figures from being collected young. */
let latest: { readonly figure: Figure; readonly estimate: (expression: Expression) => Estimate } | undefined;

export function estimateOf(expression: Expression, figure: Figure): Estimate {
  if (latest?.figure !== figure) {
    const scalar = (name: string): number => figure.scalars.get(name) ?? NaN;
    const size = sizeOf(figure);
    latest = { figure, estimate: estimator({ point: name => pointAt(figure, name), scalar, size: () => size }) };
  }
  return latest.estimate(expression);
}

/** NaN where the expression has no value. */
export const valueOf = (expression: Expression, figure: Figure): number => estimateOf(expression, figure).value;

/**
 * Leaving aside whether the fact is negated: for an equality, how far the figure is from meeting it; for an order
 * fact, how far from breaking it, negative if it is broken. As a part of the figure's size; NaN if it has no meaning.
 */
export function gapOf(fact: Fact, figure: Figure): number {
  const gap = (e: Expression): number => relative(estimateOf(e, figure));
  if (!isEquality(fact.is)) return Math.min(...positivesOf(fact).map(gap));
  return Math.max(...differencesOf(fact).map(difference => Math.abs(gap(difference))));
}

/** A borderline figure meets neither a fact nor its denial. */
export function holds(fact: Fact, figure: Figure): boolean {
  const gap = gapOf(fact, figure);
  return isEquality(fact.is) === Boolean(fact.not) ? gap > MARGIN : gap <= TOLERANCE;
}

export const allHold = (facts: readonly Fact[], figure: Figure): boolean => facts.every(fact => holds(fact, figure));
