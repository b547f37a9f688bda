/** The grammar of FormalGeo's condition language, with the slips of typing that its files have. */
import { didYouMean } from '../suggest.js';
import { checkLimit, fail } from '../geoscript/mistake.js';

/** An operator of an infix term is a call too: `a + b` is `Add(a, b)`, and `-a` is `Negate(a)`. */
export interface CdlCall {
  readonly kind: 'call';
  readonly name: string;
  readonly parts: readonly CdlTerm[];
}

export type CdlTerm = CdlCall | { readonly kind: 'number' | 'unknown' | 'letters'; readonly text: string };

const call = (name: string, ...parts: CdlTerm[]): CdlCall => ({ kind: 'call', name, parts });

const TOKEN = /\d+(?:\.\d+)?|[A-Z][a-z][A-Za-z]*|[A-Z]+|pi|sqrt|\*\*|\S/gu;
const COMMAS = [',', '.', '，'];

class Parser {
  readonly #tokens: string[];
  #next = 0;
  #depth = 0;

  constructor(text: string) {
    this.#tokens = text.replace(/\s/g, '').match(TOKEN) ?? [];
    checkLimit('iteratorExpansion', this.#tokens.length, 'words and signs in one statement');
  }

  statement(): CdlCall {
    const term = this.#atom();
    this.#take(')');
    if (term.kind !== 'call') fail('syntax', 'A statement is a name with its arguments in brackets.');
    return this.#current === undefined ? term : this.#unexpected();
  }

  get #current(): string | undefined {
    return this.#tokens[this.#next];
  }

  #take(...tokens: string[]): boolean {
    const isThere = tokens.includes(this.#current ?? '');
    if (isThere) this.#next++;
    return isThere;
  }

  #unexpected(): never {
    fail('syntax', this.#current ? `"${this.#current}" cannot stand here.` : 'This statement ends too early.');
  }

  #sum(): CdlTerm {
    let term = this.#product();
    for (;;) {
      if (this.#take('+')) term = call('Add', term, this.#product());
      else if (this.#take('-')) term = call('Sub', term, this.#product());
      else return term;
    }
  }

  #product(): CdlTerm {
    let term = this.#factor();
    for (;;) {
      const isJuxtaposed = term.kind === 'number' && /^[\p{Ll}(]/u.test(this.#current ?? '');
      if (isJuxtaposed || this.#take('*')) term = call('Mul', term, this.#factor());
      else if (this.#take('/')) term = call('Div', term, this.#factor());
      else return term;
    }
  }

  #factor(): CdlTerm {
    checkLimit('nesting', ++this.#depth, 'brackets within brackets');
    const base = this.#take('-') ? call('Negate', this.#factor()) : this.#atom();
    const term = this.#take('**', '^') ? call('Pow', base, this.#factor()) : base;
    this.#depth--;
    return term;
  }

  #atom(): CdlTerm {
    const text = this.#current ?? '';
    if (this.#take('(')) return this.#closed(this.#sum());
    if (!/^[\d\p{L}]/u.test(text) || !/^[\w\p{sc=Greek}]/u.test(text)) this.#unexpected();
    this.#next++;
    if (text === 'pi' || text === 'π') return call('pi');
    if (/^\d/.test(text)) return { kind: 'number', text };
    if (/^[A-Z]+$/.test(text)) return { kind: 'letters', text };
    return text.length === 1 ? { kind: 'unknown', text } : call(text, ...this.#arguments());
  }

  #arguments(): CdlTerm[] {
    if (!this.#take('(')) this.#unexpected();
    const parts = [this.#sum()];
    while (this.#take(...COMMAS) && this.#current !== ')') parts.push(this.#sum());
    return this.#closed(parts);
  }

  /** The last bracket of a statement is sometimes missing. */
  #closed<T>(inner: T): T {
    return this.#take(')') || this.#current === undefined ? inner : this.#unexpected();
  }
}

export const parseStatement = (text: string): CdlCall => new Parser(text).statement();

/** A predicate or a measure. `pattern` is its arguments; a letter that is repeated there is repeated in the data. */
export interface Patterned {
  readonly pattern: string;
}

export function entryFor<T>(table: Readonly<Record<string, T>>, name: string, what: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  fail('unknown-word', `FormalGeo has no ${what} named ${name}.`, didYouMean(name, Object.keys(table)));
}

/** The letters of the call, once for each different letter of the pattern. In a pattern, `@` and `&` are circles. */
export function lettersFitting({ name, parts }: CdlCall, { pattern }: Patterned): string[] {
  const written = parts.map(part => (part.kind === 'letters' ? part.text : '')).join(',');
  const cast = new Map<string, string>();
  const fits = (role: string, i: number): boolean => {
    if (!cast.has(role)) cast.set(role, written[i]);
    return cast.get(role) === written[i] && (role === ',') === (written[i] === ',');
  };
  if (written.length !== pattern.length || ![...pattern].every(fits)) {
    const usage = pattern.replace('@', 'O').replace('&', 'Q');
    fail('arguments', `These are not the arguments of ${name}.`, `Write ${name}(${usage}).`);
  }
  cast.delete(',');
  return [...cast.values()];
}

/** The points that the term measures, if it is just this measure. */
export function lettersIn(term: CdlTerm, measure: string): string | undefined {
  const [points] = term.kind === 'call' && term.name === measure ? term.parts : [];
  return points?.kind === 'letters' ? points.text : undefined;
}

/** The value of a term that has only numbers, and otherwise NaN. */
export function numberIn(term: CdlTerm): number {
  if (term.kind !== 'call') return term.kind === 'number' ? Number(term.text) : NaN;
  const values = term.parts.map(numberIn);
  const [a, b] = values;
  switch (term.name) {
    case 'Add':
      return values.reduce((total, value) => total + value);
    case 'Mul':
      return values.reduce((total, value) => total * value);
    case 'Sub':
      return a - b;
    case 'Div':
      return a / b;
    case 'Pow':
      return a ** b;
    case 'Negate':
      return -a;
    case 'sqrt':
      return Math.sqrt(a);
    default:
      return term.name === 'pi' ? Math.PI : NaN;
  }
}
