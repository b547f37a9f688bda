/** The exact working of one set of equations, a line at a time. */
import { contentOf, squareRootOf } from '../../checker/school/roots.js';
import type { NormalForms } from '../../checker/school/normal-form.js';
import { weakSignOf } from '../../checker/school/signs.js';
import { Quotient, Sum, type Atom } from '../../checker/school/symbolic.js';
import { greatestBy } from '../../collections/lists.js';
import { power, type Expression } from '../../model/expression.js';
import type { Sides } from '../../model/predicates.js';
import { FALSE_ON_EDGE } from '../../plane/tolerances.js';
import { citesTheorem, isSynonym, type KnownEquation, type Wanted } from './derivation.js';
import { isSolvedFor } from './effort.js';
import {
  approximately,
  coefficientsOf,
  exactQuotient,
  longDivision,
  rootsOf,
  variablesIn
} from './exact/polynomials.js';
import { simplified } from './exact/simplify.js';
import { written } from './exact/write.js';
import { isAngular, slot } from './forms.js';
import type { SolvingPlan } from './plans.js';
import { withSlots, type Quantities, type QuantityEquation, equatesTwo } from './quantities.js';
import { Unsolvable, type SolutionSteps } from './steps.js';

/** A quantity, or its square, as a number or in terms of unknowns. */
export interface Binding {
  readonly quantity: number;
  /** With a slot for each quantity that is not plain, numbered as the quantity is. */
  readonly sides: Sides;
  /** The steps that the checker substitutes for it. A function that is simply evaluated has those of its parts. */
  readonly steps: readonly number[];
}

export interface WorkingContext {
  readonly quantities: Quantities;
  readonly steps: SolutionSteps;
  /** Leaves sines and cosines as they are written. */
  readonly forms: NormalForms;
  readonly decimals: boolean;
  /** The step that states the equation, with each quantity under its one name. */
  stepFor(equation: KnownEquation): number;
}

/** An equation in the course of being used. */
interface Premise {
  readonly sides: Sides;
  readonly step?: number;
  /** The binding that the step is, which must then not be substituted in it. */
  readonly binding?: Binding;
  readonly quantities: readonly number[];
}

export function symbolOf(quantity: number, { all }: Quantities): Expression {
  return all[quantity].kind === 'plain' ? all[quantity].expression : slot(quantity);
}

export class EquationWorking {
  readonly #bindings: Binding[];

  /** With `isQuiet`, no line is shown. */
  constructor(
    private readonly context: WorkingContext,
    known: readonly Binding[],
    private readonly plan: SolvingPlan,
    private readonly isQuiet: boolean
  ) {
    this.#bindings = [...known];
  }

  /** The binding that gives the wanted quantity its value. */
  find(quantity: number): Binding {
    this.#express();
    const rest = [...this.plan.rest];
    for (;;) {
      const binding = this.#bindings.findLast(bound => bound.quantity === quantity);
      const value = binding && this.#difference(this.#premiseOf(binding));
      const isFixed = value && variablesIn(value).every(({ key }) => key === this.#atomOf(quantity).key);
      if (binding && isFixed) return this.#isNumber(binding) ? binding : this.#bind(quantity, this.#premiseOf(binding));
      const equation = rest.shift();
      if (!equation) throw new Unsolvable();
      const whole = binding && rest.length === 0 ? this.#asWhole(binding, this.#premise(equation)) : undefined;
      if (whole) return whole;
      this.#eliminate(equation, rest, quantity);
    }
  }

  /** The step that states the wanted equation. */
  show(wanted: QuantityEquation, quiet: boolean): number {
    this.#express();
    const { steps, quantities } = this.context;
    const goal = { sides: this.#symbolic(wanted), quantities: wanted.quantities };
    const rest = [...this.plan.rest];
    for (let gap = this.#difference(goal); !gap.isZero; gap = this.#difference(goal)) {
      const equation = rest.shift();
      if (!equation) throw new Unsolvable();
      const premise = this.#premise(equation);
      const known = this.#difference(premise);
      if (!known.isZero && exactQuotient(gap.top, known.top)) {
        const substituting = this.#substitutions({
          ...premise,
          quantities: [...premise.quantities, ...goal.quantities]
        });
        const isShown = citesTheorem(equation.derivation) || !quiet;
        return steps.derive(quantities.sidesOf(wanted), { from: premise.step, substituting, quiet: !isShown });
      }
      this.#eliminate(equation, rest);
    }
    const sides = quantities.sidesOf(wanted);
    const substituting = this.#substitutions(goal);
    const isSaid = substituting.some(step => steps.showsJust(step, sides));
    return steps.derive(sides, { substituting, quiet: quiet || isSaid });
  }

  #express(): void {
    for (const { equation, quantity } of this.plan.lines) {
      const isRestated = isSolvedFor(equation, quantity) && !citesTheorem(equation.derivation) && !equation.defines;
      const putsIn = equation.quantities.some(id => this.#bindings.some(bound => bound.quantity === id));
      this.#bind(quantity, this.#premise(equation), (isRestated && !putsIn) || isSynonym(equation.derivation));
    }
  }

  #atomOf(quantity: number): Atom {
    const { forms, quantities } = this.context;
    return forms.of(symbolOf(quantity, quantities)).atoms[0];
  }

  /** As opposed to its square. */
  #isOfQuantityItself({ quantity, sides }: Binding): boolean {
    return this.context.forms.of(sides[0]).equals(Quotient.atom(this.#atomOf(quantity)));
  }

  #isNumber(binding: Binding): boolean {
    return this.context.forms.of(binding.sides[1]).isConstant && this.#isOfQuantityItself(binding);
  }

  #symbolic({ form, slots }: QuantityEquation): Sides {
    const [left, right] = form.sides.map(side => withSlots(side, k => symbolOf(slots[k], this.context.quantities)));
    return [left, right];
  }

  #real(sides: Sides): Sides {
    const [left, right] = sides.map(side => withSlots(side, id => this.context.quantities.all[id].expression));
    return [left, right];
  }

  /** What a compound quantity means needs no step: the line starts from that quantity's own value, if it has one. */
  #premise(equation: KnownEquation): Premise {
    const { defines, quantities } = equation;
    const binding = defines && this.#bindings.findLast(({ quantity }) => defines.includes(quantity));
    const step = defines ? binding?.steps[0] : this.context.stepFor(equation);
    const [left, right] = this.#symbolic(equation);
    const isKnownBySquare = (id: number): boolean => {
      const binding = this.#bindings.findLast(({ quantity }) => quantity === id);
      return binding !== undefined && !this.#isOfQuantityItself(binding);
    };
    if (step === undefined || !equatesTwo(equation) || !quantities.some(isKnownBySquare))
      return { sides: [left, right], step, binding, quantities };
    const sides: Sides = [power(left, 2), power(right, 2)];
    return { sides, step: this.context.steps.derive(this.#real(sides), { from: step, quiet: true }), quantities };
  }

  #premiseOf(binding: Binding): Premise {
    return { sides: binding.sides, step: binding.steps[0], binding, quantities: this.#unknownsIn(binding) };
  }

  #unknownsIn({ sides }: Binding): number[] {
    const keys = variablesIn(this.context.forms.of(sides[1])).map(({ key }) => key);
    return this.plan.unknowns.filter(unknown => keys.includes(this.#atomOf(unknown).key));
  }

  /** The bindings of the premise's quantities, and those of the unknowns that they bring in. */
  #bindingsFor({ quantities }: Premise): Binding[] {
    const wanted = new Set(quantities);
    return this.#bindings.filter(binding => {
      if (!wanted.has(binding.quantity)) return false;
      for (const unknown of this.#unknownsIn(binding)) wanted.add(unknown);
      return true;
    });
  }

  #substitutions(premise: Premise): number[] {
    return this.#bindingsFor(premise).flatMap(binding => (binding === premise.binding ? [] : binding.steps));
  }

  #difference(premise: Premise): Quotient {
    return this.context.forms.difference(
      premise.sides,
      this.#bindingsFor(premise).map(({ sides }) => sides)
    );
  }

  #written(value: Quotient, quantity: number): Expression {
    const { quantities, decimals } = this.context;
    return written(simplified(value), { isAngle: isAngular(quantities.all[quantity].expression), decimals });
  }

  /** Solves the premise for the quantity, or for its square if a root would be left. */
  #bind(quantity: number, premise: Premise, quiet = false): Binding {
    const { quantities, steps } = this.context;
    const atom = this.#atomOf(quantity);
    const coefficients = coefficientsOf(this.#difference(premise).top, atom);
    const [constant, linear, square] = coefficients;
    let left = symbolOf(quantity, quantities);
    let value: Quotient;
    if (coefficients.length === 2) value = constant.negated().over(linear);
    else if (coefficients.every(({ isConstant }) => isConstant)) value = this.#root(coefficients, quantity);
    else if (coefficients.length === 3 && linear.isZero) {
      value = constant.negated().over(square);
      const root = atom.isNeverNegative && weakSignOf(value.top) > 0 ? squareRootOf(value) : undefined;
      if (root && variablesIn(root).every(({ square }) => !square)) value = root;
      else left = power(left, 2);
    } else throw new Unsolvable();

    const sides: Sides = [left, this.#written(value, quantity)];
    const substituting = this.#substitutions(premise);
    const divisor = (cofactor: Quotient): Expression | undefined => this.#byLength(cofactor, atom, substituting);
    const step = steps.derive(this.#real(sides), {
      from: premise.step,
      substituting,
      quiet: quiet || this.isQuiet,
      divisor
    });
    const binding = { quantity, sides, steps: [step] };
    this.#bindings.push(binding);
    return binding;
  }

  /** The root that the figure has. */
  #root(coefficients: readonly Quotient[], quantity: number): Quotient {
    const { value } = this.context.quantities.all[quantity];
    const roots = rootsOf(coefficients, value);
    if (roots.length === 0) throw new Unsolvable();
    const nearest = greatestBy(roots, root => -Math.abs(approximately(root) - value));
    if (!(Math.abs(approximately(nearest) - value) <= FALSE_ON_EDGE * (1 + Math.abs(value)))) throw new Unsolvable();
    return nearest;
  }

  /** The other root is ruled out if it would make a length negative: x + 3 is not zero if it is AB + 4. */
  #byLength(cofactor: Quotient, unknown: Atom, substituting: readonly number[]): Expression | undefined {
    const { steps } = this.context;
    const [constant, slope, ...higher] = coefficientsOf(cofactor.top, unknown);
    if (weakSignOf(cofactor.top) !== 0 || !slope || higher.length > 0) return undefined;
    for (const [left, right] of substituting.map(step => steps.sidesAt(step))) {
      const length = steps.forms.of(right);
      const [offset, rate, ...others] = coefficientsOf(length.top, unknown);
      if (!rate || others.length > 0 || length.bottom !== Sum.ONE) continue;
      const times = slope.over(rate);
      const rewritten = steps.forms
        .of(left)
        .minus(offset)
        .times(times)
        .plus(constant)
        .over(Quotient.of(cofactor.bottom));
      if (weakSignOf(rewritten.top) !== 0) return rewritten.expression;
    }
    return undefined;
  }

  /** Uses the equation, or an easier one of the rest, to express one unknown by the others. `kept` goes last. */
  #eliminate(first: KnownEquation, rest: KnownEquation[], kept?: number): void {
    const options = [first, ...rest].flatMap(equation => {
      const premise = this.#premise(equation);
      const { top } = this.#difference(premise);
      return this.plan.unknowns.flatMap(unknown => {
        const coefficients = coefficientsOf(top, this.#atomOf(unknown));
        if (coefficients.length < 2) return [];
        const lead = coefficients[coefficients.length - 1];
        const isAlone = variablesIn(top).length === 1;
        const cost = (isAlone ? 0 : 4 * coefficients.length + (unknown === kept ? 1 : 0)) + (lead.isConstant ? 0 : 2);
        return [{ equation, premise, unknown, cost }];
      });
    });
    if (options.length === 0) throw new Unsolvable();
    const { equation, premise, unknown } = greatestBy(options, ({ cost }) => -cost);
    if (equation !== first) rest[rest.indexOf(equation)] = first;
    this.#bind(unknown, premise);
  }

  /** Finds ∠B + ∠C as a whole, say, where neither is fixed but the quantity depends only on their sum. */
  #asWhole(binding: Binding, premise: Premise): Binding | undefined {
    const { forms, steps, quantities } = this.context;
    const { top } = this.#difference(premise);
    const unknowns = variablesIn(top);
    const formula = forms.substituted(
      binding.sides[1],
      this.#bindingsFor(this.#premiseOf(binding)).map(({ sides }) => sides)
    );
    if (unknowns.length === 0 || formula.bottom !== Sum.ONE || !this.#isOfQuantityItself(binding)) return undefined;
    const divisor = coefficientsOf(top, unknowns[0]);
    if (unknowns.length === 1 && divisor.length === 2) return undefined;
    const [remainder, ...higher] = longDivision(coefficientsOf(formula.top, unknowns[0]), divisor).remainder;
    const value = simplified(remainder);
    if (!value.isConstant || !higher.every(({ isZero }) => isZero)) return undefined;

    const variable = Sum.of(top.terms.filter(({ powers }) => powers.some(([atom]) => !atom.isConstant)));
    const scale = Quotient.constant(contentOf(variable).mul(variable.terms[0].coefficient.s).inverse());
    const whole = Quotient.of(variable).times(scale);
    const [unknown] = this.plan.unknowns;
    const total: Sides = [
      this.#written(whole, unknown),
      this.#written(whole.minus(Quotient.of(top).times(scale)), unknown)
    ];
    const from = steps.derive(this.#real(total), { from: premise.step, substituting: this.#substitutions(premise) });
    const sides: Sides = [symbolOf(binding.quantity, quantities), this.#written(value, binding.quantity)];
    const substituting = [...binding.steps, ...this.#substitutions(this.#premiseOf(binding))];
    return { quantity: binding.quantity, sides, steps: [steps.derive(this.#real(sides), { from, substituting })] };
  }
}

export const quantityWanted = (wanted: Wanted): number | undefined =>
  'quantity' in wanted ? wanted.quantity : undefined;
