/** What the figure says of formulas. It steers the search and proves nothing. */
import { seededRandom } from '../../algebra/random.js';
import type { Factor, Formula, AreaQuantity } from '../../checker/area/formula.js';
import { vanishing } from '../../checker/area/quantities.js';
import { remembered } from '../../collections/maps.js';
import { total } from '../../collections/numbers.js';
import { holds, valueOf } from '../../figure/measure.js';
import type { Figure } from '../../model/figure.js';
import { CANCELLED } from '../../plane/tolerances.js';

function onceForEach<T>(compute: (quantity: AreaQuantity) => T): (quantity: AreaQuantity) => T {
  const known = new Map<string, T>();
  return quantity => remembered(known, quantity.key, () => compute(quantity));
}

/** The size of the factor's value, as a part of the total size of its terms. */
function relativeSum({ quantities, terms }: Factor, value: (quantity: AreaQuantity) => number): number {
  const values = quantities.map(value);
  const parts = terms.map(term => term.exponents.reduce((t, n, i) => t * values[i] ** n, Number(term.coefficient)));
  const size = total(parts.map(Math.abs));
  return size === 0 ? 0 : Math.abs(total(parts)) / size;
}

export class FormulaValues {
  readonly #value: (quantity: AreaQuantity) => number;
  readonly #valueAtRandom: (quantity: AreaQuantity) => number;
  readonly isZero: (quantity: AreaQuantity) => boolean;

  constructor(figure: Figure) {
    const random = seededRandom(1);
    const points = new Map([...figure.points.keys()].map(name => [name, { x: random(), y: random() }]));
    const randomFigure = { points, scalars: figure.scalars };
    this.isZero = onceForEach(quantity => {
      const factor = { key: quantity.key, quantities: [quantity], terms: [{ coefficient: 1n, exponents: [1] }] };
      return holds(vanishing(factor), figure);
    });
    this.#value = onceForEach(quantity => (this.isZero(quantity) ? 0 : valueOf(quantity.expression, figure)));
    this.#valueAtRandom = onceForEach(({ points, expression }) =>
      points.length ? valueOf(expression, randomFigure) : random()
    );
  }

  /** The index, among the factors of the numerator, of the one that is zero in the figure. */
  vanishingFactor({ numerators }: Formula): number | undefined {
    const sums = numerators.map(factor => relativeSum(factor, this.#value));
    const least = Math.min(...sums);
    return least < CANCELLED ? sums.indexOf(least) : undefined;
  }

  /** Whether the formula is zero wherever its points are put. */
  isIdentity({ numerators }: Formula): boolean {
    return numerators.some(factor => relativeSum(factor, this.#valueAtRandom) < CANCELLED ** 1.5);
  }
}
