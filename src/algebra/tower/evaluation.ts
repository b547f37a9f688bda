/** Polynomials in the parameters, known only by their value at one random point modulo one random prime. */
import { shake256 } from '@noble/hashes/sha3.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { TooLarge } from '../too-large.js';
import type { Meter } from './field.js';
import type { BaseRing } from './fractions.js';

/** In all the tests of one evaluation, some non-zero polynomial passes for zero with a chance below 2 to minus this. */
export const CERTAINTY = 100;

export interface Residue {
  readonly value: bigint;
  /** At least the polynomial's degree, and at least the length in bits of each of its coefficients. */
  readonly weight: number;
}

/** The polynomials are too heavy for this size of prime. */
export class PrimeTooSmall extends TooLarge {}

/** From 256 bits up, a composite is then drawn less than once in 2¹⁰⁵ (Damgård, Landrock and Pomerance). */
const ROUNDS = 20;

/** Keeps a weight from being rounded down. */
const ROUND_UP = 1 + 2 ** -50;

const SMALL_PRIMES = Array.from({ length: 300 }, (_, i) => BigInt(i + 2)).filter(
  (n, _, all) => all.find(divisor => n % divisor === 0n) === n
);

/** Miller and Rabin's test, for a number that is 3 modulo 4. */
function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  let power = 1n;
  for (const bit of (n >> 1n).toString(2)) power = (bit === '1' ? power * power * base : power * power) % n;
  return power === 1n || power === n - 1n;
}

export class Evaluation implements BaseRing<Residue> {
  readonly zero: Residue = { value: 0n, weight: 0 };
  readonly #stream: { xof(bytes: number): Uint8Array };
  readonly #prime: bigint;
  readonly #cost: number;
  /** The total weight of the polynomials that have been tested. */
  #risk = 0;

  /** The prime and the point are drawn from a hash of `subject`, which must fix all that will be computed. */
  constructor(
    subject: string,
    private readonly bits: number,
    readonly meter: Meter
  ) {
    this.#stream = shake256.create().update(utf8ToBytes(`${bits} ${subject}`));
    this.#cost = (bits / 256) ** 2;
    this.#prime = this.#randomPrime();
  }

  integer(value: bigint): Residue {
    return { value: value % this.#prime, weight: 4 * value.toString(16).length };
  }

  parameter(): Residue {
    this.meter(20 * this.#cost);
    return { value: this.#random(this.bits + 8) % this.#prime, weight: 1 };
  }

  add(a: Residue, b: Residue): Residue {
    this.meter(0.5);
    return { value: (a.value + b.value) % this.#prime, weight: (Math.max(a.weight, b.weight) + 1) * ROUND_UP };
  }

  negate({ value, weight }: Residue): Residue {
    this.meter(0.2);
    return { value: -value, weight };
  }

  multiply(a: Residue, b: Residue): Residue {
    this.meter(this.#cost);
    return { value: (a.value * b.value) % this.#prime, weight: (a.weight + b.weight) * ROUND_UP };
  }

  /**
   * A non-zero polynomial of weight w has a coefficient that at most w / (bits − 1) of the more than
   * 2^(bits − 2) / bits possible primes divide. Modulo any other it vanishes at a part of at most w / 2^(bits − 1) of
   * the points, by the lemma of Schwartz and Zippel. Together that is below w / 2^(bits − 4).
   */
  isZero({ value, weight }: Residue): boolean {
    this.#risk += weight;
    if (!(Math.log2(this.#risk) < this.bits - CERTAINTY - 8)) {
      throw new PrimeTooSmall('degree-for-prime', this.bits);
    }
    return value === 0n;
  }

  #random(bits: number): bigint {
    return BigInt(`0x${bytesToHex(this.#stream.xof(bits / 8))}`);
  }

  #randomPrime(): bigint {
    for (;;) {
      const n = this.#random(this.bits) | (1n << BigInt(this.bits - 1)) | 3n;
      if (SMALL_PRIMES.some(divisor => n % divisor === 0n)) continue;
      let passed = 0;
      while (passed < ROUNDS && isStrongProbablePrime(n, this.#random(this.bits + 8) % n)) passed++;
      if (passed === ROUNDS) return n;
    }
  }
}
