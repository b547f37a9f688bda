/** Writes a quantity of the computation as a product of geometric ones. */
import { minus } from '../../algebra/tower/field.js';
import { negate } from '../../model/expression.js';
import { norm, over } from '../../plane/point.js';
import type { Draft } from './draft.js';
import { constantNear, productOf, scaled, type Quantity } from './quantities.js';
import { relationsAmong } from './relations.js';
import type { Value } from './tape.js';

/** The target as a constant multiple of the quantity, if it is one. */
export function asMultiple(target: Value, quantity: Quantity, draft: Draft): Quantity | undefined {
  const { field } = draft;
  const value = draft.value(quantity.value);
  const samples = field.samples().filter(sample => sample.isSignificant(value));
  const [ratio, other = ratio] = samples.slice(0, 2).map(sample => over(sample.valueOf(target), sample.valueOf(value)));
  const factor = ratio && Math.abs(Math.abs(other.x) / norm(ratio) - 1) < 1e-7 && constantNear(ratio.x);
  if (!factor) return undefined;
  const multiples = [factor, negate(factor)].map(signed => scaled(signed, quantity));
  return multiples.find(multiple => field.isZero(minus(field, target, draft.value(multiple.value))));
}

/** The target as a product of powers of the quantities, of which it prefers the earlier. */
export function asProduct(target: Value, quantities: readonly Quantity[], draft: Draft): Quantity | undefined {
  const values = quantities.map(({ value }) => draft.value(value));
  const relation = relationsAmong([...values, target], draft.field, target).at(-1);
  if (relation?.at(-1) !== 1) return undefined;
  const exponents = relation.map(n => -n);
  return asMultiple(target, productOf(quantities, exponents), draft);
}
