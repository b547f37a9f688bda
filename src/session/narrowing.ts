/** Whether code only adds points to a figure, or also supposes something about those that it had. */
import { definitionsOf } from '../figure/plan.js';
import { pointsOf } from '../model/fact.js';
import { equationsOf, isEquality } from '../model/predicates.js';
import { isConstruction, type Sketch } from '../model/sketch.js';

/** How many equations and inequalities fall on the `old` points, or on others that have no freedom to meet them. */
function constraintsOn(old: ReadonlySet<string>, sketch: Sketch): number {
  const definitions = definitionsOf(sketch).map(({ point, facts }) => ({
    point,
    freedom: (old.has(point) ? 0 : 2) - facts.flatMap(equationsOf).length
  }));
  const rules = sketch.clauses.flatMap(clause => (isConstruction(clause) ? [] : [clause.fact]));
  const unmet = rules.filter(fact => {
    const latest = definitions.findLast(({ point }) => pointsOf(fact).includes(point));
    return !isEquality(fact.is) && latest && latest.freedom <= 0;
  });
  return definitions.reduce((total, { freedom }) => total + Math.max(0, -freedom), unmet.length);
}

/** Whether the step from `before` to `after` narrows down the figure `base`, from which both have grown. */
export function narrows(base: Sketch, before: Sketch, after: Sketch): boolean {
  const old = new Set(base.points.map(({ name }) => name));
  return constraintsOn(old, after) > constraintsOn(old, before);
}
