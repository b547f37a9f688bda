/** The orders in which the points of a task may be eliminated. A circle is easiest if its centre comes first. */
import { definitionsOf, type Definition } from '../../figure/plan.js';
import type { AreaStep } from '../../model/certificates/area.js';
import { measure } from '../../model/expression.js';
import { equalLengths, pointsOf, type Fact, type Triple } from '../../model/fact.js';
import { pointAt } from '../../model/figure.js';
import { construct, definingFacts, extended, type ConstructionClause } from '../../model/sketch.js';
import { circleThrough } from '../../plane/curve.js';
import { isFinitePoint } from '../../plane/point.js';
import type { Task } from '../task.js';
import { planFor, type Plan } from './plan.js';

export interface Approach {
  /** With the auxiliary point, if there is one. */
  readonly task: Task;
  readonly auxiliary: readonly ConstructionClause[];
  /** Steps that prove those of the plan's facts that are not hypotheses. */
  readonly known: readonly AreaStep[];
  readonly plan: Plan;
}

/** The centre, if the fact says that two points are equally far from a third. */
function centreOf({ is, points: [A, B, C, D] }: Fact): string | undefined {
  return is === 'equalLengths' ? [A, B].find(P => P === C || P === D) : undefined;
}

function isCircumcentre({ point, facts }: Definition, free: ReadonlySet<string>): boolean {
  const isRadius = (fact: Fact): boolean =>
    centreOf(fact) === point && pointsOf(fact).every(P => P === point || free.has(P));
  return facts.length === 2 && facts.every(isRadius);
}

/** Adds the centre of the circle through a triangle, and restates by radii that further points are on that circle. */
function aboutNewCentre(task: Task, facts: readonly Fact[], triangle: Triple): Approach | undefined {
  const { sketch, figure } = task;
  const [A, B, C] = triangle;
  let centre = '#O.centre';
  while (figure.points.has(centre)) centre += '′';
  const at = circleThrough(pointAt(figure, A), pointAt(figure, B), pointAt(figure, C)).centre;
  if (!isFinitePoint(at)) return undefined;
  const auxiliary = [construct('circumcentre', [centre], triangle)];
  const known: AreaStep[] = [];
  const restated = facts.map(fact => {
    const rest = fact.points.filter(P => !triangle.includes(P));
    if (fact.is !== 'concyclic' || rest.length !== 1 || new Set(fact.points).size !== 4) return fact;
    const radius = equalLengths([centre, rest[0]], [centre, A]);
    const quantity = measure('squaredLength', ...[centre, rest[0]].sort());
    const rewrites = [{ quantity, reason: { by: 'circumcircle', centre, triangle } as const }];
    known.push({ subject: { fact: radius }, chains: [[{ rewrites }]] });
    return radius;
  });
  const points = new Map([...figure.points, [centre, at]]);
  const wider = { ...task, sketch: extended(sketch, auxiliary), figure: { ...figure, points } };
  const order = [centre, ...sketch.points.map(({ name }) => name)];
  return { task: wider, auxiliary, known, plan: planFor(order, [...definingFacts(auxiliary[0]), ...restated], wider) };
}

/** The likeliest first. */
export function* approachesTo(task: Task): Generator<Approach> {
  const definitions = definitionsOf(task.sketch);
  const written = definitions.map(({ point }) => point);
  const facts = definitions.flatMap(definition => definition.facts);
  const free = new Set(definitions.flatMap(definition => (definition.facts.length === 0 ? [definition.point] : [])));
  const inOrder = (order: readonly string[]): Approach => ({
    task,
    auxiliary: [],
    known: [],
    plan: planFor(order, facts, task)
  });

  const circles = facts.flatMap(({ is, points }) => (is === 'concyclic' ? [points.filter(P => free.has(P))] : []));
  const [A, B, C] = circles.find(points => new Set(points).size === 3) ?? [];
  const centred = A === undefined ? undefined : aboutNewCentre(task, facts, [A, B, C]);
  if (centred) yield centred;

  const centre = definitions.find(definition => isCircumcentre(definition, free))?.point;
  const centreFirst = centre === undefined ? [] : [[centre, ...written.filter(P => P !== centre)]];
  const hasMorePoints = facts.filter(fact => centreOf(fact) === centre).length > 2;
  for (const order of hasMorePoints ? [...centreFirst, written] : [written, ...centreFirst]) yield inOrder(order);
}
