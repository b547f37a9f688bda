/** The model's expressions have no units, so they are worked out here, and converted wherever they would not agree. */
import { rational } from '../../../algebra/rational.js';
import { degreeCountOf, writtenDegrees, type Expression, type Measure } from '../../../model/expression.js';
import {
  arcOfCircularSegment,
  arcOfLength,
  arcOfSector,
  polygonOfPerimeter,
  type Arc
} from '../../../model/measures.js';
import { ANGLE, AREA, DISTANCE, sameUnit, UNITLESS, unitPower, unitProduct, type Unit } from '../meaning/units.js';
import type { Spelling } from './spelling.js';

/** How tightly a phrase binds, from the loosest. */
const SUM = 0;
const PRODUCT = 1;
const SIGNED = 2;
const POWER = 3;
const ATOM = 4;

export interface Phrase {
  readonly text: string;
  readonly binding: number;
  readonly unit?: Unit;
}

const atom = (text: string, unit?: Unit): Phrase => ({ text, binding: ATOM, unit });
const bound = ({ text, binding }: Phrase, least: number): string => (binding < least ? `(${text})` : text);

export function inUnit(phrase: Phrase, wanted: Unit): Phrase {
  if (phrase.unit ? sameUnit(phrase.unit, wanted) : !sameUnit(wanted, ANGLE)) return phrase;
  const plain = !phrase.unit || sameUnit(phrase.unit, UNITLESS) ? phrase.text : `unitless(${phrase.text})`;
  return atom(sameUnit(wanted, UNITLESS) ? plain : `${sameUnit(wanted, ANGLE) ? 'rad' : 'dst'}(${plain})`, wanted);
}

export function agreeing(a: Phrase, b: Phrase): [Phrase, Phrase] {
  if (!a.unit || !b.unit || sameUnit(a.unit, b.unit)) return [a, b];
  const units = [a.unit, b.unit];
  const wanted = [ANGLE, DISTANCE].find(unit => units.some(given => sameUnit(given, unit))) ?? UNITLESS;
  return [inUnit(a, wanted), inUnit(b, wanted)];
}

const ARC_WORDS: Partial<Record<Measure, string>> = {
  arc: 'ccw_arc',
  minorArc: 'minor_arc',
  majorArc: 'major_arc',
  arcThrough: 'arc_containing',
  arcAvoiding: 'arc_not_containing'
};

export function arcText(way: Measure, [O, A, ...rest]: readonly string[], s: Spelling): string {
  const ends = s.run(A, rest[rest.length - 1]);
  const items = [s.point(O), ends, ...rest.slice(0, -1).map(P => s.point(P))];
  return `${ARC_WORDS[way]}(${items.join(', ')})`;
}

/** The quantities that have a function of their own. */
function named(e: Expression, s: Spelling): Phrase | undefined {
  const text = ({ measure, points }: Arc): string => arcText(measure, points, s);
  const arc = arcOfLength(e);
  const sector = arcOfSector(e);
  const segment = arcOfCircularSegment(e);
  if (arc) return atom(`length(${text(arc)})`, DISTANCE);
  if (sector) return atom(`area(sector(${text(sector)}))`, AREA);
  if (segment) return atom(`area(segment(${text(segment)}))`, AREA);
  const polygon = polygonOfPerimeter(e);
  return polygon && atom(`perimeter(${s.run(...polygon)})`, DISTANCE);
}

function measured({ measure, points }: Extract<Expression, { kind: 'measure' }>, s: Spelling): Phrase {
  switch (measure) {
    case 'x':
    case 'y':
      return atom(`${measure}(${s.list(points)})`, DISTANCE);
    case 'length':
      return atom(s.run(...points), DISTANCE);
    case 'squaredLength':
      return { text: `${s.run(...points)}^2`, binding: POWER, unit: AREA };
    case 'area':
      return { text: `-signed_area(${s.run(...points)})`, binding: SIGNED, unit: AREA };
    case 'angle':
      return atom(`angle(${s.run(...points)})`, ANGLE);
    case 'turn':
      return atom(`signed_angle(${s.runs(points, 2)})`, ANGLE);
    case 'dot':
    case 'cross':
    case 'ratio':
      return atom(`${measure}(${s.runs(points, 2)})`, measure === 'ratio' ? UNITLESS : AREA);
    case 'sweep':
      return atom(`clockwise_angle(${s.run(...points)})`, ANGLE);
    default:
      return atom(`measure(${arcText(measure, points, s)})`, ANGLE);
  }
}

function applied({ op, of }: Extract<Expression, { kind: 'unary' }>, s: Spelling): Phrase {
  if (of.kind === 'measure' && of.measure === 'area' && (op === 'abs' || op === 'negate')) {
    return atom(`${op === 'abs' ? 'area' : 'signed_area'}(${s.run(...of.points)})`, AREA);
  }
  const inner = phraseOf(of, s);
  if (op === 'negate') return { text: `-${bound(inner, POWER)}`, binding: SIGNED, unit: inner.unit };
  if (op === 'abs') return atom(`abs(${inner.text})`, inner.unit);
  const [takes, gives] = op.startsWith('a') ? [UNITLESS, ANGLE] : [ANGLE, UNITLESS];
  return atom(`${op}(${inUnit(inner, takes).text})`, gives);
}

function combined({ op, left, right }: Extract<Expression, { kind: 'binary' }>, s: Spelling): Phrase {
  const a = phraseOf(left, s);
  const b = phraseOf(right, s);
  if (op === 'add' || op === 'subtract') {
    const [u, v] = agreeing(a, b);
    return { text: `${u.text} ${op === 'add' ? '+' : '-'} ${bound(v, PRODUCT)}`, binding: SUM, unit: u.unit ?? v.unit };
  }
  const unit = unitProduct(a.unit ?? UNITLESS, unitPower(b.unit ?? UNITLESS, op === 'divide' ? -1 : 1));
  return { text: `${bound(a, PRODUCT)} ${op === 'divide' ? '/' : '*'} ${bound(b, POWER)}`, binding: PRODUCT, unit };
}

export function phraseOf(e: Expression, s: Spelling): Phrase {
  const degrees = writtenDegrees(e)?.toFraction();
  if (degrees) return atom(/^\d+$/.test(degrees) ? `${degrees}°` : `deg(${degrees})`, ANGLE);
  const count = degreeCountOf(e);
  if (count) return { text: `${bound(inUnit(phraseOf(count, s), UNITLESS), ATOM)}°`, binding: POWER, unit: ANGLE };
  switch (e.kind) {
    case 'number':
      if (e.value.includes('/')) return { text: e.value, binding: PRODUCT, unit: UNITLESS };
      return { text: e.value, binding: e.value.startsWith('-') ? SIGNED : ATOM };
    case 'pi':
      return atom('pi', UNITLESS);
    case 'scalar':
      return atom(s.scalar(e.name), s.isAngle(e.name) ? ANGLE : UNITLESS);
    case 'measure':
      return measured(e, s);
    case 'unary':
      return applied(e, s);
    case 'binary':
      return named(e, s) ?? combined(e, s);
    case 'power': {
      const base = phraseOf(e.of, s);
      const unit = base.unit && unitPower(base.unit, rational(e.exponent));
      if (e.exponent === '1/2') return atom(`sqrt(${base.text})`, unit);
      return {
        text: `${bound(base, ATOM)}^${e.exponent.includes('/') ? `(${e.exponent})` : e.exponent}`,
        binding: POWER,
        unit
      };
    }
  }
}
