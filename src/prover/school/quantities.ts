/** The lengths, angles and other quantities of one figure, each with one number and one name. */
import { genericValue } from '../../algebra/span.js';
import { measured } from '../../checker/school/atoms.js';
import { remembered } from '../../collections/maps.js';
import { valueOf } from '../../figure/measure.js';
import { expressionKey, mapLeaves, parts, pointsIn, renameIn, type Expression } from '../../model/expression.js';
import type { Sides } from '../../model/predicates.js';
import type { Diagram } from './diagram.js';
import {
  isArea,
  isPerimeter,
  isSemiperimeter,
  kindOf,
  slotOf,
  slotted,
  withOperands,
  type EquationForm,
  type NumericTerm,
  type QuantityKind
} from './forms.js';

export interface SchoolQuantity {
  readonly id: number;
  /** A quantity to be found that is no single measure counts as compound. */
  readonly kind: QuantityKind;
  /** The first name that it was given, so that the user's own names are kept. */
  readonly expression: Expression;
  /** In the figure. */
  readonly value: number;
  /** For one that is not plain: the quantities that it is made of, and its expression with a slot for each. */
  readonly parts: readonly number[];
  readonly formula: Expression;
}

/** An equation between the quantities of the figure. */
export interface QuantityEquation {
  /** Equal for equations that are multiples of each other. */
  readonly key: string;
  readonly form: EquationForm;
  /** The quantity in each slot of the form. */
  readonly slots: readonly number[];
  /** Each once. */
  readonly quantities: readonly number[];
  /** The factors are quantities. */
  readonly terms: readonly NumericTerm[];
}

/** Whether it says no more than that two quantities are equal. */
export const equatesTwo = ({ form }: QuantityEquation): boolean => form.sides.every(side => slotOf(side) !== undefined);

export function evaluated(terms: readonly NumericTerm[], valueOf: (quantity: number) => number): number {
  let total = 0;
  for (const { coefficient, factors } of terms) {
    let term = coefficient;
    for (const factor of factors) term *= valueOf(factor);
    total += term;
  }
  return total;
}

export const withSlots = (e: Expression, fill: (slot: number) => Expression): Expression =>
  mapLeaves(e, leaf => {
    const index = slotOf(leaf);
    return index === undefined ? leaf : fill(index);
  });

/** What a quantity is made of, whichever points it is about. */
interface Structure {
  readonly kind: QuantityKind;
  readonly slots: readonly Expression[];
  readonly formula: Expression;
  readonly formulaKey: string;
  readonly isUnordered: boolean;
}

function structureOf(e: Expression): Structure {
  const kind = kindOf(e);
  const slots: Expression[] = [];
  const keeps = (part: Expression): boolean => part !== e && !isSemiperimeter(e);
  const formula =
    kind === undefined ? slotted(e, slots, keeps) : withOperands(e, operand => slotted(operand, slots, keeps));
  return {
    kind: kind ?? 'compound',
    slots,
    formula,
    formulaKey: expressionKey(formula),
    isUnordered: isPerimeter(e) || isSemiperimeter(e)
  };
}

/** The expressions of a theorem are looked up once for each of its instances. */
const structures = new WeakMap<Expression, Structure>();

export class Quantities {
  readonly all: SchoolQuantity[] = [];
  readonly #ids = new Map<string | number, number>();

  /** `onNew` hears of each quantity that is not plain. */
  constructor(
    private readonly diagram: Diagram,
    private readonly onNew: (quantity: SchoolQuantity) => void
  ) {}

  /** `rename` takes the points of a theorem to those of the figure. */
  idOf(e: Expression, rename: (point: string) => string = point => point): number {
    if (e.kind === 'measure' && (e.measure === 'length' || e.measure === 'angle')) {
      const points = e.points.map(rename);
      const key = this.#numericKey(points.map(point => this.diagram.placeOf(point)));
      return this.#ids.get(key) ?? this.#add(key, 'plain', { ...e, points });
    }
    const { kind, slots, formula, formulaKey, isUnordered } = remembered(structures, e, () => structureOf(e));
    if (kind === 'plain') {
      const triangle = isArea(e) ? pointsIn(e).map(point => this.diagram.placeOf(rename(point))) : [];
      const shortKey = triangle.length === 3 ? `△${triangle.sort().join()}` : undefined;
      const known = shortKey && this.#ids.get(shortKey);
      if (typeof known === 'number') return known;
      const named = renameIn(e, rename);
      const key = shortKey ?? plainKey(named);
      return this.#ids.get(key) ?? this.#add(key, kind, named);
    }
    const ids = slots.map(part => this.idOf(part, rename));
    const key = `${formulaKey} ${(isUnordered ? ids.toSorted() : ids).join()}`;
    const known = this.#ids.get(key);
    if (known !== undefined) return known;
    const id = this.#add(
      key,
      kind,
      withSlots(formula, k => this.all[ids[k]].expression),
      ids,
      formula
    );
    this.onNew(this.all[id]);
    return id;
  }

  /** Nothing, if it holds whatever the quantities are. */
  equationOf(form: EquationForm, slots: readonly number[]): QuantityEquation | undefined {
    const terms = form.terms.map(({ coefficient, factors }) => ({ coefficient, factors: factors.map(k => slots[k]) }));
    const first = evaluated(terms, genericValue);
    if (Math.abs(first) < 1e-11) return undefined;
    const second = evaluated(terms, id => genericValue(id + 7919));
    const quantities = [...new Set(slots)].sort((a, b) => a - b);
    return { key: `${quantities.join()} ${Math.fround(second / first)}`, form, slots, quantities, terms };
  }

  /** With each quantity under its one name. */
  sidesOf({ form, slots }: Pick<QuantityEquation, 'form' | 'slots'>): Sides {
    const [left, right] = form.sides.map(side => withSlots(side, k => this.all[slots[k]].expression));
    return [left, right];
  }

  /** Lengths and angles are looked up far more often than the rest, so their keys are numbers. */
  #numericKey([a, b, c]: readonly number[]): number {
    const { length: count } = this.diagram.names;
    if (c === undefined) return -1 - Math.min(a, b) * count - Math.max(a, b);
    const first = this.diagram.rayFrom(b, a);
    const second = this.diagram.rayFrom(b, c);
    return (b * count + Math.min(first, second)) * count + Math.max(first, second);
  }

  #add(
    key: string | number,
    kind: QuantityKind,
    expression: Expression,
    parts: number[] = [],
    formula = expression
  ): number {
    const id = this.all.length;
    this.all.push({ id, kind, expression, value: valueOf(expression, this.diagram.figure), parts, formula });
    this.#ids.set(key, id);
    return id;
  }
}

function plainKey(e: Expression): string {
  const [measure] = parts(e).filter(part => part.kind === 'measure');
  if (!measure) return expressionKey(e);
  return (isArea(e) ? '|' : '') + measured(measure.measure, measure.points).atoms[0].key + signOf(e, measure);
}

/** A signed area and its opposite are two quantities. */
const signOf = (e: Expression, measure: Extract<Expression, { kind: 'measure' }>): string =>
  isArea(e) ? '' : String(measured(measure.measure, measure.points).top.terms[0].coefficient);
