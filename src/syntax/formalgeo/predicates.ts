/** What each of FormalGeo's predicates says. Each takes the different letters of its pattern, in order. */
import { fail } from '../geoscript/mistake.js';
import { cornersIn } from './diagram.js';
import { measureOf, type Hypotheses } from './hypotheses.js';
import { arcText, noteArc } from './measures.js';
import { entryFor, lettersFitting, lettersIn, type CdlCall, type Patterned } from './syntax.js';

interface CdlPredicate extends Patterned {
  readonly read: (given: Hypotheses, letters: string) => void;
}

const predicate = (pattern: string, read: CdlPredicate['read']): CdlPredicate => ({ pattern, read });

/** `polygon` is where the vertices stand among the letters that `read` takes. */
function inPolygon(pattern: string, polygon: string, read: CdlPredicate['read']): CdlPredicate {
  const roles = [...new Set(pattern.replaceAll(',', ''))];
  return predicate(pattern, (given, letters) => {
    given.diagram.polygon([...polygon].map(role => letters[roles.indexOf(role)]).join(''));
    read(given, letters);
  });
}

const ofTriangle = (pattern: string, read: CdlPredicate['read']): CdlPredicate => inPolygon(pattern, 'ABC', read);
const ofQuadrilateral = (pattern: string, read: CdlPredicate['read']): CdlPredicate => inPolygon(pattern, 'ABCD', read);

const centre = (name: string, isInside: boolean): CdlPredicate =>
  ofTriangle('P,ABC', (given, PABC) => {
    given.diagram.mention(PABC);
    if (isInside) given.innerPoints.push(PABC);
    given.say(`${name}(${PABC[0]}, ${PABC.slice(1)})`);
  });

const shape = (name: string, start?: number): CdlPredicate =>
  predicate('ABCD', (given, ABCD) => given.shape(name, ABCD, start));

/** FormalGeo's bases are BC and DA, and GeoScript's are the first side and the third. */
const trapezium = (name: string): CdlPredicate => shape(name, 1);

/** Both polygons are named counter-clockwise, so a mirror image is read backwards from its first vertex. */
const alike = (pattern: string, name: string, isMirrored = false): CdlPredicate =>
  predicate(pattern, (given, letters) => {
    const [first, second] = [letters.slice(0, letters.length / 2), letters.slice(letters.length / 2)];
    given.diagram.polygon(first);
    given.diagram.polygon(second);
    const image = isMirrored ? second[0] + [...second.slice(1)].reverse().join('') : second;
    given.say(`${name}(${first}, ${image})`);
  });

function equalArcs(given: Hypotheses, arcs: string): void {
  given.equal(measureOf('MeasureOfArc', arcs.slice(0, 3)), measureOf('MeasureOfArc', arcs.slice(3)));
}

const PREDICATES: Readonly<Record<string, CdlPredicate>> = {
  Point: predicate('A', ({ diagram }, A) => diagram.mention(A)),
  Line: predicate('AB', ({ diagram }, AB) => diagram.draw(AB)),
  Angle: predicate('ABC', ({ diagram }, ABC) => diagram.draw(ABC)),
  Circle: predicate('@', ({ diagram }, O) => diagram.circle(O)),
  ParallelBetweenLine: predicate('AB,CD', (given, [A, B, C, D]) => {
    given.diagram.draw(A + B);
    given.diagram.draw(C + D);
    given.diagram.parallels.push(given.diagram.mention(A + B + C + D));
    given.say(`parallel(${A}${B}, ${C}${D})`);
  }),
  PerpendicularBetweenLine: predicate('AB,CD', (given, [A, B, C, D]) =>
    B === D ? given.rightAngle(A + B + C) : given.perpendicular(A + B, C + D)
  ),
  IsMidpointOfLine: predicate('M,AB', (given, [M, A, B]) => given.midpoint(M, A, B)),
  IsPerpendicularBisectorOfLine: predicate('CM,AB', (given, [C, M, A, B]) => {
    given.midpoint(M, A, B);
    given.rightAngle(A + M + C);
  }),
  IsBisectorOfAngle: predicate('BD,ABC', (given, [B, D, A, C]) => given.equalAngles(A + B + D, D + B + C)),
  RightTriangle: ofTriangle('ABC', (given, ABC) => given.rightAngle(ABC)),
  IsoscelesTriangle: ofTriangle('ABC', (given, [A, B, C]) => given.equalLengths(A + B, A + C)),
  IsoscelesRightTriangle: ofTriangle('ABC', (given, [A, B, C]) => {
    given.equalLengths(A + B, A + C);
    given.rightAngle(C + A + B);
  }),
  EquilateralTriangle: ofTriangle('ABC', (given, ABC) => given.say(`equilateral(${ABC})`)),
  IsMedianOfTriangle: ofTriangle('AD,ABC', (given, [A, D, B, C]) => {
    given.diagram.draw(A + D);
    given.midpoint(D, B, C);
  }),
  IsAltitudeOfTriangle: ofTriangle('AD,ABC', (given, [A, D, B, C]) => {
    given.onLine(D, B + C);
    given.perpendicular(A + D, B + C);
  }),
  IsMidsegmentOfTriangle: ofTriangle('DE,ABC', (given, [D, E, A, B, C]) => {
    given.diagram.draw(D + E);
    given.midpoint(D, A, B);
    given.midpoint(E, A, C);
  }),
  IsCentroidOfTriangle: centre('centroid', true),
  IsIncenterOfTriangle: centre('incenter', true),
  IsCircumcenterOfTriangle: centre('circumcenter', false),
  IsOrthocenterOfTriangle: centre('orthocenter', false),
  Parallelogram: shape('parallelogram'),
  Rhombus: shape('rhombus'),
  Rectangle: shape('rectangle'),
  Square: shape('square'),
  Kite: shape('kite'),
  Trapezoid: trapezium('trapezium'),
  IsoscelesTrapezoid: trapezium('isosceles_trapezium'),
  RightTrapezoid: trapezium('right_trapezium'),
  IsMidsegmentOfQuadrilateral: ofQuadrilateral('EF,ABCD', (given, [E, F, A, B, C, D]) => {
    given.diagram.draw(E + F);
    given.midpoint(E, A, B);
    given.midpoint(F, C, D);
  }),
  IsAltitudeOfQuadrilateral: ofQuadrilateral('EF,ABCD', (given, [E, F, A, B, C, D]) => {
    given.onLine(E, A + D);
    given.onLine(F, B + C);
    given.perpendicular(E + F, A + D);
    given.perpendicular(E + F, B + C);
  }),
  IsIncenterOfQuadrilateral: ofQuadrilateral('P,ABCD', (given, [P, ...vertices]) => {
    for (const [A, B, C] of cornersIn(vertices.join(''))) given.equalAngles(A + B + P, P + B + C);
  }),
  IsCircumcenterOfQuadrilateral: ofQuadrilateral('P,ABCD', (given, [P, A, ...others]) => {
    for (const B of others) given.equalLengths(P + A, P + B);
  }),
  CongruentBetweenTriangle: alike('ABC,DEF', 'congruent'),
  SimilarBetweenTriangle: alike('ABC,DEF', 'similar'),
  MirrorCongruentBetweenTriangle: alike('ABC,DEF', 'congruent', true),
  MirrorSimilarBetweenTriangle: alike('ABC,DEF', 'similar', true),
  CongruentBetweenQuadrilateral: alike('ABCD,EFGH', 'congruent'),
  SimilarBetweenQuadrilateral: alike('ABCD,EFGH', 'similar'),
  MirrorCongruentBetweenQuadrilateral: alike('ABCD,EFGH', 'congruent', true),
  MirrorSimilarBetweenQuadrilateral: alike('ABCD,EFGH', 'similar', true),
  IsCentreOfCircle: predicate('P,@', (given, [P, O]) => {
    const [circle, mention] = [given.diagram.circle(O), given.diagram.mention(P)];
    circle.centre ??= mention;
    if (circle.centre.points !== P) given.say(`${P} = ${circle.centre.points}`);
  }),
  IsDiameterOfCircle: predicate('AB,@', (given, [A, B, O]) => {
    given.diagram.draw(A + B);
    given.diagram.onCircle(O, A + B);
    const centre = given.diagram.circle(O).centre?.points;
    if (centre) given.impliesLine(A + centre + B);
    given.say(words => `diameter(${A}${B}, ${words.circle(O)})`, `diameter ${O}${[A, B].sort().join('')}`);
  }),
  IsTangentOfCircle: predicate('PA,@', (given, [P, A, O]) => given.tangent(O, P, A)),
  IsMidpointOfArc: predicate('M,@AB', (given, [M, O, A, B]) => {
    noteArc(given.diagram, O + A + B);
    given.diagram.onCircle(O, M);
    given.say(words => `midpoint(${M}, ${arcText(words, O + A + B)})`, `midpoint ${M}${O}${A}${B}`);
  }),
  SimilarBetweenArc: predicate('@AB,&CD', equalArcs),
  CongruentBetweenArc: predicate('@AB,&CD', (given, arcs) => {
    equalArcs(given, arcs);
    if (arcs[0] !== arcs[3]) given.equal(measureOf('RadiusOfCircle', arcs[0]), measureOf('RadiusOfCircle', arcs[3]));
  })
};

export function readPredicate(given: Hypotheses, statement: CdlCall): void {
  if (statement.name === 'Equal') {
    if (statement.parts.length !== 2) fail('arguments', 'Equal takes two terms.');
    // Arcs of one circle are equally long just when their measures are equal, which is what a solution works with.
    const [first, second] = statement.parts.map(side => lettersIn(side, 'LengthOfArc'));
    if (first?.length === 3 && second?.length === 3 && first[0] === second[0]) return equalArcs(given, first + second);
    return given.equal(statement.parts[0], statement.parts[1]);
  }
  const entry = entryFor(PREDICATES, statement.name, 'predicate');
  entry.read(given, lettersFitting(statement, entry).join(''));
}
