import type { Span } from './diagnostic.js';
import type { Expression } from './expression.js';
import type { Fact } from './fact.js';
import type { Sketch } from './sketch.js';

export const METHODS = ['deduce', 'full-angle', 'area', 'wu', 'school'] as const;
export type Method = (typeof METHODS)[number];

export const STYLES = ['auto', 'school', 'olympiad'] as const;

export interface ProveOptions {
  readonly method?: Method | 'auto';
  /** In seconds. */
  readonly timeout?: number;
  /** Whether to search for auxiliary points. */
  readonly auxiliary?: boolean;
  /** Which kind of proof the method `auto` prefers. By default, the one that suits the statement. */
  readonly style?: (typeof STYLES)[number];
  /** Theorems of the textbook, by name, that may not be cited. */
  readonly forbid?: readonly string[];
  /** Without `forbid`, the only ones that may be cited; with it, those that may be all the same. */
  readonly allow?: readonly string[];
  /** A theorem or a lemma that the proof is to use. */
  readonly by?: string;
}

/** Facts that are claimed together. */
export interface Claim {
  readonly facts: readonly Fact[];
  /** Open facts without which its words mean nothing, besides those that its facts presume. */
  readonly presumes?: readonly Fact[];
  /** Claimed only for a figure in which it holds, as the AlphaGeometry format does. */
  readonly choosesFigure?: true;
}

/** A quantity that the user asks about. */
export interface Quantity {
  readonly expression: Expression;
  /** Directed angles are modulo 180°; their expression is a `turn`. */
  readonly kind: 'number' | 'angle' | 'directed-angle';
}

/** Values of a parameter, both ends included. */
export interface Range {
  readonly parameter: string;
  readonly from: number;
  readonly to: number;
}

export type Family =
  | ({ readonly over: 'range'; readonly count: number } & Range)
  | { readonly over: 'random'; readonly count: number }
  | { readonly over: 'branches' };

export type Request =
  | {
      readonly kind: 'prove' | 'assert';
      readonly claim: Claim;
      readonly options: ProveOptions;
      /** The name by which later proofs may cite it. A lemma's sketch is its own. */
      readonly lemma?: string;
    }
  | { readonly kind: 'find'; readonly quantity: Quantity; readonly options: ProveOptions }
  | { readonly kind: 'conditions' }
  | { readonly kind: 'discover'; readonly about?: string }
  /** The path of `point` while `mover`, a point on a curve or a parameter, runs through its values. */
  | { readonly kind: 'locus'; readonly point: string; readonly mover?: string }
  | { readonly kind: 'vary'; readonly family: Family; readonly claim?: Claim }
  | { readonly kind: 'plot'; readonly quantities: readonly Quantity[]; readonly range: Range }
  /** A teacher's goal, and one of a student's claims on the way to it. */
  | {
      readonly kind: 'exercise' | 'step';
      readonly claim: Claim;
      readonly options?: ProveOptions;
      /** What an exercise asks the student to find. Its claim is then empty. */
      readonly quantity?: Quantity;
    }
  | { readonly kind: 'hint' };

/** A request, with the sketch as it stood where the request was written. */
export type Command = Request & { readonly sketch: Sketch; readonly span?: Span };

/** One problem, in whichever language it was written. */
export interface Statement {
  readonly name: string;
  readonly sketch: Sketch;
  readonly commands: readonly Command[];
}

export const lemmaNameOf = (request: Request): string | undefined => ('lemma' in request ? request.lemma : undefined);
