/** Formulas in areas, Pythagoras differences and ratios, as text. */
import type { Factor, Formula, Power, AreaQuantity } from '../../checker/area/formula.js';
import { formulaOf } from '../../checker/area/quantities.js';
import { remembered } from '../../collections/maps.js';
import { superscript } from '../../model/formulas.js';
import { labelText } from '../../model/names.js';
import type { Notation } from '../../model/notation.js';

const LEGENDS: Partial<Record<AreaQuantity['kind'], string>> = {
  area: '[ABC] and [ABCD] are signed areas, positive when the vertices run counter-clockwise.',
  pythagoras: 'Py is a Pythagoras difference: Py(ABC) = AB² + BC² − AC², and Py(ABCD) = AB² − BC² + CD² − DA².',
  ratio: '(AB : CD) is a signed ratio: that of the projection of AB on the line CD to CD.'
};

export const subscripted = (letter: string, n: number): string =>
  labelText([{ text: letter }, { text: String(n), subscript: true }]);

export class Writer {
  readonly #parameters = new Map<string, { name: string; quantity: AreaQuantity }>();
  readonly #kinds = new Set<AreaQuantity['kind']>();

  constructor(private readonly notation: Notation) {}

  /** What the symbols written so far mean. */
  get notes(): string[] {
    const parameters = [...this.#parameters.values()].map(
      ({ name, quantity }) => `${name} stands for ${this.formula(formulaOf(quantity.expression))}.`
    );
    return [...[...this.#kinds].sort().flatMap(kind => LEGENDS[kind] ?? []), ...parameters];
  }

  formula({ coefficient: { s, n, d }, powers }: Formula): string {
    const side = (sign: number): Power[] =>
      powers.flatMap(([factor, exponent]): Power[] => (sign * exponent > 0 ? [[factor, sign * exponent]] : []));
    const [above, below] = [side(1), side(-1)];
    const [only] = powers;
    if (powers.length === 1 && only[1] === 1 && n === 1n && d === 1n) return this.#sum(only[0], s);
    const [top, bottom] = [this.#product(n, above), this.#product(d, below)];
    const divisor = below.length + Number(d !== 1n) > 1 ? `(${bottom})` : bottom;
    return `${s < 0n ? '−' : ''}${top}${bottom === '1' ? '' : powers.length ? ` / ${divisor}` : `/${divisor}`}`;
  }

  power(quantity: AreaQuantity, exponent: number): string {
    const { kind, points, expression } = quantity;
    if (kind === 'squaredLength') return this.notation.name(...points) + superscript(String(2 * exponent));
    if (exponent === 1) return this.#symbol(quantity);
    const needsBrackets = kind === 'other' && (expression.kind === 'power' || expression.kind === 'unary');
    return (needsBrackets ? `(${this.#symbol(quantity)})` : this.#symbol(quantity)) + superscript(String(exponent));
  }

  #symbol(quantity: AreaQuantity): string {
    const { key, kind, points, expression } = quantity;
    this.#kinds.add(kind);
    if (kind === 'pythagoras') return `Py(${this.notation.name(...points.filter((P, i) => P !== points[i - 1]))})`;
    if (kind !== 'parameter') return this.notation.expression(expression);
    const parameter = remembered(this.#parameters, key, () => ({
      name: subscripted('τ', this.#parameters.size + 1),
      quantity
    }));
    return parameter.name;
  }

  #product(size: bigint, powers: readonly Power[]): string {
    const factors = powers.map(([factor, n]) => {
      if (factor.terms.length === 1) return this.power(factor.quantities[0], n);
      return `(${this.#sum(factor, 1n)})${n === 1 ? '' : superscript(String(n))}`;
    });
    return (size === 1n && factors.length > 0 ? factors : [String(size), ...factors]).join('·');
  }

  /** With a positive term first, if it has one. */
  #sum({ quantities, terms }: Factor, sign: bigint): string {
    const first = terms.find(({ coefficient }) => sign * coefficient > 0n) ?? terms[0];
    const written = [first, ...terms.filter(term => term !== first)].map(({ coefficient, exponents }, i) => {
      const isNegative = sign * coefficient < 0n;
      const size = coefficient < 0n ? -coefficient : coefficient;
      const factors = exponents.flatMap((n, k) => (n ? [this.power(quantities[k], n)] : []));
      const term = (size === 1n && factors.length > 0 ? factors : [String(size), ...factors]).join('·');
      return (i === 0 ? (isNegative ? '−' : '') : isNegative ? ' − ' : ' + ') + term;
    });
    return written.join('');
  }
}
