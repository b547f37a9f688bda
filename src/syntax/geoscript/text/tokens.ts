import type { Span } from '../../../model/diagnostic.js';
import { checkLimit, fail } from '../mistake.js';

export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'mark' | 'end';
  /** A string's text is what stands between its quotes. */
  readonly text: string;
  readonly span: Span;
}

const SPACE = /[\s\u0085]+|#[^\n\r]*/y;
const PATTERNS = [
  ['word', /[\p{L}_][\p{L}0-9_'’′]{0,1000}/uy],
  ['number', /[0-9]+(?:\.[0-9]*)?/y],
  ['string', /"[^"\n\r]*"/y],
  ['mark', /<=|>=|[;,.:=<>!+\-*/^()[\]{}$&?@|°]/y]
] as const;

/** What people paste from a book, and how it is typed. */
const TYPED_AS = new Map([
  ['−', 'a - b'],
  ['–', 'a - b'],
  ['·', 'a * b'],
  ['×', 'a * b'],
  ['²', 'AB^2'],
  ['√', 'sqrt(2)'],
  ['≠', '!='],
  ['≤', '<='],
  ['≥', '>='],
  ['∠', 'angle(ABC)'],
  ['∡', 'directed_angle(ABC)'],
  ['∥', 'parallel(AB, CD)'],
  ['⟂', 'perpendicular(AB, CD)'],
  ['⊥', 'perpendicular(AB, CD)'],
  ['∈', 'P on AB'],
  ['~', 'similar(ABC, DEF)'],
  ['“', 'straight quotes, "like these"']
]);

function matchAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0];
}

function strayCharacter(text: string, start: number): never {
  const [character] = text.slice(start, start + 2);
  const span = { start, end: start + character.length };
  if (character === '"') fail('open-string', 'This string is not closed on its line.', 'End it with ".', span);
  const typed = TYPED_AS.get(character);
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /\p{C}/u.test(character) ? code : `"${character}"`;
  fail('stray-character', `The character ${shown} means nothing here.`, typed && `Write ${typed}.`, span);
}

function tokenAt(text: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    const written = matchAt(pattern, text, start);
    if (!written) continue;
    const span = { start, end: start + written.length };
    if (kind === 'number') checkLimit('digits', written.length, 'digits in a number', span);
    else checkLimit('nameLength', written.length, `characters in a ${kind}`, span);
    const plain = written.replace(/[’′]/g, "'").replaceAll('\t', ' ');
    return { kind, text: kind === 'string' ? plain.slice(1, -1) : plain, span };
  }
  strayCharacter(text, start);
}

/** Reads tokens on demand, so that the first mistake in the text is the one reported. */
export class Tokens {
  #current: Token;
  #previous?: Token;
  #count = 0;

  constructor(private readonly text: string) {
    checkLimit('fileSize', text.length, 'characters', { start: 0, end: 1 });
    this.#current = this.#after(0);
  }

  get current(): Token {
    return this.#current;
  }

  get previous(): Token | undefined {
    return this.#previous;
  }

  get #previousEnd(): number {
    return this.#previous?.span.end ?? 0;
  }

  get touchesPrevious(): boolean {
    return this.#previousEnd === this.#current.span.start;
  }

  get following(): Token {
    return this.#after(this.#current.span.end);
  }

  next(): Token {
    const token = this.#current;
    checkLimit('pieces', ++this.#count, 'words and signs', token.span);
    this.#previous = token;
    this.#current = this.following;
    return token;
  }

  /** Whether the current token is one of these marks or words. */
  sees(...texts: string[]): boolean {
    return this.#current.kind !== 'string' && texts.includes(this.#current.text);
  }

  take(text: string): boolean {
    if (!this.sees(text)) return false;
    this.next();
    return true;
  }

  expect(text: string, hint?: string): void {
    if (!this.take(text)) this.unexpected(`"${text}"`, hint);
  }

  expectKind(kind: Token['kind'], wanted: string): Token {
    return this.#current.kind === kind ? this.next() : this.unexpected(wanted);
  }

  unexpected(wanted: string, hint?: string): never {
    const { kind, text, span } = this.#current;
    if (kind !== 'end') fail('syntax', `Expected ${wanted}, but found "${text}".`, hint, span);
    fail('unexpected-end', `Expected ${wanted}, but the text ends.`, hint, this.lastCharacter);
  }

  get lastCharacter(): Span {
    return { start: Math.max(0, this.#previousEnd - 1), end: this.#previousEnd };
  }

  get startsLine(): boolean {
    return /[\n\r]/.test(this.text.slice(this.#previousEnd, this.#current.span.start));
  }

  /** From the start of `first` to the end of the last token read. */
  since(first: { readonly span: Span }): Span {
    return { start: first.span.start, end: this.#previousEnd };
  }

  #after(offset: number): Token {
    let start = offset;
    for (let space = matchAt(SPACE, this.text, start); space; space = matchAt(SPACE, this.text, start)) {
      start += space.length;
    }
    return start < this.text.length
      ? tokenAt(this.text, start)
      : { kind: 'end', text: '', span: { start, end: start } };
  }
}
