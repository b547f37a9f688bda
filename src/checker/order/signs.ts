/**
 * What follows about signs from some facts. There is one way to learn: if all terms of a relation but one have one
 * sign, then that one has the other. No figure is looked at, so whatever is learnt holds for all real points.
 */
import type { Fact } from '../../model/fact.js';
import { isEquality, isOpen, positivesOf } from '../../model/predicates.js';
import { IDENTITIES, type Identity, type IdentityFactor, type IdentityName } from './identities.js';
import { isNegated, MINUS, OrderQuantities, PLUS, quantityOf, type Factor } from './quantities.js';
import { RelationReader, type Relation, type Term } from './relations.js';

/** A fact that was supposed, or an identity with the places of its points. */
export type OrderSource =
  { readonly fact: Fact } | { readonly identity: IdentityName; readonly points: readonly number[] };

/** A relation that may be used, because `Signs` has made it. */
export interface Premise extends Relation {
  readonly source: OrderSource;
}

/** Why something is known. Grounds are numbered in the order in which they were found. */
export interface Ground {
  readonly source: OrderSource;
  readonly number: number;
  readonly from: readonly Ground[];
}

/**
 * The sign of a quantity that is not zero, as a product of unknown signs. Each of those is a bit, and the lowest bit
 * stands for −1. So the sign of a product is an exclusive or.
 */
type Sign = bigint;
const POSITIVE: Sign = 0n;
const NEGATIVE: Sign = 1n;

export class Signs {
  readonly quantities: OrderQuantities;
  /** The quantities that are known to be zero, in the order in which that was learnt. */
  readonly zeros: number[] = [];
  /** Set once the facts have been found to contradict each other. */
  contradiction?: Ground;
  readonly #reader: RelationReader;
  /** These are by quantity. The first two are the numbers 0 and 1. */
  readonly #signs: (Sign | 'zero' | undefined)[] = ['zero', POSITIVE];
  readonly #grounds: (Ground | undefined)[] = [];
  #lastUnknown: Sign = 1n;
  #groundCount = 0;

  constructor(readonly names: readonly string[]) {
    this.quantities = new OrderQuantities(names.length);
    this.#reader = new RelationReader(this.quantities, new Map(names.map((name, place) => [name, place])));
  }

  /** It grows whenever something is learnt. */
  get version(): number {
    return this.#groundCount;
  }

  isZero(factor: Factor): boolean {
    return this.#signs[quantityOf(factor)] === 'zero';
  }

  /** The fact is taken as true from when these are used. */
  premisesOf(fact: Fact): Premise[] {
    return this.#reader.relationsOf(fact).map(relation => ({ ...relation, source: { fact } }));
  }

  instance(identity: IdentityName, points: readonly number[]): Premise {
    const { terms, zeros }: Identity = IDENTITIES[identity];
    const here = (factor: IdentityFactor): Factor =>
      this.quantities.factor(factor[0], points[factor[1]], points[factor[2]], points[factor[3]], points[factor[4]]);
    return {
      source: { identity, points },
      zeros: zeros?.map(here),
      terms: terms.map(term => term.map(part => (typeof part === 'number' ? (part > 0 ? PLUS : MINUS) : here(part))))
    };
  }

  /** Learns what it can. Says whether the premise has nothing more to tell. */
  use(premise: Premise): boolean {
    const { terms, zeros, isAtLeast } = premise;
    if (zeros && !zeros.every(factor => this.isZero(factor))) return false;
    let unsigned: Term | undefined;
    let signed = 0;
    for (const term of terms) {
      const state = this.#stateOf(term);
      if (state === 'signed') signed++;
      else if (state === 'open' && unsigned) return false;
      else if (state === 'open') unsigned = term;
    }
    if (signed === 0) return !unsigned || (!isAtLeast && this.#learnZero(unsigned, premise));

    const live = terms.filter(term => this.#stateOf(term) === 'signed');
    const signs = live.map(term => this.#signOf(term));
    if (!unsigned && !isAtLeast && signed === 1) this.contradiction ??= this.#groundFor(premise);
    for (const last of unsigned ? [unsigned] : live) {
      const others = signs.filter((_, i) => live[i] !== last);
      const [shared = NEGATIVE] = others;
      if (others.some(sign => sign !== shared) || (isAtLeast ? shared !== NEGATIVE : others.length === 0)) continue;
      this.#learnSign(last, shared ^ NEGATIVE, premise);
      return true;
    }
    return false;
  }

  /** The grounds of a denial or a strict inequality, if it is known. */
  groundsOf(fact: Fact): Ground[] | undefined {
    if (!isOpen(fact)) return undefined;
    if (isEquality(fact.is)) {
      const sum = this.#reader.differencesIn(fact).find(terms => this.#signOfSum(terms) !== undefined);
      return sum && this.#groundsBehind(sum.flat());
    }
    const sums = positivesOf(fact).map(positive => this.#reader.termsOf(positive) ?? []);
    const arePositive = sums.every(terms => this.#signOfSum(terms) === POSITIVE);
    return arePositive ? this.#groundsBehind(sums.flat(2)) : undefined;
  }

  /** The quantities in a strict inequality that is a single product. */
  factorsOf(fact: Fact): Factor[] {
    const sums = positivesOf(fact).map(positive => this.#reader.termsOf(positive));
    return sums.flatMap(terms => (terms?.length === 1 ? terms[0] : []));
  }

  #stateOf(term: Term): 'zero' | 'signed' | 'open' {
    let isOpen = false;
    for (const factor of term) {
      const sign = this.#signs[quantityOf(factor)];
      if (sign === 'zero') return sign;
      isOpen ||= sign === undefined;
    }
    return isOpen ? 'open' : 'signed';
  }

  /** A factor of which nothing is known counts as positive. */
  #signOf(term: Term): Sign {
    let total = POSITIVE;
    for (const factor of term) {
      const sign = this.#signs[quantityOf(factor)];
      if (typeof sign === 'bigint' && sign !== POSITIVE) total ^= sign;
      if (isNegated(factor)) total ^= NEGATIVE;
    }
    return total;
  }

  /** The sign that all its terms have, but those that are zero. */
  #signOfSum(terms: readonly Term[]): Sign | undefined {
    if (terms.some(term => this.#stateOf(term) === 'open')) return undefined;
    const [first, ...rest] = terms.filter(term => this.#stateOf(term) === 'signed').map(term => this.#signOf(term));
    return rest.every(sign => sign === first) ? first : undefined;
  }

  #groundsBehind(factors: readonly Factor[]): Ground[] {
    return factors.flatMap(factor => this.#grounds[quantityOf(factor)] ?? []);
  }

  #groundFor({ source, terms, zeros = [] }: Premise): Ground {
    // A term that is zero rests only on its factor that is.
    const factors = terms.flatMap(term => term.find(factor => this.isZero(factor)) ?? term);
    return { source, number: this.#groundCount++, from: this.#groundsBehind([...zeros, ...factors]) };
  }

  #unknownsIn(term: Term): number[] {
    return [...new Set(term.map(quantityOf))].filter(quantity => this.#signs[quantity] === undefined);
  }

  #learnZero(term: Term, premise: Premise): boolean {
    const [quantity, ...others] = this.#unknownsIn(term);
    if (others.length > 0) return false;
    this.#grounds[quantity] = this.#groundFor(premise);
    this.#signs[quantity] = 'zero';
    this.zeros.push(quantity);
    return true;
  }

  #learnSign(term: Term, sign: Sign, premise: Premise): void {
    const unknowns = this.#unknownsIn(term);
    if (unknowns.length === 0 && this.#signOf(term) === sign) return;
    const ground = this.#groundFor(premise);
    const standsOnce = (quantity: number): boolean =>
      term.filter(factor => quantityOf(factor) === quantity).length === 1;
    const solved = unknowns.findLast(quantity => standsOnce(quantity) && !this.#isSquaredLength(quantity));
    for (const quantity of unknowns) if (quantity !== solved) this.#learnNonzero(quantity, ground);
    const change = this.#signOf(term) ^ sign;
    if (solved === undefined) this.#eliminate(change, ground);
    else this.#learnNonzero(solved, ground, change);
  }

  #isSquaredLength(quantity: number): boolean {
    const { kind, points } = this.quantities.all[quantity] ?? {};
    return kind === 'dot' && points?.[0] === points?.[2] && points?.[1] === points?.[3];
  }

  /** Without a sign, the quantity gets an unknown one of its own. */
  #learnNonzero(quantity: number, ground: Ground, sign?: Sign): void {
    const { kind, points } = this.quantities.all[quantity] ?? {};
    if (!points || this.#signs[quantity] !== undefined) return;
    this.#signs[quantity] = this.#isSquaredLength(quantity) ? POSITIVE : (sign ?? (this.#lastUnknown <<= 1n));
    this.#grounds[quantity] = ground;
    if (kind === 'gap') return;
    // Its vectors have a length, and so has the third side of a triangle.
    const [a, b, c, d] = points;
    const ends = kind === 'cross' && a === c ? [a, b, c, d, b, d] : points;
    for (let i = 0; i < ends.length; i += 2) {
      this.#learnNonzero(quantityOf(this.quantities.squaredLength(ends[i], ends[i + 1])), ground);
    }
  }

  /** The product of these unknown signs is positive, so one of them is put in terms of the others everywhere. */
  #eliminate(product: Sign, ground: Ground): void {
    const unknowns = product & ~NEGATIVE;
    const chosen = unknowns & -unknowns;
    if (product === NEGATIVE) this.contradiction ??= ground;
    if (chosen === 0n) return;
    this.#signs.forEach((sign, quantity) => {
      if (typeof sign !== 'bigint' || (sign & chosen) === 0n) return;
      this.#signs[quantity] = sign ^ product;
      this.#grounds[quantity] = { ...ground, from: [ground, ...this.#groundsBehind([2 * quantity])] };
    });
  }
}

/** All that the grounds rest on, the earliest first. */
export function sourcesOf(grounds: readonly Ground[]): OrderSource[] {
  const all = new Set(grounds);
  for (const { from } of all) for (const ground of from) all.add(ground);
  return [
    ...new Map([...all].sort((a, b) => a.number - b.number).map(({ number, source }) => [number, source])).values()
  ];
}
