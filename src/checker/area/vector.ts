/** Vectors as sums of segments of the figure, and the quantities that they make. */
import type { Pair } from '../../model/fact.js';
import { Formula, type AreaQuantity } from './formula.js';
import { coordinate, cross, dot, ratio, segmentsOf } from './quantities.js';

/** A multiple of a segment, or of its counter-clockwise quarter turn. */
export interface Part {
  readonly weight: Formula;
  readonly segment: Pair;
  readonly turned: boolean;
}

export type VectorSum = readonly Part[];

export const segment = (A: string, B: string): VectorSum =>
  A === B ? [] : [{ weight: Formula.ONE, segment: [A, B], turned: false }];

export function scaled(u: VectorSum, factor: Formula | number): VectorSum {
  return u.map(part => ({ ...part, weight: part.weight.times(factor) })).filter(({ weight }) => !weight.isZero);
}

export const turned = (u: VectorSum): VectorSum =>
  u.map(part => ({ ...part, weight: part.weight.times(part.turned ? -1 : 1), turned: !part.turned }));

/** Parts that are all turned, or all not, over the fewest segments: AB + BC is AC. */
function shortened(parts: VectorSum): VectorSum {
  if (parts.length < 2) return parts;
  const points = [...new Set(parts.flatMap(part => part.segment))];
  const share = ({ weight, segment: [A, B] }: Part, P: string): Formula =>
    weight.times(Number(P === B) - Number(P === A));
  const weighted = points.map(P => ({ P, weight: Formula.sum(parts.map(part => share(part, P))) }));
  const [origin, ...ends] = weighted.filter(({ weight }) => !weight.isZero);
  if (ends.length >= parts.length) return parts;
  return ends.map(({ P, weight }) => ({ weight, segment: [origin.P, P], turned: parts[0].turned }));
}

export const added = (...vectors: VectorSum[]): VectorSum =>
  [false, true].flatMap(isTurned => shortened(vectors.flat().filter(part => part.turned === isTurned)));

function crossOfParts(a: Part, b: Part): Formula {
  if (a.turned === b.turned) return cross(a.segment, b.segment);
  return dot(a.segment, b.segment).times(a.turned ? -1 : 1);
}

export const crossProduct = (u: VectorSum, v: VectorSum): Formula =>
  Formula.sum(u.flatMap(a => v.map(b => Formula.product([a.weight, b.weight, crossOfParts(a, b)]))));

export const dotProduct = (u: VectorSum, v = u): Formula => crossProduct(u, turned(v));

function quotient(u: VectorSum, v: VectorSum): Formula {
  if (v.length !== 1 || [...u, ...v].some(part => part.turned)) return dotProduct(u, v).over(dotProduct(v));
  return Formula.sum(u.map(part => part.weight.times(ratio(part.segment, v[0].segment)))).over(v[0].weight);
}

function component(axis: 'x' | 'y', { weight, segment: [A, B], turned: isTurned }: Part): Formula {
  const along = (axis === 'x') === isTurned ? 'y' : 'x';
  const change = coordinate(along, B).minus(coordinate(along, A));
  return change.times(weight).times(isTurned && axis === 'x' ? -1 : 1);
}

/** Another way to write the segments of the figure. */
export interface SegmentRewriting {
  readonly origin: string;
  /** A point that is being eliminated. */
  readonly point?: string;
  vector(A: string, B: string): VectorSum;
}

/** The same quantity, with its segments rewritten. */
export function rewritten(rewriting: SegmentRewriting, quantity: AreaQuantity): Formula {
  const { kind, points } = quantity;
  if (kind === 'other' || kind === 'parameter') return Formula.quantity(quantity);
  if (kind === 'x' || kind === 'y') {
    const changes = rewriting.vector(rewriting.origin, points[0]).map(part => component(kind, part));
    return Formula.sum([coordinate(kind, rewriting.origin), ...changes]);
  }
  // A triangle's first vertex is on both its segments. If it is being eliminated, rotate the vertices so that it is on one.
  const isTurnedRound = kind === 'area' && points.length === 3 && points[0] === rewriting.point;
  const sides = segmentsOf(isTurnedRound ? { ...quantity, points: [points[1], points[2], points[0]] } : quantity);
  const [u, v] = sides.map(side => rewriting.vector(...side));
  if (kind === 'area') return crossProduct(u, v).times(0.5);
  return kind === 'ratio' ? quotient(u, v) : dotProduct(u, v).times(kind === 'pythagoras' ? 2 : 1);
}
