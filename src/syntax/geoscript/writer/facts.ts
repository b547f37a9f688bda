/** Each fact as a rule or a claim that reads back as the same fact, or an equivalent one. */
import { rationalValue, type Expression } from '../../../model/expression.js';
import { angleTerms, type Fact } from '../../../model/fact.js';
import { LIMITS } from '../../../model/limits.js';
import { ANGLE } from '../meaning/units.js';
import { agreeing, inUnit, phraseOf } from './expressions.js';
import type { Spelling } from './spelling.js';

/** The predicate's name, and how many points run together in each argument, the last size repeating. */
const PREDICATE_FORMS: Partial<Record<Fact['is'], readonly [string, ...number[]]>> = {
  collinear: ['collinear', 1],
  concyclic: ['concyclic', 1],
  parallel: ['parallel', 2],
  perpendicular: ['perpendicular', 2],
  midpoint: ['midpoint', 1, 2],
  equalRatios: ['equal_ratios', 2],
  similar: ['similar', 3],
  directlySimilar: ['directly_similar', 3],
  oppositelySimilar: ['oppositely_similar', 3],
  congruent: ['congruent', 3],
  sameDirection: ['same_direction', 2],
  sameSide: ['same_side', 1, 1, 2],
  oppositeSides: ['opposite_sides', 1, 1, 2],
  counterclockwise: ['counterclockwise', 3],
  sameOrientation: ['same_orientation', 3],
  oppositeOrientation: ['opposite_orientation', 3],
  inside: ['inside', 1, 3],
  insidePolygon: ['inside', 1, Infinity],
  outsidePolygon: ['outside', 1, Infinity],
  simplePolygon: ['counterclockwise', Infinity]
};

export function directedAngle([A, B, C, D]: readonly string[], s: Spelling): string {
  const vertex = [A, B].find(P => P === C || P === D);
  if (vertex === undefined) return `directed_angle(${s.runs([A, B, C, D], 2)})`;
  return `directed_angle(${s.run(A === vertex ? B : A, vertex, C === vertex ? D : C)})`;
}

function angleSumSides(fact: Fact, total: Expression, s: Spelling): string[] | undefined {
  const terms = angleTerms(fact);
  if (terms.some(([times]) => times === 0 || Math.abs(times) > LIMITS.exponent)) return undefined;
  const written = terms.map(([times, lines], i) => {
    const sign = times < 0 ? (i ? ' - ' : '-') : i ? ' + ' : '';
    return `${sign}${Math.abs(times) === 1 ? '' : `${Math.abs(times)} * `}${directedAngle(lines, s)}`;
  });
  return [written.join(''), rationalValue(total)?.equals(0) ? '0°' : inUnit(phraseOf(total, s), ANGLE).text];
}

function sidesOf(fact: Fact, s: Spelling): string[] | undefined {
  const { points, values = [] } = fact;
  const segments = (): string[] => [s.run(...points.slice(0, 2)), s.run(...points.slice(2))];
  switch (fact.is) {
    case 'coincide':
      return points.map(P => s.point(P));
    case 'equalLengths':
      return segments();
    case 'lengthRatio':
      return rationalValue(values[0])?.gt(0)
        ? [segments()[0], `${phraseOf(values[0], s).text} * ${segments()[1]}`]
        : undefined;
    case 'equalAngles':
      return [directedAngle(points, s), directedAngle(points.slice(4), s)];
    case 'angleSum':
      return angleSumSides(fact, values[values.length - 1], s);
    case 'equation':
    case 'less':
      return agreeing(phraseOf(values[0], s), phraseOf(values[1], s)).map(({ text }) => text);
    default:
      return undefined;
  }
}

export const argumentsText = (points: readonly string[], values: readonly Expression[] = [], s: Spelling): string =>
  [...points.map(P => s.point(P)), ...values.map(value => phraseOf(value, s).text).map(asNumber)].join(', ');

/** Among points, a bare AB would be two more of them. */
const asNumber = (text: string): string => (/^([A-Z][\w']*|&\([^()]*\))$/.test(text) ? `dst(${text})` : text);

function predicateText({ is, points, values }: Fact, s: Spelling): string {
  if (is === 'acute' || is === 'obtuse') return `${is}(angle(${s.run(...points)}))`;
  const [name, ...sizes] = PREDICATE_FORMS[is] ?? [];
  if (!name) return `fact(${is}, ${argumentsText(points, values, s)})`;
  const groups: string[] = [];
  for (let next = 0; next < points.length;) {
    const size = sizes[Math.min(groups.length, sizes.length - 1)];
    const group = points.slice(next, next + size);
    next += size;
    groups.push(group.length === 1 ? s.list(group) : s.run(...group));
  }
  return `${name}(${groups.join(', ')})`;
}

export function factText(fact: Fact, s: Spelling): string {
  const [asserted, negated] = fact.is === 'less' ? [' < ', ' >= '] : [' = ', ' != '];
  return sidesOf(fact, s)?.join(fact.not ? negated : asserted) ?? (fact.not ? '!' : '') + predicateText(fact, s);
}
