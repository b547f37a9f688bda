/** Newclid's `aequation` and `lequation`. */
import { isInteger } from '../../algebra/rational.js';
import {
  constant,
  measure,
  multiply,
  power,
  product,
  subtract,
  add,
  ZERO,
  type Expression
} from '../../model/expression.js';
import { angleSum, equation, type Angle, type Fact } from '../../model/fact.js';
import { FormatMistake, spanOf, withinLimit } from '../common/mistakes.js';
import { type TextPiece } from '../common/tokens.js';
import { readAngle, readNumber } from './constants.js';

type Reader = (word: TextPiece, items: readonly TextPiece[], point: (use: TextPiece) => string) => Fact;

export const ANGLE_EQUATION = 'aequation <k> a b c d … <θ>';
export const LENGTH_EQUATION = 'lequation <k> a b * c d … <v>';

const malformed = (word: TextPiece, items: readonly TextPiece[], signature: string): FormatMistake =>
  new FormatMistake(
    'argument-count',
    spanOf(word, items.at(-1)),
    `A term of this ${word.text} is incomplete.`,
    `Write ${signature}.`
  );

const readAngleEquation: Reader = (word, items, point) => {
  if (items.length < 6 || items.length % 5 !== 1) throw malformed(word, items, ANGLE_EQUATION);
  withinLimit('nesting', items.length / 5, word);
  const terms: [number, Angle][] = [];
  for (let i = 0; i + 1 < items.length; i += 5) {
    const times = readNumber(items[i]);
    if (!isInteger(times)) {
      const hint = 'Multiply the equation through by the denominator.';
      throw new FormatMistake('bad-number', items[i], 'A fraction of an angle modulo 180° has no meaning.', hint);
    }
    withinLimit('exponent', times.abs().valueOf(), items[i]);
    const [a, b, c, d] = items.slice(i + 1, i + 5).map(point);
    terms.push([times.valueOf(), [a, b, c, d]]);
  }
  return angleSum(terms, readAngle(items[items.length - 1]));
};

function productOfLengths(segments: readonly string[][]): Expression {
  const powers = new Map<string, { length: Expression; times: number }>();
  for (const ends of segments) {
    const key = [...ends].sort().join(' ');
    powers.set(key, { length: measure('length', ...ends), times: (powers.get(key)?.times ?? 0) + 1 });
  }
  return product(...[...powers.values()].map(({ length, times }) => power(length, times)));
}

const readLengthEquation: Reader = (word, items, point) => {
  if (items.length < 4 || items.length % 3 !== 1) throw malformed(word, items, LENGTH_EQUATION);
  withinLimit('exponent', items.length / 3, word);
  let total = ZERO;
  for (let i = 0; i + 1 < items.length;) {
    const times = readNumber(items[i]);
    const segments: string[][] = [];
    do {
      segments.push(items.slice(i + 1, i + 3).map(point));
      i += 3;
    } while (items[i].text === '*' && i + 1 < items.length);
    const term = multiply(constant(times.abs()), productOfLengths(segments));
    total = (times.lt(0) ? subtract : add)(total, term);
  }
  return equation(total, constant(readNumber(items[items.length - 1])));
};

export const EQUATION_READERS: ReadonlyMap<string, Reader> = new Map([
  ['aequation', readAngleEquation],
  ['lequation', readLengthEquation]
]);
