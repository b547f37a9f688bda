/** Expressions as a textbook writes them. */
import { rational } from '../algebra/rational.js';
import { degreeCountOf, writtenDegrees, type Expression } from './expression.js';
import { pointsPhrase, filled, type Phrase } from './phrase.js';
import { atom, bracketed, type Piece } from './phrase-text.js';
import { arcPhrase, quantityPhrase } from './quantity-words.js';

type Measurement = Extract<Expression, { kind: 'measure' }>;

export interface FormulaStyle {
  /** Fractions are written as decimals where that is exact and short. */
  readonly decimals: boolean;
  /** A turn that stands as a number is not modulo 180°, so it may not look like a directed angle. */
  readonly turns: 'directed' | 'signed';
  phrase(phrase: Phrase): Piece;
  /** The user's own words for the quantity, if its formula would name a point that they did not. */
  typed(e: Expression): Piece | undefined;
  angle(lines: readonly string[]): string;
}

/** The sign, how tightly the result holds together, and how tightly its right side must. */
const OPERATORS = {
  add: [' + ', 'sum', 'sum'],
  subtract: [' − ', 'sum', 'product'],
  multiply: [' · ', 'product', 'product'],
  divide: [' / ', 'product', 'power']
} as const;

const MEASURE_TEMPLATES = {
  x: { text: 'x({of})', inWords: 'the x-coordinate of {of}' },
  y: { text: 'y({of})', inWords: 'the y-coordinate of {of}' },
  length: { text: '{of length}', inWords: '{of length}' },
  squaredLength: { text: '{of atom}²', binding: 'power' },
  dot: { text: '⟨{of.12 vector}, {of.34 vector}⟩' },
  cross: { text: '({of.12 vector} × {of.34 vector})' },
  area: { text: '[{of polygon}]', inWords: 'the signed area of {of polygon}' },
  ratio: { text: '({of.12 vector} : {of.34 vector})' },
  angle: { text: '{of angle}', inWords: '{of angle}' },
  turn: { text: 'turn({of.12 vector}, {of.34 vector})' }
} as const;

/** A fraction is a short decimal if its denominator divides this. */
const DECIMAL_UNIT = 10n ** 12n;
const DEGREE_UNIT = 1000n;

export const superscript = (digits: string): string =>
  digits.replace(/./g, c => (c === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(c)]));

export const exponentText = (exponent: string): string =>
  exponent.includes('/') ? `^(${exponent})` : superscript(exponent);

function numberPiece(fraction: string, decimals: boolean): Piece {
  const isDecimal = decimals && fraction.includes('/') && DECIMAL_UNIT % rational(fraction).d === 0n;
  const text = isDecimal ? rational(fraction).toString() : fraction;
  const binding = text.startsWith('-') ? 'sum' : text.includes('/') ? 'product' : 'atom';
  return { text: text.replace('-', '−'), binding };
}

/** An unnamed number has an id such as "#k.3". */
const scalarText = (name: string): string => name.replace(/^#(.*?)(?:\.(\d+)\+*)?$/, '$1$2');

function measurePiece(e: Measurement, style: FormulaStyle): Piece {
  if (e.measure === 'turn' && style.turns === 'directed') return atom(style.angle(e.points));
  if (!Object.hasOwn(MEASURE_TEMPLATES, e.measure)) return style.phrase(arcPhrase(e));
  const template = MEASURE_TEMPLATES[e.measure as keyof typeof MEASURE_TEMPLATES];
  return style.phrase(filled({ binding: 'atom', ...template }, { of: pointsPhrase(e.points) }));
}

function anglePiece(e: Expression, style: FormulaStyle): Piece | undefined {
  const size = writtenDegrees(e);
  if (size) {
    const exact = (style.decimals ? DECIMAL_UNIT : DEGREE_UNIT) % size.d === 0n;
    const text = exact ? size.toString() : `(${size.toFraction()})`;
    return { text: `${text.replace('-', '−')}°`, binding: size.s < 0n ? 'sum' : 'atom' };
  }
  const count = degreeCountOf(e);
  return count && atom(`${bracketed(formulaPiece(count, style), 'atom')}°`);
}

/** What stands between two operands. 2x, 3π, 2√5 and 12 sin 35° need no sign of multiplication. */
function signIn({ op, left, right }: Extract<Expression, { kind: 'binary' }>, leftText: string): string {
  const [usual] = OPERATORS[op];
  if (op !== 'multiply' || left.kind !== 'number' || !/^[\d.]+$/.test(leftText)) return usual;
  const isLetter = right.kind === 'pi' ? right.asNumber : right.kind === 'scalar' && /^\p{L}$/u.test(right.name);
  if (isLetter || (right.kind === 'power' && right.exponent === '1/2')) return '';
  return right.kind === 'unary' && right.op !== 'abs' && right.op !== 'negate' ? ' ' : usual;
}

export function formulaPiece(e: Expression, style: FormulaStyle): Piece {
  const known = anglePiece(e, style) ?? style.typed(e);
  if (known) return known;
  const named = quantityPhrase(e);
  if (named) return style.phrase(named);
  const inside = (part: Expression, least: Piece['binding']): string => bracketed(formulaPiece(part, style), least);
  switch (e.kind) {
    case 'number':
      return numberPiece(e.value, style.decimals);
    case 'pi':
      return atom('π');
    case 'scalar':
      return atom(scalarText(e.name));
    case 'measure':
      return measurePiece(e, style);
    case 'binary': {
      const [, binding, right] = OPERATORS[e.op];
      const left = inside(e.left, binding);
      return { text: left + signIn(e, left) + inside(e.right, right), binding };
    }
    case 'power': {
      const base = inside(e.of, 'atom');
      return { text: e.exponent === '1/2' ? `√${base}` : base + exponentText(e.exponent), binding: 'power' };
    }
    case 'unary':
      if (e.op === 'negate') return { text: `−${inside(e.of, 'product')}`, binding: 'sum' };
      if (e.op === 'abs') return atom(`|${inside(e.of, 'words')}|`);
      return { text: `${e.op.replace(/^a/, 'arc')} ${inside(e.of, 'atom')}`, binding: 'power' };
  }
}
