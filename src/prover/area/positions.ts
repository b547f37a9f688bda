/** The ways in which the facts about a point let it be eliminated. */
import { isVectorFact, lociOf, placementOf } from '../../checker/area/placement.js';
import { pairsFromFirst } from '../../collections/lists.js';
import { allHold, holds } from '../../figure/measure.js';
import type { Position } from '../../model/certificates/area.js';
import { pointsOf, renameFact, type Fact } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { equationsOf } from '../../model/predicates.js';
import { ifFeasible } from './steps.js';

export interface Binding {
  /** Any of these can eliminate the point from any quantity. If the point has a parameter, there is only one. */
  readonly positions: readonly Position[];
  /** The facts that the positions do not use up. They relate the parameters and the free points. */
  readonly leftovers: readonly Fact[];
}

export const equationCount = (facts: readonly Fact[]): number => facts.flatMap(equationsOf).length;

function isUsable(position: Position, figure: Figure): boolean {
  const placement = ifFeasible(() => placementOf(position));
  return placement !== undefined && allHold(placement.conditions, figure);
}

/** Weighted means first: they give the shortest lemmas. */
function fromOwnPoints(point: string, facts: readonly Fact[]): Position[] {
  const others = (fact: Fact): string[] => pointsOf(fact).filter(P => P !== point);
  const means = facts.map(others).flatMap(([from, towards, third]) => (towards && !third ? [{ from, towards }] : []));
  const origins = [...new Set(facts.flatMap(others))].map(from => ({ from }));
  return [...means, ...origins].map(origin => ({ point, facts, ...origin }));
}

const startsOnALocus = (position: Position): boolean =>
  ifFeasible(() => lociOf(position))?.some(({ offset }) => offset.isZero) ?? false;

/** A circle's equation is shortest from the first two of its points, so the origin goes there. */
function startingAt(from: string, point: string, fact: Fact): Fact {
  if (fact.is !== 'concyclic') return fact;
  const rest = fact.points.filter(P => P !== point && P !== from);
  return { ...fact, points: rest.length === 2 ? [from, ...rest, point] : [...rest, point] };
}

/** For facts that make one or two equations. `earlier` are the points that may be used. */
function bindingBy(
  point: string,
  facts: readonly Fact[],
  earlier: readonly string[],
  figure: Figure
): Binding | undefined {
  const usable = (position: Position): boolean => isUsable(position, figure);
  const own = fromOwnPoints(point, facts);
  const some = (positions: (Position | undefined)[], leftovers: readonly Fact[] = []): Binding | undefined =>
    positions[0] && { positions: positions.filter(position => position !== undefined), leftovers };
  if (own.length === 0) return undefined;
  if (isVectorFact(facts[0])) return some(own.filter(usable));
  const loci = ifFeasible(() => lociOf(own[0]));
  if (!loci) return undefined;
  const direct = own.filter(startsOnALocus);
  const plain = direct.length > 0 ? direct : own;
  if (loci.every(({ bend }) => bend.isZero)) {
    return some(loci.length === 2 ? plain.filter(usable) : [plain.find(usable)]);
  }
  const isOnAll = (P: string): boolean =>
    facts.every(fact =>
      holds(
        renameFact(fact, Q => (Q === point ? P : Q)),
        figure
      )
    );
  const chords = earlier.filter(isOnAll).map((from): Position => {
    const rewritten = facts.map(fact => startingAt(from, point, fact));
    return { point, facts: rewritten, from, ...(loci.length === 2 && { again: true }) };
  });
  const chord = chords.find(usable);
  if (chord || loci.length === 1) return some([chord]);
  const circle = facts.find(fact => !lociOf({ ...own[0], facts: [fact] })[0].bend.isZero);
  return circle && some([plain.find(usable)], [circle]);
}

/** The way to place the point that leaves the fewest equations over. */
export function bindingOf(point: string, facts: readonly Fact[], earlier: readonly string[], figure: Figure): Binding {
  const pairs = pairsFromFirst(facts);
  const singles = facts.map(fact => [fact]);
  let best: Binding = { positions: [], leftovers: facts };
  for (const chosen of [...pairs, ...singles].filter(some => equationCount(some) <= 2)) {
    const unused = facts.filter(fact => !chosen.includes(fact));
    if (equationCount(unused) >= equationCount(best.leftovers)) continue;
    const binding = bindingBy(point, chosen, earlier, figure);
    const leftovers = binding && [...binding.leftovers, ...unused];
    if (leftovers && equationCount(leftovers) < equationCount(best.leftovers)) best = { ...binding, leftovers };
  }
  return best;
}
