/** The elimination lemmas. Each writes a point by earlier ones, and says what that takes. */
import { remembered } from '../../collections/maps.js';
import type { Position } from '../../model/certificates/area.js';
import { distinct, not, renameFact, type Fact } from '../../model/fact.js';
import { definedWhen, equationsOf, type Sides } from '../../model/predicates.js';
import { InvalidStep } from '../assumptions.js';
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

interface Reach {
  readonly lemma: PlacementKind;
  /** From the position's origin to its point. */
  readonly vector: VectorSum;
  readonly conditions: readonly Fact[];
}

export interface Placement extends SegmentRewriting, Omit<Reach, 'vector'> {
  /** The position's facts, and that the origin is on their loci if the lemma says so. */
  readonly premises: readonly Fact[];
}

/** The conditions under which one may divide by the formula. */
export function nonzero(formula: Formula): Fact[] {
  if (formula.isZero) throw new InvalidStep('it divides by zero');
  return formula.numerators.map(factor => not(vanishing(factor)));
}

/** The same direction, with a simpler weight. Whether the direction is zero must be settled apart. */
const simplest = (d: VectorSum): VectorSum => scaled(d, d[0].weight.power(d.length > 1 ? 0 : -1));

const parameter = (value: Formula): Formula => quantity('parameter', expressionOf(value));

/** Where the complex weights of the points add up to nothing, one point is a combination of the others. */
function byVector(fact: Fact, { point, from }: Position): Reach {
  const [A, B, C, D] = fact.points;
  const [re, im] = fact.is === 'vector' ? (fact.values ?? []).map(formulaOf) : [Formula.ONE, Formula.ZERO];
  const [u, v] =
    fact.is === 'vector'
      ? [
          [A, B],
          [C, D]
        ]
      : fact.is === 'midpoint'
        ? [
            [B, A],
            [A, C]
          ]
        : [
            [A, B],
            [A, A]
          ];
  const [a, b] = [u, v].map(([P, Q]) => Number(Q === point) - Number(P === point));
  const [u0, v0] = [u, v].map(ends => ends.map(P => (P === point ? from : P))).map(([P, Q]) => segment(P, Q));
  // u0 + aZ = (re + i·im)(v0 + bZ), so (p + iq)Z = rest.
  const [p, q] = [Formula.constant(a).minus(re.times(b)), im.times(-b)];
  const rest = added(scaled(v0, re), scaled(turned(v0), im), scaled(u0, -1));
  const modulus = p.power(2).plus(q.power(2));
  const vector = added(scaled(rest, p.over(modulus)), scaled(turned(rest), q.over(modulus).times(-1)));
  return { lemma: 'vector', vector, conditions: nonzero(modulus) };
}

/** Z = t·d, plus the step from the origin to the line; t is whatever it has to be. */
function onLine({ direction, offset }: LocusEquation, { point, from }: Position): Reach {
  const square = dotProduct(direction);
  const conditions = nonzero(square);
  const d = simplest(direction);
  const isSegment = d.length === 1 && !d[0].turned;
  const t = isSegment ? ratio([from, point], d[0].segment) : dotProduct(d, segment(from, point)).over(dotProduct(d));
  const vector = [...scaled(d, parameter(t)), ...scaled(turned(direction), offset.over(square).times(-1))];
  return { lemma: 'on a line', vector, conditions };
}

/** The chord Z is the diameter turned by some angle and shortened by its cosine; t is the angle's tangent. */
function onCircle({ bend, direction }: LocusEquation, { point, from }: Position): Reach {
  const diameter = scaled(turned(direction), bend.power(-1).times(-1));
  const chord = segment(from, point);
  const t = parameter(crossProduct(diameter, chord).over(dotProduct(diameter, chord)));
  const vector = scaled(added(diameter, scaled(turned(diameter), t)), t.power(2).plus(Formula.ONE).power(-1));
  return { lemma: 'on a circle', vector, conditions: [...nonzero(bend), distinct(from, point)] };
}

/** Cramer's rule. */
function onTwoLines(a: LocusEquation, b: LocusEquation): Reach {
  const determinant = crossProduct(a.direction, b.direction);
  const parts = [...scaled(a.direction, b.offset), ...scaled(b.direction, a.offset.times(-1))];
  return { lemma: 'two lines', vector: scaled(parts, determinant.power(-1)), conditions: nonzero(determinant) };
}

/** Z = t·d on the circle gives a quadratic in t, one of whose roots is 0. */
function meetingAgain(line: LocusEquation, circle: LocusEquation, { point, from }: Position): Reach {
  const conditions = [...nonzero(dotProduct(line.direction)), ...nonzero(circle.bend), distinct(from, point)];
  const d = simplest(line.direction);
  const t = crossProduct(d, circle.direction).over(circle.bend.times(dotProduct(d)));
  return { lemma: 'second intersection', vector: scaled(d, t), conditions };
}

export const isVectorFact = ({ is }: Fact): boolean => is === 'vector' || is === 'midpoint' || is === 'coincide';

/** Lines first. Of two circles, one gives way to their radical axis. */
export function lociOf({ point, facts, from }: Position): LocusEquation[] {
  const loci = facts.flatMap(equationsOf).map(sides => locusOf(sides, point, from));
  if (loci.length < 1 || loci.length > 2) throw new InvalidStep('a position takes one or two equations');
  const [a, b] = loci;
  if (!b || a.bend.isZero) return loci;
  return [b.bend.isZero ? b : combined(multiple(a, b.bend), multiple(b, a.bend.times(-1))), a];
}

function reach(position: Position): Reach {
  if (position.facts.length === 1 && isVectorFact(position.facts[0])) return byVector(position.facts[0], position);
  const [first, second] = lociOf(position);
  if (!first.bend.isZero) return onCircle(first, position);
  if (second?.bend.isZero) return onTwoLines(first, second);
  return second && position.again ? meetingAgain(first, second, position) : onLine(first, position);
}

/** The t for which the vector is t·AB. */
function shareOf(vector: VectorSum, A: string, B: string): Formula {
  const shares = vector.map(({ weight, segment: ends, turned: isTurned }) => {
    if (isTurned || !ends.includes(A) || !ends.includes(B)) throw new InvalidStep('the point is not on that line');
    return weight.times(ends[0] === A ? 1 : -1);
  });
  return Formula.sum(shares);
}

export const definedBy = (sides: Sides): Fact[] => sides.flatMap(definedWhen);

function place(position: Position): Placement {
  const { point, facts, from, towards } = position;
  if (![from, towards].every(P => P !== point) || from === towards) {
    throw new InvalidStep('a position takes other points');
  }
  const { lemma, vector, conditions: own } = reach(position);
  const conditions = [...facts.flatMap(equationsOf).flatMap(definedBy), ...own];
  const sharesOrigin = lemma === 'on a circle' || lemma === 'second intersection';
  const premises = [...facts, ...(sharesOrigin ? facts.map(f => renameFact(f, P => (P === point ? from : P))) : [])];
  let toPoint = (P: string): VectorSum => (P === from ? vector : [...segment(P, from), ...vector]);
  if (towards !== undefined) {
    const t = shareOf(vector, from, towards);
    // From the other end, the same facts give 1 − t in a shorter form.
    const back = lemma === 'two lines' ? reach({ point, facts, from: towards }) : undefined;
    const s = back ? shareOf(back.vector, towards, from) : Formula.ONE.minus(t);
    if (back) conditions.push(...back.conditions, distinct(from, towards));
    toPoint = P => [...scaled(segment(P, from), s), ...scaled(segment(P, towards), t)];
  }
  const between = (A: string, B: string): VectorSum =>
    A === B ? [] : B === point ? toPoint(A) : A === point ? scaled(toPoint(B), -1) : segment(A, B);
  return { lemma, origin: from, point, vector: between, conditions, premises };
}

/** One position serves many quantities. */
const placements = new WeakMap<Position, Placement>();

export function placementOf(position: Position): Placement {
  return remembered(placements, position, () => place(position));
}
