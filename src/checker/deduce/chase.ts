/** A fact as a weighted sum of others. */
import { combination, commonDenominator, minus, type LinearForm } from '../../algebra/linear.js';
import { isInteger, rational, type Rational } from '../../algebra/rational.js';
import { gathered } from '../../collections/lists.js';
import type { ChaseStep, ChaseSystem } from '../../model/certificates/deduce.js';
import { add, constant, multiply, PI, ZERO, degrees } from '../../model/expression.js';
import { angleSum, angleTerms, not, parallel, perpendicular, type Angle, type Fact } from '../../model/fact.js';
import { factKey } from '../../model/symmetry.js';
import { InvalidStep } from '../refusal.js';
import { HALF_TURN } from './quantities.js';
import { read, type LinearReading } from './readings.js';
import type { Inference } from './rule.js';

/** The most parts that an angle is divided into. Each but one costs a condition. */
export const MOST_PARTS = 24;

function reading(fact: Fact, system: ChaseSystem): LinearReading {
  const found = read(fact, system);
  if (!found) throw new InvalidStep({ code: 'not-linear', system });
  return found;
}

const difference = ({ left, right }: LinearReading): LinearForm => minus(left, right);

/** The fact with its angle greater by the given part of 180°. */
function shifted(fact: Fact, part: Rational): Fact {
  const { is, points, values = [] } = fact;
  const [A, B, C, D] = is === 'collinear' ? [points[0], points[1], points[0], points[2]] : points;
  const [E, F, G, H] = points.slice(4);
  if (part.d === 2n && is !== 'equalAngles' && is !== 'angleSum') {
    return (is === 'perpendicular' ? parallel : perpendicular)([A, B], [C, D]);
  }
  const terms: [number, Angle][] = is === 'angleSum' ? angleTerms(fact) : [[1, [A, B, C, D]]];
  if (is === 'equalAngles') terms.push([-1, [E, F, G, H]]);
  const total = is === 'angleSum' ? values[values.length - 1] : is === 'perpendicular' ? degrees(90) : ZERO;
  return angleSum(terms, add(total, multiply(constant(part), PI)));
}

/** Directions are modulo 180°, so a chase that divides by n leaves n values, and all but one must be excluded. */
function otherValues(fact: Fact, parts: Rational): Fact[] {
  if (parts.compare(MOST_PARTS) > 0) {
    throw new InvalidStep({ code: 'too-large', excess: { of: 'parts-of-angle', most: MOST_PARTS } });
  }
  return Array.from({ length: parts.valueOf() - 1 }, (_, i) => not(shifted(fact, rational(i + 1).div(parts))));
}

export function inferenceOfChase({ chase: system, fact, terms }: ChaseStep): Inference {
  const goal = reading(fact, system);
  const weights = terms.map(([weight]) => rational(weight));
  const premises = terms.map(([, premise]) => reading(premise, system));
  const total = combination(premises.map((premise, i) => [weights[i], difference(premise)]));
  const excess = new Map(minus(total, difference(goal)));
  const parts = system === 'angles' ? commonDenominator(weights) : rational(1);
  if (system === 'angles' && isInteger(parts.mul(excess.get(HALF_TURN) ?? 0))) excess.delete(HALF_TURN);
  if (excess.size > 0) throw new InvalidStep('wrong-sum');

  // A conclusion such as AB ∥ CD is true when A = B, so its own segments need not be assumed to have two ends.
  const holdsAnyway = system === 'angles' && fact.is !== 'angleSum';
  const own = fact.is === 'collinear' ? reading({ ...fact, points: [...fact.points].reverse() }, system) : goal;
  const unneeded = new Set(holdsAnyway ? [...goal.provided, ...own.provided].map(factKey) : []);
  const needed = gathered([goal, ...premises], ({ provided }) => provided);
  return {
    given: terms.map(([, premise]) => premise),
    provided: [...needed.filter(condition => !unneeded.has(factKey(condition))), ...otherValues(fact, parts)],
    conclude: [fact]
  };
}
