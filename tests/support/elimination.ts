/** Textbook theorems for the methods that eliminate points, and a way to prove them by one method. */
import { decide } from '../../src/prover/decide.js';
import { statementOf } from './texts.js';

export const script = (hypotheses, goal) => `EXAMPLE test\nHYPOTHESES: ${hypotheses};\nSHOW: ${goal}.`;

export function outcomeOf(text, method) {
  const { sketch, claim } = statementOf(text).commands.at(-1);
  return decide(sketch, claim, { method, auxiliary: false, plainFigure: true, timeout: 600 });
}

const CEVIANS = 'POINT A B C P; INTERSECTION_LL D A P B C; INTERSECTION_LL E B P C A; INTERSECTION_LL F C P A B';
const PRODUCT = '(RATIO A F F B) (RATIO B D D C) (RATIO C E E A)';

export const CEVA = script(CEVIANS, `${PRODUCT} = 1`);

export const MENELAUS = script(
  'POINT A B C X Y; INTERSECTION_LL D X Y B C; INTERSECTION_LL E X Y C A; INTERSECTION_LL F X Y A B',
  `${PRODUCT} = -1`
);

export const DESARGUES = script(
  `POINT A B C S; ON_LINE D S A; ON_LINE E S B; ON_LINE F S C;
   INTERSECTION_LL P B C E F; INTERSECTION_LL Q C A F D; INTERSECTION_LL R A B D E`,
  'COLLINEAR P Q R'
);

const HEXAGON = 'INTERSECTION_LL P A E B D; INTERSECTION_LL Q A F C D; INTERSECTION_LL R B F C E';

export const PAPPUS = script(`POINT A B D E; ON_LINE C A B; ON_LINE F D E; ${HEXAGON}`, 'COLLINEAR P Q R');

export const PASCAL = script(`CIRCLE A B C D E F; ${HEXAGON}`, 'COLLINEAR P Q R');

export const SIMSON = `let ABC = triangle(); let D = Point() on circumcircle(ABC);
  let P, Q, R = foot(D, (BC, CA, AB)); prove collinear(P, Q, R);`;

export const MIQUEL = script(
  `POINT A B C; ON_LINE D B C; ON_LINE E C A; ON_LINE F A B;
   CIRCUMCENTER U A E F; CIRCUMCENTER V B D F; INTERSECTION_CC M U F V F`,
  'CYCLIC C D E M'
);

export const VAN_AUBEL = `let ABC = triangle(); let P = Point(); inside(P, A, B, C);
  let D = intersection(AP, BC); let E = intersection(BP, CA); let F = intersection(CP, AB);
  prove AF / FB + AE / EC = AP / PD;`;

/** The middle of an arc, which may be either of two points. */
export const ARC_MIDPOINT = script(
  'POINT A B C; CIRCUMCENTER O A B C; MIDPOINT M B C; INTERSECTION_LC N O M O A',
  'EQANGLE B A N N A C'
);
