/** Tells a true claim from one that is only very nearly true. */
import { Decimal } from 'decimal.js';
import type { Rational } from '../algebra/rational.js';
import { parts, subtract } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { equationsOf, isClosed, type Sides } from '../model/predicates.js';
import type { Sketch } from '../model/sketch.js';
import type { NoRoot } from '../precise/newton.js';
import { refine, type RefinedFigure } from '../precise/refine.js';

/** A fact that is false, with the values of the two sides that differ. */
export interface Discrepancy {
  readonly fact: Fact;
  readonly values: readonly [string, string];
}

const DIGITS = 40;

/** With more digits than this in its numbers, a statement may be off by less than doubles can see. */
const SHORT_NUMBER = 7;

export const hasLongNumbers = (facts: readonly Fact[]): boolean =>
  facts
    .flatMap(({ values = [] }) => values.flatMap(value => parts(value)))
    .some(e => e.kind === 'number' && e.value.length > SHORT_NUMBER);

/** The two sides, with digits enough to show that they differ. Nothing if they may be equal. */
function differingValues(sides: Sides, figure: RefinedFigure): [string, string] | undefined {
  const { arithmetic } = figure;
  const gap = figure.enclose(subtract(...sides));
  const [left, right] = sides.map(side => figure.bounds(side));
  if (!arithmetic.sign(gap) || !left || !right) return undefined;
  const size = Math.max(...sides.map(side => arithmetic.magnitude(figure.enclose(side))));
  const precision = 3 + Math.max(1, Math.ceil((size - arithmetic.magnitude(gap)) * Math.log10(2)));
  const Long = Decimal.clone({ precision });
  const written = ([low, high]: [Rational, Rational]): string => {
    if (low.lte(0) && high.gte(0)) return '0';
    const { s, n, d } = low.add(high).div(2);
    return new Long(String(s * n)).div(String(d)).toPrecision(precision);
  };
  return [written(left), written(right)];
}

/** Refines the figure until it meets the hypotheses to many digits, and tests the claim there. */
export function examine(sketch: Sketch, figure: Figure, claimed: readonly Fact[]): Discrepancy | 'holds' | NoRoot {
  const refined = refine(sketch, figure, DIGITS, claimed);
  if (typeof refined === 'string') return refined;
  for (const fact of claimed.filter(isClosed)) {
    for (const sides of equationsOf(fact)) {
      const values = differingValues(sides, refined);
      if (values) return { fact, values };
    }
  }
  return 'holds';
}
