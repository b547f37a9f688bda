/** From a draft to a sketch. */
import { pointsOfClause, type Clause, type Sketch } from '../../../model/sketch.js';
import type { SketchDraft, DraftClause } from './draft.js';
import { renameSketch } from './renaming.js';

export const pointName = (draft: SketchDraft, id: string): string => draft.point(id).name ?? draft.resolved(id);
export const scalarName = (draft: SketchDraft, id: string): string => draft.scalars.get(id)?.name ?? id;

function neededPoints(draft: SketchDraft, wanted: readonly string[]): Set<string> {
  const present = [...draft.points].filter(([, { name, appearance }]) => name ?? !appearance.hidden).map(([id]) => id);
  const needed = new Set(
    [...present, ...wanted, ...draft.speeds.keys(), ...draft.pointsInUse()].map(id => draft.resolved(id))
  );
  for (const id of needed) {
    for (const input of draft.definitionOf(id).flatMap(pointsOfClause)) needed.add(draft.resolved(input));
  }
  return needed;
}

/** The bare figure or, given the points that a command speaks of, the figure for that command. */
export function finished(draft: SketchDraft, wanted?: readonly string[]): Sketch {
  const needed = neededPoints(draft, wanted ?? []);
  const shown = ({ clause, owner }: DraftClause): Clause =>
    owner && !draft.point(owner).traced ? { ...clause, undrawn: true } : clause;
  const sketch: Sketch = {
    points: [...draft.points]
      .filter(([id]) => needed.has(id))
      .sort(([, p], [, q]) => p.rank - q.rank)
      .map(([name, { appearance, reticence }]) => ({ name, ...(!wanted && reticence), ...appearance })),
    scalars: [...draft.scalars].map(([name, scalar]) => ({ ...scalar, name })),
    clauses: draft.clauses.filter(({ owner }) => !owner || needed.has(owner)).map(shown),
    drawing: [...draft.drawing.values()],
    animated: [...draft.speeds].map(([point, speed]) => ({ point, speed }))
  };
  return renameSketch(
    sketch,
    id => pointName(draft, id),
    id => scalarName(draft, id)
  );
}
