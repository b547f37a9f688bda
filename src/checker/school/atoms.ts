/** The numbers that school algebra treats as letters, each written in one way however it was named. */
import { rational } from '../../algebra/rational.js';
import { PI, type Expression, type Measure, type Unary } from '../../model/expression.js';
import { Quotient, type Atom } from './symbolic.js';

type Points = readonly string[];

export const PI_ATOM: Atom = { key: 'π', expression: PI, isConstant: true, isNeverNegative: true };

export const isUnsignedAngle = (e: Expression): e is Extract<Expression, { kind: 'measure' }> =>
  e.kind === 'measure' && e.measure === 'angle';

export function scalarAtom(name: string): Quotient {
  const expression: Expression = { kind: 'scalar', name };
  return Quotient.atom({ key: `$${JSON.stringify(name)}`, expression, isConstant: false, isNeverNegative: false });
}

export function functionAtom(op: Unary, argument: Quotient, isNeverNegative: boolean): Atom {
  const expression: Expression = { kind: 'unary', op, of: argument.expression };
  return { key: `${op}(${argument.key})`, expression, isConstant: argument.isConstant, isNeverNegative, argument };
}

/** The places of two points that may be exchanged without changing the measure. */
const EXCHANGEABLE: Partial<Record<Measure, readonly [number, number]>> = {
  length: [0, 1],
  angle: [0, 2],
  minorArc: [1, 2],
  majorArc: [1, 2],
  arcThrough: [1, 3],
  arcAvoiding: [1, 3]
};

const NEVER_NEGATIVE = new Set<string>([...Object.keys(EXCHANGEABLE), 'arc', 'sweep']);

/** From its earliest corner towards the earlier neighbour, and whether that is the way round that was written. */
function fromFirstCorner(corners: Points): [Points, boolean] {
  const start = corners.indexOf(corners.toSorted()[0]);
  const [first, ...rest] = [...corners.slice(start), ...corners.slice(0, start)];
  const isForward = rest[0] <= rest[rest.length - 1];
  return [[first, ...(isForward ? rest : rest.reverse())], isForward];
}

function measureAtom(measure: Measure, points: Points): Quotient {
  const expression: Expression = { kind: 'measure', measure, points };
  const key = measure + JSON.stringify(points);
  return Quotient.atom({ key, expression, isConstant: false, isNeverNegative: NEVER_NEGATIVE.has(measure) });
}

export function measured(measure: Measure, points: Points): Quotient {
  if (measure === 'squaredLength') return measured('length', points).raised(2);
  if (measure === 'area') {
    const [corners, isForward] = fromFirstCorner(points);
    return measureAtom(measure, corners).times(Quotient.constant(rational(isForward ? 1 : -1)));
  }
  const [i, j] = EXCHANGEABLE[measure] ?? [0, 0];
  return measureAtom(measure, points[i] > points[j] ? points.with(i, points[j]).with(j, points[i]) : points);
}
