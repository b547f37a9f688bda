/** What each kind of step does to the triangular system. */
import { minus, type Field } from '../../algebra/tower/field.js';
import type { Initial, WuStep } from '../../model/certificates/wu.js';
import { constant, multiply, power, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { differencesOf } from '../../model/predicates.js';
import type { Assumptions } from '../assumptions.js';
import { InvalidStep, type RefusalCode } from '../refusal.js';
import { angleMultiplier, keepWithinTurn, linearForm } from './angles.js';
import { Coordinates } from './coordinates.js';
import { PointPlacement, type StepChecks } from './placement.js';
import { Premises } from './premises.js';

export class TriangularSystem<T> extends Coordinates<T> {
  /** The indices of the goals that are proved. */
  readonly proved = new Set<number>();

  constructor(
    field: Field<T>,
    private readonly goals: readonly Fact[],
    assumptions: Pick<Assumptions, 'given' | 'assume'>
  ) {
    super(field, new Premises(assumptions));
  }

  take(step: WuStep, index: number): void {
    const { field, premises } = this;
    if (step.kind === 'frame') premises.isMoved = true;
    premises.assume(...(step.conditions ?? []));
    switch (step.kind) {
      case 'frame':
        if (index > 0) throw new InvalidStep('late-frame');
        if (step.axis !== undefined) this.points.set(step.axis, [field.parameter(), field.zero]);
        this.points.set(step.origin, [field.zero, field.zero]);
        return;
      case 'division':
        return this.divideAngle(step.angle, step.parts);
      case 'point':
        return this.solved(this.points, step.point, this.#placement(step.initials).solvePoint(step));
      case 'scalar':
        return this.solved(this.scalars, step.scalar, this.#placement(step.initials).solveScalar(step));
      case 'root': {
        if (premises.signOf(step.positive) !== 'positive') throw new InvalidStep('root-may-be-negative');
        const root = this.value(step.positive);
        this.roots.unshift({ degree: 2, radicand: field.multiply(root, root), root });
        return this.forget();
      }
      case 'split':
        return field.exclude(this.#nonzero(step.nonzero));
      case 'lemma': {
        const terms = step.terms.map(({ times, source }) =>
          field.multiply(this.value(times), this.value(premises.take(source)))
        );
        const multiple = field.multiply(this.#nonzero(step.nonzero), this.value(power(step.zero, step.power ?? 1)));
        this.#confirm(
          terms.reduce((rest, term) => minus(field, rest, term), multiple),
          'lemma-has-remainder'
        );
        premises.lemmas.set(index, step.zero);
        return;
      }
      case 'goal':
        return this.#conclude(step.goal);
    }
  }

  /**
   * Quantities that are all zero only if the expression is. A sum of angles is zero if its sine is 0, its cosine is 1,
   * and it is less than a full turn either way.
   */
  remaindersOf(difference: Expression): T[] {
    const multiplier = angleMultiplier(linearForm(difference));
    if (multiplier === undefined) return [this.value(difference)];
    const angle = multiply(constant(multiplier), difference);
    keepWithinTurn(angle, this.premises);
    const [cos, sin] = this.phase(angle);
    return [sin, minus(this.field, cos, this.one)];
  }

  #conclude(index: number): void {
    const goal = this.goals.at(index);
    if (!goal || this.proved.has(index)) throw new InvalidStep('no-such-goal');
    this.premises.admit(goal);
    for (const remainder of differencesOf(goal).flatMap(difference => this.remaindersOf(difference))) {
      this.#confirm(remainder, 'goal-has-remainder');
    }
    this.proved.add(index);
  }

  #placement(initials: readonly Initial[]): PointPlacement<T> {
    const unused = [...initials];
    const nonzero: StepChecks<T>['nonzero'] = (divisor, at) => {
      const initial = unused.shift();
      const quantity = initial?.at === undefined ? divisor : at?.(initial.at);
      if (!initial || quantity === undefined) throw new InvalidStep('divisor-may-be-zero');
      this.#confirm(minus(this.field, quantity, this.#nonzero(initial.value)), 'wrong-initial');
      if (initial.splits) this.field.exclude(divisor);
    };
    return new PointPlacement(this, { nonzero, zero: (value, otherwise) => this.#confirm(value, otherwise) });
  }

  #nonzero(e: Expression): T {
    if (!this.premises.signOf(e)) throw new InvalidStep('factor-may-be-zero');
    return this.value(e);
  }

  #confirm(remainder: T, otherwise: RefusalCode): void {
    if (!this.field.vanishes(remainder)) throw new InvalidStep(otherwise);
  }
}
