/** Textbook theorems as cells, and how to run the deductive prover on one. */
import { decide } from '../../../src/prover/decide.js';
import { narrate } from '../../../src/prover/methods.js';
import { Notation } from '../../../src/model/notation.js';
import { extended } from '../../../src/model/sketch.js';
import { statementOf } from '../../support/texts.js';

export function deduced(text, options = {}) {
  const [{ sketch, claim }] = statementOf(text).commands;
  const outcome = decide(sketch, claim, {
    method: 'deduce',
    auxiliary: false,
    plainFigure: true,
    timeout: 600,
    ...options
  });
  const { proof } = outcome;
  const narrative = proof && narrate(proof, new Notation(extended(proof.sketch, proof.auxiliary)));
  return { ...outcome, narrative, rules: narrative?.steps.map(({ rule }) => rule) };
}

const T = 'let ABC = triangle();';
const CIRCLE = `${T} let w = circumcircle(ABC);`;
const CEVIANS = `${T} let P = Point(); let D = intersection(AP, BC); let E = intersection(BP, CA); let F = intersection(CP, AB);`;
const TRANSVERSAL = `${T} let D = Point() on line(B, C); let E = Point() on line(C, A); let F = intersection(DE, AB);`;
const MIDPOINTS = `${T} let D, E, F = mid((B, C, A), (C, A, B));`;
const RIGHT = `${T} perpendicular(CA, CB);`;

export const SIMSON = `${T} let D = Point() on circumcircle(ABC); let P, Q, R = foot(D, (BC, CA, AB)); prove collinear(P, Q, R);`;

export const PASCAL = `${CIRCLE} let D, E, F = Point() on w; let X = intersection(AB, DE); let Y = intersection(BC, EF);
  let Z = intersection(CD, FA); prove collinear(X, Y, Z);`;

export const THEOREMS = {
  Simson: SIMSON,
  orthocentre: `${T} let D, E = foot((A, B), (BC, CA)); let H = intersection(AD, BE); prove perpendicular(CH, AB);`,
  'nine-point circle': `${MIDPOINTS} let K = foot(A, BC); let H = orthocentre(ABC); let M = mid(A, H); prove concyclic(D, E, F, K, M);`,
  Miquel: `${T} let D = Point() on line(B, C); let E = Point() on line(C, A); let F = Point() on line(A, B);
    let M = other_intersection(circumcircle(AEF), circumcircle(BFD), F); prove concyclic(C, D, E, M);`,
  Thales: 'let A, B = Point(); let O = mid(A, B); let C = Point(); OC = OA; prove perpendicular(CA, CB);',
  midline: `${MIDPOINTS} prove parallel(EF, BC) and BC = 2 * EF;`,
  centroid: `${MIDPOINTS} let G = intersection(AD, BE); prove collinear(C, G, F) and AG = 2 * GD;`,
  'Euler line': `${T} let O = circumcentre(ABC); let H = orthocentre(ABC); let G = centroid(ABC); let M = mid(B, C); prove collinear(O, G, H);`,
  Ceva: `${CEVIANS} prove BD / DC * CE / EA * AF / FB = 1;`,
  'Ceva with signs': `${CEVIANS} prove ratio(BD, DC) * ratio(CE, EA) * ratio(AF, FB) = 1;`,
  Menelaus: `${TRANSVERSAL} prove BD * CE * AF = DC * EA * FB;`,
  'angle bisector': `${T} let D = intersection(bisector(BAC), BC); prove BD / DC = AB / AC;`,
  'angle sum': `${T} prove angle(ABC) + angle(BCA) + angle(CAB) = 180°;`,
  'base angles': `${T} AB = AC; prove angle(ABC) = angle(ACB);`,
  'base angles, conversely': `${T} angle(ABC) = angle(ACB); prove AB = AC;`,
  'angle at the incentre': `${T} let I = incentre(ABC); prove angle(BIC) = 90° + angle(BAC) / 2;`,
  'angle at the centre': `${T} let O = circumcentre(ABC); acute(ABC); prove angle(BOC) = 2 * angle(BAC);`,
  'given angles': `${T} angle(ABC) = 50°; angle(BCA) = 60°; prove angle(CAB) = 70°;`,
  '30-60-90': `${T} angle(BCA) = 90°; angle(CAB) = 30°; prove AB = 2 * BC;`,
  '3-4-5': `${RIGHT} CA = 3; CB = 4; prove AB = 5;`,
  'geometric mean': `${RIGHT} let D = foot(C, AB); prove CD^2 = AD * DB;`,
  'parallelogram law': `${T} let D = intersection(parallel_through(AB, C), parallel_through(BC, A));
    prove AC^2 + BD^2 = 2 * AB^2 + 2 * BC^2;`,
  'power of a point': `${CIRCLE} let D = Point() on w; let P = intersection(AB, CD); prove PA * PB = PC * PD;`,
  'tangent lengths': `${T} let I = incentre(ABC); let D, E, F = foot(I, (BC, CA, AB)); prove 2 * AE = AB + AC - BC;`,
  'law of sines': `${T} prove BC / sin(angle(BAC)) = CA / sin(angle(ABC));`,
  'similar triangles': `${T} let E, F = foot((B, C), (CA, AB)); prove similar(AEF, ABC);`,
  'congruent triangles': `${MIDPOINTS} prove congruent(AFE, DEF);`,
  'two points are one': `${T} let H = orthocentre(ABC); let D, E = foot((A, B), (BC, CA)); let K = intersection(AD, BE); prove H = K;`,
  'incentre and arc': `${CIRCLE} let I = incentre(ABC); let M = other_intersection(AI, w, A); prove MB = MI;`
};
