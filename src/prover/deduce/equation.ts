/** The checker's readings of facts, in the form that the search computes with. */
import { minus } from '../../algebra/linear.js';
import { cornerOf, endsOf, HALF_TURN, LOGARITHM } from '../../checker/deduce/quantities.js';
import { read } from '../../checker/deduce/readings.js';
import { SYSTEMS, type ChaseSystem } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import { packed } from './packed.js';

/** The indices of the systems in `SYSTEMS`. */
export const ANGLES = 0;
export const RATIOS = 1;
export const LENGTHS = 2;
export const SQUARES = 3;

/** A term is two numbers, usually the roles of a segment's ends. If the first is this, the second numbers a symbol. */
export const SYMBOL = -1;

/** If the first is this, the term is the sine of an angle, and the second holds the angle's three roles, packed. */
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

/** Gives a number to an unknown that is not a segment, or nothing if the numbers have run out. */
export type SymbolNumbers = (name: string) => number | undefined;

const isConstant = (name: string, system: ChaseSystem): boolean =>
  system === 'angles' ? name === HALF_TURN : system === 'ratios' && name.startsWith(LOGARITHM);

function placeOf(name: string, roles: readonly string[], symbols?: SymbolNumbers): [number, number | undefined] {
  const [a, b, c] = (endsOf(name) ?? cornerOf(name) ?? []).map(role => roles.indexOf(role));
  if (a === undefined) return [SYMBOL, symbols?.(name)];
  return c === undefined ? [Math.min(a, b), Math.max(a, b)] : [SINE, packed(a, b, c)];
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
