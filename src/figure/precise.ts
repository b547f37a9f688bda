/** A figure refined far beyond doubles, to tell a true claim from one that is only very nearly true. */
import { Decimal } from 'decimal.js';
import type { Rational } from '../algebra/rational.js';
import { parts, subtract, type Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { interpret, type Domain } from '../model/interpret.js';
import { equationsOf, isClosed } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import { compile, type Slots } from './formula.js';
import { dampedStep, jacobian } from './least-squares.js';
import { estimateOf, sizeOf } from './measure.js';
import { programOf } from './plan.js';

/** A fact that is false, with the values of the two sides that differ. */
export interface Discrepancy {
  readonly fact: Fact;
  readonly values: readonly [string, string];
}

const differences = (facts: readonly Fact[]): Expression[] =>
  facts.filter(isClosed).flatMap(fact => equationsOf(fact).map(sides => subtract(...sides)));

/** The digits of the longest number written in the facts. */
const longestNumber = (facts: readonly Fact[]): number =>
  facts
    .flatMap(({ values = [] }) => values.flatMap(value => parts(value)))
    .reduce((most, e) => Math.max(most, e.kind === 'number' ? e.value.length : 0), 0);

/** With more digits than this in its numbers, a statement may be off by less than doubles can see. */
const SHORT_NUMBER = 7;

export const hasLongNumbers = (facts: readonly Fact[]): boolean => longestNumber(facts) > SHORT_NUMBER;

function decimals(Long: Decimal.Constructor, state: readonly Decimal[], slots: Slots): Domain<Decimal> {
  const number = ({ s, n, d }: Rational): Decimal => new Long(String(s * n)).div(String(d));
  const at = (slot: number | undefined): Decimal => state[slot ?? NaN] ?? new Long(NaN);
  return {
    number,
    pi: () => Long.acos(-1),
    scalar: name => at(slots.scalars.get(name)),
    coordinates: name => [at(slots.points.get(name)), at((slots.points.get(name) ?? NaN) + 1)],
    add: (a, b) => a.add(b),
    subtract: (a, b) => a.sub(b),
    multiply: (a, b) => a.mul(b),
    divide: (a, b) => a.div(b),
    unary: (op, a) => (op === 'negate' ? a.neg() : a[op]()),
    power: (a, exponent) => (exponent.d === 2n ? a.sqrt().pow(number(exponent.mul(2))) : a.pow(number(exponent))),
    // A straight angle is π, on whichever side of it rounding falls.
    atan2: (y, x) => (y.abs().lt(x.neg().mul(`1e${20 - Long.precision}`)) ? Long.acos(-1) : Long.atan2(y, x))
  };
}

/**
 * Newton's method on all the hypotheses at once, with the residuals in long decimals and the slopes in doubles, which
 * gains some six digits a round. It does not settle at a double root, nor if the hypotheses are a little inconsistent.
 */
export function examine(
  sketch: Sketch,
  figure: Figure,
  claimed: readonly Fact[]
): Discrepancy | 'holds' | 'unsettled' | 'inconsistent' {
  const hypotheses = sketch.clauses.flatMap(definingFacts);
  const digits = Math.min(400, 40 + longestNumber([...hypotheses, ...claimed]));
  const Long = Decimal.clone({ precision: digits + 15 });
  const { slots, steps } = programOf(sketch);
  const start = Float64Array.from(
    steps.flatMap(({ name, scalar }) => {
      const { x, y } = (scalar ? undefined : figure.points.get(name)) ?? { x: figure.scalars.get(name) ?? NaN, y: 0 };
      return [x, y];
    })
  );
  const sizes = Array.from(start, (_, slot) => (steps[slot >> 1].scalar ? 1 : sizeOf(figure)));
  const state = Array.from(start, value => new Long(value));
  const domain = decimals(Long, state, slots);
  const weightOf = (e: Expression): number => 1 / (estimateOf(e, figure).sensitivity || 1);

  const equations = differences(hypotheses).map(e => ({ e, formula: compile(e, slots), weight: weightOf(e) }));
  const rough = (at: Float64Array): number[] => equations.map(({ formula, weight }) => formula(at) * weight);
  const slopes = equations.length > 0 ? jacobian(rough, start, sizes, rough(start)) : undefined;
  for (let before = new Long(Infinity); slopes;) {
    const residuals = equations.map(({ e, weight }) => interpret(e, domain).mul(weight));
    const error = Long.max(...residuals.map(residual => residual.abs()));
    if (error.lt(`1e-${digits}`)) break;
    if (!error.lt(before.div(10))) return error.gt(1e-13) ? 'inconsistent' : 'unsettled';
    before = error;
    const step = dampedStep(
      slopes,
      residuals.map(residual => residual.div(error).toNumber()),
      1e-13
    );
    step?.forEach((change, slot) => (state[slot] = state[slot].add(error.mul(change * sizes[slot]))));
  }

  for (const fact of claimed.filter(isClosed)) {
    for (const sides of equationsOf(fact)) {
      const [left, right] = sides.map(side => interpret(side, domain));
      const gap = left
        .sub(right)
        .abs()
        .mul(weightOf(subtract(...sides)));
      if (!gap.gt(`1e-${digits - 10}`)) continue;
      const shown = Math.min(digits, 3 - gap.e);
      return { fact, values: [left.toPrecision(Math.max(4, shown)), right.toPrecision(Math.max(4, shown))] };
    }
  }
  return 'holds';
}

/** Whether the figure meets the hypotheses as far as doubles can tell, although their numbers disagree. */
export const onlyNearlyMeets = (sketch: Sketch, figure: Figure): boolean =>
  hasLongNumbers(sketch.clauses.flatMap(definingFacts)) && examine(sketch, figure, []) === 'inconsistent';
