/** A statement has a fixed number of points, so each polygon has a theorem of its own. */
import type { Chapter, Theorem } from '../theorem.js';

const POLYGONS = new Map([
  [5, 'pentagon'],
  [6, 'hexagon'],
  [7, 'heptagon'],
  [8, 'octagon'],
  [9, 'nonagon'],
  [10, 'decagon'],
  [12, 'dodecagon']
]);

function angleSum(sides: number, noun: string): Theorem {
  const corners = [...'ABCDEFGHIJKL'.slice(0, sides)];
  const polygon = corners.join('');
  const angles = corners.map((corner, i) => `angle(${corners.at(i - 1)}${corner}${corners[(i + 1) % sides]})`);
  return {
    id: `${noun}_angle_sum`,
    name: 'angle sum of a polygon',
    reason: `angle sum of the ${noun} {${polygon}}, (${sides} − 2) × 180°`,
    effort: 1.1,
    statement: `
      let ${corners.join(', ')} = Point(); convex(${polygon});
      prove ${angles.join(' + ')} = ${(sides - 2) * 180}°;`
  };
}

export const POLYGON_ANGLES: Chapter = {
  title: 'Polygons',
  theorems: [...POLYGONS].map(([sides, noun]) => angleSum(sides, noun))
};
