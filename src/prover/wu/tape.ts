/** A record of a computation in a field, which can be run again on other numbers. */
import type { Rational } from '../../algebra/rational.js';

/** A value is known by its place on the tape. */
export type Value = number;

export type Operation =
  | { readonly op: 'number'; readonly value: Rational; readonly approximately: number }
  | { readonly op: 'parameter' }
  | { readonly op: 'root'; readonly coefficients: readonly Value[] }
  /** `solved` marks the value of an unknown of the triangular system. */
  | { readonly op: 'negate' | 'solved'; readonly of: Value }
  | { readonly op: 'add' | 'multiply' | 'divide'; readonly left: Value; readonly right: Value };

export type Tape = readonly Operation[];
