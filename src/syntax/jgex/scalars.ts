import { isReal, real, type Complex } from '../../model/complex.js';
import { ONE, scalar, ZERO } from '../../model/expression.js';
import { equation } from '../../model/fact.js';
import type { Clause } from '../../model/sketch.js';
import { FormatMistake, quoted, spanOf, withinLimit } from '../common/mistakes.js';
import { cut, matches, slice, type TextPiece } from '../common/tokens.js';
import { closestName } from '../suggest.js';
import { readFormula, type Names } from './formula.js';

const NAME = /\p{L}[\p{L}\p{N}_']*/gu;
/** `i^2+1`, or `(i i) -1`, with the spaces taken out. */
const IMAGINARY = /^(?:(\w+)\^2\+1|\((\w+)\2\)-1)$/;

/** The parameters and constants of a script. */
export class Scalars {
  readonly names = new Set<string>();
  readonly #imaginary = new Set<string>();

  /** A scalar in a hypothesis, which its first use declares. */
  declare(use: TextPiece): Complex {
    if (this.#imaginary.has(use.text)) return { re: ZERO, im: ONE };
    withinLimit('nameLength', use.text.length, use);
    this.names.add(use.text);
    withinLimit('points', this.names.size, use);
    return real(scalar(use.text));
  }

  /** A scalar in a goal. */
  known(use: TextPiece): Complex {
    if (this.names.has(use.text) || this.#imaginary.has(use.text)) return this.declare(use);
    const nearest = closestName(use.text.slice(0, 50), this.names);
    const hint = nearest ? `Did you mean ${nearest}?` : 'A length is written (L A B), and a ratio (RATIO A B C D).';
    throw new FormatMistake('unknown-scalar', use, `No hypothesis has a scalar named ${quoted(use)}.`, hint);
  }

  /** `CONSTANT r^2-3`, or with the name first: `CONSTANT r r^2-3`. */
  readConstant(body: TextPiece, names: Names): Clause[] {
    const [first, second] = matches(body, NAME);
    const [head, rest] = cut(body, /\s+/);
    const isNamed = second && head.text === first.text && rest && !/^[-+*/^]/.test(rest.text);
    const polynomial = isNamed ? slice(body, rest.start - body.start) : body;
    const unit = first && polynomial.text.length < 100 && IMAGINARY.test(polynomial.text.replace(/\s/g, ''));
    if (unit) {
      this.#imaginary.add(first.text);
      return [];
    }
    const value = readFormula(polynomial, names);
    if (first && isReal(value)) return [{ fact: equation(value.re, ZERO), span: spanOf(body) }];
    throw new FormatMistake(
      'syntax',
      body,
      'A constant is given by a real polynomial in its name.',
      'Write CONSTANT r r^2-3.'
    );
  }
}
