/** Writes a quantity of the computation as a product of geometric ones. */
import { minus } from '../../algebra/tower/field.js';
import { negate } from '../../model/expression.js';
import { norm, over } from '../../plane/point.js';
import type { Fact } from '../../model/fact.js';
import { uniqueFacts } from '../../model/symmetry.js';
import { SAME } from '../../plane/tolerances.js';
import type { CertificateDraft } from './draft.js';
import { constantNear } from '../../model/near-constant.js';
import { productOf, quantityOf, scaled, type NonzeroQuantity } from './quantities.js';
import { combined, relationsAmong } from './relations.js';
import type { TapeValue } from './tape.js';

const MOST_SIGNS = 20;

/** The target as a constant multiple of the quantity, if it is one. */
export function asMultiple(
  target: TapeValue,
  quantity: NonzeroQuantity,
  draft: CertificateDraft
): NonzeroQuantity | undefined {
  const { field } = draft;
  const value = draft.value(quantity.value);
  const samples = field.samples().filter(sample => sample.isSignificant(value));
  const [ratio, other = ratio] = samples.slice(0, 2).map(sample => over(sample.valueOf(target), sample.valueOf(value)));
  const factor = ratio && Math.abs(Math.abs(other.x) / norm(ratio) - 1) < SAME && constantNear(ratio.x);
  if (!factor) return undefined;
  const multiples = [factor, negate(factor)].map(signed => scaled(signed, quantity));
  return multiples.find(multiple => field.isZero(minus(field, target, draft.value(multiple.value))));
}

function inOrderOf(
  target: TapeValue,
  quantities: readonly NonzeroQuantity[],
  draft: CertificateDraft
): NonzeroQuantity | undefined {
  const values = quantities.map(({ value }) => draft.value(value));
  const relations = relationsAmong([...values, target], draft.field, target);
  const found = relations.pop();
  if (found?.at(-1) !== 1) return undefined;
  // Sizes alone leave a sign open where it differs between components; a product of constant size may supply it.
  const others = relations.filter(relation => relation !== undefined).slice(0, draft.field.roots && MOST_SIGNS);
  for (const relation of [found, ...others.flatMap(other => [combined(found, other, -1), combined(found, other)])]) {
    const multiple = asMultiple(
      target,
      productOf(
        quantities,
        relation.map(n => -n)
      ),
      draft
    );
    if (multiple) return multiple;
  }
  return undefined;
}

/** The target as a product of powers of quantities that the conditions keep from zero. Earlier ones are preferred. */
export function asProduct(
  target: TapeValue,
  conditions: readonly Fact[],
  draft: CertificateDraft
): NonzeroQuantity | undefined {
  const usable = uniqueFacts(conditions).filter(fact => draft.mayAssume(fact));
  // A product of squared lengths may be the square of the target, and leave its sign unknown.
  const lengthsLast = usable.toSorted((p, q) => Number(p.is === 'coincide') - Number(q.is === 'coincide'));
  return inOrderOf(target, usable.map(quantityOf), draft) ?? inOrderOf(target, lengthsLast.map(quantityOf), draft);
}
