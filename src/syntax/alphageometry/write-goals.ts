import { multipleOfPi, ONE, subtract, type Expression } from '../../model/expression.js';
import { angleTerms, type Fact } from '../../model/fact.js';
import { linearTerms } from '../common/linear.js';

type Spell = (points: readonly string[]) => string;

/** Whole degrees as AlphaGeometry has them, unless the problem is Newclid's anyway. */
export function writeAngle(angle: Expression, newclid: boolean): string | undefined {
  const halfTurns = multipleOfPi(angle);
  if (!halfTurns) return undefined;
  const size = halfTurns.mul(180);
  return size.d === 1n ? `${size.toFraction()}${newclid ? 'o' : ''}` : `${halfTurns.s * halfTurns.n}pi/${halfTurns.d}`;
}

/** The segments whose lengths multiply to the expression, if it is such a product. */
function segmentsOf(e: Expression): (readonly string[])[] | undefined {
  if (e.kind === 'measure') {
    return e.measure === 'length' ? [e.points] : e.measure === 'squaredLength' ? [e.points, e.points] : undefined;
  }
  const isPower = e.kind === 'power' && /^\d$/.test(e.exponent);
  const factors = isPower
    ? Array.from({ length: Number(e.exponent) }, () => e.of)
    : e.kind === 'binary' && e.op === 'multiply'
      ? [e.left, e.right]
      : [];
  const segments = factors.map(segmentsOf).filter(found => found !== undefined);
  return factors.length && segments.length === factors.length ? segments.flat() : undefined;
}

/** The fact as an `aequation` or an `lequation`. */
export function writeEquation(fact: Fact, spell: Spell): string | undefined {
  const values = fact.values ?? [];
  if (fact.not) return undefined;
  if (fact.is === 'angleSum') {
    const total = writeAngle(values[values.length - 1], true);
    return (
      total && ['aequation', ...angleTerms(fact).map(([times, lines]) => `${times}/1 ${spell(lines)}`), total].join(' ')
    );
  }
  if (fact.is !== 'equation') return undefined;
  const terms = linearTerms(subtract(values[0], values[1]));
  const products = terms
    .filter(({ of }) => of !== ONE)
    .map(({ times, of }) => {
      const lengths = segmentsOf(of)?.map(spell).join(' * ');
      return lengths && `${times.s * times.n}/${times.d} ${lengths}`;
    });
  const total =
    terms
      .find(({ of }) => of === ONE)
      ?.times.neg()
      .toFraction() ?? '0';
  return products.length && products.every(Boolean) ? ['lequation', ...products, total].join(' ') : undefined;
}
