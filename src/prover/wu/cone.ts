/** Where two curves meet that are neither lines nor both circles: first the direction from a fixed point, then the distance. */
import { eliminate, type Multiple } from '../../algebra/elimination.js';
import { Polynomial } from '../../algebra/polynomial.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import { multiply, ONE, operands, parts, pointsIn, type Expression } from '../../model/expression.js';
import type { Draft } from './draft.js';
import { equationFrom, type Equation } from './equations.js';
import { asMultiple } from './factors.js';
import { LocalFrame } from './local-frame.js';
import { Obstacle } from './obstacle.js';

const MOST_WORK = 1_000_000;

const total = (polynomials: readonly Polynomial[]): Polynomial =>
  polynomials.reduce((p, q) => p.add(q), Polynomial.ZERO);

/** The polynomial with the variables multiplied by one more, and then freed of that one's powers. */
function stretched(polynomial: Polynomial, variables: readonly number[], by: number): Polynomial {
  const scale = Polynomial.variable(by);
  const whole = variables.reduce(
    (p, variable) =>
      total(
        p.coefficientsIn(variable).map((c, n) => c.multiply(scale.multiply(Polynomial.variable(variable)).power(n)))
      ),
    polynomial
  );
  return (
    whole.divide(
      scale.power(
        Math.max(
          0,
          whole.coefficientsIn(by).findIndex(c => !c.isZero)
        )
      )
    ) ?? whole
  );
}

/** Two lemmas: the lines from the frame's origin to the common points, and a curve that meets each line once more. */
export function coneLemmas(curves: readonly Equation[], point: string, draft: Draft): Equation[] {
  const hasPoint = (e: Expression): boolean => pointsIn(e).includes(point);
  const moving = curves.flatMap(({ zero }) => parts(zero).filter(hasPoint));
  const near = new Set(moving.flatMap(e => (e.kind === 'measure' ? e.points : [])));
  const fixed = moving.flatMap(operands).filter(e => !hasPoint(e) && pointsIn(e).length > 0);
  const frame = new LocalFrame(
    draft,
    [...[...near].filter(P => P !== point), point],
    fixed.flatMap(e => parts(e).filter(({ kind }) => kind === 'measure'))
  );
  const polynomials = curves.map(({ zero }) => frame.numerator(draft.value(zero)));
  const scales = curves.map(({ zero }, i) => {
    const ratio = draft.field.divide(draft.value(frame.inMeasures(polynomials[i], true)), draft.value(zero));
    const scale = asMultiple(ratio, { value: ONE, conditions: [] }, draft);
    if (!scale) throw new Obstacle('its curves have fractions in them');
    return scale.value;
  });
  const [variables, distance] = [frame.variablesOf(point), frame.variableCount];
  const meter = meterUpTo(MOST_WORK, () => draft.task.budget.check());
  const written = (p: Polynomial): Expression => frame.inMeasures(total(p.coefficientsIn(distance)), true);
  return [0, 1].map(degree => {
    const results = curves.map((_, tracked) => {
      const [p, q] = polynomials
        .map((polynomial, i): Multiple => ({
          polynomial: stretched(polynomial, variables, distance),
          times: Polynomial.constant(Number(i === tracked))
        }))
        .sort((a, b) => a.polynomial.coefficientsIn(distance).length - b.polynomial.coefficientsIn(distance).length);
      return p.polynomial.coefficientsIn(distance).length <= degree + 1 ? p : eliminate(q, p, distance, meter, degree);
    });
    const zero = written(results[0].polynomial);
    const terms = curves.map(({ source }, i) => ({ times: multiply(scales[i], written(results[i].times)), source }));
    return equationFrom({ lemma: draft.write({ kind: 'lemma', zero, nonzero: ONE, terms }) }, zero);
  });
}
