import type { Figure } from '../model/figure.js';
import { SAME_MEASURE } from '../plane/tolerances.js';

function split<Item>(items: readonly Item[], value: (item: Item) => number): Item[][] {
  const measured = items.map((item, index) => ({ index, value: value(item) })).filter(m => Number.isFinite(m.value));
  const runs: number[][] = [];
  measured
    .sort((a, b) => a.value - b.value)
    .forEach(({ index, value }, i) => {
      if (i === 0 || value - measured[i - 1].value > SAME_MEASURE) runs.push([]);
      runs[runs.length - 1].push(index);
    });
  return runs.map(run => run.sort((a, b) => a - b).map(index => items[index]));
}

/** Groups the items whose measures agree in every figure. Each group keeps the items' order. */
export function classesOf<Item>(
  items: readonly Item[],
  figures: readonly Figure[],
  ...measures: ((item: Item, figure: Figure) => number)[]
): Item[][] {
  let classes = [[...items]];
  for (const figure of figures) {
    for (const measure of measures) {
      classes = classes.flatMap(group => (group.length > 1 ? split(group, item => measure(item, figure)) : [group]));
    }
  }
  return classes.filter(group => group.length > 0);
}

/** An angle modulo π. It is shifted by an arbitrary amount, so that no angle of a theorem is where π wraps to 0. */
export const moduloHalfTurn = (angle: number): number => (((angle + 0.123456) % Math.PI) + Math.PI) % Math.PI;
