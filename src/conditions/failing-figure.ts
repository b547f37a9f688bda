/** A figure near the given one in which a condition fails. It is found by dragging, so every hypothesis is kept. */
import { Motion } from '../figure/drag.js';
import { minimise } from '../figure/least-squares.js';
import { estimateOf, gapOf, holds, sizeOf, valueOf } from '../figure/measure.js';
import { arranged } from '../figure/plan.js';
import type { Budget } from '../model/budget.js';
import type { Expression } from '../model/expression.js';
import { pointsOf, scalarsOf, type Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { differencesOf, isClosed, positivesOf } from '../model/predicates.js';
import { definingFacts, pointsOfClause, type Sketch } from '../model/sketch.js';
import { distance, point } from '../plane/point.js';
import { MARGIN } from '../plane/tolerances.js';

/** A point that ends up this many times the figure's size away has gone to infinity. */
const FAR = 100;

/** Groups of quantities. The condition fails when all those of one group are zero. */
function boundariesOf(condition: Fact): Expression[][] {
  const differences = differencesOf(condition);
  return differences.length > 0 ? [differences] : positivesOf(condition).map(positive => [positive]);
}

/** The points and the clauses up to the condition's last point. Later ones might stop a drag short of the goal. */
function upTo(condition: Fact, sketch: Sketch): Sketch {
  const named = pointsOf(condition);
  const points = sketch.points.slice(0, sketch.points.findLastIndex(({ name }) => named.includes(name)) + 1);
  const isKept = (P: string): boolean => points.some(({ name }) => name === P);
  return {
    ...sketch,
    points,
    clauses: sketch.clauses.filter(clause => pointsOfClause(clause).every(isKept)),
    drawing: []
  };
}

type Handle = { readonly point: string } | { readonly scalar: string };

function driven(
  sketch: Sketch,
  figure: Figure,
  handle: Handle,
  boundary: readonly Expression[],
  budget?: Budget
): Figure {
  const motion = new Motion(sketch, figure, budget);
  const scales = boundary.map(quantity => estimateOf(quantity, figure).sensitivity);
  const move = ([x, y]: Float64Array): Figure =>
    'point' in handle ? motion.drag(handle.point, point(x, y)) : motion.setScalar(handle.scalar, x);
  const residuals = (unknowns: Float64Array): number[] => {
    const moved = move(unknowns);
    return boundary.map((quantity, i) => valueOf(quantity, moved) / scales[i]);
  };
  const start = 'point' in handle ? pointAt(figure, handle.point) : undefined;
  const unknowns = Float64Array.from(
    'scalar' in handle ? [figure.scalars.get(handle.scalar) ?? 0] : [start?.x ?? 0, start?.y ?? 0]
  );
  minimise(
    residuals,
    unknowns,
    [...unknowns].map(() => (start ? sizeOf(figure) : 1))
  );
  return move(unknowns);
}

function search(sketch: Sketch, figure: Figure, condition: Fact, budget?: Budget): Figure | undefined {
  const motion = new Motion(sketch, figure, budget);
  const size = sizeOf(figure);
  const handles: Handle[] = [
    ...sketch.points.flatMap(({ name }) => (motion.freedomOf(name) > 0 ? [{ point: name }] : [])).reverse(),
    ...scalarsOf(condition).map(scalar => ({ scalar }))
  ];
  const hypotheses = sketch.clauses.flatMap(definingFacts).filter(isClosed);
  const found = handles.flatMap(handle =>
    boundariesOf(condition).flatMap(boundary => {
      const moved = driven(sketch, figure, handle, boundary, budget);
      const points = new Map([...moved.points].filter(([name, p]) => distance(p, pointAt(figure, name)) < FAR * size));
      const shown = { points, scalars: moved.scalars };
      const isKept = (fact: Fact): boolean => !pointsOf(fact).every(P => points.has(P)) || holds(fact, shown);
      if (!(gapOf(condition, shown) <= MARGIN) || !hypotheses.every(isKept)) return [];
      const shifts = pointsOf(condition).map(P => distance(pointAt(shown, P), pointAt(figure, P)));
      return [{ shown, cost: Math.max(0, ...shifts) / size + (figure.points.size - points.size) / 4 }];
    })
  );
  return found.sort((a, b) => a.cost - b.cost).at(0)?.shown;
}

/**
 * Points that no longer exist are left out. Nothing, if moving one point or parameter cannot make the condition fail.
 */
export function degenerateFigure(sketch: Sketch, figure: Figure, condition: Fact, budget?: Budget): Figure | undefined {
  const whole = arranged(sketch);
  return search(whole, figure, condition, budget) ?? search(upTo(condition, whole), figure, condition, budget);
}
