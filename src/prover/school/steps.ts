/** A certificate as it is being written: its steps, and the fact that each establishes. */
import { NormalForms, sidesOf } from '../../checker/school/normal-form.js';
import { Quotient } from '../../checker/school/symbolic.js';
import { valueOf } from '../../figure/measure.js';
import type { Figure } from '../../model/figure.js';
import type { SchoolStep } from '../../model/certificates/school.js';
import { expressionKey, type Expression } from '../../model/expression.js';
import { equation, type Fact } from '../../model/fact.js';
import { instanceOf, type Lemma } from '../../model/lemma.js';
import type { Sides } from '../../model/predicates.js';
import { exactQuotient, variablesIn } from './exact/polynomials.js';

/** The algebra is beyond what a solution can show. */
export class Unsolvable extends Error {}

export interface Working {
  readonly from?: number;
  readonly substituting?: readonly number[];
  readonly quiet?: boolean;
  /** Writes what is divided by, where there is a way that shows it not to be zero. */
  readonly divisor?: (value: Quotient) => Expression | undefined;
}

const sidesKey = (sides: Sides): string => sides.map(expressionKey).join(' = ');

export class SolutionSteps {
  readonly steps: SchoolStep[] = [];
  readonly facts: Fact[] = [];
  readonly forms = new NormalForms();
  readonly #keys: string[] = [];

  constructor(private readonly figure: Figure) {}

  /** A step that has been taken before is not taken again. */
  add(step: SchoolStep, fact: Fact): number {
    const key = JSON.stringify(step);
    const known = this.#keys.indexOf(key);
    if (known >= 0) return known;
    this.#keys.push(key);
    this.facts.push(fact);
    return this.steps.push(step) - 1;
  }

  /** Takes back every step after so many. */
  truncate(count: number): void {
    this.steps.length = this.facts.length = this.#keys.length = count;
  }

  given(fact: Fact): number {
    return this.add({ given: fact, quiet: true }, fact);
  }

  /** A quiet instance of a theorem that has one conclusion. */
  cite(theorem: string, lemma: Lemma, points: readonly string[], from: readonly number[]): number {
    return this.add({ theorem, points, from, quiet: true }, instanceOf(lemma, lemma.concludes[0], points));
  }

  sidesAt(step: number): Sides {
    const sides = sidesOf(this.facts[step]);
    if (!sides) throw new Unsolvable();
    return sides;
  }

  /** Whether the step has a line of its own, and is this equation or its mirror image. */
  showsJust(step: number, sides: Sides): boolean {
    const [said, wanted] = [this.sidesAt(step), sides].map(both =>
      both
        .map(side => this.forms.of(side).key)
        .sort()
        .join('=')
    );
    return !this.steps[step].quiet && said === wanted;
  }

  /** A line of arithmetic, with the factor that the checker needs in order to follow it. */
  derive(follows: Sides, { from, substituting = [], quiet = false, divisor }: Working): number {
    const isRepeat = from !== undefined && quiet && sidesKey(this.sidesAt(from)) === sidesKey(follows);
    if (isRepeat) return from;
    const substitutions = substituting.map(step => this.sidesAt(step));
    const gap = this.forms.difference(follows, substitutions);
    const step = { follows, substituting, ...(quiet && { quiet }) };
    if (gap.isZero)
      return this.add(from === undefined ? step : { ...step, from, times: gap.expression }, equation(...follows));
    if (from === undefined) throw new Unsolvable();
    const known = this.forms.difference(this.sidesAt(from), substitutions);
    const squared = !known.isZero && exactQuotient(known.top, gap.raised(2).top) !== undefined;
    const times = factorBetween(squared ? gap.raised(2) : gap, known, divisor);
    if (times && !Number.isFinite(valueOf(times, this.figure))) throw new Unsolvable();
    return this.add({ ...step, from, ...(times && { times }), ...(squared && { squared }) }, equation(...follows));
  }
}

/** What the known difference is multiplied by to give the wanted one; nothing for 1. */
function factorBetween(wanted: Quotient, known: Quotient, divisor: Working['divisor']): Expression | undefined {
  if (known.isZero) throw new Unsolvable();
  if (wanted.equals(known)) return undefined;
  const bottoms = Quotient.of(known.bottom, wanted.bottom);
  const cofactor = exactQuotient(known.top, wanted.top);
  const multiple = cofactor ? undefined : exactQuotient(wanted.top, known.top);
  if (multiple) return multiple.times(bottoms).expression;
  if (!cofactor) throw new Unsolvable();
  const safer = variablesIn(cofactor).length > 0 ? divisor?.(cofactor) : undefined;
  return safer
    ? { kind: 'binary', op: 'divide', left: bottoms.expression, right: safer }
    : bottoms.over(cofactor).expression;
}
