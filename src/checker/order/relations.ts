/** What a fact says about signs. Only signs matter, so any term may be scaled by a positive number. */
import { gathered } from '../../collections/lists.js';
import { apply, constant, multipleOfPi, rationalValue, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { segmentOf } from '../../model/measures.js';
import { differencesOf, isEquality, positivesOf } from '../../model/predicates.js';
import { certainSign } from '../../precise/enclosure.js';
import { MINUS, PLUS, ZERO_FACTOR, type Factor, type OrderQuantities, type QuantityKind } from './quantities.js';

export type Term = readonly Factor[];

/** Where the `zeros` are zero, some positive multiples of the terms add up to zero. */
export interface Relation {
  readonly terms: readonly Term[];
  readonly zeros?: readonly Factor[];
  /** They may also add up to more. */
  readonly isAtLeast?: true;
}

/** A longer sum seldom tells anything. */
const MOST_TERMS = 4;

/** Doubles are enough: a constant that is nearer to zero than they can tell is simply not used. */
const FEW_BITS = 64;

const negated = (term: Term): Term => [MINUS, ...term];
const alike = (first: Term, second: Term): Relation => ({ terms: [first, negated(second)] });

const isConstant = (e: Expression): boolean => {
  if (e.kind === 'binary') return isConstant(e.left) && isConstant(e.right);
  return e.kind === 'unary' || e.kind === 'power' ? isConstant(e.of) : e.kind === 'number' || e.kind === 'pi';
};

function signOfConstant(e: Expression): Factor | undefined {
  const sign = isConstant(e) ? (rationalValue(e)?.compare(0) ?? certainSign(e, FEW_BITS)) : undefined;
  return sign === undefined ? undefined : sign === 0 ? ZERO_FACTOR : sign > 0 ? PLUS : MINUS;
}

const endsOf = (e: Expression): readonly string[] | undefined =>
  e.kind === 'measure' && e.measure === 'squaredLength' ? e.points : undefined;

const cornerOf = (e: Expression): readonly string[] | undefined =>
  e.kind === 'measure' && e.measure === 'angle' ? e.points : undefined;

export class RelationReader {
  constructor(
    private readonly quantities: OrderQuantities,
    private readonly places: ReadonlyMap<string, number>
  ) {}

  /** Relations that hold wherever the fact does. They may say less than it. */
  relationsOf(fact: Fact): Relation[] {
    if (isEquality(fact.is) && !fact.not) {
      return [...this.differencesIn(fact).map(terms => ({ terms })), ...this.#furtherRelations(fact)];
    }
    if (isEquality(fact.is)) {
      const [terms] = this.differencesIn(fact);
      const isOneProduct = terms?.length === 1 && (fact.is === 'coincide' || differencesOf(fact).length === 1);
      return isOneProduct ? [alike([...terms[0], ...terms[0]], [PLUS])] : [];
    }
    const sums = positivesOf(fact).map(positive => this.termsOf(positive));
    if (!fact.not) return gathered(sums, terms => (terms ? [{ terms: [...terms, [MINUS]] }] : []));
    return sums.length === 1 && sums[0] ? [{ terms: sums[0].map(negated), isAtLeast: true }] : [];
  }

  /** Sums that are zero wherever the equality holds. */
  differencesIn(fact: Fact): Term[][] {
    const [A, B, C, ...rest] = fact.points;
    if (fact.is === 'coincide') return [[[this.#square(A, B)]]];
    if (fact.is === 'concyclic') return rest.map(D => [[this.#factor('circle', [A, B, C, D])]]);
    return differencesOf(fact)
      .map(difference => this.termsOf(difference))
      .filter(terms => terms !== undefined);
  }

  /** Nothing, unless it is a short sum of products whose signs are those of order quantities. */
  termsOf(e: Expression): Term[] | undefined {
    if (isConstant(e)) {
      const sign = signOfConstant(e);
      return sign === undefined ? undefined : sign === ZERO_FACTOR ? [] : [[sign]];
    }
    if (e.kind === 'measure') return this.#measure(e);
    if (e.kind === 'binary') return this.#binary(e);
    if (e.kind === 'unary' && e.op === 'negate') return this.termsOf(e.of)?.map(negated);
    const isSquare = (e.kind === 'unary' && e.op === 'abs') || (e.kind === 'power' && e.exponent === '2');
    const inner = isSquare ? this.termsOf(e.of) : undefined;
    return inner?.length === 1 ? [[...inner[0], ...inner[0]]] : undefined;
  }

  #measure({ measure, points }: Extract<Expression, { kind: 'measure' }>): Term[] | undefined {
    const [A, B, C] = points;
    if (measure === 'dot' || measure === 'cross') return [[this.#factor(measure, points)]];
    if (measure === 'length' || measure === 'squaredLength') return [[this.#square(A, B)]];
    return measure === 'area' && points.length === 3 ? [[this.#factor('cross', [A, B, A, C])]] : undefined;
  }

  #binary({ op, left, right }: Extract<Expression, { kind: 'binary' }>): Term[] | undefined {
    for (const ends of op === 'subtract' ? [segmentOf, endsOf] : []) {
      const points = [...(ends(left) ?? []), ...(ends(right) ?? [])];
      if (points.length === 4) return [[this.#factor('gap', points)]];
    }
    const first = this.termsOf(left);
    const second = this.termsOf(right);
    if (!first || !second || (op === 'divide' && (!isConstant(right) || second.length === 0))) return undefined;
    const terms =
      op === 'add' || op === 'subtract'
        ? [...first, ...(op === 'add' ? second : second.map(negated))]
        : gathered(first, a => second.map(b => [...a, ...b]));
    return terms.length <= MOST_TERMS ? terms : undefined;
  }

  /** What the equations of these facts imply, but do not show term by term. */
  #furtherRelations({ is, points, values = [] }: Fact): Relation[] {
    const [A, B, C] = points;
    if (is === 'vector') return this.#multiple(points, signOfConstant(values[0]), signOfConstant(values[1]));
    if (is === 'midpoint') return gathered([A, B], from => this.#multiple([B, A, from, C], PLUS, ZERO_FACTOR));
    if (is === 'similar' || is === 'congruent') return this.#similar(points);
    return is === 'equation' ? [...this.#angle(values[0], values[1]), ...this.#angle(values[1], values[0])] : [];
  }

  /** The vector AB is CD times a complex number whose parts have these signs. */
  #multiple([A, B, C, D]: readonly string[], real?: Factor, imaginary?: Factor): Relation[] {
    const unit = this.#square(C, D);
    const part = (kind: QuantityKind, sign?: Factor): Relation[] =>
      sign === undefined ? [] : [alike([this.#factor(kind, [C, D, A, B])], [sign, unit])];
    const keepsLength = [real, imaginary].some(sign => sign === PLUS || sign === MINUS);
    return [
      ...part('dot', real),
      ...part('cross', imaginary),
      ...(keepsLength ? [alike([this.#square(A, B)], [unit])] : [])
    ];
  }

  #similar([A, B, C, P, Q, R]: readonly string[]): Relation[] {
    const corners = [
      [A, B, C, P, Q, R],
      [B, C, A, Q, R, P],
      [C, A, B, R, P, Q]
    ];
    return gathered(corners, six =>
      this.#equalAngles(six.slice(0, 3), six.slice(3), [this.#square(A, B)], [this.#square(P, Q)])
    );
  }

  /** Each side of the relation is multiplied by the other's scale, so that it holds where that is zero too. */
  #equalAngles(first: readonly string[], second: readonly string[], firstScale: Term, secondScale: Term): Relation[] {
    return [this.#cosine, this.#squaredSine].map(of =>
      alike([...of(first), ...secondScale], [...of(second), ...firstScale])
    );
  }

  #angle(angle: Expression, size: Expression): Relation[] {
    const corner = cornerOf(angle);
    const other = cornerOf(size);
    if (!corner) return [];
    if (other) return this.#equalAngles(corner, other, this.#arms(corner), this.#arms(other));
    const halfTurns = multipleOfPi(size);
    const cosine = signOfConstant(halfTurns ? constant(halfTurns.neg().add(1, 2)) : apply('cos', size));
    if (cosine === undefined) return [];
    // An angle with an arm of no length counts as zero.
    const isProper =
      signOfConstant(halfTurns ? constant(halfTurns.mul(halfTurns.neg().add(1))) : apply('sin', size)) === PLUS;
    return [
      alike(this.#cosine(corner), [cosine, ...this.#arms(corner)]),
      ...(isProper ? [alike(this.#squaredSine(corner), [PLUS])] : [])
    ];
  }

  readonly #cosine = ([A, B, C]: readonly string[]): Term => [this.#factor('dot', [B, A, B, C])];
  readonly #squaredSine = ([A, B, C]: readonly string[]): Term =>
    Array<Factor>(2).fill(this.#factor('cross', [B, A, B, C]));
  readonly #arms = ([A, B, C]: readonly string[]): Term => [this.#square(B, A), this.#square(B, C)];

  #square(A: string, B: string): Factor {
    return this.#factor('dot', [A, B, A, B]);
  }

  #factor(kind: QuantityKind, names: readonly string[]): Factor {
    const [a, b, c, d] = names.map(name => {
      const place = this.places.get(name);
      if (place === undefined) throw new Error(`${name} is not among the points.`);
      return place;
    });
    return this.quantities.factor(kind, a, b, c, d);
  }
}
