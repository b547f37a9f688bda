/** What a textbook draws for each kind of fact, before there are any coordinates. */
import { chunks } from '../../collections/lists.js';
import { drawn, type Drawn } from '../../model/drawing.js';
import { measure, multipleOfPi, parts, rationalValue, type Expression } from '../../model/expression.js';
import { angleTerms, type Fact } from '../../model/fact.js';
import { arcOf } from '../../model/measures.js';

type Points = readonly string[];

/**
 * Things that are marked alike.
 *
 * - `length`, `parallel`: each member is a segment.
 * - `angle`, `right`: each member is two segments, for the angle between their lines.
 */
export interface Likeness {
  readonly kind: 'length' | 'parallel' | 'angle' | 'right';
  readonly members: readonly Points[];
  /** The size of the angle, in degrees, where the fact gives it. */
  readonly degrees?: number;
  /** From a clause that draws nothing: it is marked only on lines that are there anyway. */
  readonly passive?: boolean;
}

/** Here a segment may have more than two points. It spans them all. */
const segments = (points: Points): Drawn[] => chunks(points, 2).map(ends => drawn('segment', ...ends));
const triangles = (points: Points): Drawn[] => chunks(points, 3).map(corners => drawn('polygon', ...corners));
const arms = ([A, B, C]: Points): Points => [B, A, B, C];

function shapesIn(expression: Expression): Drawn[] {
  return parts(expression).flatMap(part => {
    if (part.kind !== 'measure' || part.points.length < 2 || arcOf(part)) return [];
    if (part.measure === 'area') return [drawn('polygon', ...part.points)];
    return segments(part.measure === 'angle' || part.measure === 'sweep' ? arms(part.points) : part.points);
  });
}

/** The lines and circles that the fact, or its denial, speaks of. */
export function shapesOf({ is, points, values = [], not: denied }: Fact): Drawn[] {
  switch (is) {
    case 'coincide':
      return [];
    case 'collinear':
      return [drawn(denied ? 'polygon' : 'segment', ...points)];
    case 'midpoint':
    case 'between':
    case 'beyond':
      return [drawn('segment', ...points)];
    case 'concyclic':
      return [drawn('circumcircle', ...points)];
    case 'tangentCircles':
      return chunks(points, 3).map(([O, A, B]) => ({ ...drawn('circle', O), radius: measure('length', A, B) }));
    case 'similar':
    case 'directlySimilar':
    case 'oppositelySimilar':
    case 'congruent':
    case 'counterclockwise':
    case 'sameOrientation':
    case 'oppositeOrientation':
      return triangles(points);
    case 'inside':
      return triangles(points.slice(1));
    case 'insidePolygon':
    case 'outsidePolygon':
      return [drawn('polygon', ...points.slice(1))];
    case 'simplePolygon':
      return [drawn('polygon', ...points)];
    case 'acute':
    case 'obtuse':
      return [...segments(arms(points)), drawn('angle', ...points)];
    case 'sameSide':
    case 'oppositeSides':
      return segments(points.slice(2));
    case 'equation':
    case 'less':
      return values.flatMap(shapesIn);
    default:
      return segments(points);
  }
}

function angleOfSize(lines: Points, size: Expression): Likeness[] {
  const degrees = multipleOfPi(size)?.mul(180).mod(180).abs().valueOf();
  if (degrees === 0) return [];
  return [degrees === 90 ? { kind: 'right', members: [lines] } : { kind: 'angle', members: [lines], degrees }];
}

function likenessesInEquation(left: Expression, right: Expression): Likeness[] {
  if (left.kind !== 'measure') return right.kind === 'measure' ? likenessesInEquation(right, left) : [];
  const other = right.kind === 'measure' && right.measure === left.measure ? right.points : undefined;
  if (left.measure === 'angle') {
    return other
      ? [{ kind: 'angle', members: [arms(left.points), arms(other)] }]
      : angleOfSize(arms(left.points), right);
  }
  const isLength = left.measure === 'length' || left.measure === 'squaredLength';
  return isLength && other ? [{ kind: 'length', members: [left.points, other] }] : [];
}

function likenessesInVector(points: Points, factor: readonly Expression[]): Likeness[] {
  const [re, im] = factor.map(part => rationalValue(part)?.valueOf() ?? NaN);
  const members = chunks(points, 2);
  return [
    ...(re === 0 ? [{ kind: 'right', members: [points] } as const] : []),
    ...(im === 0 && new Set(points).size === 4 ? [{ kind: 'parallel', members } as const] : []),
    ...(Math.hypot(re, im) === 1 ? [{ kind: 'length', members } as const] : [])
  ];
}

/** What the fact says is equal, parallel or perpendicular. */
export function likenessesOf(fact: Fact): Likeness[] {
  const { points, values = [] } = fact;
  if (fact.not) return [];
  switch (fact.is) {
    case 'perpendicular':
    case 'reflection':
      return [{ kind: 'right', members: [points] }];
    case 'parallel':
      return new Set(points).size === 4 ? [{ kind: 'parallel', members: chunks(points, 2) }] : [];
    case 'equalLengths':
      return [{ kind: 'length', members: chunks(points, 2) }];
    case 'midpoint':
      return [{ kind: 'length', members: points.slice(1).map(end => [points[0], end]) }];
    case 'equalAngles':
      return [{ kind: 'angle', members: chunks(points, 4) }];
    case 'angleSum': {
      const terms = angleTerms(fact);
      if (terms.length === 1 && Math.abs(terms[0][0]) === 1) return angleOfSize(points, values[1]);
      return terms.map(([, lines]) => ({ kind: 'angle', members: [lines] }));
    }
    case 'vector':
      return likenessesInVector(points, values);
    case 'equation':
      return likenessesInEquation(values[0], values[1]);
    default:
      return [];
  }
}
