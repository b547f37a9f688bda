import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/algebra/random.js';
import { IDENTITIES } from '../../src/checker/order/identities.js';
import { holds } from '../../src/figure/measure.js';
import * as e from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { OrderSearch } from '../../src/prover/order/search.js';
import { proveRule } from './deduce/by-wu.js';

function quantity([kind, ...places]) {
  const [A, B, C, D] = places.map(place => 'ABCDEFGH'[place]);
  if (kind === 'gap') return e.subtract(e.measure('squaredLength', A, B), e.measure('squaredLength', C, D));
  if (kind !== 'circle') return e.measure(kind, A, B, C, D);
  const at = (product, P) => e.measure(product, P, A, P, B);
  return e.subtract(e.multiply(at('cross', C), at('dot', D)), e.multiply(at('dot', C), at('cross', D)));
}

const sumOf = terms =>
  e.sum(...terms.map(([weight, ...factors]) => e.product(e.constant(weight), ...factors.map(quantity))));

describe.each(Object.entries(IDENTITIES))('the identity %s', (_, { zeros = [], terms }) => {
  const given = zeros.map(zero => f.equation(quantity(zero), e.ZERO));

  test('is proved by Wu’s method, and not without its last term', () => {
    expect(proveRule({ given, conclude: [f.equation(sumOf(terms), e.ZERO)] }).stuck).toBeUndefined();
    expect(proveRule({ given, conclude: [f.equation(sumOf(terms.slice(0, -1)), e.ZERO)] }).stuck).toBeDefined();
  });
});

describe('the search for facts of order', () => {
  const NAMES = [...'ABCDE'];
  const KINDS = [
    ([A, B]) => f.distinct(A, B),
    ([A, B, C]) => f.collinear(A, B, C),
    ([A, B, C]) => f.noncollinear(A, B, C),
    ([A, B, C]) => f.between(A, B, C),
    ([A, B, C]) => f.midpoint(A, B, C),
    ([A, B, C]) => f.counterclockwise(A, B, C),
    ([A, B, C]) => f.acute(A, B, C),
    ([A, B, C]) => f.obtuse(A, B, C),
    ([A, B, C]) => f.equalLengths([A, B], [A, C]),
    ([A, B, C]) => f.perpendicular([A, B], [A, C]),
    ([A, B, C, D]) => f.parallel([A, B], [C, D]),
    ([A, B, C, D]) => f.concyclic(A, B, C, D),
    ([A, B, C, D]) => f.sameSide(A, B, [C, D]),
    ([A, B, C, D]) => f.oppositeSides(A, B, [C, D]),
    ([A, B, C, D]) => f.inside(A, [B, C, D])
  ];

  test('finds nothing false and no contradiction, from true facts about points of a small grid', () => {
    const random = seededRandom(3);
    const below = count => Math.floor(random() * count);
    const anyFact = () =>
      KINDS[below(KINDS.length)](
        NAMES.map(name => [random(), name])
          .sort()
          .map(([, name]) => name)
      );
    let derived = 0;
    for (let round = 0; round < 150; round++) {
      const figure = { points: new Map(NAMES.map(name => [name, { x: below(4), y: below(4) }])), scalars: new Map() };
      const search = new OrderSearch(NAMES);
      for (const fact of Array.from({ length: 60 }, anyFact)) if (holds(fact, figure)) search.suppose(fact);
      const found = Array.from({ length: 25 }, anyFact).filter(fact => search.findWidely(fact));
      derived += found.length;
      expect(found.filter(fact => !holds(fact, figure))).toEqual([]);
      expect(search.findContradiction()).toBeUndefined();
    }
    expect(derived).toBeGreaterThan(300);
  });

  test('passes betweenness along a line', () => {
    const search = new OrderSearch(NAMES);
    for (const fact of [
      f.between('A', 'B', 'C'),
      f.between('B', 'C', 'D'),
      f.collinear(...'ABC'),
      f.collinear(...'BCD')
    ])
      search.suppose(fact);
    expect(search.findWidely(f.between('A', 'B', 'D'))).toBeDefined();
    expect(search.findWidely(f.between('A', 'D', 'B'))).toBeUndefined();
  });
});
