/** The grammar of expressions and properties. */
import { checkLimit, fail } from '../mistake.js';
import type { Token, Tokens } from './tokens.js';
import { partsOf, type TermForm, type Operator, type Property, type Term } from './tree.js';
import { folded, isPi, lettersOf } from './words.js';

const LAST_ITERATOR_ID = 255;

/** After a number, these go on with the statement. */
const JOINING_WORDS = ['and', 'or', 'by', 'on', 'lieson', 'over', 'from', 'to', 'testing', 'in'];
/** A textbook leaves a space before these, as in 12 sin(35°). */
const SPACED_FACTORS = ['sin', 'cos', 'tan', 'sqrt'];

export class TermParser {
  readonly mentions = new Set<string>();
  #depth = 0;

  constructor(private readonly tokens: Tokens) {}

  /** An expression in which commas make an iterator. */
  list(): Term {
    return this.#sum(() => {
      const first = this.tokens.current;
      const parts = this.separated(',', () => this.#operand());
      return parts.length === 1 ? parts[0] : this.#term({ kind: 'iterator', id: 0, parts }, first);
    });
  }

  expression(): Term {
    return this.#sum(() => this.#operand());
  }

  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.tokens.take(separator)) items.push(item());
    return items;
  }

  /** The bracketed properties that stand here, if any do. */
  properties(): Property[] {
    if (!this.tokens.take('[')) return [];
    const properties = this.separated(';', () => this.#property());
    this.tokens.expect(']', this.tokens.sees(',') ? 'Properties are separated by ";".' : undefined);
    return properties;
  }

  nested<T>(parse: () => T): T {
    checkLimit('nesting', ++this.#depth, 'brackets within brackets', this.tokens.current.span);
    const result = parse();
    this.#depth--;
    return result;
  }

  #property(): Property {
    const { tokens } = this;
    const key = tokens.expectKind('word', 'the name of a property');
    tokens.expect('=', `A property has a value, as in [${key.text} = true].`);
    if (tokens.take('!')) return { key, value: tokens.expectKind('string', 'a string'), verbatim: true };
    const first = tokens.current;
    if (tokens.take('-')) {
      const number = tokens.expectKind('number', 'a number');
      return { key, value: { ...number, text: `-${number.text}`, span: tokens.since(first) }, verbatim: false };
    }
    if (first.kind === 'mark' || first.kind === 'end') tokens.unexpected('a number, a word or a string');
    tokens.next();
    const rest = first.kind === 'word' && tokens.take('-') ? `-${tokens.expectKind('word', 'a word').text}` : '';
    return { key, value: { ...first, text: first.text + rest, span: tokens.since(first) }, verbatim: false };
  }

  #term(form: TermForm, first: Token | Term): Term {
    const span = this.tokens.since(first);
    const height = 1 + partsOf(form).reduce((tallest, part) => Math.max(tallest, part.height), 0);
    checkLimit('nesting', height, 'operations within one another', span);
    return { ...form, span, height };
  }

  #sum(factor: () => Term): Term {
    return this.#chain(['+', '-'], () => this.#chain(['*', '/'], factor));
  }

  #chain(operators: readonly Operator[], operand: () => Term): Term {
    const first = this.tokens.current;
    let left = operand();
    const takeOperator = (): Operator | undefined => operators.find(text => this.tokens.take(text));
    for (let operator = takeOperator(); operator; operator = takeOperator()) {
      left = this.#term({ kind: 'operation', operator, parts: [left, operand()] }, first);
    }
    return left;
  }

  #operand(): Term {
    const first = this.tokens.current;
    const negated = this.tokens.take('-');
    let term = this.#multiple();
    if (negated) term = this.#term({ kind: 'negation', parts: [term] }, first);
    const properties = this.properties();
    return properties.length ? this.#term({ kind: 'styled', properties, parts: [term] }, first) : term;
  }

  /** A power, or a number with one written right after it: 2x, 3(x + 1), 2AB^2. */
  #multiple(): Term {
    const { tokens } = this;
    const first = tokens.current;
    const isDivisor = tokens.previous?.text === '/';
    const coefficient = this.#power();
    if (coefficient.kind !== 'number' || coefficient.degrees || !this.#seesFactor()) return coefficient;
    const product = this.#term({ kind: 'operation', operator: '*', parts: [coefficient, this.#power()] }, first);
    if (!isDivisor) return product;
    const hint = 'Write 1/2 * x or 1/(2x).';
    return fail('syntax', 'It is not clear whether this divides by the number alone.', hint, product.span);
  }

  #seesFactor(): boolean {
    const { current, touchesPrevious, startsLine } = this.tokens;
    if (current.kind !== 'word') return touchesPrevious && this.tokens.sees('(');
    if (JOINING_WORDS.includes(folded(current.text))) return false;
    return touchesPrevious || (!startsLine && (isPi(current.text) || SPACED_FACTORS.includes(current.text)));
  }

  #power(): Term {
    const { tokens } = this;
    const first = tokens.current;
    let term = this.#atom();
    if (tokens.take('^')) term = this.#term({ kind: 'power', exponent: this.#exponent(), parts: [term] }, first);
    return tokens.take('°') ? this.#term({ kind: 'degrees', parts: [term] }, first) : term;
  }

  #exponent(): string {
    const { tokens } = this;
    const whole = (least: number): number => {
      const value = this.#integer('a whole number', 'An exponent is a literal, such as 2, -1 or (1/2).');
      checkLimit('exponent', value, 'factors in a power', tokens.lastCharacter);
      if (value < least) fail('division-by-zero', 'This exponent divides by zero.', undefined, tokens.lastCharacter);
      return value;
    };
    const sign = tokens.take('-') ? -1 : 1;
    if (!tokens.take('(')) return String(sign * whole(0));
    const numerator = (tokens.take('-') ? -sign : sign) * whole(0);
    const denominator = tokens.take('/') ? whole(1) : 1;
    tokens.expect(')');
    return `${numerator}/${denominator}`;
  }

  #integer(wanted: string, hint: string): number {
    const { kind, text } = this.tokens.current;
    return kind === 'number' && !text.includes('.')
      ? Number(this.tokens.next().text)
      : this.tokens.unexpected(wanted, hint);
  }

  #atom(): Term {
    const { tokens } = this;
    const first = tokens.current;
    if (first.kind === 'number') {
      const value = tokens.next().text.replace(/\.$/, '');
      return this.#term({ kind: 'number', value, degrees: tokens.take('°') }, first);
    }
    if (tokens.take('$')) return this.#iterator(first);
    if (!tokens.take('&')) return this.#methods(this.#receiver(), first);
    return this.#methods(this.#term({ kind: 'collection', parts: this.#arguments(1) }, first), first);
  }

  #iterator(first: Token): Term {
    const id = this.#integer('the number of an iterator', 'An iterator is written $1(a, b).');
    if (id > LAST_ITERATOR_ID) {
      fail('iterator', `Iterators are numbered from 0 to ${LAST_ITERATOR_ID}.`, undefined, this.tokens.since(first));
    }
    return this.#term({ kind: 'iterator', id, parts: this.#arguments(2) }, first);
  }

  #receiver(): Term {
    const { tokens } = this;
    if (tokens.take('(')) {
      const inner = this.nested(() => this.list());
      tokens.expect(')');
      return inner;
    }
    if (tokens.current.kind !== 'word' || tokens.sees('let')) tokens.unexpected('an expression', this.#operandHint());
    const name = tokens.next();
    if (tokens.sees('(')) {
      return this.#term({ kind: 'call', name: this.#plain(name), method: false, parts: this.#arguments(0) }, name);
    }
    this.mentions.add(name.text);
    return this.#term({ kind: 'name', name: name.text }, name);
  }

  #operandHint(): string | undefined {
    if (this.tokens.sees('=')) return 'The comparisons are =, !=, <, <=, > and >=, each with no space inside.';
    if (this.tokens.sees('.')) return 'A number starts with a digit, as in 0.5.';
    return this.tokens.sees('/') ? 'A comment starts with #.' : undefined;
  }

  #methods(receiver: Term, first: Token): Term {
    let term = receiver;
    while (this.tokens.take('.')) {
      const name = this.#plain(this.tokens.expectKind('word', 'the name of a method'));
      if (!this.tokens.sees('(')) this.tokens.unexpected('"("', `There are no fields: write .${name.text}().`);
      term = this.#term({ kind: 'call', name, method: true, parts: [term, ...this.#arguments(0)] }, first);
    }
    return term;
  }

  #plain(name: Token): Token {
    if (!lettersOf(name.text)) return name;
    const hint = `Write a function's name in lower case, and "*" for a product.`;
    fail('syntax', `${name.text} is made of points, so it cannot be called.`, hint, name.span);
  }

  #arguments(least: number): Term[] {
    const { tokens } = this;
    tokens.expect('(');
    if (least === 0 && tokens.take(')')) return [];
    const parts = this.nested(() => this.separated(',', () => this.expression()));
    if (parts.length < least) tokens.unexpected('","', 'An iterator has at least two alternatives.');
    if (!tokens.take(')')) tokens.unexpected('"," or ")"');
    return parts;
  }
}
