/** What intervals can tell of a fact, in every figure of a box at once. */
import type { IntervalArithmetic } from '../../algebra/interval/arithmetic.js';
import type { Expression } from '../../model/expression.js';
import { not, type Fact } from '../../model/fact.js';
import { interpret, type Domain } from '../../model/interpret.js';
import { differencesOf, isEquality, positivesOf } from '../../model/predicates.js';
import type { Unknowns } from '../../precise/unknowns.js';

export class FigureBox<T> {
  readonly #domain: Domain<T>;

  constructor(
    private readonly arithmetic: IntervalArithmetic<T>,
    unknowns: Unknowns,
    box: readonly T[]
  ) {
    this.#domain = unknowns.domain(arithmetic, box);
  }

  /** Intervals never show that an equation holds. */
  certainlyHolds(fact: Fact): boolean {
    const { arithmetic } = this;
    const isNonzero = (e: Expression): boolean => Boolean(arithmetic.sign(this.#value(e)));
    const isPositive = (e: Expression): boolean => arithmetic.sign(this.#value(e)) === 1;
    const isNotPositive = (e: Expression): boolean => arithmetic.isNonnegative(arithmetic.negate(this.#value(e)));
    if (isEquality(fact.is)) return fact.not === true && differencesOf(fact).some(isNonzero);
    return fact.not ? positivesOf(fact).some(isNotPositive) : positivesOf(fact).every(isPositive);
  }

  certainlyFails(fact: Fact): boolean {
    return this.certainlyHolds(not(fact));
  }

  /** Whether the sides of each equation have values, which may be equal. */
  mayMeet(equality: Fact): boolean {
    return differencesOf(equality).every(e => this.arithmetic.mayBeZero(this.#value(e)));
  }

  #value(e: Expression): T {
    return interpret(e, this.#domain);
  }
}
