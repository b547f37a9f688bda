/** An order in which the points can be eliminated. It need not be the one in which they were made. */

import type { EquationOfFact, Position } from '../../model/certificates/area.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { equationsOf, isClosed } from '../../model/predicates.js';
import { definingFacts } from '../../model/sketch.js';
import type { Task } from '../task.js';
import { bindingOf, equationCount, type Binding } from './positions.js';

export interface Plan {
  /** The points that matter, earliest first. */
  readonly order: readonly string[];
  /** A free point has none. */
  readonly positions: ReadonlyMap<string, readonly Position[]>;
  /** The points that are free, or free on a locus that such points fix. */
  readonly basic: ReadonlySet<string>;
  /** The equations that no position uses, earliest first. */
  readonly relations: readonly EquationOfFact[];
}

/** Removes the points, last first. If the last cannot be placed with no fact left over, one that can goes before it. */
export function planFor(
  written: readonly string[],
  all: readonly Fact[],
  { sketch, goals, figure, budget }: Task
): Plan {
  let facts = all;
  let remaining = written;
  const needed = new Set(goals.flatMap(pointsOf));
  const order: string[] = [];
  const positions = new Map<string, readonly Position[]>();
  const leftovers: Fact[] = [];
  const about = (point: string): Fact[] => facts.filter(fact => pointsOf(fact).includes(point));
  const without = (point: string): string[] => remaining.filter(P => P !== point);
  const bind = (point: string): Binding => bindingOf(point, about(point), without(point), figure);

  function next(last: string): [string, Binding] {
    const binding = bind(last);
    if (binding.leftovers.length === 0) return [last, binding];
    for (const point of without(last).reverse()) {
      const other = about(point).length > 0 && equationCount(about(point)) <= 2 ? bind(point) : undefined;
      if (other?.leftovers.length === 0) return [point, other];
    }
    return [last, binding];
  }

  for (let last = remaining.at(-1); last !== undefined; last = remaining.at(-1)) {
    budget.check();
    const matters = needed.has(last) || equationCount(about(last)) > 2;
    const [point, binding] = matters ? next(last) : [last];
    if (binding) {
      order.unshift(point);
      if (binding.positions.length > 0) positions.set(point, binding.positions);
      leftovers.unshift(...binding.leftovers);
      for (const P of [...about(point).flatMap(pointsOf), ...binding.positions.map(({ from }) => from)]) needed.add(P);
    }
    facts = facts.filter(fact => !pointsOf(fact).includes(point));
    remaining = without(point);
  }
  const constants = sketch.clauses.flatMap(definingFacts).filter(fact => isClosed(fact) && !pointsOf(fact).length);
  const relations = [...constants, ...leftovers].flatMap(fact =>
    equationsOf(fact).map((_, index) => ({ fact, index }))
  );
  const basic = new Set<string>();
  for (const point of order) {
    const [position] = positions.get(point) ?? [];
    const isBasic = (P: string): boolean => P === point || basic.has(P);
    const own = position?.facts ?? [];
    if (equationCount(own) < 2 && own.flatMap(pointsOf).every(isBasic)) basic.add(point);
  }
  return { order, positions, basic, relations };
}
