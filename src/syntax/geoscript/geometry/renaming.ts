import type { Drawn } from '../../../model/drawing.js';
import { mapLeaves, type Expression } from '../../../model/expression.js';
import type { Fact } from '../../../model/fact.js';
import { isConstruction, type Clause, type Sketch } from '../../../model/sketch.js';

type Rename = (name: string) => string;
const unchanged: Rename = name => name;

export const renameExpression = (e: Expression, point: Rename, scalar = unchanged): Expression =>
  mapLeaves(e, leaf => {
    if (leaf.kind === 'measure') return { ...leaf, points: leaf.points.map(point) };
    return leaf.kind === 'scalar' ? { ...leaf, name: scalar(leaf.name) } : leaf;
  });

function withValues<T extends Pick<Fact, 'values'>>(holder: T, point: Rename, scalar: Rename): T {
  return holder.values ? { ...holder, values: holder.values.map(e => renameExpression(e, point, scalar)) } : holder;
}

export const renameInFact = (fact: Fact, point: Rename, scalar = unchanged): Fact => ({
  ...withValues(fact, point, scalar),
  points: fact.points.map(point)
});

export function renameClause(clause: Clause, point: Rename, scalar = unchanged): Clause {
  if (!isConstruction(clause)) return { ...clause, fact: renameInFact(clause.fact, point, scalar) };
  return { ...withValues(clause, point, scalar), outputs: clause.outputs.map(point), inputs: clause.inputs.map(point) };
}

const renameDrawn = (drawn: Drawn, point: Rename, scalar: Rename): Drawn => ({
  ...drawn,
  points: drawn.points.map(point),
  ...(drawn.radius && { radius: renameExpression(drawn.radius, point, scalar) })
});

export const renameSketch = (sketch: Sketch, point: Rename, scalar: Rename): Sketch => ({
  points: sketch.points.map(each => ({ ...each, name: point(each.name) })),
  scalars: sketch.scalars.map(each => ({ ...each, name: scalar(each.name) })),
  clauses: sketch.clauses.map(clause => renameClause(clause, point, scalar)),
  drawing: sketch.drawing.map(drawn => renameDrawn(drawn, point, scalar)),
  ...(sketch.animated?.length && { animated: sketch.animated.map(each => ({ ...each, point: point(each.point) })) })
});
