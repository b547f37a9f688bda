/** Equations among angles: how they become algebraic, and what they need to be read off the figure. */
import { isInteger } from '../../algebra/rational.js';
import { angleMultiplier, keepWithinTurn, linearForm, type AngleMultiple } from '../../checker/wu/angles.js';
import { Premises } from '../../checker/wu/premises.js';
import type { Source } from '../../model/certificates/wu.js';
import {
  apply,
  constant,
  divide,
  expressionKey,
  measure,
  multipleOfPi,
  multiply,
  ONE,
  parts,
  subtract,
  add,
  ZERO,
  type Expression
} from '../../model/expression.js';
import { counterclockwise, less, noncollinear, type Angle, type Fact, type Triple } from '../../model/fact.js';
import { positivesOf } from '../../model/predicates.js';
import { under, type CertificateDraft } from './draft.js';
import type { HypothesisEquation } from './equations.js';
import { triplesOf, type NonzeroQuantity } from './quantities.js';
import { orientations } from './signs.js';

export const isAngle = (e: Expression): boolean =>
  e.kind === 'measure' && (e.measure === 'angle' || e.measure === 'turn');

export const isRight = (e: Expression): boolean => (multipleOfPi(e)?.d ?? 3n) <= 2n;

export const combination = (terms: readonly AngleMultiple[]): Expression =>
  terms.reduce(
    (total, { times, of }) => (times.s < 0n ? subtract : add)(total, multiply(constant(times.abs()), of)),
    ZERO
  );

/** The two vectors of a measured angle and, if it is unsigned, the triangle whose orientation it ignores. */
export function cornerOf(angle: Expression): { sides: Angle; triangle?: Triple } {
  const [P, Q, R, S] = angle.kind === 'measure' ? angle.points : [];
  return S === undefined ? { sides: [Q, P, Q, R], triangle: [Q, P, R] } : { sides: [P, Q, R, S] };
}

const trianglesIn = (e: Expression): Triple[] =>
  parts(e)
    .filter(isAngle)
    .map(angle => cornerOf(angle).triangle)
    .filter(triangle => triangle !== undefined);

const crossOf = ([A, B, C]: Triple): Expression => measure('cross', A, B, A, C);

/**
 * Restates an equation among angles as "the sine of a whole multiple of it is zero". Any other equation is left as it
 * is. A fraction of an angle that an earlier equation also has is eliminated by that one, so it needs no second root.
 */
export function asSine({ source, zero }: HypothesisEquation, draft: CertificateDraft): Source {
  const terms = linearForm(zero);
  const multiplier = angleMultiplier(terms);
  if (multiplier === undefined) return source;
  const part = terms.find(({ times, of }) => isAngle(of) && !isInteger(times));
  for (const earlier of part ? draft.angleEquations : []) {
    const same = linearForm(earlier.zero).find(({ of }) => part && expressionKey(of) === expressionKey(part.of));
    const times = part && same && constant(part.times.div(same.times).neg());
    const rest = times && linearForm(add(zero, multiply(times, earlier.zero)));
    if (!times || !rest || angleMultiplier(rest) !== 1n) continue;
    const sources = [
      { times: ONE, source },
      { times, source: earlier.source }
    ];
    return { lemma: draft.write({ kind: 'lemma', zero: combination(rest), nonzero: ONE, terms: sources }), sine: 1 };
  }
  return { ...source, sine: Number(multiplier) };
}

/**
 * The orientations of the angles of one equation: if possible relative to one of them, so as to allow a mirror image.
 */
export class RelativeOrientations {
  readonly #reference?: Triple;

  constructor(
    e: Expression,
    involves: (e: Expression) => boolean,
    private readonly draft: CertificateDraft
  ) {
    const isProper = (triangle: Triple): boolean => draft.holds(noncollinear(...triangle));
    const isEarlier = (triangle: Triple): boolean => !involves(crossOf(triangle));
    const own = trianglesIn(e).filter(isProper);
    const rest =
      e.kind === 'unary' && e.op === 'sin' ? combination(linearForm(e.of).filter(({ of }) => !isAngle(of))) : ZERO;
    // With a constant angle, the sense of the whole matters, and must be known before the unknown point is.
    const others = isRight(rest)
      ? own
      : triplesOf([...draft.placed].slice(0, 8))
          .filter(isEarlier)
          .filter(isProper);
    const reference = own.find(isEarlier) ?? others.at(0);
    if (reference && !draft.system.premises.has(this.#sense(reference))) this.#reference = reference;
  }

  /** The reference's own orientation, 1 or −1, if there is a reference. */
  get unit(): Expression | undefined {
    return this.#reference && divide(crossOf(this.#reference), apply('abs', crossOf(this.#reference)));
  }

  /** The triangle's orientation relative to `unit`, which is recorded as a condition. A flat triangle has none. */
  signOf(triangle: Triple): number | undefined {
    const { draft } = this;
    const reference = this.#reference;
    if (!draft.holds(noncollinear(...triangle))) return undefined;
    const fact =
      (reference && orientations(triangle, reference).find(choice => draft.holds(choice))) ?? this.#sense(triangle);
    if (!reference) draft.write({ kind: 'root', positive: positivesOf(fact)[0], conditions: [fact] });
    else {
      const size = apply('abs', crossOf(reference));
      draft.used.push(size);
      if (triangle.some(P => !reference.includes(P))) {
        draft.write({
          kind: 'root',
          positive: divide(positivesOf(fact)[0], size),
          ...under([fact, noncollinear(...reference)])
        });
      }
    }
    const isPositive = (some: Triple | undefined): boolean => !some || draft.holds(counterclockwise(...some));
    return isPositive(triangle) === isPositive(reference) ? 1 : -1;
  }

  #sense(triangle: Triple): Fact {
    const [A, B, C] = triangle.toSorted();
    return this.draft.holds(counterclockwise(A, B, C)) ? counterclockwise(A, B, C) : counterclockwise(A, C, B);
  }
}

/** For an equation among angles, a quantity that is zero where its sides differ by 180°. */
export function againstHalfTurn(difference: Expression): NonzeroQuantity[] {
  const multiplier = angleMultiplier(linearForm(difference));
  const cosine = multiplier && apply('cos', multiply(constant(multiplier), difference));
  return cosine ? [{ value: add(ONE, cosine), conditions: [less(ZERO, cosine)] }] : [];
}

/** The condition that one of the goal's angles is not flat, if their sum could otherwise reach a full turn. */
export function conditionsForRange(difference: Expression, draft: CertificateDraft): Fact[] {
  const multiplier = angleMultiplier(linearForm(difference));
  const suffices = (conditions: Fact[]): boolean => {
    const taken: Fact[] = [];
    const premises = new Premises({ given: () => undefined, assume: (...facts) => void taken.push(...facts) });
    premises.assume(...conditions);
    if (multiplier) keepWithinTurn(multiply(constant(multiplier), difference), premises);
    return taken.length === conditions.length;
  };
  const proper = trianglesIn(difference)
    .map(triangle => noncollinear(...triangle))
    .filter(fact => draft.holds(fact));
  return [[], proper.slice(0, 1)].find(suffices) ?? [];
}
