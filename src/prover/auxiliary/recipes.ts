/** All the ways to make one more point from a figure, each with how natural it is. */
import type { ConstructionName } from '../../model/constructions/index.js';
import type { Fact } from '../../model/fact.js';
import type { IndexedFigure } from '../deduce/indexed-figure.js';
import { circlesOf, linesOf, placesOf, type CurveThroughPoints } from './curves.js';

export type Offer = (construction: ConstructionName, weight: number, ...inputs: number[]) => void;

interface RecipeContext {
  readonly g: IndexedFigure;
  readonly points: readonly number[];
  readonly lines: readonly CurveThroughPoints[];
  readonly circles: readonly CurveThroughPoints[];
  readonly offer: Offer;
}

const prominence = ({ isProminent, isDrawnTriangle }: CurveThroughPoints): number =>
  isProminent ? 1 : isDrawnTriangle ? 0.4 : 0.15;

const endsOf = ({ points }: CurveThroughPoints): [number, number] => [points[0], points[1]];

const besides = ({ points }: CurveThroughPoints, p: number): number[] => points.filter(other => other !== p);

function onSegments({ lines, offer }: RecipeContext): void {
  for (const line of lines) {
    for (const a of line.points) {
      for (const b of besides(line, a)) {
        if (a < b) offer('midpoint', 2 + 2 * prominence(line), a, b);
        offer('reflectionInPoint', 0.4 + prominence(line), a, b);
      }
    }
  }
}

function acrossLines({ points, lines, offer }: RecipeContext): void {
  lines.forEach((line, i) => {
    for (const p of points.filter(p => !line.points.includes(p))) {
      offer('foot', 1.5 * prominence(line), p, ...endsOf(line));
      offer('reflectionInLine', prominence(line), p, ...endsOf(line));
    }
    for (const other of lines.slice(0, i)) {
      if (line.points.some(p => other.points.includes(p))) continue;
      offer('intersection', prominence(line) * prominence(other), ...endsOf(other), ...endsOf(line));
    }
  });
}

function betweenProminentLines({ points, lines, offer }: RecipeContext): void {
  const prominent = lines.filter(({ isProminent }) => isProminent);
  for (const line of prominent) {
    for (const p of points.filter(p => !line.points.includes(p))) {
      for (const guide of prominent.filter(guide => guide !== line)) {
        const isOnGuide = guide.points.includes(p);
        if (!isOnGuide) offer('parallelMeetsLine', 0.05, p, ...endsOf(guide), ...endsOf(line));
        offer('perpendicularMeetsLine', isOnGuide ? 0.08 : 0.03, p, ...endsOf(guide), ...endsOf(line));
      }
    }
    for (const a of line.points) {
      for (const p of prominent.flatMap(other =>
        other !== line && other.points.includes(a) ? besides(other, a) : []
      )) {
        offer('laidOffOnRay', 0.15, a, besides(line, a)[0], a, p);
        offer('laidOffOnExtension', 0.15, a, besides(line, a)[0], a, p);
      }
    }
  }
}

function inTriangles({ g, points, lines, circles, offer }: RecipeContext): void {
  const sides = new Float64Array(g.count ** 2);
  for (const line of lines) {
    for (const a of line.points) for (const b of line.points) sides[a * g.count + b] = prominence(line);
  }
  for (const circle of circles) {
    if (circle.centre === undefined) offer('circumcentre', 0.4 + 3 * prominence(circle), ...circle.points.slice(0, 3));
  }
  for (const a of points) {
    for (const c of points) {
      for (const b of points.filter(b => b < c && g.isTriangle(a, b, c))) {
        const weight = (sides[a * g.count + b] * sides[b * g.count + c] * sides[c * g.count + a]) ** 0.7;
        if (a < b) offer('orthocentre', 0.7 * weight, a, b, c);
        if (a < b) offer('incentre', 0.4 * weight, a, b, c);
        offer('excentre', 0.2 * weight, a, b, c);
        offer('parallelogramVertex', 0.4 * weight, b, a, c);
        offer('isoscelesTrapezoidVertex', 0.2 * weight, b, c, a);
      }
    }
  }
}

/**
 * Spiral similarities are offered only up to this many points, since their number grows as the fourth power.
 */
const FEW_POINTS = 11;

/** Where the spiral similarity about O that takes A to B takes C, and likewise with a reflection. */
function spirals({ g, points, offer }: RecipeContext): void {
  for (const o of points.length <= FEW_POINTS ? points : []) {
    for (const a of points) {
      for (const c of points.filter(c => g.isTriangle(o, a, c))) {
        for (const b of points.filter(b => b !== o && b !== a)) {
          if (b <= c) offer('similarVertex', 0.02, o, a, c, o, b);
          if (b !== c) offer('mirroredSimilarVertex', 0.01, o, a, c, o, b);
        }
      }
    }
  }
}

function onOneCircle({ points, offer }: RecipeContext, circle: CurveThroughPoints): void {
  const { centre, points: on } = circle;
  for (const c of on) {
    for (const b of on.filter(b => b < c)) {
      const a = on.find(a => a !== b && a !== c);
      if (centre !== undefined) offer('perpendicularsMeet', 0.5, centre, b, c);
      if (a === undefined) continue;
      offer('oppositeArcMidpoint', 0.4, a, b, c);
      offer('ownArcMidpoint', 0.4, a, b, c);
    }
  }
  if (centre !== undefined) for (const p of points) if (!on.includes(p)) offer('inverse', 0.2, p, centre, on[0]);
}

function onCircles(context: RecipeContext): void {
  for (const circle of context.circles) if (circle.isProminent) onOneCircle(context, circle);
}

function lineAndCircle({ lines, circles, offer }: RecipeContext): void {
  for (const circle of circles) {
    for (const line of lines) {
      const shared = line.points.filter(p => circle.points.includes(p));
      if (shared.length !== 1 || !(line.isProminent || circle.isProminent)) continue;
      const [a] = shared;
      const p = besides(line, a)[0];
      const weight = 1.2 * prominence(line) * prominence(circle) ** 1.5;
      if (circle.centre !== undefined) offer('lineMeetsCircleAgain', weight, p, circle.centre, a);
      else offer('lineMeetsCircumcircleAgain', weight, p, a, ...besides(circle, a).slice(0, 2));
    }
  }
}

function onTwoCircles({ circles, offer }: RecipeContext): void {
  const ranked = [...circles].sort((a, b) => prominence(b) - prominence(a));
  ranked.forEach((first, i) => {
    for (const second of first.isProminent || first.isDrawnTriangle ? ranked.slice(i + 1) : []) {
      if (!first.isProminent && !second.isDrawnTriangle) break;
      const shared = first.points.filter(p => second.points.includes(p));
      if (shared.length !== 1) continue;
      const [a] = shared;
      const weight = (prominence(first) * prominence(second)) ** 1.7;
      const others = [first, second].flatMap(circle => besides(circle, a).slice(0, 2));
      if (first.centre !== undefined && second.centre !== undefined) {
        offer('circlesMeetAgain', weight, first.centre, second.centre, a);
      } else if (others.length === 4) offer('circumcirclesMeetAgain', weight, a, ...others);
    }
  });
}

/** Second definitions of old points: as the meeting of two curves that can be named without the point. */
function againAtOldPoints(context: RecipeContext): void {
  for (const p of context.points) {
    const without = (
      curves: readonly CurveThroughPoints[],
      needed: (curve: CurveThroughPoints) => number
    ): CurveThroughPoints[] =>
      curves
        .filter(curve => curve.points.includes(p) && curve.points.length > needed(curve))
        .map(curve => ({ ...curve, points: besides(curve, p) }));
    const lines = without(context.lines, () => 2);
    const circles = without(context.circles, ({ centre }) => (centre === undefined ? 3 : 1));
    for (const make of [acrossLines, lineAndCircle, onTwoCircles]) make({ ...context, points: [], lines, circles });
  }
}

const MAKERS = [
  onSegments,
  acrossLines,
  betweenProminentLines,
  inTriangles,
  spirals,
  onCircles,
  lineAndCircle,
  onTwoCircles,
  againAtOldPoints
];

/** `facts` are the statement's, and say which lines are drawn. */
export function offerRecipes(g: IndexedFigure, facts: readonly Fact[], offer: Offer): void {
  const lines = linesOf(g, facts);
  const context = { g, points: placesOf(g), lines, circles: circlesOf(g, lines), offer };
  for (const make of MAKERS) make(context);
}
