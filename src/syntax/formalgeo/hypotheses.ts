/** The rules that a problem's hypotheses come to, and the order that those rules imply by themselves. */
import type { Span } from '../../model/diagnostic.js';
import { cornersIn, type Diagram } from './diagram.js';
import type { Wording } from './measures.js';
import { lettersIn, numberIn, type CdlTerm } from './syntax.js';
import { equationText, noteTerm } from './terms.js';

export interface PendingRule {
  readonly span: Span;
  /** Nothing, if the other rules turn out to say it. */
  readonly write: (words: Wording) => string | undefined;
}

export const measureOf = (name: string, text: string): CdlTerm => ({
  kind: 'call',
  name,
  parts: [{ kind: 'letters', text }]
});

/** The same for a length from either end. */
function keyOf(term: CdlTerm): string {
  if (term.kind !== 'call') return term.text;
  const parts = term.parts.map(keyOf).join();
  return `${term.name}(${term.name === 'LengthOfLine' ? [...parts].sort().join('') : parts})`;
}

export class Hypotheses {
  readonly rules: PendingRule[] = [];
  readonly equations: (readonly [CdlTerm, CdlTerm])[] = [];
  /** Angles that are known by their size in degrees, although no equation gives it. */
  readonly rightAngles: string[] = [];
  /** Three points each, the middle one between the others. */
  readonly impliedLines: string[] = [];
  readonly convexPolygons: string[] = [];
  /** A point, and the triangle that it is inside. */
  readonly innerPoints: string[] = [];
  /** A circle, a point of a tangent, and where that touches. */
  readonly tangents: string[] = [];
  readonly #keys = new Set<string>();

  constructor(readonly diagram: Diagram) {}

  /** Files often say a thing twice, so a rule with an earlier one's key is left out. */
  say(write: string | PendingRule['write'], key = typeof write === 'string' ? write : undefined): void {
    if (key && this.#keys.has(key)) return;
    if (key) this.#keys.add(key);
    this.rules.push({ span: this.diagram.span, write: typeof write === 'string' ? () => write : write });
  }

  equal(left: CdlTerm, right: CdlTerm): void {
    const sides = [left, right] as const;
    for (const side of sides) noteTerm(this.diagram, side);
    this.equations.push(sides);
    const write = (words: Wording): string => {
      if (this.#suggestsCircle(sides)) words.hide();
      return equationText(sides, words);
    };
    this.say(write, sides.map(keyOf).sort().join('='));
  }

  /** A figure shows three equal distances from one point as a circle, and the diagram may have none there. */
  #suggestsCircle(sides: readonly CdlTerm[]): boolean {
    const segmentsIn = (some: readonly CdlTerm[]): string[] => some.map(side => lettersIn(side, 'LengthOfLine') ?? '');
    const [first, second] = segmentsIn(sides);
    const hub = [...first].find(P => second.includes(P));
    if (!hub || [...this.diagram.circles.values()].some(({ centre }) => centre?.points === hub)) return false;
    const spokes = this.equations.map(segmentsIn).filter(pair => pair.every(AB => AB.includes(hub)));
    return new Set(spokes.flat().join('').replaceAll(hub, '')).size > 2;
  }

  /** The segments whose lengths are given as positive numbers. */
  measuredSegments(): string[] {
    return this.equations.flatMap(sides => {
      const segment = sides.map(side => lettersIn(side, 'LengthOfLine')).find(Boolean);
      return segment && sides.some(side => numberIn(side) > 0) ? [segment] : [];
    });
  }

  equalLengths(AB: string, CD: string): void {
    this.equal(measureOf('LengthOfLine', AB), measureOf('LengthOfLine', CD));
  }

  /** Both are under 180°. */
  equalAngles(ABC: string, DEF: string): void {
    this.diagram.turn(ABC);
    this.diagram.turn(DEF);
    this.equal(measureOf('MeasureOfAngle', ABC), measureOf('MeasureOfAngle', DEF));
  }

  perpendicular(AB: string, CD: string, key?: string): void {
    this.diagram.draw(AB);
    this.diagram.draw(CD);
    this.say(`perpendicular(${AB}, ${CD})`, key);
  }

  rightAngle(ABC: string): void {
    this.diagram.turn(ABC);
    this.rightAngles.push(ABC);
    this.perpendicular(ABC.slice(0, 2), ABC.slice(1), `90=${keyOf(measureOf('MeasureOfAngle', ABC))}`);
  }

  /** The rule that is said next puts the middle point between the others. */
  impliesLine(AXB: string): void {
    this.diagram.line(AXB);
    this.impliedLines.push(AXB);
  }

  midpoint(M: string, A: string, B: string): void {
    this.impliesLine(A + M + B);
    this.say(`midpoint(${M}, ${A}${B})`, `midpoint ${M}${[A, B].sort().join('')}`);
  }

  /** The line PA touches the circle at A. */
  tangent(circle: string, P: string, A: string): void {
    this.diagram.draw(P + A);
    this.diagram.onCircle(circle, A);
    this.tangents.push(circle + P + A);
    const write = (words: Wording): string => {
      words.usesRadius(circle, A);
      return `tangent(${P}${A}, ${words.circle(circle)})`;
    };
    this.say(write, `tangent ${circle}${A}${[...this.diagram.lineThrough(P + A)].sort().join('')}`);
  }

  onLine(P: string, AB: string): void {
    this.diagram.mention(P);
    this.say(() => (AB.includes(P) || this.diagram.areCollinear(P + AB) ? undefined : `collinear(${P}${AB})`));
  }

  /** A quadrilateral with a name of its own, which is convex. `start` is its first vertex in GeoScript's order. */
  shape(name: string, vertices: string, start = 0): void {
    this.diagram.polygon(vertices);
    this.convexPolygons.push(vertices);
    const key = name + cornersIn(vertices).sort().join();
    const isSymmetric = ['parallelogram', 'rhombus', 'rectangle', 'square'].includes(name);
    this.say(`${name}(${vertices.slice(start)}${vertices.slice(0, start)})`, isSymmetric ? key : undefined);
  }
}
