/** One triangle, and two of the same shape. */
import { degrees } from '../../model/expression.js';
import {
  angle,
  angleSum,
  angleValue,
  collinear,
  congruent,
  counterclockwise,
  directlySimilar,
  distinct,
  equalAngles,
  equalLengths,
  equalRatios,
  noncollinear,
  not,
  oppositelySimilar,
  oppositeOrientation,
  parallel,
  perpendicular,
  sameOrientation,
  similar,
  type Fact,
  type Triple
} from '../../model/fact.js';
import { rule, type Inference, type Rule } from './rule.js';

export const isosceles = rule('base angles of an isosceles triangle', (O, A, B) => ({
  given: [equalLengths([O, A], [O, B])],
  conclude: [equalAngles(angle(O, A, B), angle(A, B, O))]
}));

export const isoscelesConverse = rule('equal base angles make an isosceles triangle', (O, A, B) => ({
  given: [equalAngles(angle(O, A, B), angle(A, B, O))],
  provided: [noncollinear(O, A, B)],
  conclude: [equalLengths([O, A], [O, B])]
}));

export const equilateral = rule('angles of an equilateral triangle', (A, B, C) => ({
  given: [equalLengths([A, B], [A, C]), equalLengths([A, B], [B, C])],
  provided: [counterclockwise(A, B, C)],
  conclude: [angle(B, A, C), angle(C, B, A), angle(A, C, B)].map(corner => angleValue(corner, degrees(60)))
}));

export const altitudes = rule('the altitudes of a triangle are concurrent', (H, A, B, C) => ({
  given: [perpendicular([A, H], [B, C]), perpendicular([B, H], [C, A])],
  conclude: [perpendicular([C, H], [A, B])]
}));

/** AD is the internal or the external bisector of the angle BAC. */
const bisects = (D: string, A: string, B: string, C: string): Fact => equalAngles(angle(B, A, D), angle(D, A, C));

export const kiteAxis = rule('the axis of a kite bisects its angles', (P, Q, A, B) => ({
  given: [equalLengths([P, A], [P, B]), equalLengths([Q, A], [Q, B])],
  provided: [distinct(A, B)],
  conclude: [bisects(P, Q, A, B), bisects(Q, P, A, B), equalAngles(angle(P, A, Q), angle(Q, B, P))]
}));

export const apexBisector = rule('the bisector at the apex of an isosceles triangle', (P, O, A, B) => ({
  given: [equalLengths([O, A], [O, B]), bisects(P, O, A, B)],
  provided: [not(parallel([O, P], [A, B]))],
  conclude: [equalLengths([P, A], [P, B]), perpendicular([O, P], [A, B])]
}));

export const bisectorRatio = rule('angle bisector theorem', (A, B, C, D) => ({
  given: [collinear(D, B, C), bisects(D, A, B, C)],
  provided: [noncollinear(A, B, C)],
  conclude: [equalRatios([D, B], [D, C], [A, B], [A, C])]
}));

export const bisectorRatioConverse = rule('converse of the angle bisector theorem', (A, B, C, D) => ({
  given: [collinear(D, B, C), equalRatios([D, B], [D, C], [A, B], [A, C])],
  provided: [distinct(B, C)],
  conclude: [bisects(D, A, B, C)]
}));

export const bisectorsMeet = rule('the bisectors of a triangle are concurrent', (I, A, B, C) => ({
  given: [bisects(I, A, B, C), bisects(I, B, C, A)],
  provided: [noncollinear(A, B, C)],
  conclude: [bisects(I, C, A, B)]
}));

const seenFromCentre = (I: string, A: string, B: string, C: string): Fact =>
  angleSum(
    [
      [1, angle(B, I, C)],
      [-1, angle(B, A, I)]
    ],
    degrees(90)
  );

export const angleAtIncentre = rule('angle at the incentre or an excentre', (I, A, B, C) => ({
  given: [bisects(I, A, B, C), bisects(I, B, C, A), bisects(I, C, A, B)],
  provided: [noncollinear(A, B, C)],
  conclude: [seenFromCentre(I, A, B, C), seenFromCentre(I, B, C, A), seenFromCentre(I, C, A, B)]
}));

export const angleAtIncentreConverse = rule('converse of the angle at the incentre', (I, A, B, C) => ({
  given: [bisects(I, A, B, C), seenFromCentre(I, A, B, C)],
  provided: [noncollinear(A, B, C), distinct(I, A)],
  conclude: [bisects(I, B, C, A), bisects(I, C, A, B)]
}));

/** What can be said of the triangles ABC and PQR. Each list goes by the vertices A, B, C, or the sides facing them. */
interface Comparison {
  readonly first: Triple;
  readonly second: Triple;
  readonly angles: readonly Fact[];
  /** The sides about each vertex are in proportion. */
  readonly ratios: readonly Fact[];
  readonly sides: readonly Fact[];
  readonly sameShape: Fact;
  readonly oriented: Fact;
  /** The angles at C and R are not each other's negatives. */
  readonly unambiguous: Fact;
}

function compare([A, B, C, P, Q, R]: readonly string[], mirrored: boolean): Comparison {
  const [first, second]: Triple[] = [
    [A, B, C],
    [P, Q, R]
  ];
  const corners = [
    [A, B, C, P, Q, R],
    [B, C, A, Q, R, P],
    [C, A, B, R, P, Q]
  ];
  const anglesAt = ([A, B, C, P, Q, R]: string[], reversed: boolean): Fact =>
    equalAngles(angle(B, A, C), reversed ? angle(R, P, Q) : angle(Q, P, R));
  return {
    first,
    second,
    angles: corners.map(corner => anglesAt(corner, mirrored)),
    ratios: corners.map(([A, B, C, P, Q, R]) => equalRatios([A, B], [A, C], [P, Q], [P, R])),
    sides: corners.map(([, B, C, , Q, R]) => equalLengths([B, C], [Q, R])),
    sameShape: (mirrored ? oppositelySimilar : directlySimilar)(first, second),
    oriented: (mirrored ? oppositeOrientation : sameOrientation)(first, second),
    unambiguous: not(anglesAt(corners[2], !mirrored))
  };
}

/** The rule for triangles of the same orientation, and for mirrored ones. */
function eitherWay(name: string, statement: (triangles: Comparison) => Inference): [Rule, Rule] {
  const version = (mirrored: boolean): Rule =>
    rule(name, (A, B, C, P, Q, R) => statement(compare([A, B, C, P, Q, R], mirrored)));
  return [version(false), version(true)];
}

export const [similarParts, similarPartsMirrored] = eitherWay('similar triangles', t => ({
  given: [t.sameShape],
  provided: [distinct(t.first[0], t.first[1]), distinct(t.second[0], t.second[1])],
  conclude: [...t.angles, ...t.ratios]
}));

export const [similarAA, similarAAMirrored] = eitherWay('AA similarity', t => ({
  given: [t.angles[0], t.angles[1]],
  provided: [noncollinear(...t.first), distinct(t.second[0], t.second[1])],
  conclude: [t.sameShape, similar(t.first, t.second)]
}));

export const [similarSAS, similarSASMirrored] = eitherWay('SAS similarity', t => ({
  given: [t.ratios[0], t.angles[0]],
  provided: [t.oriented],
  conclude: [t.sameShape, similar(t.first, t.second)]
}));

export const [similarSSS, similarSSSMirrored] = eitherWay('SSS similarity', t => ({
  given: [t.ratios[0], t.ratios[1]],
  provided: [t.oriented],
  conclude: [t.sameShape, similar(t.first, t.second)]
}));

export const [similarSSA, similarSSAMirrored] = eitherWay('SSA similarity, the other case excluded', t => ({
  given: [t.ratios[1], t.angles[0]],
  provided: [noncollinear(...t.first), t.unambiguous],
  conclude: [t.sameShape, similar(t.first, t.second)]
}));

const sameSize = (t: Comparison): Fact[] => [congruent(t.first, t.second), ...t.sides, ...t.angles];

export const [congruentASA, congruentASAMirrored] = eitherWay('ASA congruence', t => ({
  given: [t.angles[0], t.sides[2], t.angles[1]],
  provided: [noncollinear(...t.first)],
  conclude: sameSize(t)
}));

export const [congruentAAS, congruentAASMirrored] = eitherWay('AAS congruence', t => ({
  given: [t.angles[0], t.angles[1], t.sides[0]],
  provided: [noncollinear(...t.first), distinct(t.second[0], t.second[1])],
  conclude: sameSize(t)
}));

export const [congruentSAS, congruentSASMirrored] = eitherWay('SAS congruence', t => ({
  given: [t.sides[2], t.angles[0], t.sides[1]],
  provided: [t.oriented],
  conclude: sameSize(t)
}));

export const [congruentSSS, congruentSSSMirrored] = eitherWay('SSS congruence', t => ({
  given: t.sides,
  provided: [t.oriented],
  conclude: sameSize(t)
}));

export const [congruentHL, congruentHLMirrored] = eitherWay('hypotenuse–leg congruence', t => ({
  given: [...[t.first, t.second].map(([A, B, C]) => perpendicular([A, B], [A, C])), t.sides[0], t.sides[2]],
  provided: [t.oriented],
  conclude: sameSize(t)
}));

export const [congruentSides] = eitherWay('congruent triangles', t => ({
  given: [congruent(t.first, t.second)],
  conclude: t.sides
}));

export const [congruentSidesConverse] = eitherWay('SSS congruence', t => ({
  given: t.sides,
  conclude: [congruent(t.first, t.second)]
}));

export const [similarSides] = eitherWay('similar triangles', t => ({
  given: [similar(t.first, t.second)],
  conclude: t.ratios.slice(0, 2)
}));

export const [similarSidesConverse] = eitherWay('SSS similarity', t => ({
  given: t.ratios.slice(0, 2),
  conclude: [similar(t.first, t.second)]
}));
