/** Each kind of fact, and its denial, in words and symbols. */
import { expressionKey, multipleOfPi, rationalValue, type Expression } from './expression.js';
import { angleTerms, type Angle, type Fact } from './fact.js';
import type { Notation } from './notation.js';

function angleSumWords(fact: Fact, total: Expression, n: Notation, equals: string): string {
  const side = (terms: readonly (readonly [number, Angle])[]): string =>
    terms
      .map(([times, lines], i) => {
        const sign = times < 0 ? (i ? ' − ' : '−') : i ? ' + ' : '';
        return `${sign}${Math.abs(times) === 1 ? '' : Math.abs(times)}${n.angle(lines)}`;
      })
      .join('');
  const terms = angleTerms(fact);
  const isZero = multipleOfPi(total)?.equals(0);
  const added = terms.filter(([times]) => times >= 0);
  const taken = terms.filter(([times]) => times < 0).map(([times, lines]) => [-times, lines] as const);
  if (isZero && added.length > 0 && taken.length > 0) return `${side(added)} ${equals} ${side(taken)}`;
  return `${side(terms)} ${equals} ${isZero ? '0°' : n.expression(total)}`;
}

function vectorWords(a: string, b: string, [re, im]: readonly Expression[], n: Notation, equals: string): string {
  const times = (factor: Expression): string => (expressionKey(factor) === '1' ? '' : `${n.factor(factor)} · `);
  if (rationalValue(im)?.equals(0)) return `${a} ${equals} ${times(re)}${b} as vectors`;
  if (rationalValue(re)?.equals(0)) return `${a} ${equals} ${times(im)}${b} turned by 90°, as vectors`;
  return `${a} ${equals} (${n.expression(re)} + ${times(im)}i) · ${b} as vectors`;
}

export function wordsFor(fact: Fact, n: Notation): string {
  const { points, values = [] } = fact;
  const either = (asserted: string, denied: string): string => (fact.not ? denied : asserted);
  const [is, are, equals] = [either('is', 'is not'), either('are', 'are not'), either('=', '≠')];
  const run = (from: number, count: number): string => n.name(...points.slice(from, from + count));
  const [first, second, third] = [0, 1, 2].map(i => run(i, 1));
  const [a, b, c, d] = [0, 2, 4, 6].map(i => run(i, 2));
  const [s, t] = [`△${run(0, 3)}`, `△${run(3, 3)}`];
  const circle = (i: number): string => `centre ${run(i, 1)} and radius ${run(i + 1, 2)}`;
  switch (fact.is) {
    case 'coincide':
      return `${first} and ${second} ${either('coincide', 'are distinct')}`;
    case 'collinear':
    case 'concyclic':
      return `${n.list(points)} ${are} ${fact.is}`;
    case 'parallel':
      return either(`${a} ∥ ${b}`, `${a} is not parallel to ${b}`);
    case 'perpendicular':
      return either(`${a} ⟂ ${b}`, `${a} is not perpendicular to ${b}`);
    case 'midpoint':
      return `${first} ${is} the midpoint of ${run(1, 2)}`;
    case 'equalLengths':
      return `${a} ${equals} ${b}`;
    case 'lengthRatio':
      return `${a} / ${b} ${equals} ${n.expression(values[0])}`;
    case 'equalRatios':
      return `${a} / ${b} ${equals} ${c} / ${d}`;
    case 'equalAngles':
      return `${n.angle(points)} ${equals} ${n.angle(points.slice(4))}`;
    case 'angleSum':
      return angleSumWords(fact, values[values.length - 1], n, equals);
    case 'similar':
      return either(`${s} ∼ ${t}`, `${s} is not similar to ${t}`);
    case 'directlySimilar':
      return either(`${s} ∼ ${t} (same orientation)`, `${s} is not directly similar to ${t}`);
    case 'oppositelySimilar':
      return either(`${s} ∼ ${t} (mirrored)`, `${s} is not oppositely similar to ${t}`);
    case 'congruent':
      return either(`${s} ≅ ${t}`, `${s} is not congruent to ${t}`);
    case 'vector':
      return vectorWords(a, b, values, n, equals);
    case 'reflection':
      return `${first} ${is} the reflection of ${second} in ${b}`;
    case 'tangentCircles':
      return `the circle with ${circle(0)} ${either('touches', 'does not touch')} the one with ${circle(3)}`;
    case 'equation':
      return `${n.expression(values[0])} ${equals} ${n.expression(values[1])}`;
    case 'less':
      return `${n.expression(values[0])} ${either('<', '≥')} ${n.expression(values[1])}`;
    case 'between':
      return `${second} ${is} between ${first} and ${third}`;
    case 'beyond':
      return `${second} ${is} outside the segment ${first}${third}`;
    case 'acute':
    case 'obtuse':
      return `∠${run(0, 3)} ${is} ${fact.is}`;
    case 'sameDirection':
      return `the vectors ${a} and ${b} ${either('make', 'do not make')} an angle under 90°`;
    case 'sameSide':
      return `${first} and ${second} ${are} on the same side of ${b}`;
    case 'oppositeSides':
      return `${first} and ${second} ${are} on opposite sides of ${b}`;
    case 'counterclockwise':
      return `${n.list(points)} ${either('run', 'do not run')} counter-clockwise`;
    case 'sameOrientation':
      return `${s} and ${t} ${either('have', 'do not have')} the same orientation`;
    case 'oppositeOrientation':
      return `${s} and ${t} ${either('have', 'do not have')} opposite orientations`;
    case 'inside':
      return `${first} ${is} inside △${run(1, 3)}`;
    case 'insidePolygon':
      return `${first} ${is} inside ${run(1, points.length)}`;
    case 'outsidePolygon':
      return `${first} ${is} outside ${run(1, points.length)}`;
    case 'simplePolygon':
      return `${run(0, points.length)} ${is} a counter-clockwise polygon that does not cross itself`;
  }
}
