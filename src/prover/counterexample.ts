/** What a figure shows where a claim fails. */
import { holds, valueOf } from '../figure/measure.js';
import { constant, divide, measure, multiply, sum, type Expression, type Unary } from '../model/expression.js';
import { angleTerms, type Fact } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { length } from '../model/measures.js';
import type { Notation } from '../model/notation.js';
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
  if (e.kind === 'pi') return 'angle';
  if (e.kind === 'measure') return e.measure === 'angle' || e.measure === 'turn' ? e.measure : undefined;
  if (e.kind === 'unary') {
    return e.op === 'negate' || e.op === 'abs' ? angleKind(e.of) : INVERSES.includes(e.op) ? 'angle' : undefined;
  }
  if (e.kind !== 'binary') return undefined;
  return e.op === 'divide' && angleKind(e.right) ? undefined : (angleKind(e.left) ?? angleKind(e.right));
}

function readings(fact: Fact, figure: Figure, notation: Notation, digits: number): string[] {
  const rounded = (value: number): string => value.toPrecision(digits).replace('-', '−');
  if (!fact.not && (fact.is === 'collinear' || fact.is === 'concyclic')) {
    const base = fact.points.slice(0, fact.is === 'collinear' ? 2 : 3);
    const [a, b, c] = base.map(name => pointAt(figure, name));
    const curve = c ? circleThrough(a, b, c) : lineThrough(a, b);
    const off = fact.points.find(P => !holds({ ...fact, points: [...base, P] }, figure));
    if (off === undefined) return [`${notation.list(base)} lie on one line`];
    const where = `the ${curve.kind} ${notation.name(...base)}`;
    return [`${notation.name(off)} is ${rounded(distanceToCurve(pointAt(figure, off), curve))} away from ${where}`];
  }
  return sidesOf(fact).flatMap(side => {
    const [value, kind] = [valueOf(side, figure), angleKind(side)];
    const degrees = toDegrees(value);
    const isDirected = kind === 'turn' && fact.is !== 'equation';
    const shown = kind ? `${rounded(isDirected ? ((degrees % 180) + 180) % 180 : degrees)}°` : rounded(value);
    const text = notation.expression(side);
    return /^[−\d./()°]+$/.test(text) ? [] : [`${text} = ${shown}`];
  });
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
  const differ = (lines: string[]): boolean => new Set(lines.map(line => line.split(' = ')[1])).size === lines.length;
  const [short, long] = [4, 10].map(digits => readings(fact, figure, notation, digits));
  const other = fact.not ? undefined : nearMisses(fact).find(variant => holds(variant, figure));
  const hint = other && `It holds the other way round: ${notation.fact(other)}.`;
  return { figure, fact, values: differ(short) || !differ(long) ? short : long, ...(hint && { hint }) };
}
