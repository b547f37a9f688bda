/** Each kind of fact, and its denial, in words and symbols. */
import { expressionKey, multipleOfPi, rationalValue, type Expression } from './expression.js';
import { angleTerms, type Angle, type Fact } from './fact.js';
import { filled, pointsPhrase, type Phrase, type Template } from './phrase.js';
import { bracketed, pieceOf, type Namer } from './phrase-text.js';

const IS = '[is|is not]';
const ARE = '[are|are not]';
const EQUALS = '[=|≠]';
const FIRST = '{p.123 triangle}';
const SECOND = '{p.456 triangle}';

/** `p` is the fact's points, `rest` those after the first, and `left` and `right` its values. */
const TEMPLATES: Readonly<Record<Exclude<Fact['is'], 'angleSum' | 'vector'>, Template | string>> = {
  coincide: '{p.1} and {p.2} [coincide|are distinct]',
  collinear: `{p list} ${ARE} collinear`,
  concyclic: `{p list} ${ARE} concyclic`,
  parallel: {
    text: '{p.12 line} [∥|is not parallel to] {p.34 line}',
    inWords: `{p.12 line} ${IS} parallel to {p.34 line}`
  },
  perpendicular: {
    text: '{p.12 line} [⟂|is not perpendicular to] {p.34 line}',
    inWords: `{p.12 line} ${IS} perpendicular to {p.34 line}`
  },
  midpoint: `{p.1} ${IS} the midpoint of {p.23 segment}`,
  equalLengths: `{p.12 length} ${EQUALS} {p.34 length}`,
  lengthRatio: `{p.12 power} / {p.34 power} ${EQUALS} {left}`,
  equalRatios: `{p.12 power} / {p.34 power} ${EQUALS} {p.56 power} / {p.78 power}`,
  equalAngles: `{p.1234 between lines} ${EQUALS} {p.5678 between lines}`,
  similar: `${FIRST} [∼|is not similar to] ${SECOND}`,
  directlySimilar: `${FIRST} [∼|is not directly similar to] ${SECOND}[ (same orientation)|]`,
  oppositelySimilar: `${FIRST} [∼|is not oppositely similar to] ${SECOND}[ (mirrored)|]`,
  congruent: `${FIRST} [≅|is not congruent to] ${SECOND}`,
  reflection: `{p.1} ${IS} the reflection of {p.2} in {p.34 line}`,
  tangentCircles:
    'the circle with centre {p.1} and radius {p.23 length} [touches|does not touch] the one with centre {p.4} and radius {p.56 length}',
  equation: `{left} ${EQUALS} {right}`,
  less: '{left} [<|≥] {right}',
  between: `{p.2} ${IS} between {p.1} and {p.3}`,
  beyond: `{p.2} ${IS} outside {p.13 the segment}`,
  acute: `{p angle} ${IS} acute`,
  obtuse: `{p angle} ${IS} obtuse`,
  sameDirection: {
    text: 'the vectors {p.12 vector} and {p.34 vector} [make|do not make] an angle under 90°',
    inWords: '{p.12 the vector} and {p.34 the vector} [make|do not make] an angle under 90°'
  },
  sameSide: `{p.1} and {p.2} ${ARE} on the same side of {p.34 line}`,
  oppositeSides: `{p.1} and {p.2} ${ARE} on opposite sides of {p.34 line}`,
  counterclockwise: '{p list} [run|do not run] counter-clockwise',
  sameOrientation: `${FIRST} and ${SECOND} [have|do not have] the same orientation`,
  oppositeOrientation: `${FIRST} and ${SECOND} [have|do not have] opposite orientations`,
  inside: `{p.1} ${IS} inside {rest triangle}`,
  insidePolygon: `{p.1} ${IS} inside {rest polygon}`,
  outsidePolygon: `{p.1} ${IS} outside {rest polygon}`,
  simplePolygon: `{p polygon} ${IS} a counter-clockwise polygon that does not cross itself`
};

function angleSumWords(fact: Fact, total: Expression, namer: Namer, equals: string): string {
  const side = (terms: readonly (readonly [number, Angle])[]): string =>
    terms
      .map(([times, lines], i) => {
        const [plus, minus] = i === 0 ? ['', '−'] : [' + ', ' − '];
        const size = Math.abs(times);
        return `${times < 0 ? minus : plus}${size === 1 ? '' : size}${namer.angle(lines)}`;
      })
      .join('');
  const terms = angleTerms(fact);
  const isZero = multipleOfPi(total)?.equals(0);
  const added = terms.filter(([times]) => times >= 0);
  const taken = terms.filter(([times]) => times < 0).map(([times, lines]) => [-times, lines] as const);
  if (isZero && added.length > 0 && taken.length > 0) return `${side(added)} ${equals} ${side(taken)}`;
  return `${side(terms)} ${equals} ${isZero ? '0°' : namer.value(total).text}`;
}

function vectorWords({ points, values = [] }: Fact, namer: Namer, equals: string): string {
  const [re, im] = values;
  const [a, b] = [points.slice(0, 2), points.slice(2)].map(ends => pieceOf(pointsPhrase(ends), namer, 'vector').text);
  const times = (factor: Expression): string => {
    if (expressionKey(factor) === '1') return '';
    return `${bracketed(namer.value(factor), factor.kind === 'number' ? 'words' : 'product')} · `;
  };
  if (rationalValue(im)?.equals(0)) return `${a} ${equals} ${times(re)}${b} as vectors`;
  if (rationalValue(re)?.equals(0)) return `${a} ${equals} ${times(im)}${b} turned by 90°, as vectors`;
  return `${a} ${equals} (${namer.value(re).text} + ${times(im)}i) · ${b} as vectors`;
}

export function wordsFor(fact: Fact, namer: Namer): string {
  const { is, points, values = [] } = fact;
  const equals = fact.not ? '≠' : '=';
  if (is === 'angleSum') return angleSumWords(fact, values[values.length - 1], namer, equals);
  if (is === 'vector') return vectorWords(fact, namer, equals);
  const [left, right] = values.map((expression): Phrase => ({ kind: 'value', expression }));
  const roles = { p: pointsPhrase(points), rest: pointsPhrase(points.slice(1)), left, right };
  return pieceOf(filled(TEMPLATES[is], roles, fact.not), namer).text;
}
