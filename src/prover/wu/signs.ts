/**
 * Tells two components apart by a sign. If P = Q in the figure, where both are positive, and P = −Q on the other
 * component, then P + Q is a quantity that vanishes only there.
 */
import type { Rational } from '../../algebra/rational.js';
import { inRadicals, linearForm } from '../../checker/wu/angles.js';
import { nonzeroWhen, quantitiesOf } from '../../checker/wu/premises.js';
import { pairsOf, uniqueBy } from '../../collections/lists.js';
import { valueOf } from '../../figure/measure.js';
import {
  add,
  apply,
  expressionKey,
  constant,
  measure,
  multipleOfPi,
  multiply,
  PI,
  parts,
  power,
  product,
  ZERO,
  type Expression
} from '../../model/expression.js';
import * as say from '../../model/fact.js';
import { distinct, less, noncollinear, type Fact, type Triple } from '../../model/fact.js';
import { constantNear, simpleFraction } from '../../model/near-constant.js';
import { isEquality, positivesOf } from '../../model/predicates.js';
import { norm } from '../../plane/point.js';
import { CLEARLY_FALSE, SAME_MEASURE } from '../../plane/tolerances.js';
import type { CertificateDraft } from './draft.js';
import { notPerpendicular, productOf, quantityOf, triplesOf, type NonzeroQuantity } from './quantities.js';
import { combined, relationsAmong, withSquareRoots, type ConstantProduct } from './relations.js';
import type { Sample } from './sample.js';

/** It is positive under its conditions. If `signed`, it is only nonzero, and an odd power needs one more condition. */
export interface SignedFactor extends NonzeroQuantity {
  readonly signed?: { readonly kind: 'cross' | 'dot'; readonly points: Triple } | { readonly kind: 'other' };
}

const MOST_FACTORS = 420;

const lengthOf = (P: string, Q: string): SignedFactor => ({
  value: measure('length', P, Q),
  conditions: [distinct(P, Q)]
});

const nonzero = (value: Expression): NonzeroQuantity => ({ value, conditions: [nonzeroWhen(value)] });

function sizeOf(e: Expression): SignedFactor[] {
  const size = { ...nonzero(e), value: apply('abs', e) };
  return size.conditions[0].is === 'equation' ? [size, { ...nonzero(e), signed: { kind: 'other' } }] : [size];
}

/** The sizes of the cosine and the sine of a multiple of π. */
function positiveSines(turns: Rational): SignedFactor[] {
  const rest = turns.abs().mod(1);
  const acute = multiply(constant(rest.mul(2).compare(1) > 0 ? rest.neg().add(1) : rest), PI);
  return [apply('cos', acute), apply('sin', acute)].map(value => ({ value, conditions: [less(ZERO, value)] }));
}

/** The square roots and the like that the expression brings into the system. */
export function radicalsIn(e: Expression): SignedFactor[] {
  return parts(e).flatMap((part): SignedFactor[] => {
    if (part.kind === 'power' && part.exponent.includes('/')) {
      const root = power(part.of, `1/${part.exponent.split('/')[1]}`);
      return [{ value: root, conditions: part.of.kind === 'number' ? [] : [less(ZERO, part.of)] }];
    }
    if (part.kind === 'unary' && part.op === 'abs') return sizeOf(part.of);
    if (part.kind === 'unary' && ['sin', 'cos', 'tan'].includes(part.op)) {
      const turns = multipleOfPi(part.of);
      if (turns) return inRadicals(turns)?.flatMap(radicalsIn) ?? positiveSines(turns);
      if (linearForm(part.of).every(({ times }) => times.d === 1n)) return [];
      return (['cos', 'sin'] as const).map(op => ({ ...nonzero(apply(op, part.of)), signed: { kind: 'other' } }));
    }
    if (part.kind !== 'measure') return [];
    const [A, B, C, D] = part.points;
    if (part.measure === 'angle') return [lengthOf(B, A), lengthOf(B, C), ...sizeOf(measure('cross', B, A, B, C))];
    return part.measure === 'turn'
      ? [lengthOf(A, B), lengthOf(C, D)]
      : part.measure === 'length'
        ? [lengthOf(A, B)]
        : [];
  });
}

function factorsOn(groups: readonly (readonly string[])[]): SignedFactor[] {
  const triples = groups.flatMap(triplesOf);
  const corners = triples.flatMap(([A, B, C]): Triple[] => [
    [A, B, C],
    [B, A, C],
    [A, C, B]
  ]);
  return [
    ...groups.flatMap(pairsOf).map(([P, Q]) => quantityOf(distinct(P, Q))),
    ...triples.map((points): SignedFactor => ({
      ...quantityOf(noncollinear(...points)),
      signed: { kind: 'cross', points }
    })),
    ...corners.map(([A, B, C]): SignedFactor => ({
      ...quantityOf(notPerpendicular([B, A], [B, C])),
      signed: { kind: 'dot', points: [A, B, C] }
    }))
  ];
}

export function orientations(s: Triple, t: Triple): Fact[] {
  const shared = s.filter(P => t.includes(P));
  if (shared.length !== 2) return [say.sameOrientation(s, t), say.oppositeOrientation(s, t)];
  const [P, Q] = [...s, ...t].filter(R => !shared.includes(R));
  return [say.sameSide(P, Q, [shared[0], shared[1]]), say.oppositeSides(P, Q, [shared[0], shared[1]])];
}

/** For each sign to be fixed, the conditions that might do it. Orientations go in pairs, which a mirror image keeps. */
function signConditions(factors: readonly SignedFactor[], draft: CertificateDraft): Fact[][] {
  const choices: Fact[][] = [];
  const triangles: Triple[] = [];
  for (const { value, signed } of factors) {
    if (signed?.kind === 'other') choices.push([less(ZERO, value), less(value, ZERO)]);
    else if (signed?.kind === 'cross') triangles.push(signed.points);
    else if (signed) {
      const kinds = draft.holds(say.collinear(...signed.points)) ? [say.between, say.beyond] : [say.acute, say.obtuse];
      choices.push(kinds.map(kind => kind(...signed.points)));
    }
  }
  for (let first = triangles.shift(); first; first = triangles.shift()) {
    const [A, B, C] = first;
    const neighbour = triangles.findIndex(t => t.filter(P => [A, B, C].includes(P)).length === 2);
    const [second] = triangles.splice(Math.max(neighbour, 0), 1);
    choices.push(second ? orientations(first, second) : [say.counterclockwise(A, B, C), say.counterclockwise(A, C, B)]);
  }
  return choices;
}

export class Signs {
  readonly #factors: SignedFactor[];
  readonly #relations: ConstantProduct[];
  readonly #inFigure: number[];

  /** `groups` are the points to look among. Unless `mayReadFigure`, only the hypotheses give signs. */
  constructor(
    private readonly draft: CertificateDraft,
    groups: readonly (readonly string[])[],
    mayReadFigure: boolean
  ) {
    const orders = draft.freeConditions().filter(({ is }) => !isEquality(is));
    const given = orders.flatMap(fact => quantitiesOf(fact).map(([value]) => ({ value, conditions: [fact] })));
    const all: SignedFactor[] = [...draft.used.flatMap(radicalsIn), ...given, ...factorsOn(groups)];
    const allowed = all.map(factor =>
      factor.signed && !mayReadFigure ? { conditions: factor.conditions, value: power(factor.value, 2) } : factor
    );
    const unique = uniqueBy(allowed, factor => expressionKey(factor.value));
    this.#factors = unique
      .filter(({ value, conditions }) => draft.isPlaced(value) && conditions.every(fact => draft.holds(fact)))
      .slice(0, MOST_FACTORS);
    this.#inFigure = this.#factors.map(({ value }) => valueOf(value, draft.task.figure));
    const found = relationsAmong(
      this.#factors.map(({ value }) => draft.value(value)),
      draft.field
    );
    this.#relations = withSquareRoots(found.filter(relation => relation !== undefined));
  }

  /** The sums that vanish in the sample, those with the plainest conditions first. */
  *against(sample: Sample): Generator<NonzeroQuantity> {
    const ratios = this.#factors.map(({ value }, i) => {
      const { x, y } = sample.valueOf(this.draft.value(value));
      return {
        size: Math.log(norm({ x, y }) / Math.abs(this.#inFigure[i])),
        turn: Math.atan2(y, x) + (this.#inFigure[i] < 0 ? Math.PI : 0)
      };
    });
    const having = (sign: number): ConstantProduct[] =>
      this.#relations.filter(relation => {
        const total = (part: 'size' | 'turn'): number => relation.reduce((sum, n, i) => sum + n * ratios[i][part], 0);
        return Math.abs(total('size')) < CLEARLY_FALSE && Math.abs(Math.cos(total('turn')) - sign) < SAME_MEASURE;
      });
    const cheapest = (relations: ConstantProduct[], count: number): ConstantProduct[] =>
      relations
        .map(relation => ({ relation, cost: this.#cost(relation) }))
        .sort((p, q) => p.cost - q.cost)
        .slice(0, count)
        .map(({ relation }) => relation);
    const differing = cheapest(having(-1), 8);
    const agreeing = cheapest(having(1), 100);
    const products = differing.flatMap(p => agreeing.flatMap(q => [combined(p, q), combined(p, q, -1)]));
    for (const relation of cheapest([...differing, ...products], 8)) {
      const sum = this.#sum(relation);
      if (sum) yield sum;
    }
  }

  #cost(relation: ConstantProduct): number {
    let cost = 0;
    let crosses = 0;
    let whole = 1;
    relation.forEach((n, i) => {
      if (n === 0) return;
      const { signed } = this.#factors[i];
      cost += 0.01 * Math.abs(n) + (!signed ? 0.1 : signed.kind === 'other' ? 3 : signed.kind === 'dot' ? 1.5 : 1);
      if (n % 2 && signed?.kind === 'cross') crosses++;
      whole *= this.#inFigure[i] ** n;
    });
    return cost + (crosses % 2 ? 4 : 0) + (simpleFraction(whole) ? 0 : 4);
  }

  #sum(relation: ConstantProduct): NonzeroQuantity | undefined {
    const { draft } = this;
    const factors = this.#factors;
    const isRead = (i: number): boolean => factors[i].signed !== undefined && relation[i] % 2 !== 0;
    const choices = signConditions(
      factors.filter((_, i) => isRead(i)),
      draft
    );
    const read = choices.flatMap(facts => facts.find(fact => draft.holds(fact)) ?? []);
    // A factor that is read off the figure moves to the left, which takes the square of one that was on the right.
    const rest = relation.map((n, i) => (isRead(i) ? n - 1 : n));
    const [left, right] = [1, -1].map(side =>
      productOf(
        factors,
        rest.map(n => Math.max(0, side * n))
      )
    );
    const positive = product(left.value, ...read.flatMap(positivesOf));
    const factor = constantNear(valueOf(positive, draft.task.figure) / valueOf(right.value, draft.task.figure));
    if (!factor || read.length < choices.length) return undefined;
    return {
      value: add(positive, multiply(factor, right.value)),
      conditions: [...read, ...left.conditions, ...right.conditions]
    };
  }
}
