import { rational, type Rational } from '../../../algebra/rational.js';

/** The exponents of distance and of angle. */
export interface Unit {
  readonly distance: Rational;
  readonly angle: Rational;
}

const unit = (distance: number, angle: number): Unit => ({ distance: rational(distance), angle: rational(angle) });

export const UNITLESS = unit(0, 0);
export const DISTANCE = unit(1, 0);
export const AREA = unit(2, 0);
export const ANGLE = unit(0, 1);

export const sameUnit = (u: Unit, v: Unit): boolean => u.distance.equals(v.distance) && u.angle.equals(v.angle);

export const unitProduct = (u: Unit, v: Unit): Unit => ({
  distance: u.distance.add(v.distance),
  angle: u.angle.add(v.angle)
});

export const unitPower = (u: Unit, exponent: Rational | number): Unit => ({
  distance: u.distance.mul(exponent),
  angle: u.angle.mul(exponent)
});

const NAMES: readonly [Unit, string][] = [
  [UNITLESS, 'a unitless number'],
  [DISTANCE, 'a distance'],
  [AREA, 'an area'],
  [ANGLE, 'an angle']
];

/** With its article: "a distance", "a number in distance^3". */
export function unitName(u: Unit): string {
  const factor = (name: keyof Unit): string[] => {
    const exponent = u[name].toFraction();
    if (exponent === '0') return [];
    return [exponent === '1' ? name : exponent.includes('/') ? `${name}^(${exponent})` : `${name}^${exponent}`];
  };
  const known = NAMES.find(([named]) => sameUnit(named, u));
  return known?.[1] ?? `a number in ${[...factor('distance'), ...factor('angle')].join(' * ')}`;
}
