/** The mistakes that the JGEX and AlphaGeometry readers have in common. */
import type { Diagnostic, Span } from '../../model/diagnostic.js';
import { counted } from '../../model/english.js';
import { LIMITS } from '../../model/limits.js';
import type { Statement } from '../../model/statement.js';
import type { Reading } from '../reading.js';
import { didYouMean } from '../suggest.js';
import { arityOf, type WordForm } from './form.js';
import type { TextPiece } from './text-piece.js';

export const spanOf = (first: Span, last = first): Span => ({ start: first.start, end: last.end });

/** Carries a diagnostic out to `reading` or `writing`, which return it as a value. */
export class FormatMistake extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: string, span: Span | undefined, message: string, hint?: string) {
    super(message);
    this.diagnostic = { code, message, ...(span && { span: spanOf(span) }), ...(hint && { hint }) };
  }
}

/** The readings that the work returns or, if it throws a mistake, one reading with that diagnostic. */
export function readingsOr(name: string, span: Span, work: () => Reading[]): Reading[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatMistake) return [{ name, span: spanOf(span), diagnostics: [error.diagnostic] }];
    throw error;
  }
}

export function reading(title: string, span: Span, read: () => Omit<Statement, 'name'>): Reading {
  const name = title.slice(0, LIMITS.nameLength);
  return readingsOr(name, span, () => [{ name, span: spanOf(span), statement: { name, ...read() } }])[0];
}

/** The user's own text, short enough for a message. */
export const quoted = ({ text }: TextPiece): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

const guessFor = ({ text }: TextPiece, candidates: Iterable<string>): string | undefined =>
  text.length <= LIMITS.nameLength ? didYouMean(text, candidates) : undefined;

export const unknownWord = (word: TextPiece, kind: string, known: Iterable<string>): FormatMistake =>
  new FormatMistake(
    'unknown-word',
    word,
    `There is no ${kind} called ${quoted(word)}.`,
    guessFor(word, known) ?? `The ${kind}s include ${[...known].slice(0, 6).join(', ')}.`
  );

export function unknownPoint(use: TextPiece, known: readonly string[], advice: string): FormatMistake {
  // Any one letter is one edit from any other, which is no reason to suggest it.
  const guess = guessFor(
    use,
    known.filter(name => name[0].toLowerCase() === use.text[0].toLowerCase())
  );
  const listed = known.length ? ` The points so far are ${known.slice(-30).join(', ')}.` : '';
  return new FormatMistake('unknown-point', use, `There is no point named ${quoted(use)}.`, guess ?? advice + listed);
}

export function definedTwice(name: TextPiece, isTaken: (name: string) => boolean, advice = ''): FormatMistake {
  let n = 1;
  while (isTaken(`${name.text}${n}`)) n++;
  const hint = `Give the new point another name, such as ${name.text}${n}.${advice}`;
  return new FormatMistake('defined-twice', name, `The point ${quoted(name)} is defined twice.`, hint);
}

export function wrongCount(
  word: TextPiece,
  items: readonly TextPiece[],
  forms: readonly WordForm<unknown>[]
): FormatMistake {
  const counts = new Set(forms.map(row => `${arityOf(row)}${row.open ? ' or more' : ''}`));
  const has = counted(items.length, 'argument');
  return new FormatMistake(
    'argument-count',
    spanOf(word, items.at(-1)),
    `${word.text} has ${has} here, but takes ${[...counts].join(' or ')}.`,
    `Write ${[...new Set(forms.map(row => row.signature))].join(', or ')}.`
  );
}

const LIMITED = {
  pieces: 'statements, lines or words',
  points: 'points',
  clauses: 'clauses',
  nesting: 'levels of nesting',
  expressionSize: 'operations in an expression',
  exponent: 'for an exponent or a multiple of an angle',
  digits: 'digits in a number',
  nameLength: 'characters in a name'
} as const;

export function withinLimit(limit: keyof typeof LIMITED, amount: number, span: Span): void {
  if (amount > LIMITS[limit]) {
    throw new FormatMistake('limit', span, `This is past the limit of ${LIMITS[limit]} ${LIMITED[limit]}.`);
  }
}
