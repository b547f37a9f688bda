/** Chooses, for each quantity, the shortest of the lemmas that eliminate a point from it. */
import { solve, type ChainPremises } from '../../checker/area/chain.js';
import { Formula, isSum, type AreaQuantity } from '../../checker/area/formula.js';
import { placementOf } from '../../checker/area/placement.js';
import { segmentsOf, vanishing } from '../../checker/area/quantities.js';
import { parallelism } from '../../checker/area/signs.js';
import { rewritten } from '../../checker/area/vector.js';
import { pairsFromFirst } from '../../collections/lists.js';
import { holds } from '../../figure/measure.js';
import type { Link, Position, LinkReason, Rewrite } from '../../model/certificates/area.js';
import { not, parallel, pointsOf, type Fact, type Pair } from '../../model/fact.js';
import type { Figure } from '../../model/figure.js';
import { factKey } from '../../model/symmetry.js';

import type { Plan } from './plan.js';
import { ifFeasible, type AreaSteps } from './steps.js';

interface Option {
  readonly rewrite: Rewrite;
  readonly value: Formula;
}

/** Grants every premise, to see what a lemma would give before it is chosen. */
const UNCHECKED: ChainPremises = { cite: () => Formula.ZERO, assume: () => undefined };

/** The cost of a ratio of segments that are not parallel, which is hard to read and to eliminate. */
const SKEW_RATIO = 100;

/** The cost of a quadrilateral's area, which cancels less often than a triangle's. */
const QUADRILATERAL = 1.5;

export const zeroFact = (quantity: AreaQuantity): Fact => vanishing(Formula.quantity(quantity).factors[0]);

export class Lemmas {
  readonly #chosen = new Map<string, Option>();

  constructor(
    private readonly plan: Plan,
    private readonly figure: Figure,
    private readonly steps: AreaSteps
  ) {}

  /** The last of the formula's points that is not free. */
  lastBound({ quantities }: Formula): string | undefined {
    const points = new Set(quantities.flatMap(quantity => quantity.points));
    return this.plan.order.findLast(P => points.has(P) && this.plan.positions.has(P));
  }

  eliminating(point: string, line: Formula): Link {
    const affected = line.quantities.filter(({ points }) => points.includes(point));
    return { rewrites: affected.map(quantity => this.#best(quantity, point).rewrite) };
  }

  /** Drops the quantities that are zero, each by a fact that is a hypothesis or will be proved. */
  dropping(line: Formula): Link {
    const zeros = this.#zerosIn(line);
    return {
      rewrites: zeros.map(zero => ({ quantity: zero.expression, reason: { by: 'fact', fact: zeroFact(zero) } }))
    };
  }

  /** A relation that is put to use here would later be rewritten as 0 = 0. */
  #isRelation(fact: Fact): boolean {
    return this.plan.relations.some(relation => factKey(relation.fact) === factKey(fact));
  }

  #zerosIn({ quantities }: Formula): AreaQuantity[] {
    const zeros = quantities.filter(
      quantity => quantity.points.length > 0 && this.steps.formulaValues.isZero(quantity)
    );
    if (this.plan.relations.every(({ fact }) => pointsOf(fact).length === 0)) return zeros;
    return zeros.filter(zero => this.steps.isGiven(zeroFact(zero)) && !this.#isRelation(zeroFact(zero)));
  }

  #best(quantity: AreaQuantity, point: string): Option {
    const known = this.#chosen.get(quantity.key);
    if (known) return known;
    const positions = this.plan.positions.get(point) ?? [];
    const options = [
      ...positions[0].facts.flatMap(fact => this.#byFact(quantity, point, fact)),
      ...positions.map(position => this.#byPosition(quantity, position)),
      ...this.#bySide(quantity, point, positions[0].facts)
    ];
    const costs = options.map(({ value }) => this.#cost(value));
    const best = options[costs.indexOf(Math.min(...costs))];
    this.#chosen.set(quantity.key, best);
    return best;
  }

  #cost(value: Formula): number {
    const isSkew = (quantity: AreaQuantity): boolean =>
      quantity.kind === 'ratio' && !holds(parallelism(...segmentsOf(quantity)), this.figure);
    const metric = value.quantities.filter(({ kind }) => kind === 'pythagoras' || kind === 'squaredLength');
    const summed = value.factors.filter(isSum).flatMap(({ quantities }) => quantities);
    const quadrilaterals = summed.filter(({ points }) => new Set(points).size > 3);
    const clutter = value.quantities.length + metric.length / 2 + QUADRILATERAL * quadrilaterals.length;
    return value.size + clutter + SKEW_RATIO * value.quantities.filter(isSkew).length;
  }

  #byFact(quantity: AreaQuantity, point: string, fact: Fact): Option[] {
    if (fact.values || !quantity.points.every(P => fact.points.includes(P)) || fact.points.length > 4) return [];
    if (this.#isRelation(fact)) return [];
    const reason: LinkReason = { by: 'fact', fact };
    const solution = ifFeasible(() => solve(quantity, reason, UNCHECKED));
    const isGone = solution?.degree === 1 && solution.value.quantities.every(({ points }) => !points.includes(point));
    return isGone ? [{ rewrite: { quantity: quantity.expression, reason }, value: solution.value }] : [];
  }

  #byPosition(quantity: AreaQuantity, position: Position): Option {
    const whole = rewritten(placementOf(position), quantity);
    const rewrite: Rewrite = { quantity: quantity.expression, reason: { by: 'position', position } };
    const dropping = this.dropping(whole);
    const zeros = this.#zerosIn(whole);
    // If dropping one zero leaves nothing, this chain may be the very proof that it is zero, so it is kept.
    const value = zeros.length > 0 ? whole.substitute(new Map(zeros.map(({ key }) => [key, Formula.ZERO]))) : whole;
    if (zeros.length === 0 || (value.isZero && zeros.length === 1)) return { rewrite, value: whole };
    return { rewrite: { ...rewrite, then: [dropping] }, value };
  }

  /** The co-side theorem, across each line that the point's facts speak of. */
  #bySide(quantity: AreaQuantity, point: string, facts: readonly Fact[]): Option[] {
    if (quantity.kind !== 'ratio' || !holds(parallelism(...segmentsOf(quantity)), this.figure)) return [];
    const [, divisor] = segmentsOf(quantity);
    const crosses = (line: Pair): boolean => holds(not(parallel(line, divisor)), this.figure);
    const others = facts.map(fact => pointsOf(fact).filter(P => P !== point));
    const lines = others.flatMap(pairsFromFirst);
    const [end] = divisor.filter(P => P !== point);
    const earlier = this.plan.order.slice(0, this.plan.order.indexOf(point));
    const spare = [...earlier, ...quantity.points.filter(P => P !== point)].map((P): Pair => [end, P]).find(crosses);
    return [...lines.filter(crosses).slice(0, 3), ...(spare ? [spare] : [])].map(line => {
      const reason: LinkReason = { by: 'co-side', line };
      const areas = solve(quantity, reason, UNCHECKED).value;
      const affected = areas.quantities.filter(({ points }) => points.includes(point));
      const options = affected.map(area => this.#best(area, point));
      const value = areas.substitute(new Map(affected.map(({ key }, i) => [key, options[i].value])));
      const then = [{ rewrites: options.map(({ rewrite }) => rewrite) }];
      return { rewrite: { quantity: quantity.expression, reason, then }, value };
    });
  }
}
