/** The checker's readings of facts, in the form that the search computes with. */
import { minus } from '../../algebra/linear.js';
import { cornerOf, endsOf, HALF_TURN, LOGARITHM } from '../../checker/deduce/quantities.js';
import { read } from '../../checker/deduce/readings.js';
import { SYSTEMS, type ChaseSystem } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';

export const [ANGLES, RATIOS, LENGTHS, SQUARES] = [0, 1, 2, 3];

/** In the place of a term's first role: the term is no segment, and its second number is its unknown. */
export const SYMBOL = -1;

/** In the place of a term's first role: the term is the sine of an angle, whose three roles are its second number. */
const SINE = -2;

/**
 * A linear equation among the segments that join a pattern's roles. Constant angles and ratios are left out: only
 * what is true in the figure is ever asked, so if the unknowns cancel the constants do too.
 */
export interface LinearEquation {
  /** An index into `SYSTEMS`. */
  readonly system: number;
  /** Two roles for each term. */
  readonly ends: readonly number[];
  readonly coefficients: readonly number[];
  /** The fact's own equation is this one times `sign`. */
  readonly fact: Fact;
  readonly sign: number;
  /** Shared by equations that are equal or opposite. */
  readonly key: string;
  readonly provided: readonly Fact[];
}

/** Numbers the unknowns that are no segments, while there are numbers left. */
export type SymbolNumbers = (name: string) => number | undefined;

const isConstant = (name: string, system: ChaseSystem): boolean =>
  system === 'angles' ? name === HALF_TURN : system === 'ratios' && name.startsWith(LOGARITHM);

function placeOf(name: string, roles: readonly string[], symbols?: SymbolNumbers): [number, number | undefined] {
  const [a, b, c] = (endsOf(name) ?? cornerOf(name) ?? []).map(role => roles.indexOf(role));
  if (a === undefined) return [SYMBOL, symbols?.(name)];
  return c === undefined ? [Math.min(a, b), Math.max(a, b)] : [SINE, a | (b << 10) | (c << 20)];
}

export function equationOf(
  fact: Fact,
  system: number,
  roles: readonly string[],
  symbols?: SymbolNumbers
): LinearEquation | undefined {
  const reading = read(fact, SYSTEMS[system]);
  if (!reading) return undefined;
  const terms: [first: number, second: number, coefficient: number][] = [];
  for (const [name, coefficient] of minus(reading.left, reading.right)) {
    if (isConstant(name, SYSTEMS[system])) continue;
    const [first, second] = placeOf(name, roles, symbols);
    if (second === undefined) return undefined;
    terms.push([first, second, coefficient.valueOf()]);
  }
  terms.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const sign = Math.sign(terms[0]?.[2] ?? 1);
  const ends = terms.flatMap(([first, second]) => [first, second]);
  const coefficients = terms.map(([, , coefficient]) => sign * coefficient);
  const key = `${system}:${ends.join()}:${coefficients.join()}`;
  return { system, ends, coefficients, fact, sign, key, provided: reading.provided };
}

/** The systems in the order in which a reader would rather see the fact chased. */
export const systemsFor = ({ is }: Fact): number[] =>
  is === 'equation' ? [LENGTHS, SQUARES, RATIOS] : [ANGLES, RATIOS, LENGTHS, SQUARES];
