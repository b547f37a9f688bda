import type { Rational } from '../../algebra/rational.js';
import { minus, type Ring } from '../../algebra/tower/field.js';
import type { Domain } from '../../model/interpret.js';
import { InvalidStep } from '../refusal.js';
import type { Vector } from './vectors.js';

/** A domain for the measures that need only a ring. */
export function polynomialDomain<T>(
  ring: Ring<T>,
  number: (value: Rational) => T,
  coordinates: (point: string) => Vector<T>
): Domain<T> {
  const refuse = (): never => {
    throw new InvalidStep('not-polynomial');
  };
  return {
    number,
    coordinates,
    add: (a, b) => ring.add(a, b),
    subtract: (a, b) => minus(ring, a, b),
    multiply: (a, b) => ring.multiply(a, b),
    ...{ divide: refuse, pi: refuse, scalar: refuse, unary: refuse, power: refuse, atan2: refuse }
  };
}
