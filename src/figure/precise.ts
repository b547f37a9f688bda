/** A figure refined far beyond doubles, to tell a true claim from one that is only very nearly true. */
import { Decimal } from 'decimal.js';
import type { Rational } from '../algebra/rational.js';
import { gathered } from '../collections/lists.js';
import { remembered } from '../collections/maps.js';
import { parts, subtract, type Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { interpret, type Domain } from '../model/interpret.js';
import { differencesOf, equationsOf, isClosed } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import { compile, type Slots } from './formula.js';
import { dampedSteps, jacobian } from './least-squares.js';
import { estimateOf, sizeOf } from './measure.js';
import { programOf } from './plan.js';
import type { Program } from './program.js';

/** A fact that is false, with the values of the two sides that differ. */
export interface Discrepancy {
  readonly fact: Fact;
  readonly values: readonly [string, string];
}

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

/** By digits. Each new class of decimals would slow the arithmetic of all. */
const precisions = new Map<number, Decimal.Constructor>();

/** A figure's coordinates as long decimals. */
class PreciseFigure {
  readonly #Long: Decimal.Constructor;
  readonly #program: Program;
  readonly #start: Float64Array;
  readonly #state: Decimal[];
  readonly #domain: Domain<Decimal>;

  constructor(
    sketch: Sketch,
    private readonly figure: Figure,
    private readonly digits: number
  ) {
    this.#Long = remembered(precisions, digits, () => Decimal.clone({ precision: digits + 15 }));
    this.#program = programOf(sketch);
    this.#start = Float64Array.from(
      this.#program.steps.flatMap(({ name, scalar }) => {
        const { x, y } = (scalar ? undefined : figure.points.get(name)) ?? { x: figure.scalars.get(name) ?? NaN, y: 0 };
        return [x, y];
      })
    );
    this.#state = Array.from(this.#start, value => new this.#Long(value));
    this.#domain = decimals(this.#Long, this.#state, this.#program.slots);
  }

  /**
   * Newton's method on all the hypotheses at once, with the residuals in long decimals and the slopes in doubles,
   * which gains some six digits a round. It does not settle at a double root, nor if the hypotheses are a little
   * inconsistent.
   */
  refine(hypotheses: readonly Fact[]): 'settled' | 'unsettled' | 'inconsistent' {
    const [{ slots, steps }, start, state] = [this.#program, this.#start, this.#state];
    const differences = hypotheses.filter(isClosed).flatMap(differencesOf);
    if (differences.length === 0) return 'settled';
    const equations = differences.map(e => ({ e, formula: compile(e, slots), weight: this.#weightOf(e) }));
    const sizes = Array.from(start, (_, slot) => (steps[slot >> 1].scalar ? 1 : sizeOf(this.figure)));
    const rough = (at: Float64Array): number[] => equations.map(({ formula, weight }) => formula(at) * weight);
    const stepFor = dampedSteps(jacobian(rough, start, sizes, rough(start)), 1e-13);
    const weights = equations.map(({ weight }) => new this.#Long(weight));
    for (let before = new this.#Long(Infinity); ;) {
      const residuals = differences.map((e, i) => interpret(e, this.#domain).mul(weights[i]));
      const error = this.#Long.max(...residuals.map(residual => residual.abs()));
      if (error.lt(`1e-${this.digits}`)) return 'settled';
      if (!error.lt(before.div(10))) return error.gt(1e-13) ? 'inconsistent' : 'unsettled';
      before = error;
      // The residuals may be too small for doubles, and a power of ten is the quickest unit to count them in.
      const [unit, perUnit] = [error.e, -error.e].map(exponent => new this.#Long(`1e${exponent}`));
      const step = stepFor(residuals.map(residual => residual.mul(perUnit).toNumber()));
      step?.forEach((change, slot) => (state[slot] = state[slot].add(unit.mul(change * sizes[slot]))));
    }
  }

  discrepancyIn(claimed: readonly Fact[]): Discrepancy | undefined {
    for (const fact of claimed.filter(isClosed)) {
      for (const sides of equationsOf(fact)) {
        const [left, right] = sides.map(side => interpret(side, this.#domain));
        const weight = this.#weightOf(subtract(...sides));
        const gap = left.sub(right).abs().mul(weight);
        if (!gap.gt(`1e-${this.digits - 10}`)) continue;
        const shown = Math.max(4, Math.min(this.digits, 3 - gap.e));
        return { fact, values: [left.toPrecision(shown), right.toPrecision(shown)] };
      }
    }
    return undefined;
  }

  #weightOf(e: Expression): number {
    return 1 / (estimateOf(e, this.figure).sensitivity || 1);
  }
}

/** Refines the figure until it meets the hypotheses to many digits, and tests the claim there. */
export function examine(
  sketch: Sketch,
  figure: Figure,
  claimed: readonly Fact[]
): Discrepancy | 'holds' | 'unsettled' | 'inconsistent' {
  const hypotheses = gathered(sketch.clauses, definingFacts);
  const digits = Math.min(400, 40 + longestNumber([...hypotheses, ...claimed]));
  const precise = new PreciseFigure(sketch, figure, digits);
  const refinement = precise.refine(hypotheses);
  return refinement === 'settled' ? (precise.discrepancyIn(claimed) ?? 'holds') : refinement;
}

/** Whether the figure meets the hypotheses as far as doubles can tell, although their numbers disagree. */
export const onlyNearlyMeets = (sketch: Sketch, figure: Figure): boolean =>
  hasLongNumbers(gathered(sketch.clauses, definingFacts)) && examine(sketch, figure, []) === 'inconsistent';
