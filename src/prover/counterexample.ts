/** What a figure shows where a claim fails. */
import { measuredText } from '../algebra/decimals.js';
import { holds, valueOf } from '../figure/measure.js';
import { constant, divide, measure, multiply, pointsIn, scalarsIn, sum, writtenDegrees } from '../model/expression.js';
import type { Expression, Unary } from '../model/expression.js';
import { angleTerms, not, type Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import type { Measurement } from '../model/glossary.js';
import { length } from '../model/measures.js';
import type { Notation } from '../model/notation.js';
import { filled, pointPhrase, pointsPhrase } from '../model/phrase.js';
import { isClosed } from '../model/predicates.js';
import { toDegrees } from '../plane/angle.js';
import { circleThrough, distanceToCurve, lineThrough } from '../plane/curve.js';
import type { Counterexample } from './outcome.js';

const turn = (...lines: string[]): Expression => measure('turn', ...lines);
const ratio = (A: string, B: string, C: string, D: string): Expression => divide(length(A, B), length(C, D));

/** The quantities that the fact compares. */
function sidesOf(fact: Fact): Expression[] {
  const { points, values = [] } = fact;
  const [A, B, C, D, E, F, G, H] = points;
  switch (fact.is) {
    case 'coincide':
      return [length(A, B)];
    case 'parallel':
    case 'perpendicular':
      return [turn(A, B, C, D)];
    case 'midpoint':
      return [length(A, B), length(A, C), measure('angle', B, A, C)];
    case 'equalLengths':
      return [length(A, B), length(C, D)];
    case 'lengthRatio':
      return [ratio(A, B, C, D)];
    case 'equalRatios':
      return [ratio(A, B, C, D), ratio(E, F, G, H)];
    case 'equalAngles':
      return [turn(A, B, C, D), turn(E, F, G, H)];
    case 'angleSum':
      return [sum(...angleTerms(fact).map(([times, lines]) => multiply(constant(times), turn(...lines))))];
    case 'similar':
    case 'congruent':
      return [ratio(A, B, D, E), ratio(B, C, E, F), ratio(C, A, F, D)];
    case 'directlySimilar':
    case 'oppositelySimilar':
      return [turn(A, B, A, C), turn(D, E, D, F), turn(B, C, B, A), turn(E, F, E, D)];
    case 'vector':
      return [ratio(A, B, C, D), turn(C, D, A, B)];
    case 'reflection':
      return [length(C, A), length(C, B), turn(A, B, C, D)];
    case 'tangentCircles':
      return [length(A, D), length(B, C), length(E, F)];
    case 'equation':
    case 'less':
      return [...values];
    default:
      return points.length === 3 ? [measure('angle', A, B, C)] : [];
  }
}

const INVERSES: readonly Unary[] = ['asin', 'acos', 'atan'];

/** Whether an expression is an angle, unsigned or directed, or is neither. */
function angleKind(e: Expression): 'angle' | 'turn' | undefined {
  if (e.kind === 'pi') return e.asNumber ? undefined : 'angle';
  if (e.kind === 'measure') return e.measure === 'angle' || e.measure === 'turn' ? e.measure : undefined;
  if (e.kind === 'unary') {
    return e.op === 'negate' || e.op === 'abs' ? angleKind(e.of) : INVERSES.includes(e.op) ? 'angle' : undefined;
  }
  if (e.kind !== 'binary') return undefined;
  return e.op === 'divide' && angleKind(e.right) ? undefined : (angleKind(e.left) ?? angleKind(e.right));
}

const isConstant = (e: Expression): boolean => pointsIn(e).length + scalarsIn(e).length === 0;

/** For a fact that was not typed in a form with measurements of its own. */
function measuredSides(fact: Fact, figure: Figure): Measurement[] {
  const sides = sidesOf(fact);
  const isComparison = fact.is === 'equation' || fact.is === 'less';
  return sides.map(expression => {
    const own = angleKind(expression);
    const isAngle = own !== undefined || (isComparison && isConstant(expression) && sides.some(angleKind));
    return {
      phrase: { kind: 'value', expression },
      kind: own === 'turn' && !isComparison ? 'directed-angle' : isAngle ? 'angle' : 'number',
      size: valueOf(expression, figure),
      isLiteral: expression.kind === 'number' || writtenDegrees(expression) !== undefined
    };
  });
}

/** In degrees for an angle, and from 0 to 180 for a directed one. */
function shownSize({ size, kind }: Measurement): number {
  if (kind === 'number') return size;
  return kind === 'angle' ? toDegrees(size) : ((toDegrees(size) % 180) + 180) % 180;
}

const USUAL_DIGITS = 4;
const MOST_DIGITS = 10;

/** Enough significant digits to show that the first two values differ, if they do. */
function digitsFor([first, second = NaN]: readonly number[]): number {
  const size = Math.floor(Math.log10(Math.max(Math.abs(first), Math.abs(second))));
  // A gap of 0.0001 may come out as 0.0000999.
  const digits = size + 1 - Math.floor(Math.log10(1.1 * Math.abs(first - second)));
  return digits <= MOST_DIGITS ? Math.max(digits, USUAL_DIGITS) : USUAL_DIGITS;
}

function distanceFromCurve(fact: Fact, figure: Figure, notation: Notation): string {
  const base = fact.points.slice(0, fact.is === 'collinear' ? 2 : 3);
  const [a, b, c] = base.map(name => pointAt(figure, name));
  const off = fact.points.find(P => !holds({ ...fact, points: [...base, P] }, figure));
  if (off === undefined) return `${notation.list(base)} lie on one line`;
  const curve = c ? circleThrough(a, b, c) : lineThrough(a, b);
  const distance = measuredText(distanceToCurve(pointAt(figure, off), curve));
  const where = c ? '{base the circle}' : '{base the line}';
  return notation.phrase(
    filled(`{P} is ${distance} away from ${where}`, { P: pointPhrase(off), base: pointsPhrase(base) })
  );
}

function valuesText(fact: Fact, figure: Figure, notation: Notation): string[] {
  const typed = notation.measurements(fact, figure);
  const isTyped = typed.length > 0 && typed.every(({ size }) => Number.isFinite(size));
  if (!isTyped && isClosed(fact) && (fact.is === 'collinear' || fact.is === 'concyclic')) {
    return [distanceFromCurve(fact, figure, notation)];
  }
  const sides = isTyped ? typed : measuredSides(fact, figure);
  const digits = digitsFor(sides.map(shownSize));
  const measured = sides.filter(({ isLiteral }) => !isLiteral);
  const expected = isClosed(fact) && sides.length === 2 ? sides.find(({ isLiteral }) => isLiteral) : undefined;
  const lines = measured.map(side => {
    const unit = side.kind === 'number' ? '' : '°';
    const size = measuredText(shownSize(side), digits) + unit + (expected ? ', not {expected}' : '');
    const template = { text: `{side} = ${size}`, inWords: `{side} is ${size}` };
    return notation.phrase(filled(template, { side: side.phrase, expected: (expected ?? side).phrase }));
  });
  return lines.length > 0 ? lines : [notation.fact(not(fact))];
}

/** The commonest slips: an angle or a ratio written the wrong way round, or the wrong kind of similarity. */
function nearMisses(fact: Fact): Fact[] {
  const { points: p } = fact;
  const pairs = (...order: number[]): Fact => ({ ...fact, points: order.flatMap(i => p.slice(2 * i, 2 * i + 2)) });
  switch (fact.is) {
    case 'equalAngles':
    case 'equalRatios':
      return [pairs(0, 1, 3, 2)];
    case 'lengthRatio':
      return [pairs(1, 0)];
    case 'angleSum':
      return p.length === 4 ? [pairs(1, 0)] : [];
    case 'directlySimilar':
      return [{ ...fact, is: 'oppositelySimilar' }];
    case 'oppositelySimilar':
      return [{ ...fact, is: 'directlySimilar' }];
    case 'similar':
    case 'congruent':
      return ['354', '435', '453', '534', '543'].map(order => ({
        ...fact,
        points: [...`012${order}`].map(i => p[Number(i)])
      }));
    default:
      return [];
  }
}

export function counterexample(facts: readonly Fact[], figure: Figure, notation: Notation): Counterexample {
  const fact = facts.find(claimed => !holds(claimed, figure)) ?? facts[0];
  const other = fact.not ? undefined : nearMisses(fact).find(variant => holds(variant, figure));
  const hint = other && `It holds the other way round: ${notation.fact(other)}.`;
  return { figure, fact, values: valuesText(fact, figure, notation), ...(hint && { hint }) };
}
