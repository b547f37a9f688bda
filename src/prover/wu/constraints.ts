/** Lemmas that carry a hypothesis back to earlier points, or rid it of factors that do not vanish in the figure. */
import { Polynomial } from '../../algebra/polynomial.js';
import { eliminate, type PolynomialMultiple } from '../../algebra/elimination.js';
import { meterUpTo } from '../../checker/wu/replay.js';
import { pairsOf } from '../../collections/lists.js';
import { multiply, ONE, power, ZERO, type Expression } from '../../model/expression.js';
import {
  allDistinct,
  concyclic,
  equalLengths,
  equation as equal,
  not,
  parallel,
  perpendicular,
  type Fact
} from '../../model/fact.js';
import { differencesOf } from '../../model/predicates.js';
import { under, type CertificateDraft } from './draft.js';
import { equationFrom, type HypothesisEquation } from './equations.js';
import { asProduct } from './factors.js';
import { dividedOut, LocalFrame } from './local-frame.js';
import { attempted, Obstacle } from './obstacle.js';
import { quantityOf, segmentsIn, triplesOf, uniqueSegments } from './quantities.js';

const MOST_WORK = 2_000_000;

/** A polynomial that is zero in the figure, taken apart. */
interface Factored {
  readonly zero: Expression;
  readonly exponent: number;
  /** What keeps the other factors from zero. */
  readonly conditions: readonly Fact[];
  readonly isSimpler: boolean;
}

/** A factor whose vanishing is a simple fact of the figure, with its multiplicity and the cofactor. */
function simpleFactor(
  polynomial: Polynomial,
  frame: LocalFrame,
  draft: CertificateDraft
): [Expression, number, Polynomial] | undefined {
  const points = frame.points.slice(-6);
  const facts = [
    ...pairsOf(pairsOf(points)).flatMap(([a, b]) => [equalLengths, parallel, perpendicular].map(kind => kind(a, b))),
    ...triplesOf(points.slice(0, -1)).map(three => concyclic(...three, ...points.slice(-1)))
  ];
  for (const zero of facts.filter(fact => draft.holds(fact)).flatMap(differencesOf)) {
    const factor = attempted(() => frame.polynomialOf(zero));
    if (!factor) continue;
    const { rest, count } = dividedOut(polynomial, factor);
    if (count > 0 && (rest.isConstant || draft.mayAssume(not(equal(frame.inMeasures(rest), ZERO))))) {
      return [zero, count, rest];
    }
  }
  return undefined;
}

function factored(
  polynomial: Polynomial,
  frame: LocalFrame,
  passed: readonly string[],
  draft: CertificateDraft
): Factored {
  const isNear = (P: string): boolean => frame.points.includes(P) || passed.includes(P);
  const named = uniqueSegments(draft.used.flatMap(segmentsIn).filter(segment => segment.every(isNear)));
  const { rest, factors } = frame.factored(polynomial, named);
  if (rest.isConstant) throw new Obstacle('it holds only in a degenerate figure');
  const root = rest.primitive().squareRoot();
  const [simple, count = 1, other] = simpleFactor(root ?? rest, frame, draft) ?? [];
  return {
    zero: simple ?? frame.inMeasures(root ?? rest),
    exponent: root ? 2 * count : count,
    conditions: other && !other.isConstant ? [...factors, not(equal(frame.inMeasures(other), ZERO))] : factors,
    isSimpler: Boolean(root ?? simple) || factors.length > 0
  };
}

/** `times` the equation is the factored polynomial, but for powers of lengths and of the initials of `passed`. */
function lemmaFrom(
  equation: HypothesisEquation,
  times: Expression,
  parts: Factored,
  frame: LocalFrame,
  passed: readonly string[],
  draft: CertificateDraft
): HypothesisEquation {
  const { zero, exponent, conditions } = parts;
  const initials = draft.steps.flatMap(step =>
    step.kind === 'point' && passed.includes(step.point) ? (step.conditions ?? []) : []
  );
  const lengths = allDistinct(frame.points);
  const [whole, part] = [multiply(times, equation.zero), power(zero, exponent)].map(e => draft.value(e));
  const ratio = asProduct(draft.field.divide(whole, part), [...conditions, ...initials, ...lengths], draft);
  if (!ratio) throw new Obstacle('it could not be carried back to earlier points');
  const step = {
    zero,
    ...(exponent > 1 && { power: exponent }),
    nonzero: ratio.value,
    terms: [{ times, source: equation.source }]
  };
  return equationFrom({ lemma: draft.write({ kind: 'lemma', ...step, ...under(ratio.conditions) }) }, zero);
}

/** The factor of the equation that vanishes in the figure, if it has others. */
export function factorOf(
  equation: HypothesisEquation,
  points: readonly string[],
  draft: CertificateDraft
): HypothesisEquation | undefined {
  const frame = new LocalFrame(draft, points);
  const parts = factored(frame.polynomialOf(equation.zero), frame, [], draft);
  return parts.isSimpler ? lemmaFrom(equation, ONE, parts, frame, [], draft) : undefined;
}

/** The equation in the given points alone. The `passed` points, which it is rid of, are rational in those. */
export function eliminated(
  equation: HypothesisEquation,
  points: readonly string[],
  passed: readonly string[],
  draft: CertificateDraft
): HypothesisEquation {
  const frame = new LocalFrame(draft, points);
  return lemmaFrom(
    equation,
    ONE,
    factored(frame.polynomialOf(equation.zero), frame, passed, draft),
    frame,
    passed,
    draft
  );
}

/** The equation with a point eliminated that is one of several common points of its two curves. */
export function resultant(
  equation: HypothesisEquation,
  point: string,
  curves: readonly HypothesisEquation[],
  draft: CertificateDraft
): HypothesisEquation {
  const near = new Set([equation, ...curves].flatMap(({ points }) => points));
  const frame = new LocalFrame(draft, [...[...draft.placed].filter(P => P !== point && near.has(P)), point]);
  const meter = meterUpTo(MOST_WORK, () => draft.task.budget.check());
  let result: PolynomialMultiple = { polynomial: frame.polynomialOf(equation.zero), times: Polynomial.ONE };
  let system = curves.map(({ zero }) => ({ polynomial: frame.polynomialOf(zero), times: Polynomial.ZERO }));
  for (const variable of frame.variablesOf(point).reverse()) {
    const degree = ({ polynomial }: PolynomialMultiple): number => polynomial.coefficientsIn(variable).length - 1;
    const [pivot] = system.filter(curve => degree(curve) > 0).sort((p, q) => degree(p) - degree(q));
    if (!pivot) continue;
    result = eliminate(result, pivot, variable, meter);
    system = system.filter(curve => curve !== pivot).map(curve => eliminate(curve, pivot, variable, meter));
  }
  const parts = factored(result.polynomial, frame, [], draft);
  const times = frame.inMeasures(result.times);
  // It vanishes where the equation is met by another of the point's places.
  draft.lastResorts.push(quantityOf(not(equal(times, ZERO))));
  return lemmaFrom(equation, times, parts, frame, [], draft);
}
