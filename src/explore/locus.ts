/** The path of a point, and what curve it seems to be. */
import { greatestBy } from '../collections/lists.js';
import { Motion } from '../figure/drag.js';
import { extent, sizeOf } from '../figure/measure.js';
import { traceLocus } from '../figure/scene/locus.js';
import type { TracedLocus } from '../figure/scene/subject.js';
import { pointAt, type Figure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import type { Sketch } from '../model/sketch.js';
import { circleThrough, distanceToCurve, lineThrough, project, type Curve } from '../plane/curve.js';
import { distance, plus, point, type Point } from '../plane/point.js';
import { SAME } from '../plane/tolerances.js';

export interface Traced {
  readonly locus: TracedLocus;
  readonly curve?: Curve;
  readonly description: string;
}

/** The figure after the mover has moved a little. */
function nudged(sketch: Sketch, figure: Figure, mover: string): Figure {
  const motion = new Motion(sketch, figure);
  const curve = motion.curveOf(mover);
  const step = 0.01 * sizeOf(figure);
  if (curve) return motion.drag(mover, project(plus(pointAt(figure, mover), point(0.8 * step, 0.6 * step)), curve));
  return motion.setScalar(mover, (figure.scalars.get(mover) ?? 0) + 0.01);
}

const moves = (name: string, before: Figure, after: Figure): boolean =>
  !(distance(pointAt(before, name), pointAt(after, name)) < SAME * sizeOf(before));

/** The parameters, and the points that run on a curve, in the order of construction. */
export function moversOf(sketch: Sketch, figure: Figure): string[] {
  const motion = new Motion(sketch, figure);
  const sliders = sketch.scalars.filter(({ slider }) => slider);
  const onCurves = sketch.points.filter(({ name, hidden }) => !hidden && motion.curveOf(name));
  return [...sliders, ...onCurves].map(({ name }) => name);
}

/** The latest mover that has an effect on the point. */
export const moverOf = (sketch: Sketch, figure: Figure, name: string): string | undefined =>
  moversOf(sketch, figure).findLast(mover => moves(name, figure, nudged(sketch, figure, mover)));

function curveThrough(points: readonly Point[], tolerance: number): Curve | undefined {
  const fits = (curve: Curve): boolean => points.every(p => distanceToCurve(p, curve) < tolerance);
  const [a] = points;
  const b = greatestBy(points, p => distance(a, p));
  const line = lineThrough(a, b);
  if (fits(line)) return line;
  const c = greatestBy(points, p => distanceToCurve(p, line));
  return [circleThrough(a, b, c)].find(fits);
}

/** Names the curve by the points that stand still. */
function nameOf(curve: Curve, fixed: readonly string[], figure: Figure, notation: Notation): string {
  const tolerance = SAME * sizeOf(figure);
  const on = fixed.filter(name => distanceToCurve(pointAt(figure, name), curve) < tolerance);
  const through = on.length ? ` through ${notation.list(on)}` : '';
  if (curve.kind === 'line') return on.length > 1 ? `the line ${notation.name(on[0], on[1])}` : `a line${through}`;
  const centre = fixed.find(name => distance(pointAt(figure, name), curve.centre) < tolerance);
  const article = on.length > 2 || (centre !== undefined && on.length > 0) ? 'the' : 'a';
  return `${article} circle${centre === undefined ? '' : ` with centre ${notation.name(centre)}`}${through}`;
}

export function trace(sketch: Sketch, figure: Figure, name: string, mover: string): Traced {
  const notation = new Notation(sketch);
  const locus = { point: name, mover, paths: traceLocus(sketch, figure, name, mover) };
  const points = locus.paths.flat().map(([x, y]) => point(x, y));
  const opening = `As ${notation.name(mover)} ${figure.scalars.has(mover) ? 'varies' : 'moves'}, ${notation.name(name)}`;
  if (points.length < 5) return { locus, description: `${opening} exists in too few places to leave a path.` };
  if (points.every(p => distance(p, points[0]) < SAME * sizeOf(figure))) {
    return { locus, description: `${opening} stays where it is (observed, not proved).` };
  }
  const curve = curveThrough(points, SAME * extent(points));
  if (!curve) return { locus, description: `${opening} traces a curve that is neither a line nor a circle.` };
  const moved = nudged(sketch, figure, mover);
  const fixed = sketch.points.filter(p => !p.hidden && !moves(p.name, figure, moved)).map(p => p.name);
  return {
    locus,
    curve,
    description: `${opening} stays on ${nameOf(curve, fixed, figure, notation)} (observed, not proved).`
  };
}
