/** What the rules of a program ask of the numerical solver. */
import { gathered, pairsOf } from '../collections/lists.js';
import { remembered } from '../collections/maps.js';
import { isEquality } from '../model/predicates.js';
import { shownNames } from '../model/sketch.js';
import { CompiledFormula } from './formula.js';
import { equationsOfStep, type Bound, type CompiledEquation, type Program, type Step } from './program.js';

/** What is asked of one formula's value. */
export interface Demand {
  readonly formula: CompiledFormula;
  readonly wants: 'zero' | 'positive' | 'nonzero' | 'notPositive';
  /** How hard an equation pulls. It is 1 for any other demand. */
  readonly weight: number;
}

/** Two points, by their slots, that should be apart. */
export interface Separation {
  readonly first: number;
  readonly second: number;
}

export interface Demands {
  readonly demands: readonly Demand[];
  readonly separations: readonly Separation[];
}

/** No equation pulls less than this, against the heaviest, or it would not be met. */
const LEAST_WEIGHT = 0.1;

/** Among more points than this, only those that a rule tells apart are kept apart. */
const MOST_KEPT_APART = 40;

/** The equations of a step's recipe are listed under its last output. */
export function equationsAt(step: Step): readonly CompiledEquation[] {
  const { placement, slot } = step;
  const isLastOutput = placement?.outputs.every(output => output <= slot);
  return placement && isLastOutput ? [...equationsOfStep(step), ...placement.equations] : equationsOfStep(step);
}

export function equationDemands(steps: readonly Step[]): Demand[] {
  const equations = gathered(steps, equationsAt);
  const heaviest = equations.reduce((most, { weight }) => Math.max(most, weight), 0);
  return equations.map(({ formula, weight }) => ({
    formula,
    wants: 'zero',
    weight: Math.max(LEAST_WEIGHT, weight / heaviest || 1)
  }));
}

const isDistinctness = ({ fact }: Bound): boolean => fact.is === 'coincide';

/**
 * A denial of several things is met by denying any one. Of several inequalities that is the one nearest to failing in
 * the given state. Of several equations it is left to chance.
 */
export function boundDemands({ slots, compiled }: Program, bounds: readonly Bound[], state: Float64Array): Demand[] {
  return gathered(bounds, (bound): Demand[] => {
    if (isDistinctness(bound)) return [];
    const { fact, quantities } = bound;
    const formulas = remembered(compiled, bound, () => quantities.map(e => new CompiledFormula(e, slots)));
    if (isEquality(fact.is)) return formulas.length > 1 ? [] : [{ formula: formulas[0], wants: 'nonzero', weight: 1 }];
    if (!fact.not) return formulas.map(formula => ({ formula, wants: 'positive', weight: 1 }));
    const least = formulas.reduce((a, b) => (a.valueAt(state) <= b.valueAt(state) ? a : b));
    return [{ formula: least, wants: 'notPositive', weight: 1 }];
  });
}

function separationsOf({ slots }: Program, pairs: readonly (readonly string[])[]): Separation[] {
  const slotOf = (name: string): number => slots.points.get(name) ?? NaN;
  return pairs.map(([P, Q]) => ({ first: slotOf(P), second: slotOf(Q) }));
}

export const statedSeparations = (program: Program, bounds: readonly Bound[]): Separation[] =>
  separationsOf(
    program,
    bounds.filter(isDistinctness).map(({ fact }) => fact.points)
  );

/** Each two points that are shown, and any others that the bounds tell apart. */
export function allSeparations(program: Program, bounds: readonly Bound[]): Separation[] {
  const shown = shownNames(program.sketch.points);
  if (shown.length > MOST_KEPT_APART) return statedSeparations(program, bounds);
  const withHidden = bounds.filter(({ fact }) => fact.points.some(name => !shown.includes(name)));
  return [...separationsOf(program, pairsOf(shown)), ...statedSeparations(program, withHidden)];
}
