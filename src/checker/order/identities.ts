/** The identities from which all reasoning about order is done. The tests prove each by the algebraic method. */
import type { QuantityKind } from './quantities.js';

/** A quantity of the identity's own points, which are numbered from A = 0. */
export type IdentityFactor = readonly [QuantityKind, number, number, number, number];

export interface Identity {
  /** It holds wherever these are zero. */
  readonly zeros?: readonly IdentityFactor[];
  /** Whole multiples of products, which add up to zero. */
  readonly terms: readonly (readonly [number, ...IdentityFactor[]])[];
}

const ofVectors =
  (kind: QuantityKind) =>
  (first: string, second: string): IdentityFactor => {
    const [a, b, c, d] = [...first, ...second].map(letter => letter.charCodeAt(0) - 'A'.charCodeAt(0));
    return [kind, a, b, c, d];
  };

const cross = ofVectors('cross');
const dot = ofVectors('dot');
const gap = ofVectors('gap');
const circle = ([A, B, C, D]: string): IdentityFactor => ofVectors('circle')(A + B, C + D);
const area = ([A, B, C]: string): IdentityFactor => cross(A + B, A + C);
const square = (segment: string): IdentityFactor => dot(segment, segment);

// prettier-ignore
export const IDENTITIES = {
  /** The vector CE is CD + DE, seen across and along AB. */
  across: { terms: [[1, cross('AB', 'CD')], [1, cross('AB', 'DE')], [-1, cross('AB', 'CE')]] },
  along: { terms: [[1, dot('AB', 'CD')], [1, dot('AB', 'DE')], [-1, dot('AB', 'CE')]] },

  /** Any three vectors of the plane are dependent. These are the addition formulas for the angles between four. */
  sines: { terms: [
    [1, cross('AB', 'CD'), cross('EF', 'GH')],
    [1, cross('CD', 'EF'), cross('AB', 'GH')],
    [1, cross('EF', 'AB'), cross('CD', 'GH')]
  ] },
  sinesAndCosines: { terms: [
    [1, cross('AB', 'CD'), dot('EF', 'GH')],
    [1, cross('CD', 'EF'), dot('AB', 'GH')],
    [1, cross('EF', 'AB'), dot('CD', 'GH')]
  ] },
  cosines: { terms: [
    [1, dot('AB', 'EF'), dot('CD', 'GH')],
    [-1, dot('AB', 'GH'), dot('CD', 'EF')],
    [-1, cross('AB', 'CD'), cross('EF', 'GH')]
  ] },

  twoLengths: { terms: [[1, square('AB')], [-1, square('CD')], [-1, gap('AB', 'CD')]] },
  threeLengths: { terms: [[1, gap('AB', 'CD')], [1, gap('CD', 'EF')], [-1, gap('AB', 'EF')]] },
  cosineRule: { terms: [[2, dot('BA', 'BC')], [-1, square('BC')], [-1, gap('AB', 'AC')]] },
  baseAngles: { terms: [[1, dot('BA', 'BC')], [-1, dot('CA', 'CB')], [-1, gap('AB', 'AC')]] },

  inscribedAngles: { terms: [
    [1, cross('CA', 'CB'), dot('DA', 'DB')],
    [-1, dot('CA', 'CB'), cross('DA', 'DB')],
    [-1, circle('ABCD')]
  ] },
  fivePoints: { terms: [
    [1, circle('ABCD'), area('ABE')],
    [1, circle('ABDE'), area('ABC')],
    [1, circle('ABEC'), area('ABD')]
  ] },
  /** One chord separates the ends of another just if that separates its own. */
  chords: { zeros: [circle('ABCD')], terms: [
    [1, area('ABC'), area('ABD'), square('CD')],
    [-1, area('CDA'), area('CDB'), square('AB')]
  ] },
  /** In these three, D is the centre. */
  centre: { zeros: [gap('DA', 'DB'), gap('DA', 'DC')], terms: [
    [1, circle('ABCE')],
    [-1, area('ABC'), gap('DE', 'DA')]
  ] },
  angleAtCentre: { zeros: [gap('DA', 'DB'), gap('DA', 'DC')], terms: [
    [1, dot('CA', 'CB'), square('AB')],
    [-2, area('ABC'), area('ABD')]
  ] },
  secant: { zeros: [gap('DA', 'DB'), area('ABC')], terms: [
    [1, dot('CA', 'CB'), square('AB')],
    [-1, gap('DC', 'DA'), square('AB')]
  ] }
} as const satisfies Record<string, Identity>;

export type IdentityName = keyof typeof IDENTITIES;
