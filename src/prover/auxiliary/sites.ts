/** Places for a new point. A place that several constructions give has more properties, so it is tried first. */
import { extent } from '../../figure/measure.js';
import { byRole } from '../../model/construction.js';
import { CONSTRUCTIONS, type ConstructionName } from '../../model/constructions/index.js';
import type { Fact } from '../../model/fact.js';
import { construct, type ConstructionClause } from '../../model/sketch.js';
import { distance, type Point } from '../../plane/point.js';
import type { Budget } from '../../model/budget.js';
import { cell, pairKey } from '../deduce/buckets.js';
import type { IndexedFigure } from '../deduce/indexed-figure.js';
import { offerRecipes } from './recipes.js';

export interface PointRecipe {
  readonly construction: ConstructionName;
  readonly inputs: readonly number[];
  readonly weight: number;
}

export interface Site {
  /** The most natural first. */
  readonly recipes: PointRecipe[];
  score: number;
  /** The point of the figure that is there already, if one is. */
  readonly occupant?: number;
}

/** A point farther than this from the figure, in sizes of the figure, is of no use in a drawing. */
const FARTHEST = 12;

/** How many recipes are placed between two looks at the clock. */
const BETWEEN_CHECKS = 4096;

export function positionOf(construction: ConstructionName, inputs: readonly Point[]): Point | undefined {
  const definition = CONSTRUCTIONS[construction];
  return definition.place?.(byRole(definition.inputs, inputs), {})[0]?.[0];
}

/** The point is named after its recipe, so the same recipe is the same point wherever it is met. */
export function clauseOf({ construction, inputs }: PointRecipe, names: readonly string[]): ConstructionClause {
  const from = inputs.map(input => names[input]);
  return construct(construction, [`#${construction}${JSON.stringify(from)}`], from);
}

/** The sites whose recipes use a point from `firstNew` on, best first. */
export function sitesOf(g: IndexedFigure, facts: readonly Fact[], firstNew: number, budget: Budget): Site[] {
  const size = extent(g.positions);
  const keyOf = ({ x, y }: Point): number => pairKey(cell(x / size), cell(y / size)) >> 1; // 31 bits make a quick key
  const occupants = new Map(g.positions.map((position, p) => [keyOf(position), p] as const).reverse());
  const sites = new Map<number, Site>();
  let offered = 0;
  offerRecipes(g, facts, (construction, weight, ...inputs) => {
    if (Math.max(...inputs) < firstNew) return;
    if (offered++ % BETWEEN_CHECKS === 0) budget.check();
    const position = positionOf(
      construction,
      inputs.map(input => g.positions[input])
    );
    if (!position || !(distance(position, g.positions[0]) < FARTHEST * size)) return;
    const key = keyOf(position);
    const occupant = occupants.get(key);
    if (occupant !== undefined && inputs.some(input => g.same(input, occupant))) return;
    const site = sites.get(key) ?? { recipes: [], score: 0, occupant };
    sites.set(key, site);
    site.recipes.push({ construction, inputs, weight });
    site.score += weight;
  });
  for (const site of sites.values()) {
    if (site.recipes.length === 1) continue;
    site.recipes.sort((a, b) => b.weight - a.weight);
    site.score += 0.3 * Math.sqrt(site.recipes.length - 1);
  }
  return [...sites.values()].sort((a, b) => b.score - a.score);
}
