import { pointsOf } from '../../model/fact.js';
import { pointAt } from '../../model/figure.js';
import { pointsOfClause } from '../../model/sketch.js';
import type { Task } from '../task.js';

/** A figure with more points than this has probably been drawn for several claims. */
export const SEVERAL_CLAIMS = 24;

/** The task with only the points that its goals are made from. If those are all, the same object is returned. */
export function focused(task: Task): Task {
  const { sketch, goals, figure } = task;
  const order = new Map(sketch.points.map(({ name }, i) => [name, i]));
  const spokenOf = sketch.clauses.map(clause => pointsOfClause(clause).map(name => order.get(name) ?? 0));
  const needed = new Set(goals.flatMap(pointsOf).map(name => order.get(name) ?? 0));
  // A clause binds its outputs or, if it is a bare fact, the latest of its points.
  const binds = sketch.clauses.map((clause, i) =>
    'outputs' in clause ? clause.outputs.map(name => order.get(name)) : [Math.max(...spokenOf[i])]
  );
  for (const point of needed) {
    const inputs = spokenOf.filter((_, i) => binds[i].includes(point)).flat();
    for (const input of inputs) needed.add(input);
  }
  if (needed.size === sketch.points.length) return task;
  const points = sketch.points.filter((_, i) => needed.has(i));
  return {
    ...task,
    sketch: {
      ...sketch,
      points,
      clauses: sketch.clauses.filter((_, i) => spokenOf[i].every(point => needed.has(point)))
    },
    figure: { points: new Map(points.map(({ name }) => [name, pointAt(figure, name)])), scalars: figure.scalars }
  };
}
