/** The replay of a school solution. A step is an instance of a theorem, or a line of arithmetic. */
import { TooLarge } from '../../algebra/too-large.js';
import type { ArithmeticStep, InverseStep, SchoolStep, TheoremStep } from '../../model/certificates/school.js';
import { apply, degrees, subtract, type Expression } from '../../model/expression.js';
import { acute, equation, obtuse, type Fact } from '../../model/fact.js';
import { instanceOf, type LemmaTable } from '../../model/lemma.js';
import { presumptionsOf, type Sides } from '../../model/predicates.js';
import { factKey } from '../../model/symmetry.js';
import type { Assumptions } from '../assumptions.js';
import { InvalidStep } from '../refusal.js';
import { piecesOf } from '../deduce/replay.js';
import { isUnsignedAngle } from './atoms.js';
import { Definedness } from './definedness.js';
import { NormalForms, sidesOf } from './normal-form.js';
import { weakSignOf } from './signs.js';
import { DivisionByZero } from './symbolic.js';

class Replay {
  readonly facts: Fact[] = [];
  readonly #forms = new NormalForms();
  readonly #equations: Sides[] = [];
  readonly #definedness = new Definedness(this.#forms, this.#equations);

  constructor(
    private readonly lemmas: LemmaTable,
    private readonly assumptions: Assumptions
  ) {}

  take(step: SchoolStep): void {
    const fact = this.#conclusionOf(step);
    const sides = sidesOf(fact);
    for (const side of sides ?? []) {
      if ('given' in step || 'theorem' in step) this.#definedness.takeRootsIn(side);
      this.#define(side);
    }
    if (sides) this.#equations.push(sides);
    this.facts.push(fact);
  }

  /** Whether the known fact says what the wanted one does. */
  says(known: Fact, wanted: Fact): boolean {
    if (factKey(known) === factKey(wanted)) return true;
    if (known.is === 'similar' && wanted.is === 'similar') {
      if (factKey({ ...known, is: 'congruent' }) !== factKey({ ...wanted, is: 'congruent' })) return false;
      // The order of the corners matters only if a triangle is flat.
      this.assumptions.assume(...presumptionsOf(known));
      return true;
    }
    const [first, second] = [sidesOf(known), sidesOf(wanted)];
    if (!first || !second) return false;
    const [a, b] = [this.#forms.difference(first), this.#forms.difference(second)];
    if (!a.equals(b) && !a.equals(b.negated())) return false;
    for (const side of second) this.#define(side);
    return true;
  }

  #conclusionOf(step: SchoolStep): Fact {
    if ('given' in step) return this.#hypothesis(step.given);
    if ('theorem' in step) return this.#instance(step);
    return 'follows' in step ? this.#arithmetic(step) : this.#inverse(step);
  }

  #earlier(index: number): Fact {
    if (index >= this.facts.length) throw new InvalidStep('cites-no-step');
    return this.facts[index];
  }

  #earlierEquation(index: number): Sides {
    const sides = sidesOf(this.#earlier(index));
    if (!sides) throw new InvalidStep('cites-no-equality');
    return sides;
  }

  #define(e: Expression): void {
    this.assumptions.assume(...this.#definedness.conditionsFor(e));
  }

  #hypothesis(fact: Fact): Fact {
    if (fact.not) throw new InvalidStep('not-an-equality');
    this.assumptions.given(fact);
    return fact;
  }

  #instance({ theorem, points, values = [], from, conclusion = 0 }: TheoremStep): Fact {
    const lemma = this.lemmas(theorem);
    if (!lemma) throw new InvalidStep('no-such-theorem');
    const fits = points.length === lemma.points.length && values.length === lemma.scalars.length;
    if (!fits || from.length !== lemma.given.length || conclusion >= lemma.concludes.length) {
      throw new InvalidStep('wrong-arguments');
    }
    const here = (fact: Fact): Fact => instanceOf(lemma, fact, points, values);
    for (const value of values) this.#define(value);
    lemma.given.forEach((hypothesis, i) => {
      if (!this.establishes([this.#earlier(from[i])], here(hypothesis))) {
        throw new InvalidStep('premise-not-known');
      }
    });
    this.assumptions.assume(...lemma.provided.map(here));
    return here(lemma.concludes[conclusion]);
  }

  /** Many points on a line or a circle count as a fact about each further point. */
  establishes(known: readonly Fact[], wanted: Fact): boolean {
    const pieces = known.flatMap(piecesOf);
    return piecesOf(wanted).every(piece => pieces.some(fact => this.says(fact, piece)));
  }

  #arithmetic({ follows, substituting, from, times, squared }: ArithmeticStep): Fact {
    const substitutions = substituting.map(index => this.#earlierEquation(index));
    let gap = this.#forms.difference(follows, substitutions).raised(squared ? 2 : 1);
    if (from !== undefined) {
      const zero = this.#forms.difference(this.#earlierEquation(from), substitutions);
      if (times) this.#define(times);
      gap = gap.minus(times ? zero.times(this.#forms.substituted(times, substitutions)) : zero);
    }
    if (!gap.isZero) throw new InvalidStep('wrong-arithmetic');
    return equation(...follows);
  }

  /** The cosine and the tangent take no value twice between 0° and 180°, and the sine none on one side of 90°. */
  #inverse({ size, from }: InverseStep): Fact {
    const [ratio, value] = this.#earlierEquation(from);
    if (ratio.kind !== 'unary' || !['sin', 'cos', 'tan'].includes(ratio.op) || !isUnsignedAngle(ratio.of)) {
      throw new InvalidStep('cites-no-ratio');
    }
    const beyond = (bound: number): number => {
      const gap = this.#forms.of(subtract(size, degrees(bound)));
      return gap.isConstant ? weakSignOf(gap.top) * weakSignOf(gap.bottom) : 0;
    };
    this.#define(apply(ratio.op, size));
    if (beyond(0) <= 0 || beyond(180) >= 0 || !this.#forms.difference([apply(ratio.op, size), value]).isZero) {
      throw new InvalidStep('wrong-angle');
    }
    if (ratio.op === 'sin' && !this.#forms.difference([size, degrees(90)]).isZero) {
      const [A, B, C] = ratio.of.points;
      if (beyond(90) === 0) throw new InvalidStep('wrong-angle');
      this.assumptions.assume(beyond(90) < 0 ? acute(A, B, C) : obtuse(A, B, C));
    }
    return equation(ratio.of, size);
  }
}

/** Returns only if the steps establish every goal. */
export function replaySchool(
  steps: readonly SchoolStep[],
  goals: readonly Fact[],
  lemmas: LemmaTable,
  assumptions: Assumptions
): void {
  const replay = new Replay(lemmas, assumptions);
  try {
    steps.forEach((step, index) => {
      assumptions.step = index;
      replay.take(step);
    });
    assumptions.step = undefined;
    const latestFirst = replay.facts.toReversed();
    if (goals.every(goal => replay.establishes(latestFirst, goal))) return;
  } catch (error) {
    if (error instanceof DivisionByZero) throw new InvalidStep('division-by-zero');
    throw error instanceof TooLarge ? new InvalidStep({ code: 'too-large', excess: error.excess }) : error;
  }
  throw new InvalidStep('goal-not-reached');
}
