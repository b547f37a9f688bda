/** Reads the arithmetic of ratios, constants and equation goals, in which juxtaposition multiplies. */
import * as complex from '../../model/complex.js';
import { isReal, real, type Complex } from '../../model/complex.js';
import { constant, negate, ONE, power } from '../../model/expression.js';
import { byWord, fits } from '../common/form.js';
import { FormatMistake, quoted, unknownWord, withinLimit, wrongCount } from '../common/mistakes.js';
import { matches, slice, whole, type TextPiece } from '../common/tokens.js';
import { sizeOfExpression } from '../expression-size.js';
import { MEASURE_FORMS } from './measures.js';

export interface Names {
  isPoint(name: string): boolean;
  point(use: TextPiece): string;
  scalar(use: TextPiece): Complex;
}

const MEASURES = byWord(MEASURE_FORMS);
const TOKEN = /\d+(?:\.\d+)?|\p{L}[\p{L}\p{N}_']*|\S/gu;

export const keywordOf = ({ text }: TextPiece): string => text.toUpperCase().replaceAll('-', '_');
const isName = (token?: TextPiece): token is TextPiece => /^\p{L}/u.test(token?.text ?? '');
const isZero = (z: Complex): boolean => isReal(z) && z.re.kind === 'number' && z.re.value === '0';

function bounded(z: Complex, place: TextPiece): Complex {
  for (const { operations, depth, digits } of [z.re, z.im].map(sizeOfExpression)) {
    withinLimit('expressionSize', operations, place);
    withinLimit('nesting', depth, place);
    withinLimit('digits', digits, place);
  }
  return z;
}

function divided(numerator: Complex, denominator: Complex, place: TextPiece): Complex {
  if (isZero(denominator)) throw new FormatMistake('division-by-zero', place, 'This divides by zero.');
  return bounded(complex.quotient(numerator, denominator), place);
}

class Parser {
  readonly #tokens: TextPiece[];
  #at = 0;
  #depth = 0;

  constructor(
    private readonly source: TextPiece,
    private readonly names: Names
  ) {
    this.#tokens = matches(source, TOKEN);
    withinLimit('expressionSize', this.#tokens.length, source);
  }

  whole(): Complex {
    const value = this.#sum();
    if (this.#next) throw this.#expected('an operator');
    return value;
  }

  get #next(): TextPiece | undefined {
    return this.#tokens.at(this.#at);
  }

  #take(...texts: string[]): TextPiece | undefined {
    return texts.includes(this.#next?.text ?? '') ? this.#tokens[this.#at++] : undefined;
  }

  #expected(what: string): FormatMistake {
    const found = this.#next;
    const span = found ?? { start: this.source.end, end: this.source.end };
    return new FormatMistake('syntax', span, `Expected ${what} ${found ? `in place of ${quoted(found)}` : 'here'}.`);
  }

  #sum(): Complex {
    const negative = this.#take('+', '-')?.text === '-';
    let total = this.#product();
    if (negative) total = { re: negate(total.re), im: negate(total.im) };
    for (let sign = this.#take('+', '-'); sign; sign = this.#take('+', '-')) {
      total = bounded((sign.text === '+' ? complex.sum : complex.difference)(total, this.#product()), sign);
    }
    return total;
  }

  #product(): Complex {
    let value = this.#power();
    for (let next = this.#next; next && !'+-)'.includes(next.text); next = this.#next) {
      const divides = this.#take('*', '/')?.text === '/';
      value = divides ? divided(value, this.#power(), next) : bounded(complex.product(value, this.#power()), next);
    }
    return value;
  }

  #power(): Complex {
    const base = this.#atom();
    if (!this.#take('^')) return base;
    const exponent = this.#next;
    if (!exponent || !/^\d+$/.test(exponent.text)) throw this.#expected('a whole exponent');
    this.#at++;
    const times = Number(exponent.text);
    withinLimit('exponent', times, exponent);
    if (isReal(base) && times > 0) return bounded(real(power(base.re, times)), exponent);
    return Array.from({ length: times }).reduce<Complex>(z => bounded(complex.product(z, base), exponent), real(ONE));
  }

  #atom(): Complex {
    const token = this.#next;
    if (!token || !/^[\d(\p{L}]/u.test(token.text)) throw this.#expected('a number, a name or "("');
    this.#at++;
    if (/^\p{L}/u.test(token.text)) return this.names.scalar(token);
    if (token.text !== '(') {
      withinLimit('digits', token.text.length, token);
      return real(constant(token.text));
    }
    withinLimit('nesting', ++this.#depth, token);
    const value = this.#measure() ?? this.#sum();
    if (!this.#take(')')) throw this.#expected('")"');
    this.#depth--;
    return value;
  }

  #measure(): Complex | undefined {
    const word = this.#next;
    const first = this.#tokens.at(this.#at + 1);
    if (!isName(word) || !isName(first)) return undefined;
    const forms = MEASURES.get(keywordOf(word));
    if (!forms && !this.names.isPoint(first.text)) return undefined;
    if (!forms) throw unknownWord(word, 'measure', [...MEASURES.keys()]);
    const items: TextPiece[] = [];
    for (this.#at++; isName(this.#next); this.#at++) items.push(this.#next);
    withinLimit('points', items.length, word);
    const row = forms.find(other => fits(other, items.length));
    if (!row) throw wrongCount(word, items, forms);
    return row.means(
      items.map(item => this.names.point(item)),
      []
    )[0];
  }
}

export const readFormula = (source: TextPiece, names: Names): Complex => new Parser(source, names).whole();

/** Words, and groups in brackets, which may hold spaces. */
export function itemsOf(source: TextPiece): TextPiece[] {
  const items: TextPiece[] = [];
  let depth = 0;
  let start = 0;
  for (const token of matches(source, /[^\s()]+|[()]/g)) {
    if (depth === 0) start = token.start;
    depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
    if (depth < 0) throw new FormatMistake('syntax', token, 'This bracket was never opened.');
    if (depth === 0) items.push(slice(source, start - source.start, token.end - source.start));
  }
  if (depth > 0) throw new FormatMistake('syntax', { start, end: start + 1 }, 'This bracket is never closed.');
  return items;
}

/** One item, or a numerator and a denominator, which the old dialect may wrap as in `(((1)) ((1 r)))`. */
export function readRatio(items: readonly TextPiece[], names: Names): Complex {
  const inner =
    items.length === 1 && items[0].text.startsWith('(') ? itemsOf(slice(items[0], 1, items[0].text.length - 1)) : [];
  const isWrapped =
    inner.length === 2 &&
    inner.every(({ text }) => /^\(\s*\(/.test(text) && itemsOf(whole(text.slice(1, -1))).length === 1);
  const parts = isWrapped ? inner : items;
  const [numerator, denominator] = parts.map(part => readFormula(part, names));
  return denominator ? divided(numerator, denominator, parts[1]) : numerator;
}
