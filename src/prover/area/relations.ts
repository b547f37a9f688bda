/** The hypotheses that no position uses up, such as r² = 3 or a line's meeting a circle, as ways to lower powers. */
import { coefficientsIn, involves, type Power, type AreaQuantity } from '../../checker/area/formula.js';
import { nonzero } from '../../checker/area/placement.js';
import { squareOf } from '../../checker/area/quantities.js';
import { holds } from '../../figure/measure.js';
import type { LinkReason } from '../../model/certificates/area.js';
import { pointsIn } from '../../model/expression.js';
import type { Figure } from '../../model/figure.js';
import type { Plan } from './plan.js';
import { ifFeasible, type AreaSteps } from './steps.js';

/** Gives the quantity's power of this degree by lower ones. */
export interface PowerReduction {
  readonly quantity: AreaQuantity;
  readonly degree: number;
  readonly reason: LinkReason;
  /** The reduction by the whole equation, if that has other roots than the figure's. */
  readonly whole?: PowerReduction;
}

/** The degree of the quantity in the numerator. */
export function degreeIn(quantity: AreaQuantity, powers: readonly Power[]): number {
  return powers.reduce((total, [factor, exponent]) => {
    if (exponent < 0 || !involves(factor, quantity)) return total;
    const i = factor.quantities.findIndex(({ key }) => key === quantity.key);
    return total + exponent * Math.max(...factor.terms.map(({ exponents }) => exponents[i]));
  }, 0);
}

export class Relations {
  readonly #known = new Map<number, PowerReduction | undefined>();

  constructor(
    private readonly plan: Plan,
    private readonly figure: Figure,
    private readonly steps: AreaSteps
  ) {}

  /** Nothing, if the plan's equation with this index adds nothing to the earlier ones or is out of reach. */
  at(index: number): PowerReduction | undefined {
    if (!this.#known.has(index)) this.#known.set(index, this.#solved(index));
    return this.#known.get(index);
  }

  /** Solves the relation for its latest quantity that no earlier relation was solved for. */
  #solved(index: number): PowerReduction | undefined {
    const equation = this.plan.relations[index];
    const taken = this.plan.relations.slice(0, index).map((_, i) => this.at(i)?.quantity.key);
    const zero = ifFeasible(() => this.steps.resultOf({ given: equation }));
    const factor = zero && this.steps.formulaValues.vanishingFactor(zero);
    if (!zero || factor === undefined) return undefined;
    const all = zero.numerators.map((each): Power => [each, 1]);
    const chosen = [all[factor]];
    const rank = ({ expression }: AreaQuantity): number =>
      Math.max(-1, ...pointsIn(expression).map(P => this.plan.order.indexOf(P)));
    const leads = (quantity: AreaQuantity): boolean =>
      coefficientsIn(quantity, chosen)
        .slice(-1)
        .flatMap(nonzero)
        .every(condition => holds(condition, this.figure));
    const quantity = zero.numerators[factor].quantities
      .filter(option => !taken.includes(option.key) && !squareOf(option))
      .sort((a, b) => rank(b) - rank(a) || degreeIn(a, chosen) - degreeIn(b, chosen))
      .find(leads);
    if (!quantity) return undefined;
    const degree = degreeIn(quantity, chosen);
    const whole: PowerReduction = { quantity, degree: degreeIn(quantity, all), reason: { by: 'relation', equation } };
    return whole.degree === degree ? whole : { quantity, degree, reason: { by: 'relation', equation, factor }, whole };
  }
}
