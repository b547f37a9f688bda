/**
 * "Let AD = x": names one unknown, expresses what it can by it, and looks for an equation that fixes it. The unknown is
 * moved a little from its true value. What does not move with it is known, and an equation that then fails fixes it.
 */
import type { Budget } from '../../model/budget.js';
import { AGREES } from '../../plane/tolerances.js';
import type { KnownEquation } from './derivation.js';
import { EFFORT, effortOfLine } from './effort.js';
import type { Knowledge } from './knowledge.js';
import { degreeOf, isMet, polynomialIn } from './numeric.js';
import { equatesTwo } from './quantities.js';

interface Expressed {
  readonly value: number;
  /** Roughly, as a polynomial in the unknown. */
  readonly degree: number;
  /** Only its square is such a polynomial. */
  readonly isRoot: boolean;
  /** The equations that express it, in order. */
  readonly equations: readonly KnownEquation[];
  /** For their lines. */
  readonly effort: number;
  /** With the theorems and values behind them, some perhaps counted twice. */
  readonly estimate: number;
}

const MOVED_BY = 1.0137;
const MOST_LINES = 7;
const HIGHEST_DEGREE = 4;

class Trial {
  readonly #expressed = new Map<number, Expressed>();
  readonly #candidates = new Map<number, Expressed>();
  readonly #lineEfforts = new Map<KnownEquation, number>();

  constructor(
    private readonly knowledge: Knowledge,
    private readonly unknown: number,
    private readonly limit: number
  ) {}

  readonly #valueOf = (quantity: number): number =>
    this.#expressed.get(quantity)?.value ?? this.knowledge.valueIn(quantity);

  readonly #degreeOf = (quantity: number): number => this.#expressed.get(quantity)?.degree ?? 0;

  readonly #isMissing = (quantity: number): boolean =>
    !this.knowledge.isKnown(quantity) && !this.#expressed.has(quantity);

  run(): void {
    const truth = this.knowledge.valueIn(this.unknown);
    const value = Math.abs(truth) < (this.#isLetter(this.unknown) ? 1e-3 : 1e-12) ? MOVED_BY - 1 : truth * MOVED_BY;
    this.#candidates.set(this.unknown, { value, degree: 1, isRoot: false, equations: [], effort: 0, estimate: 0 });
    while (this.#candidates.size > 0) {
      let cheapest: [number, Expressed] | undefined;
      for (const entry of this.#candidates) if (!cheapest || entry[1].estimate < cheapest[1].estimate) cheapest = entry;
      if (!cheapest) return;
      const [quantity, expressed] = cheapest;
      this.#candidates.delete(quantity);
      this.#expressed.set(quantity, expressed);
      for (const equation of this.knowledge.usesOf(quantity)) this.#consider(equation, expressed);
      this.#answerAskers(quantity);
    }
  }

  #isLetter(quantity: number): boolean {
    return this.knowledge.quantities.all[quantity].expression.kind === 'scalar';
  }

  #equationsBehind(quantities: readonly number[]): KnownEquation[] {
    const all: KnownEquation[] = [];
    for (const quantity of quantities) {
      for (const equation of this.#expressed.get(quantity)?.equations ?? [])
        if (!all.includes(equation)) all.push(equation);
    }
    return all;
  }

  #effortOf(equations: readonly KnownEquation[]): number {
    return equations.reduce((sum, equation) => sum + (this.#lineEfforts.get(equation) ?? 0), 0);
  }

  /** A root may stand only where it is squared. An equality of two lengths can be squared as a whole. */
  #hasBareRoot({ terms }: Pick<KnownEquation, 'terms'>): boolean {
    return terms.some(({ factors }) =>
      factors.some(factor => this.#expressed.get(factor)?.isRoot && factors.filter(f => f === factor).length % 2 === 1)
    );
  }

  #consider(equation: KnownEquation, latest: Expressed): void {
    let missing = -1;
    for (const quantity of equation.quantities) {
      if (!this.#isMissing(quantity)) continue;
      if (missing >= 0) return;
      missing = quantity;
    }
    if (latest.equations.at(-1) === equation || (this.#hasBareRoot(equation) && !equatesTwo(equation))) return;
    if (missing >= 0) return this.#express(missing, equation);
    if (isMet(equation.terms, this.#valueOf)) return;
    const behind = this.#equationsBehind(equation.quantities);
    const degree = degreeOf(equation.terms, this.#degreeOf);
    if (behind.length === 0 || degree > HIGHEST_DEGREE) return;
    const effort = this.#effortOf(behind) + EFFORT.unknown + EFFORT.quadratic * Math.max(0, degree - 1.5);
    this.knowledge.offerSolved(this.knowledge.needValue(this.unknown), [...behind, equation], effort);
  }

  #express(quantity: number, equation: KnownEquation): void {
    const { knowledge } = this;
    const [constant, linear, square, ...higher] = polynomialIn(quantity, equation.terms, this.#valueOf);
    const truth = knowledge.valueIn(quantity);
    const isSquared = square !== undefined;
    if (linear === undefined || higher.length > 0 || (isSquared && (linear !== 0 || truth <= 0))) return;
    const value = isSquared ? Math.sqrt(-constant / square) : -constant / linear;
    const behind = this.#equationsBehind(equation.quantities);
    if (!Number.isFinite(value) || behind.length >= MOST_LINES) return;

    const equations = [...behind, equation];
    const line = effortOfLine(equation, quantity, equation.quantities.some(knowledge.isKnown));
    const effort = this.#effortOf(behind) + line;
    if (Math.abs(value - truth) <= (AGREES / 10) * Math.abs(truth) + 1e-12) {
      return knowledge.offerSolved(knowledge.needValue(quantity), equations, effort + 0.1);
    }

    // An unknown that has a letter is the one to express others by.
    if (this.#isLetter(quantity) && !this.#isLetter(this.unknown)) return;
    const estimate = this.#estimate(equation) + line;
    if (estimate > this.limit || estimate >= (this.#candidates.get(quantity)?.estimate ?? Infinity)) return;
    const isProportional = Math.abs(value / truth - MOVED_BY) < AGREES;
    const dividesBy = degreeOf(
      equation.terms.filter(({ factors }) => factors.includes(quantity)),
      this.#degreeOf
    );
    const written = (degreeOf(equation.terms, this.#degreeOf) + dividesBy / 2) / (isSquared ? 2 : 1);
    const degree = isProportional ? 1 : written;
    if (degree > HIGHEST_DEGREE / 2 || (knowledge.quantities.all[quantity].kind === 'function' && degree > 1)) return;
    this.#lineEfforts.set(equation, line);
    this.#candidates.set(quantity, {
      value,
      degree,
      isRoot: (isSquared && !isProportional) || this.#hasBareRoot(equation),
      equations,
      effort,
      estimate
    });
  }

  #estimate({ derivation, quantities }: KnownEquation): number {
    let dearest = derivation.total;
    let rest = 0;
    for (const quantity of quantities) {
      const expressed = this.#expressed.get(quantity);
      if (expressed) rest = Math.max(rest, expressed.estimate);
      else dearest = Math.max(dearest, this.knowledge.needValue(quantity).derivation?.total ?? 0);
    }
    return dearest + rest;
  }

  #answerAskers(quantity: number): void {
    for (const asked of this.knowledge.askersOf(quantity)) {
      if (asked.derivation || !asked.wanted || !('equation' in asked.wanted)) continue;
      const { equation } = asked.wanted;
      if (equation.quantities.some(this.#isMissing) || !isMet(equation.terms, this.#valueOf)) continue;
      const behind = this.#equationsBehind(equation.quantities);
      const theorems = behind.filter(({ derivation }) => derivation.total > 0).length;
      this.knowledge.offerSolved(asked, behind, theorems === 0 ? 0.01 * behind.length : this.#effortOf(behind) + 0.3);
    }
  }
}

/** Offers all that can be found by naming one unknown, at a total of about `limit` or less. */
export function tryEachUnknown(knowledge: Knowledge, limit: number, budget: Budget): void {
  for (const { id, kind } of [...knowledge.quantities.all]) {
    const isUseful = kind !== 'compound' && !knowledge.isKnown(id) && knowledge.usesOf(id).length > 0;
    if (!isUseful) continue;
    budget.check();
    new Trial(knowledge, id, limit).run();
  }
}
