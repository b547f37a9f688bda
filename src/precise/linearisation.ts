import type { IntervalArithmetic } from '../algebra/interval/arithmetic.js';
import type { Expression } from '../model/expression.js';
import { interpret, type Domain } from '../model/interpret.js';
import { Elimination } from './elimination.js';
import { gradientsOver, type Gradient } from './gradient.js';
import type { Unknowns } from './unknowns.js';

/**
 * The Jacobian of some equations over a box, in triangular form. An equation is left out if, anywhere in the box, it
 * may depend on those before it: it is redundant, or has a multiple root there.
 */
export class Linearisation<T> {
  /** The equations that are not left out. */
  readonly independent: readonly Expression[];
  readonly #elimination: Elimination<T>;

  /** Each equation says that its expression is zero. */
  constructor(
    private readonly arithmetic: IntervalArithmetic<T>,
    private readonly unknowns: Unknowns,
    private readonly box: readonly T[],
    equations: readonly Expression[]
  ) {
    this.#elimination = new Elimination(arithmetic, unknowns.scales);
    const gradients = gradientsOver(arithmetic, unknowns, box, equations);
    this.independent = equations.filter((_, i) => gradients[i] && this.#elimination.admit(gradients[i]));
  }

  /**
   * The step of Newton's method from a point, given as the domain of values there. It moves only the unknowns that
   * equations are solved for, and contains the step for every Jacobian in the box.
   */
  stepFrom(point: Domain<T>): Map<number, T> {
    return this.#elimination.cancelling(this.independent.map(equation => interpret(equation, point)));
  }

  /** The gradients in the free unknowns, as the solved ones follow them. One that does not exist is empty. */
  reducedGradients(expressions: readonly Expression[]): Gradient<T>[] {
    return gradientsOver(this.arithmetic, this.unknowns, this.box, expressions).map((gradient = new Map()) => {
      this.#elimination.reduce(gradient);
      return gradient;
    });
  }
}
