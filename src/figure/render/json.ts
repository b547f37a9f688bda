import type { Figure } from '../../model/figure.js';
import { hiddenNames, type Sketch } from '../../model/sketch.js';
import { isFinitePoint } from '../../plane/point.js';
import type { Scene } from '../scene/scene.js';

/** The coordinates of the figure, y up, and the scene that is drawn from them. */
export function renderJson(sketch: Sketch, figure: Figure, scene: Scene, description: string): string {
  const hidden = hiddenNames(sketch.points);
  const points = [...figure.points].filter(([, position]) => isFinitePoint(position));
  const data = {
    points: Object.fromEntries(points.map(([name, { x, y }]) => [name, [x, y]])),
    hidden: [...hidden],
    scalars: Object.fromEntries(figure.scalars),
    description,
    scene
  };
  return `${JSON.stringify(data)}\n`;
}
