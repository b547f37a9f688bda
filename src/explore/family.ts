/** Many figures of one sketch: over a parameter's range, at random, or over its branches. */
import { decimalText, withoutRounding } from '../algebra/decimals.js';
import { chooseFigure } from '../figure/choose.js';
import { Motion } from '../figure/drag.js';
import { branchesOf } from '../figure/sample.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';
import type { Family, Range } from '../model/statement.js';
import { toDegrees } from '../plane/angle.js';
import { isFinitePoint } from '../plane/point.js';
import { TOLERANCE } from '../plane/tolerances.js';
import type { Budget } from '../model/budget.js';

export interface Member {
  readonly caption: string;
  /** Absent where the construction has no figure. */
  readonly figure?: Figure;
}

export const isAngleParameter = ({ scalars }: Sketch, parameter: string): boolean =>
  scalars.some(({ name, slider }) => name === parameter && slider?.angle);

/** The figure at evenly spaced values of a parameter. An angle's values come back in degrees. */
export function sweep(sketch: Sketch, figure: Figure, range: Range, count: number, budget: Budget) {
  const { parameter, from, to } = range;
  const motion = new Motion(sketch, figure);
  const isAngle = isAngleParameter(sketch, parameter);
  return Array.from({ length: count }, (_, i): { value: number; figure?: Figure } => {
    budget.checkInterrupt();
    const value = from + ((to - from) * i) / Math.max(1, count - 1);
    const moved = motion.setScalar(parameter, value);
    // A rule may stop the parameter short of the value.
    const isReached = Math.abs((moved.scalars.get(parameter) ?? NaN) - value) < TOLERANCE * (1 + Math.abs(value));
    return { value: isAngle ? toDegrees(value) : value, figure: isReached ? moved : undefined };
  });
}

const whole = (figure?: Figure): Figure | undefined =>
  figure && [...figure.points.values()].every(isFinitePoint) ? figure : undefined;

export function membersOf(sketch: Sketch, figure: Figure, family: Family, budget: Budget): Member[] {
  switch (family.over) {
    case 'branches':
      return branchesOf(sketch, figure).map((branch, i) => ({ caption: `Branch ${i + 1}`, figure: branch }));
    case 'random':
      return Array.from({ length: family.count }, (_, i) => {
        budget.checkInterrupt();
        const chosen = chooseFigure(sketch, { seed: i + 1 });
        return { caption: `Figure ${i + 1}`, figure: 'figure' in chosen ? chosen.figure : undefined };
      });
    case 'range': {
      const unit = isAngleParameter(sketch, family.parameter) ? '°' : '';
      return sweep(sketch, figure, family, family.count, budget).map(member => ({
        caption: `${family.parameter} = ${decimalText(withoutRounding(member.value))}${unit}`,
        figure: whole(member.figure)
      }));
    }
  }
}
