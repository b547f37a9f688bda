/** Which angles are known not to be reflex, and the fewest rules of order that say all that the problem does. */
import { pairsOf, uniqueBy } from '../../collections/lists.js';
import type { Span } from '../../model/diagnostic.js';
import type { ScriptLine } from '../translation.js';
import { settleAngles } from './angle-sizes.js';
import { sidesThatMayCross } from './curved-faces.js';
import { cornersIn, follows, type Diagram, type Mention } from './diagram.js';
import type { Hypotheses } from './hypotheses.js';
import { Orientations } from './orientations.js';
import { NEGATIVE, NONZERO, POSITIVE, ZERO } from './signs.js';

/** Every three of the points, in their order. */
const triplesIn = (points: string): string[] =>
  pairsOf([...points]).flatMap(([A, B]) => [...points.slice(points.indexOf(B) + 1)].map(C => A + B + C));

function addConvex(known: Orientations, vertices: string): void {
  if (vertices.length < 3) return;
  known.addAlike(triplesIn(vertices));
  known.addSigns(vertices.slice(0, 3), NONZERO);
}

/** Where the vectors AB and CD point the same way, the segments AD and BC cross. */
function addSameDirection(known: Orientations, diagram: Diagram, vectors: string): void {
  const [first, second] = [vectors.slice(0, 2), vectors.slice(2)].map(AB => pairsOf([...diagram.lineThrough(AB)]));
  known.addOverlaps(first.flatMap(([A, B]) => second.map(([C, D]) => [A + D, B + C] as const)));
}

/** What the script's other rules say of order. All of it is the same in a mirror image. */
function impliedOrder(given: Hypotheses): Orientations {
  const { diagram } = given;
  const known = new Orientations([...diagram.points].join(''));
  for (const line of new Set(diagram.lines.map(({ points }) => points))) {
    known.addOverlaps(triplesIn(line).map(([A, X, B]) => [X, A + B]));
  }
  for (const { runs } of diagram.circles.values()) for (const { points } of runs) addConvex(known, points);
  for (const vertices of given.convexPolygons) addConvex(known, vertices);
  for (const PABC of given.innerPoints) known.addOverlaps([[PABC[0], PABC.slice(1)]]);
  for (const [O, P, A] of given.tangents) {
    const sameSide = [...diagram.pointsOn(O), ...(diagram.circle(O).centre?.points ?? '')].filter(X => X !== A);
    known.addAlike(sameSide.map(X => P + A + X));
  }
  for (const { points } of diagram.parallels) {
    const [AB, CD] = [points.slice(0, 2), points.slice(2)];
    known.addAlike([...diagram.lineThrough(CD)].map(P => AB + P));
    known.addAlike([...diagram.lineThrough(AB)].map(P => CD + P));
  }
  return known;
}

/** All that the problem calls counter-clockwise, the triangles first. */
function counterclockwiseIn(diagram: Diagram): Mention[] {
  const polygons = diagram.polygons.map(({ points, span }) => {
    const corners = diagram.cornersOf(points);
    return { points: corners.length < 3 || corners.length === points.length ? points : corners, span };
  });
  const angles = diagram.drawnAngles.filter(({ points }) => !diagram.areCollinear(points));
  const runs = [...diagram.circles.values()].flatMap(circle => circle.runs).filter(({ points }) => points.length > 2);
  const starts = runs.map(({ points, span }) => ({ points: points.slice(0, 3), span }));
  return [...starts, ...polygons, ...angles].sort((a, b) => a.points.length - b.points.length);
}

export class Order {
  /** What follows from the whole problem. */
  readonly #whole: Orientations;
  /** What follows from the rules that are written so far. */
  readonly #written: Orientations;
  readonly #wanted: Mention[];
  readonly #polygonsSaid: string[] = [];

  constructor(private readonly given: Hypotheses) {
    const { diagram } = given;
    this.#written = impliedOrder(given);
    this.#whole = this.#written.copy();
    this.#wanted = counterclockwiseIn(diagram);
    for (const { points } of diagram.parallels) addSameDirection(this.#whole, diagram, points);
    for (const { points } of this.#wanted) {
      if (points.length === 3) this.#whole.addSigns(points, POSITIVE);
      else if (!this.#whole.knownTriangles(points)) this.#whole.addPolygon(points);
    }
    settleAngles(this.#whole, given);
  }

  /** Whether FormalGeo's angle may be written as a size. A hypothesis that is written so loses its orientation. */
  takeAsSize(ABC: string, hypothesis?: Span): boolean {
    this.#whole.tryCases(ABC);
    const signs = this.#whole.of(ABC);
    if (!hypothesis) return !(signs & NEGATIVE);
    if (signs === POSITIVE) this.#wanted.push({ points: ABC, span: hypothesis });
    return signs === POSITIVE || signs === ZERO;
  }

  /** To be asked once, after all the angles have been written. */
  rules(): ScriptLine[] {
    const isTurn = ({ points }: Mention): boolean => points.length === 3;
    return [
      ...this.#wanted.filter(isTurn).flatMap(turn => this.#turn(turn)),
      ...this.given.diagram.parallels.flatMap(vectors => this.#direction(vectors)),
      ...this.#wanted.filter(mention => !isTurn(mention)).flatMap(polygon => this.#polygon(polygon)),
      ...this.#uncrossedSides(),
      ...this.#distinctness()
    ];
  }

  #turn({ points, span }: Mention): ScriptLine[] {
    if (this.#written.of(points) === POSITIVE) return [];
    this.#written.addSigns(points, POSITIVE);
    return [{ text: `counterclockwise(${points});`, span }];
  }

  #direction({ points, span }: Mention): ScriptLine[] {
    const [A, B, C, D] = points;
    // Of two parallels that point the same way, the first has the second on its left if the second has it on its right.
    const [first, second] = [this.#written.of(A + B + C), this.#written.of(D + C + A)];
    const isImplied = first === second && (first === POSITIVE || first === NEGATIVE);
    addSameDirection(this.#written, this.given.diagram, points);
    return isImplied ? [] : [{ text: `same_direction(${A}${B}, ${C}${D});`, span }];
  }

  #polygon({ points, span }: Mention): ScriptLine[] {
    if (this.#written.knownTriangles(points)) return [];
    for (const corner of cornersIn(points)) this.#whole.tryCases(corner);
    const triangles = this.#whole.knownTriangles(points);
    if (triangles) return triangles.flatMap(triangle => this.#turn({ points: triangle, span }));
    const isSaid = this.#polygonsSaid.some(other => other.length === points.length && (other + other).includes(points));
    if (isSaid) return [];
    this.#polygonsSaid.push(points);
    this.#written.addPolygon(points);
    return [{ text: `counterclockwise(${points});`, span }];
  }

  #uncrossedSides(): ScriptLine[] {
    const { diagram } = this.given;
    const lines = diagram.curvedFaces.flatMap(({ sides, span }) =>
      sidesThatMayCross(sides, diagram, this.#written).map(pair => {
        const segments = pair.map(AB => [...AB].sort().join('')).sort();
        return { text: `disjoint(${segments.join(', ')});`, span };
      })
    );
    return uniqueBy(lines, ({ text }) => text);
  }

  #distinctness(): ScriptLine[] {
    const { diagram } = this.given;
    const radii = [...diagram.circles].flatMap(([name, { centre }]) => {
      const rim = diagram.pointsOn(name);
      return centre && rim.length > 1 ? rim.map(P => centre.points + P) : [];
    });
    const apart = [...radii, ...this.#polygonsSaid, ...this.given.measuredSegments()];
    const areApart = (P: string, Q: string): boolean =>
      diagram.areCollinear(P + Q) || apart.some(run => follows(P + Q, run)) || this.#written.separates(P, Q);
    const open = pairsOf([...diagram.points].sort()).filter(([P, Q]) => !areApart(P, Q));
    const groups = open.length > 2 ? [[...new Set(open.flat())].sort()] : open;
    return groups.map(points => ({ text: `distinct(${points.join(', ')});` }));
  }
}
