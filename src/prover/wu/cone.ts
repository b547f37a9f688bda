/**
 * Where two curves meet that are neither lines nor both circles: first the direction from a point, then the distance.
 */
import { eliminate, type PolynomialMultiple } from '../../algebra/elimination.js';
import { Polynomial } from '../../algebra/polynomial.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import { multiply, ONE, operands, parts, pointsIn, type Expression } from '../../model/expression.js';
import type { CertificateDraft } from './draft.js';
import { equationFrom, type HypothesisEquation } from './equations.js';
import { asMultiple } from './factors.js';
import { LocalFrame } from './local-frame.js';
import { Obstacle } from './obstacle.js';
import { written } from './unfolding.js';

const MOST_WORK = 100_000;

/** The variable by which the point's distance from the origin is multiplied. */
const STRETCH = 0;

const total = (polynomials: readonly Polynomial[]): Polynomial =>
  polynomials.reduce((p, q) => p.add(q), Polynomial.ZERO);

/** The terms of each degree in the two variables, from the lowest degree that has any. */
function homogeneousParts(polynomial: Polynomial, [x, y]: readonly number[]): Polynomial[] {
  const found: (Polynomial | undefined)[] = [];
  polynomial.coefficientsIn(x).forEach((row, i) =>
    row.coefficientsIn(y).forEach((c, j) => {
      const term = c.multiply(Polynomial.variable(x).power(i)).multiply(Polynomial.variable(y).power(j));
      found[i + j] = term.add(found[i + j] ?? Polynomial.ZERO);
    })
  );
  const all = Array.from(found, part => part ?? Polynomial.ZERO);
  return all.slice(all.findIndex(part => !part.isZero));
}

/** Pseudo-remainders bring in powers of the leading coefficients, which are variables here. */
function withoutSharedVariables(polynomials: readonly Polynomial[], count: number): readonly Polynomial[] {
  for (let variable = 0; variable < count && !polynomials[0].isZero; variable++) {
    const quotients = polynomials.map(p => p.divide(Polynomial.variable(variable)));
    if (quotients.every(q => q !== undefined)) return withoutSharedVariables(quotients, count);
  }
  return polynomials;
}

/** A frame on the points that the curves join to the unknown one. Other measures become variables of their own. */
function frameFor(curves: readonly HypothesisEquation[], point: string, draft: CertificateDraft): LocalFrame {
  const hasPoint = (e: Expression): boolean => pointsIn(e).includes(point);
  const moving = curves.flatMap(({ zero }) => parts(zero).filter(hasPoint));
  const near = new Set(moving.flatMap(e => (e.kind === 'measure' ? e.points : [])));
  const fixed = moving.flatMap(operands).flatMap(e => (hasPoint(e) ? [] : parts(e)));
  const atoms = fixed.filter(({ kind }) => kind === 'measure');
  return new LocalFrame(draft, [...[...near].filter(P => P !== point), point], atoms);
}

/** Two lemmas: the lines from the frame's origin to the common points, and a curve that meets each line once more. */
export function coneLemmas(
  curves: readonly HypothesisEquation[],
  point: string,
  draft: CertificateDraft
): HypothesisEquation[] {
  const frame = frameFor(curves, point, draft);
  // Each homogeneous part is one variable, so that the resultant stays short.
  const meanings = [ONE];
  const variables = frame.variablesOf(point);
  if (variables.length < 2) throw new Obstacle('its curves could not be intersected');
  const stretched = curves.map(({ zero }) => {
    const polynomial = frame.numerator(draft.value(zero));
    const ratio = draft.field.divide(draft.value(frame.inMeasures(polynomial, true)), draft.value(zero));
    const scale = asMultiple(ratio, { value: ONE, conditions: [] }, draft)?.value;
    if (!scale) throw new Obstacle('its curves have fractions in them');
    const terms = homogeneousParts(polynomial, variables).map((part, degree) => {
      if (part.isZero) return part;
      const symbol = Polynomial.variable(meanings.length);
      meanings.push(frame.inMeasures(part, true));
      return symbol.multiply(Polynomial.variable(STRETCH).power(degree));
    });
    return { polynomial: total(terms), degree: terms.length - 1, scale };
  });
  const meter = meterUpTo(MOST_WORK, () => draft.task.budget.check());
  const unstretched = (p: Polynomial): Expression => written(total(p.coefficientsIn(STRETCH)).terms, meanings);
  const low = stretched[0].degree <= stretched[1].degree ? 0 : 1;

  return [0, 1].map(degree => {
    const results = curves.map((_, tracked) => {
      const multiple = (i: number): PolynomialMultiple => ({
        ...stretched[i],
        times: Polynomial.constant(Number(i === tracked))
      });
      return stretched[low].degree <= degree
        ? multiple(low)
        : eliminate(multiple(1 - low), multiple(low), STRETCH, meter, degree);
    });
    const [zero, ...times] = withoutSharedVariables(
      [results[0].polynomial, ...results.map(result => result.times)],
      meanings.length
    ).map(unstretched);
    const terms = curves.map(({ source }, i) => ({ times: multiply(stretched[i].scale, times[i]), source }));
    return equationFrom({ lemma: draft.write({ kind: 'lemma', zero, nonzero: ONE, terms }) }, zero);
  });
}
