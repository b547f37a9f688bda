import { rational, type Rational } from '../../algebra/rational.js';
import { constant, degrees, type Expression } from '../../model/expression.js';
import { FormatMistake, quoted, withinLimit } from '../common/mistakes.js';
import type { TextPiece } from '../common/tokens.js';

const NUMBER = /^([+-]?\d+(?:\.\d+)?)(?:\/(0*[1-9]\d*))?$/;

function parse(text: string, token: TextPiece, expected: string): Rational {
  withinLimit('digits', text.length, token);
  const match = NUMBER.exec(text);
  if (!match) throw new FormatMistake('bad-number', token, `${quoted(token)} is not ${expected}.`);
  return rational(match[1]).div(match[2] ?? 1);
}

export const readNumber = (token: TextPiece): Rational => parse(token.text, token, 'a number, such as 4 or 3/4');

/** A bare number is in degrees, as in AlphaGeometry; `30o` and `7pi/30` are Newclid's spellings. */
export function readAngle(token: TextPiece): Expression {
  const text = token.text.toLowerCase();
  const expected = 'an angle, such as 30, 30o or 1pi/6';
  if (!text.includes('pi')) return degrees(parse(text.replace(/[o°]$/, ''), token, expected));
  return degrees(parse(text.replace(/^([+-]?)pi/, '$11pi').replace(/(?<=\d)pi(?=\/|$)/, ''), token, expected).mul(180));
}

export function readValue(role: string, token: TextPiece): Expression {
  if (role === 'θ') return readAngle(token);
  const value = readNumber(token);
  if (value.lte(0)) throw new FormatMistake('bad-number', token, 'A length or a ratio of lengths must be positive.');
  return constant(value);
}
