/** The law of sines, which lets a ratio chase pass through angles. */
import { apply, measure, multipleOfPi, multiply, negate, type Expression } from '../../model/expression.js';
import { angle, angleValue, distinct, equalAngles, equation, noncollinear, not, type Fact } from '../../model/fact.js';
import { length } from '../../model/measures.js';
import { rule, type Inference, type Rule } from './rule.js';

const sine = (A: string, B: string, C: string): Expression => apply('sin', measure('angle', A, B, C));

/** BC / sin A = CA / sin B, with nothing divided. */
const sidesAsSines = (A: string, B: string, C: string): Fact =>
  equation(multiply(length(B, C), sine(A, B, C)), multiply(length(C, A), sine(B, A, C)));

export const lawOfSines = rule('law of sines', (A, B, C) => ({
  given: [],
  provided: [noncollinear(A, B, C)],
  conclude: [sidesAsSines(A, B, C), sidesAsSines(B, C, A), sidesAsSines(C, A, B)]
}));

export const equalSines = rule('equal or supplementary angles', (A, B, C, P, Q, R) => ({
  given: [equalAngles(angle(A, B, C), angle(P, Q, R))],
  provided: [noncollinear(A, B, C), noncollinear(P, Q, R)],
  conclude: [equation(sine(A, B, C), sine(P, Q, R))]
}));

export const equalSinesConverse = rule('angles with equal sines', (A, B, C, P, Q, R) => ({
  given: [equation(sine(A, B, C), sine(P, Q, R))],
  provided: [not(equalAngles(angle(A, B, C), angle(R, Q, P)))],
  conclude: [equalAngles(angle(A, B, C), angle(P, Q, R))]
}));

/** The step's value is the angle, above 0° and at most 90°. */
function knownAngle(name: string, statement: (angle: Fact, itsSine: Fact, others: Fact[]) => Inference): Rule {
  return {
    name,
    state(points, values) {
      const turns = values.length === 1 ? multipleOfPi(values[0]) : undefined;
      if (points.length !== 3 || !turns || turns.compare(0) <= 0 || turns.compare(0.5) > 0) return undefined;
      const [A, B, C] = points;
      const [value] = values;
      const others = turns.equals(0.5) ? [] : [not(angleValue(angle(A, B, C), negate(value)))];
      const inference = statement(
        angleValue(angle(A, B, C), value),
        equation(sine(A, B, C), apply('sin', value)),
        others
      );
      return { ...inference, provided: [distinct(A, B), distinct(B, C), ...(inference.provided ?? [])] };
    }
  };
}

export const knownSine = knownAngle('the sine of a known angle', (angle, itsSine) => ({
  given: [angle],
  conclude: [itsSine]
}));

export const knownSineConverse = knownAngle('the angle with a known sine', (angle, itsSine, others) => ({
  given: [itsSine],
  provided: others,
  conclude: [angle]
}));
