/** What it takes for a face with arcs not to cross itself, beyond the order of its corners. */
import { pairsOf } from '../../collections/lists.js';
import type { Span } from '../../model/diagnostic.js';
import type { Diagram, Side } from './diagram.js';
import type { Hypotheses } from './hypotheses.js';
import { arcText } from './measures.js';
import type { Orientations } from './orientations.js';
import { NEGATIVE, POSITIVE } from './signs.js';

/** Where a straight side of a face meets an arc that bulges into it. */
interface Corner {
  /** The circle, and the arc's ends counter-clockwise. */
  readonly arc: string;
  /** The side, from its end on the circle. */
  readonly side: string;
  /** The inner angle between the side and the chord. */
  readonly angle: string;
  readonly span: Span;
}

function cornersBesideArcs({ curvedFaces }: Diagram): Corner[] {
  return curvedFaces.flatMap(({ sides, span }) =>
    sides.flatMap(({ from, to, circle, bulgesIn }, i) => {
      if (!circle || !bulgesIn) return [];
      const [before, after] = [sides[(i + sides.length - 1) % sides.length], sides[(i + 1) % sides.length]];
      const arc = circle + to + from;
      return [
        ...(before.circle ? [] : [{ arc, side: from + before.from, angle: before.from + from + to, span }]),
        ...(after.circle ? [] : [{ arc, side: to + after.to, angle: from + to + after.to, span }])
      ];
    })
  );
}

/** Whether the statements say that the side does not start into the disc. */
function isKnownOutside(
  { diagram, tangents, rightAngles }: Hypotheses,
  { arc: [circle], side: [A, P] }: Corner
): boolean {
  const line = diagram.lineThrough(A + P);
  const centre = diagram.circle(circle).centre?.points ?? '';
  const radius = centre && diagram.lineThrough(A + centre);
  const isBetweenThem = ([X, vertex, Y]: string): boolean =>
    vertex === A && [line, radius].every(points => points.includes(X) || points.includes(Y));
  return (
    tangents.some(([O, X, contact]) => O === circle && contact === A && line.includes(X)) ||
    rightAngles.some(isBetweenThem) ||
    [...diagram.pointsOn(circle), ...centre].some(X => diagram.areInOrder(X + A + P))
  );
}

/**
 * Beside an arc that bulges in, a side must keep outside the tangent, which makes half the arc's angle with the chord.
 * A line that does so in both directions is the tangent.
 */
export function readCurvedFaces(given: Hypotheses): void {
  const { diagram } = given;
  const corners = cornersBesideArcs(diagram);
  for (const corner of corners) {
    if (isKnownOutside(given, corner)) continue;
    const { arc, side, angle, span } = corner;
    const [A, P] = side;
    diagram.span = span;
    if (corners.some(other => other.arc[0] === arc[0] && diagram.areInOrder(P + other.side) && other.side[0] === A)) {
      given.tangent(arc[0], P, A);
      continue;
    }
    given.say(words => {
      words.hide();
      return `${words.angle(angle)} >= ${arcText(words, arc)} / 2`;
    });
  }
}

/** The straight sides of a face that are not yet known to miss one another. */
export function sidesThatMayCross(sides: readonly Side[], diagram: Diagram, known: Orientations): string[][] {
  const isOnOneSide = ([P, Q]: string, AB: string): boolean =>
    [POSITIVE, NEGATIVE].some(sign => known.of(AB + P) === sign && known.of(AB + Q) === sign);
  const segments = sides.filter(({ circle }) => !circle).map(({ from, to }) => from + to);
  return pairsOf(segments).filter(([AB, CD]) => {
    const areNeighbours = new Set(AB + CD).size < 4;
    const shareLine =
      [...AB].some(P => diagram.areCollinear(CD + P)) || [...CD].some(P => diagram.areCollinear(AB + P));
    return !areNeighbours && !shareLine && !isOnOneSide(AB, CD) && !isOnOneSide(CD, AB);
  });
}
