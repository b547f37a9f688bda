import { Partition } from '../../collections/partition.js';
import { drawn, type Drawn } from '../../model/drawing.js';
import type { Fact } from '../../model/fact.js';

type Spokes = readonly [centre: string, first: string, second: string];

function spokesOf({ is, points: [A, B, C, D] }: Fact): Spokes | undefined {
  const centre = is === 'equalLengths' ? [A, B].find(point => point === C || point === D) : undefined;
  return centre === undefined ? undefined : [centre, A === centre ? B : A, C === centre ? D : C];
}

const spoke = (centre: string, end: string): string => JSON.stringify([centre, end]);

/**
 * Tells the equal distances that mean a circle from those that mean an isosceles triangle: they do when three
 * points are at one distance from a centre, or when the circle is drawn anyway.
 */
export function circleReader(facts: readonly Fact[], shapes: readonly Drawn[]): (fact: Fact) => Drawn | undefined {
  const radii = new Partition();
  const all = facts.map(spokesOf).filter(spokes => spokes !== undefined);
  for (const [O, A, B] of all) radii.join(spoke(O, A), spoke(O, B));
  const ends = new Map<string, Set<string>>();
  for (const [O, A, B] of all) {
    const root = radii.find(spoke(O, A));
    ends.set(root, (ends.get(root) ?? new Set<string>()).add(A).add(B));
  }
  const circles = new Map<string, Drawn>();
  // Constructions name the older point second, and it is the likelier to go on existing in a drag.
  for (const [O, , B] of all.toReversed()) {
    const root = radii.find(spoke(O, B));
    if ((ends.get(root)?.size ?? 0) > 2) circles.set(root, drawn('circle', O, B));
  }
  for (const { shape, points } of shapes) {
    if (shape === 'circle') circles.set(radii.find(spoke(points[0], points[1])), drawn('circle', ...points));
  }
  return fact => {
    const spokes = spokesOf(fact);
    return spokes && circles.get(radii.find(spoke(spokes[0], spokes[1])));
  };
}
