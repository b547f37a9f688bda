/** A fact as one linear equation, in each system that can state it. */
import { combination, minus, plus, times, unknown, type LinearForm } from '../../algebra/linear.js';
import { rational } from '../../algebra/rational.js';
import type { ChaseSystem } from '../../model/certificates/deduce.js';
import { measure, multiply, rationalValue, ZERO, type Expression } from '../../model/expression.js';
import { angleTerms, distinct, less, noncollinear, type Fact } from '../../model/fact.js';
import { segmentOf } from '../../model/measures.js';
import { definedWhen } from '../../model/predicates.js';
import { angleOfSine, asLogarithm, asSum, dotProduct, HALF_TURN, segment, segmentOrZero } from './quantities.js';
import { exactSquare } from './surds.js';

/** Where `provided` holds, the fact is true exactly if `left` equals `right`; for angles, modulo 180°. */
export interface LinearReading {
  readonly left: LinearForm;
  readonly right: LinearForm;
  readonly provided: readonly Fact[];
}

type LinearSides = readonly [left: LinearForm | undefined, right: LinearForm | undefined, provided?: readonly Fact[]];

const NOTHING = plus();
const RIGHT_ANGLE = times(0.5, unknown(HALF_TURN));

const turn = ([A, B, C, D]: readonly string[]): LinearForm => minus(segment(C, D), segment(A, B));

function properSegments(points: readonly string[]): Fact[] {
  const conditions: Fact[] = [];
  for (let i = 0; i < points.length; i += 2) conditions.push(distinct(points[i], points[i + 1]));
  return conditions;
}

function angles(fact: Fact): LinearSides | undefined {
  const { is, points, values = [] } = fact;
  if (is === 'collinear' && points.length === 3) {
    const [A, B, C] = points;
    return [turn([A, B, A, C]), NOTHING, properSegments([A, B, A, C])];
  }
  if (is === 'parallel') return [turn(points), NOTHING, properSegments(points)];
  if (is === 'perpendicular') return [turn(points), RIGHT_ANGLE, properSegments(points)];
  if (is === 'equalAngles') return [turn(points), turn(points.slice(4)), properSegments(points)];
  if (is !== 'angleSum') return undefined;
  const total = asSum(values[values.length - 1], () => undefined);
  return [combination(angleTerms(fact).map(([weight, lines]) => [weight, turn(lines)])), total, properSegments(points)];
}

function positiveWhen(factor: Expression): Fact[] {
  const corner = angleOfSine(factor);
  if (corner) return [noncollinear(corner[0], corner[1], corner[2])];
  return factor.kind === 'measure' ? properSegments(factor.points) : [less(ZERO, factor)];
}

function ratios({ is, points, values = [] }: Fact): LinearSides | undefined {
  const at = (i: number): LinearForm => segment(points[i], points[i + 1]);
  if (is === 'equalLengths') return [at(0), at(2), properSegments(points)];
  if (is === 'equalRatios') return [minus(at(0), at(2)), minus(at(4), at(6)), properSegments(points)];
  if (is !== 'lengthRatio' && is !== 'equation') return undefined;
  const lengthAt = (i: number): Expression => measure('length', points[i], points[i + 1]);
  const factors: Expression[] = [];
  const sides = is === 'equation' ? values : [lengthAt(0), multiply(values[0], lengthAt(2))];
  const [left, right] = sides.map(side => asLogarithm(side, factors));
  return [left, right, factors.flatMap(positiveWhen)];
}

function lengths({ is, points: [A, B, C, D], values = [] }: Fact): LinearSides | undefined {
  if (is === 'equalLengths') return [segmentOrZero(A, B), segmentOrZero(C, D)];
  if (is === 'lengthRatio') {
    const ratio = rationalValue(values[0]);
    return ratio && [segmentOrZero(A, B), times(ratio.abs(), segmentOrZero(C, D))];
  }
  return is === 'equation' ? [asSum(values[0], lengthLeaf), asSum(values[1], lengthLeaf)] : undefined;
}

function lengthLeaf(e: Expression): LinearForm | undefined {
  const ends = segmentOf(e);
  return ends && segmentOrZero(...ends);
}

function squaredLeaf(e: Expression): LinearForm | undefined {
  if (e.kind === 'power' && rational(e.exponent).equals(2)) return lengthLeaf(e.of);
  if (e.kind === 'binary' && e.op === 'multiply') {
    const [left, right] = [lengthLeaf(e.left), lengthLeaf(e.right)];
    return left && right && minus(left, right).size === 0 ? left : undefined;
  }
  if (e.kind !== 'measure') return undefined;
  if (e.measure === 'dot') return dotProduct(e.points);
  return e.measure === 'squaredLength' ? segmentOrZero(e.points[0], e.points[1]) : undefined;
}

const isMagnitude = (e: Expression): boolean =>
  e.kind === 'number' ? !e.value.startsWith('-') : e.kind === 'measure' && e.measure === 'length';

function squares({ is, points: [A, B, C, D], values = [] }: Fact): LinearSides | undefined {
  if (is === 'coincide') return [segmentOrZero(A, B), NOTHING];
  if (is === 'equalLengths') return [segmentOrZero(A, B), segmentOrZero(C, D)];
  if (is === 'perpendicular')
    return [minus(segmentOrZero(A, C), segmentOrZero(A, D)), minus(segmentOrZero(B, C), segmentOrZero(B, D))];
  if (is === 'lengthRatio') {
    const square = exactSquare(values[0])?.square;
    return square && [segmentOrZero(A, B), times(square, segmentOrZero(C, D))];
  }
  if (is !== 'equation') return undefined;
  // Two sides that cannot be negative are equal if their squares are.
  const [left, right] = values.every(isMagnitude) ? values.map(side => multiply(side, side)) : values;
  return [asSum(left, squaredLeaf), asSum(right, squaredLeaf)];
}

const READERS = { angles, ratios, lengths, squares };

export function read(fact: Fact, system: ChaseSystem): LinearReading | undefined {
  if (fact.not) return undefined;
  const [left, right, provided = []] = READERS[system](fact) ?? [];
  if (!left || !right) return undefined;
  return { left, right, provided: fact.values ? provided.concat(...fact.values.map(definedWhen)) : provided };
}
