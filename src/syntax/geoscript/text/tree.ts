/** What the parser makes of a script. */
import type { Span } from '../../../model/diagnostic.js';
import type { Token } from './tokens.js';

export interface Property {
  readonly key: Token;
  readonly value: Token;
  /** Written !"…": a label to be taken as it is. */
  readonly verbatim: boolean;
}

export type Operator = '+' | '-' | '*' | '/';

export type TermForm =
  | { readonly kind: 'number'; readonly value: string; readonly degrees: boolean }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: Token; readonly method: boolean; readonly parts: readonly Term[] }
  | { readonly kind: 'collection'; readonly parts: readonly Term[] }
  | { readonly kind: 'iterator'; readonly id: number; readonly parts: readonly Term[] }
  | { readonly kind: 'negation' | 'degrees'; readonly parts: readonly [Term] }
  | { readonly kind: 'power'; readonly exponent: string; readonly parts: readonly [Term] }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly parts: readonly [Term, Term] }
  | { readonly kind: 'styled'; readonly properties: readonly Property[]; readonly parts: readonly [Term] };

export type Term = TermForm & { readonly span: Span; readonly height: number };

export const partsOf = (form: TermForm): readonly Term[] => ('parts' in form ? form.parts : []);

/** An operator and its right side. */
export interface ComparisonLink {
  readonly operator: Token;
  readonly negated: boolean;
  readonly right: Term;
}

/** A chain of comparisons or, with no links, a predicate. */
export interface WrittenRule {
  readonly left: Term;
  readonly links: readonly ComparisonLink[];
  readonly negated: boolean;
}

export interface DefinedName {
  readonly name: Token;
  readonly properties: readonly Property[];
}

export interface Flag {
  /** With the names of its groups, joined by dots. */
  readonly path: string;
  /** Absent for a group. */
  readonly value?: Token;
  readonly span: Span;
}

export interface Sweep {
  readonly parameter: Term;
  readonly bounds?: readonly [Term, Term];
}

/** Alternatives, of which one must hold. Each is some rules that hold together. */
export type WrittenClaim = readonly (readonly WrittenRule[])[];

export type WrittenCommand =
  | { readonly kind: 'prove' | 'assert' | 'exercise' | 'step'; readonly claim: WrittenClaim; readonly by?: Token }
  | { readonly kind: 'find' | 'exercise find'; readonly quantity: Term; readonly by?: Token }
  | { readonly kind: 'conditions' | 'hint' }
  | { readonly kind: 'discover'; readonly about?: Term }
  | { readonly kind: 'locus'; readonly point: Term; readonly mover?: Term }
  | { readonly kind: 'vary'; readonly over: Sweep | 'random' | 'branches'; readonly claim?: WrittenClaim }
  | { readonly kind: 'plot'; readonly quantities: Term; readonly over: Sweep };

export type Body =
  | {
      readonly kind: 'let';
      readonly targets: readonly DefinedName[];
      readonly value: Term;
      readonly link?: ComparisonLink;
    }
  | { readonly kind: 'draw' | 'animate'; readonly subject: Term }
  | { readonly kind: 'rule'; readonly rules: readonly WrittenRule[] }
  | { readonly kind: 'command'; readonly order: WrittenCommand }
  | { readonly kind: 'block'; readonly sentences: readonly Sentence[] }
  | { readonly kind: 'lemma'; readonly name: Token; readonly sentences: readonly Sentence[] };

export type Sentence = Body & { readonly properties: readonly Property[]; readonly span: Span };

export interface Script {
  readonly flags: readonly Flag[];
  readonly sentences: readonly Sentence[];
  /** Every word that stands where a variable may. */
  readonly mentions: ReadonlySet<string>;
}
