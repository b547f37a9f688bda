/** An equation goal, as the geometric facts that say the same where there are such. */
import { isInteger, rational } from '../../algebra/rational.js';
import { isReal, type Complex } from '../../model/complex.js';
import {
  constant,
  degrees,
  ONE,
  parts,
  subtract,
  ZERO,
  type Expression,
  type Measure
} from '../../model/expression.js';
import {
  angleSum,
  coincide,
  collinear,
  equalAngles,
  equalLengths,
  equation,
  lengthRatio,
  perpendicular,
  vector,
  type Angle,
  type Fact
} from '../../model/fact.js';
import { linearTerms, type LinearTerm } from '../common/linear.js';
import { FormatMistake, withinLimit } from '../common/mistakes.js';
import { cut, type TextPiece } from '../common/tokens.js';
import { readFormula, type Names } from './formula.js';

const pointsIf = (measure: Measure, e: Expression): readonly string[] | undefined =>
  e.kind === 'measure' && e.measure === measure ? e.points : undefined;

function angleEquation(terms: readonly LinearTerm[], place: TextPiece): Fact {
  const angles = terms
    .filter(({ of }) => of !== ONE)
    .map(({ times, of }): [number, Angle] => {
      const [A, B, C, D] = pointsIf('turn', of) ?? [];
      if (!D || !isInteger(times)) {
        throw new FormatMistake(
          'angle-equation',
          place,
          'Angles are modulo 180°, so only whole multiples of them, and degrees, can be added.'
        );
      }
      withinLimit('exponent', times.abs().valueOf(), place);
      return [times.valueOf(), [A, B, C, D]];
    });
  const total = terms.find(({ of }) => of === ONE)?.times.neg();
  if (!angles.length) return equation(constant(total?.mod(180) ?? 0), ZERO);
  const isEquality = !total && angles.length === 2 && angles[0][0] * angles[1][0] === -1;
  return isEquality ? equalAngles(angles[0][1], angles[1][1]) : angleSum(angles, degrees(total ?? 0));
}

function geometricFact([first, second, third]: readonly LinearTerm[]): Fact | undefined {
  if (!first || third || first.of.kind !== 'measure') return undefined;
  const { measure, points } = first.of;
  const [A, B, C, D] = points;
  if (!second) {
    if (measure === 'length' || measure === 'squaredLength') return coincide(A, B);
    if (measure === 'dot') return A === C && B === D ? coincide(A, B) : perpendicular([A, B], [C, D]);
    return measure === 'area' && !D ? collinear(A, B, C) : undefined;
  }
  const [P, Q] = pointsIf(measure, second.of) ?? [];
  const ratio = second.times.div(first.times).neg();
  if (!P || ratio.lte(0)) return undefined;
  if ((measure === 'length' || measure === 'squaredLength') && ratio.equals(1)) return equalLengths([A, B], [P, Q]);
  return measure === 'length' ? lengthRatio([A, B], [P, Q], constant(ratio)) : undefined;
}

/** A rational relation among two points, three points, or two pairs. */
function vectorFact(xs: readonly LinearTerm[], ys: readonly LinearTerm[]): Fact | undefined {
  const points = xs.map(({ of }) => pointsIf('x', of)?.[0]).filter(point => point !== undefined);
  const isPointwise = ys.every(
    ({ of, times }, i) => pointsIf('y', of)?.[0] === points[i] && times.equals(xs[i]?.times ?? 0)
  );
  const balances = xs.reduce((total, { times }) => total.add(times), rational(0)).equals(0);
  if (points.length !== xs.length || points.length !== ys.length || !isPointwise || !balances) return undefined;
  const [A, B, C, D] = points;
  const factor = (i: number): Expression => constant(xs[i].times.div(xs[1].times).neg());
  if (points.length === 2) return coincide(A, B);
  if (points.length === 3) return vector([A, B], [A, C], factor(2), ZERO);
  return points.length === 4 && xs[0].times.add(xs[1].times).equals(0)
    ? vector([A, B], [C, D], factor(3), ZERO)
    : undefined;
}

export function readEquation(source: TextPiece, names: Names): Fact[] {
  const [left, right]: Complex[] = cut(source, /=/).map(side => readFormula(side ?? source, names));
  const terms = linearTerms(subtract(left.re, right.re));
  const hasAngles = [left.re, right.re, left.im, right.im].some(side =>
    parts(side).some(part => pointsIf('turn', part))
  );
  const imaginary = linearTerms(subtract(left.im, right.im));
  if (hasAngles) return [angleEquation([...terms, ...imaginary.map(term => ({ ...term, of: ZERO }))], source)];
  if (isReal(left) && isReal(right)) return [geometricFact(terms) ?? equation(left.re, right.re)];
  const fact = vectorFact(terms, imaginary);
  return fact ? [fact] : [equation(left.re, right.re), equation(left.im, right.im)];
}
