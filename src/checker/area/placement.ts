/** The elimination lemmas. Each writes a point in terms of earlier ones, under some conditions. */
import { remembered } from '../../collections/maps.js';
import type { Position } from '../../model/certificates/area.js';
import { distinct, not, renameFact, type Fact, type Pair } from '../../model/fact.js';
import { definedWhen, equationsOf, type Sides } from '../../model/predicates.js';
import { InvalidStep } from '../refusal.js';
import { Formula } from './formula.js';
import { combined, locusOf, multiple, type LocusEquation } from './locus.js';
import { expressionOf, formulaOf, quantity, ratio, vanishing } from './quantities.js';
import {
  added,
  crossProduct,
  dotProduct,
  scaled,
  segment,
  turned,
  type VectorSum,
  type SegmentRewriting
} from './vector.js';

export type PlacementKind = 'vector' | 'on a line' | 'on a circle' | 'two lines' | 'second intersection';

interface Offset {
  readonly lemma: PlacementKind;
  /** From the position's origin to its point. */
  readonly vector: VectorSum;
  readonly conditions: readonly Fact[];
}

export interface Placement extends SegmentRewriting, Omit<Offset, 'vector'> {
  /** The position's facts, and that the origin is on their loci if the lemma says so. */
  readonly premises: readonly Fact[];
}

/** The conditions under which one may divide by the formula. */
export function nonzero(formula: Formula): Fact[] {
  if (formula.isZero) throw new InvalidStep('division-by-zero');
  return formula.numerators.map(factor => not(vanishing(factor)));
}

/** A parallel vector, without its weight if it has only one. The caller must make sure that the vector is not zero. */
const simplest = (d: VectorSum): VectorSum => scaled(d, d.length > 1 ? Formula.ONE : d[0].weight.power(-1));

const parameter = (value: Formula): Formula => quantity('parameter', expressionOf(value));

/** The segments u and v of a fact that says u = (re + i·im) v. */
function segmentsCompared({ is, points: [A, B, C, D] }: Fact): [u: Pair, v: Pair] {
  const pair = (P: string, Q: string): Pair => [P, Q];
  if (is === 'vector') return [pair(A, B), pair(C, D)];
  return is === 'midpoint' ? [pair(B, A), pair(A, C)] : [pair(A, B), pair(A, A)];
}

/** Solves an equation between vectors for Z, the vector from the origin to the point. */
function byVector(fact: Fact, { point, from }: Position): Offset {
  const [re, im] = fact.is === 'vector' ? (fact.values ?? []).map(formulaOf) : [Formula.ONE, Formula.ZERO];
  const [u, v] = segmentsCompared(fact);
  const [a, b] = [u, v].map(([P, Q]) => Number(Q === point) - Number(P === point));
  const [u0, v0] = [u, v].map(ends => ends.map(P => (P === point ? from : P))).map(([P, Q]) => segment(P, Q));
  // u0 + aZ = (re + i·im)(v0 + bZ), so (p + iq)Z = rest.
  const [p, q] = [Formula.constant(a).minus(re.times(b)), im.times(-b)];
  const rest = added(scaled(v0, re), scaled(turned(v0), im), scaled(u0, -1));
  const modulus = p.power(2).plus(q.power(2));
  const vector = added(scaled(rest, p.over(modulus)), scaled(turned(rest), q.over(modulus).times(-1)));
  return { lemma: 'vector', vector, conditions: nonzero(modulus) };
}

/** Z = t·d, plus the perpendicular from the origin to the line. The parameter t becomes a new quantity. */
function onLine({ direction, offset }: LocusEquation, { point, from }: Position): Offset {
  const square = dotProduct(direction);
  const conditions = nonzero(square);
  const d = simplest(direction);
  const isSegment = d.length === 1 && !d[0].turned;
  const t = isSegment ? ratio([from, point], d[0].segment) : dotProduct(d, segment(from, point)).over(dotProduct(d));
  const vector = [...scaled(d, parameter(t)), ...scaled(turned(direction), offset.over(square).times(-1))];
  return { lemma: 'on a line', vector, conditions };
}

/** The chord Z is the diameter turned by some angle and shortened by its cosine; t is the angle's tangent. */
function onCircle({ bend, direction }: LocusEquation, { point, from }: Position): Offset {
  const diameter = scaled(turned(direction), bend.power(-1).times(-1));
  const chord = segment(from, point);
  const t = parameter(crossProduct(diameter, chord).over(dotProduct(diameter, chord)));
  const vector = scaled(added(diameter, scaled(turned(diameter), t)), t.power(2).plus(Formula.ONE).power(-1));
  return { lemma: 'on a circle', vector, conditions: [...nonzero(bend), distinct(from, point)] };
}

/** Cramer's rule. */
function onTwoLines(a: LocusEquation, b: LocusEquation): Offset {
  const determinant = crossProduct(a.direction, b.direction);
  const parts = [...scaled(a.direction, b.offset), ...scaled(b.direction, a.offset.times(-1))];
  return { lemma: 'two lines', vector: scaled(parts, determinant.power(-1)), conditions: nonzero(determinant) };
}

/** Z = t·d on the circle gives a quadratic in t, one of whose roots is 0. */
function meetingAgain(line: LocusEquation, circle: LocusEquation, { point, from }: Position): Offset {
  const conditions = [...nonzero(dotProduct(line.direction)), ...nonzero(circle.bend), distinct(from, point)];
  const d = simplest(line.direction);
  const t = crossProduct(d, circle.direction).over(circle.bend.times(dotProduct(d)));
  return { lemma: 'second intersection', vector: scaled(d, t), conditions };
}

export const isVectorFact = ({ is }: Fact): boolean => is === 'vector' || is === 'midpoint' || is === 'coincide';

/** Lines first. Of two circles, one is replaced by their radical axis. */
export function lociOf({ point, facts, from }: Position): LocusEquation[] {
  const loci = facts.flatMap(equationsOf).map(sides => locusOf(sides, point, from));
  if (loci.length < 1 || loci.length > 2) throw new InvalidStep('wrong-locus-count');
  const [a, b] = loci;
  if (!b || a.bend.isZero) return loci;
  return [b.bend.isZero ? b : combined(multiple(a, b.bend), multiple(b, a.bend.times(-1))), a];
}

function offsetOf(position: Position): Offset {
  if (position.facts.length === 1 && isVectorFact(position.facts[0])) return byVector(position.facts[0], position);
  const [first, second] = lociOf(position);
  if (!first.bend.isZero) return onCircle(first, position);
  if (second?.bend.isZero) return onTwoLines(first, second);
  return second && position.again ? meetingAgain(first, second, position) : onLine(first, position);
}

/** The t for which the vector is t·AB. */
function shareOf(vector: VectorSum, A: string, B: string): Formula {
  const shares = vector.map(({ weight, segment: ends, turned: isTurned }) => {
    if (isTurned || !ends.includes(A) || !ends.includes(B)) throw new InvalidStep('point-off-line');
    return weight.times(ends[0] === A ? 1 : -1);
  });
  return Formula.sum(shares);
}

export const definedBy = (sides: Sides): Fact[] => sides.flatMap(definedWhen);

function place(position: Position): Placement {
  const { point, facts, from, towards } = position;
  if (from === point || towards === point || from === towards) {
    throw new InvalidStep('position-by-itself');
  }
  const { lemma, vector, conditions: own } = offsetOf(position);
  const conditions = [...facts.flatMap(equationsOf).flatMap(definedBy), ...own];
  const sharesOrigin = lemma === 'on a circle' || lemma === 'second intersection';
  const atOrigin = (fact: Fact): Fact => renameFact(fact, P => (P === point ? from : P));
  const premises = sharesOrigin ? [...facts, ...facts.map(atOrigin)] : facts;
  let toPoint = (P: string): VectorSum => (P === from ? vector : [...segment(P, from), ...vector]);
  if (towards !== undefined) {
    const t = shareOf(vector, from, towards);
    // From the other end, the same facts give 1 − t in a shorter form.
    const back = lemma === 'two lines' ? offsetOf({ point, facts, from: towards }) : undefined;
    const s = back ? shareOf(back.vector, towards, from) : Formula.ONE.minus(t);
    if (back) conditions.push(...back.conditions, distinct(from, towards));
    toPoint = P => [...scaled(segment(P, from), s), ...scaled(segment(P, towards), t)];
  }
  const between = (A: string, B: string): VectorSum => {
    if (A === B) return [];
    if (B === point) return toPoint(A);
    return A === point ? scaled(toPoint(B), -1) : segment(A, B);
  };
  return { lemma, origin: from, point, vector: between, conditions, premises };
}

/** One position serves many quantities. */
const placements = new WeakMap<Position, Placement>();

export function placementOf(position: Position): Placement {
  return remembered(placements, position, () => place(position));
}
