/** A record of a computation in a field, which can be run again on other numbers. */
import type { Rational } from '../../algebra/rational.js';

/** A value is known by its place on the tape. */
export type TapeValue = number;

export type Operation =
  | { readonly op: 'number'; readonly value: Rational; readonly approximately: number }
  /** `id` is the place on the whole tape, by which a sample makes its random choice. */
  | { readonly op: 'parameter'; readonly id: number }
  | { readonly op: 'root'; readonly id: number; readonly coefficients: readonly TapeValue[] }
  /** `solved` marks the value of an unknown of the triangular system. */
  | { readonly op: 'negate' | 'solved'; readonly of: TapeValue }
  | { readonly op: 'add' | 'multiply' | 'divide'; readonly left: TapeValue; readonly right: TapeValue };

export type Tape = readonly Operation[];

export function operandsOf(operation: Operation): readonly TapeValue[] {
  if ('left' in operation) return [operation.left, operation.right];
  return 'of' in operation ? [operation.of] : operation.op === 'root' ? operation.coefficients : [];
}

/** The values and all that they are computed from, in order, without looking behind those that `isGiven`. */
export function sourcesOf(
  values: readonly TapeValue[],
  tape: Tape,
  isGiven: (value: TapeValue) => boolean = () => false
): TapeValue[] {
  const found = new Set(values);
  for (const later of found) if (!isGiven(later)) for (const earlier of operandsOf(tape[later])) found.add(earlier);
  return [...found].sort((a, b) => a - b);
}

/** A tape that computes only these values, and their places on it. */
export function excerpt(values: readonly TapeValue[], tape: Tape): { tape: Tape; values: TapeValue[] } {
  const places = new Map(sourcesOf(values, tape).map((value, place) => [value, place]));
  const at = (value: TapeValue): TapeValue => places.get(value) ?? NaN;
  const moved = (operation: Operation): Operation => {
    if ('left' in operation) return { op: operation.op, left: at(operation.left), right: at(operation.right) };
    if ('of' in operation) return { op: operation.op, of: at(operation.of) };
    return operation.op === 'root' ? { ...operation, coefficients: operation.coefficients.map(at) } : operation;
  };
  return { tape: Array.from(places.keys(), value => moved(tape[value])), values: values.map(at) };
}
