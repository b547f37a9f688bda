/** Sketches that are known to have a figure: a random figure is drawn first, and then described. */
import { seededRandom } from '../../src/algebra/random.js';
import { subsets } from '../../src/collections/lists.js';
import { extent, gapOf, valueOf } from '../../src/figure/measure.js';
import * as e from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { length } from '../../src/model/measures.js';
import { isClosed, presumptionsOf } from '../../src/model/predicates.js';
import { circleThrough, lineThrough, meet, project } from '../../src/plane/curve.js';
import { along, distance, minus, plus, point, rotated, scaled } from '../../src/plane/point.js';

/** Inequalities are stated only if they hold by this part of the figure's size, and points are this far apart. */
const VISIBLE = 0.01;

/** A double as an exact constant. */
function exactly(value) {
  const [digits, exponent] = value.toExponential(16).split('e');
  return e.multiply(e.constant(digits), e.power(e.constant(10), Number(exponent)));
}

const angleAt = (A, B, C) => e.measure('angle', A, B, C);

/** Each way to add a point X to some others: where it goes, and what is then true of it. */
const WAYS = [
  (X, _, __, random) => [point(random() - 0.5, random() - 0.5), []],
  (X, [A, B], [a, b], random) => [along(a, b, 0.15 + 0.7 * random()), [f.collinear(A, X, B), f.between(A, X, B)]],
  (X, [A, B], [a, b], random) => [along(a, b, 1.2 + random()), [f.collinear(A, B, X), f.between(A, B, X)]],
  (X, [A, B], [a, b]) => [along(a, b, 0.5), [f.midpoint(X, A, B)]],
  (X, [A, B, C], [a, b, c]) => [project(c, lineThrough(a, b)), [f.collinear(A, B, X), f.perpendicular([C, X], [A, B])]],
  (X, [A, B, C, D], [a, b, c, d]) => [
    d && meet(lineThrough(a, b), lineThrough(c, d))[0],
    [f.collinear(A, B, X), f.collinear(C, D, X)]
  ],
  (X, [A, B], [a, b], random) => [plus(a, rotated(minus(b, a), 6 * random())), [f.equalLengths([A, B], [A, X])]],
  (X, [A, B, C], [a, b, c], random) => {
    const { centre } = circleThrough(a, b, c);
    return [plus(centre, rotated(minus(a, centre), 6 * random())), [f.concyclic(A, B, C, X)]];
  },
  (X, [A, B, C], [a, b, c]) => [
    circleThrough(a, b, c).centre,
    [f.equalLengths([X, A], [X, B]), f.equalLengths([X, B], [X, C]), f.equalLengths([X, C], [X, A])]
  ],
  (X, [A, B, C], [a, b, c], random) => [
    plus(c, scaled(minus(b, a), 0.3 + random())),
    [f.parallel([A, B], [C, X]), f.sameDirection([A, B], [C, X])]
  ],
  (X, [A, B, C], [a, b, c]) => [
    plus(c, minus(b, a)),
    [f.parallel([A, B], [C, X]), f.parallel([A, C], [B, X]), f.equalLengths([A, B], [C, X])]
  ],
  (X, [A, B, C], [a, b, c]) => [
    along(b, c, distance(a, b) / (distance(a, b) + distance(a, c))),
    [f.collinear(B, X, C), f.between(B, X, C), f.equation(angleAt(B, A, X), angleAt(X, A, C))]
  ],
  (X, [A, B], [a, b], random) => [
    plus(b, scaled(rotated(minus(b, a), Math.PI / 2), 0.3 + random())),
    [f.perpendicular([A, B], [B, X]), f.counterclockwise(A, B, X)]
  ],
  (X, [A, B, C, D], [a, b, c, d]) => {
    const turn = d && Math.atan2(c.y - a.y, c.x - a.x) - Math.atan2(b.y - a.y, b.x - a.x);
    const offset = d && scaled(rotated(minus(d, b), turn), distance(a, c) / distance(a, b));
    return [d && plus(b, offset), [f.similar([A, B, C], [B, D, X]), f.equalAngles([A, B, A, C], [B, D, B, X])]];
  }
];

const ORDERS = [
  ([A, B, C]) => f.counterclockwise(A, B, C),
  ([A, B, C]) => f.counterclockwise(A, B, C),
  ([A, B, C]) => f.acute(A, B, C),
  ([A, B, C]) => f.obtuse(A, B, C),
  ([A, B, C]) => f.less(length(A, B), length(B, C)),
  ([A, B, C]) => f.not(f.less(angleAt(A, B, C), angleAt(B, C, A))),
  ([A, B, C]) => f.noncollinear(A, B, C),
  ([A, B, C, D]) => f.sameSide(A, B, [C, D]),
  ([A, B, C, D]) => f.oppositeSides(A, B, [C, D]),
  ([A, B, C, D]) => f.inside(A, [B, C, D])
];

/** Each gives a quantity, and the unit in which its number is written. */
const QUANTITIES = [
  ([A, B]) => [length(A, B), e.ONE],
  ([A, B]) => [length(A, B), e.ONE],
  ([A, B, C]) => [angleAt(A, B, C), e.degrees(1)],
  ([A, B, C]) => [angleAt(A, B, C), e.degrees(1)],
  ([A, B, C]) => [e.apply('abs', e.measure('area', A, B, C)), e.ONE],
  ([A, B, C]) => [e.sum(length(A, B), length(B, C), length(C, A)), e.ONE],
  ([A, B, C]) => [e.divide(length(A, B), length(B, C)), e.ONE],
  ([A, B, C]) => [e.apply('sin', angleAt(A, B, C)), e.ONE]
];

class Describer {
  points = new Map();
  scalars = new Map();
  facts = [];

  constructor(seed) {
    this.random = seededRandom(seed);
  }

  get figure() {
    return { points: new Map(this.points), scalars: new Map(this.scalars) };
  }

  below = count => Math.floor(this.random() * count);
  pick = items => items[this.below(items.length)];
  shuffled = items =>
    items
      .map(item => [this.random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  someNames = () => this.shuffled([...this.points.keys()]);

  /** Whether the fact holds, and is nowhere near to failing or to meaning nothing. */
  isPlain(fact) {
    const { figure } = this;
    const isClear = open => gapOf(open, figure) * (open.not && open.is === 'less' ? -1 : 1) > VISIBLE;
    if (!isClosed(fact)) return isClear(fact);
    return gapOf(fact, figure) < 1e-14 && presumptionsOf(fact).every(isClear);
  }

  addPoint(name) {
    const names = this.someNames();
    const way = names.length < 3 ? WAYS[0] : this.pick(WAYS);
    const places = names.map(P => this.points.get(P));
    const [p, facts] = way(name, names, places, this.random);
    if (!p || !places.every(q => distance(p, q) > 0.08 && distance(p, q) < 2.5)) return;
    this.points.set(name, p);
    if (facts.every(fact => this.isPlain(fact))) this.facts.push(...facts);
    else this.points.delete(name);
  }

  /** Facts that follow from the others, as a textbook's often do. */
  addRedundant() {
    const lines = subsets([...this.points.keys()], 2);
    const candidates = subsets(lines, 2).flatMap(([a, b]) =>
      [f.parallel, f.perpendicular, f.equalLengths].map(relation => relation(a, b))
    );
    const { figure } = this;
    const met = candidates.filter(fact => gapOf(fact, figure) < 1e-14);
    this.facts.push(...this.shuffled(met).slice(0, this.below(4)));
  }

  addOrder() {
    const fact = this.pick(ORDERS)(this.someNames());
    if (this.isPlain(fact)) this.facts.push(fact);
  }

  /** A quantity is given as a number, or as a multiple of an unknown plus a number. */
  addMeasurement() {
    const names = this.someNames();
    if (!this.isPlain(f.noncollinear(names[0], names[1], names[2]))) return;
    const [quantity, per] = this.pick(QUANTITIES)(names);
    const value = valueOf(quantity, this.figure) / valueOf(per, this.figure);
    let written = exactly(value);
    if (this.random() < 0.4) {
      const name = this.pick(['x', 'y']);
      if (!this.scalars.has(name)) this.scalars.set(name, value * (this.random() - 0.2));
      const term = this.random() < 0.15 ? e.power(e.scalar(name), 2) : e.scalar(name);
      const multiple = e.multiply(e.constant(1 + this.below(5)), term);
      const part = valueOf(multiple, this.figure);
      // Otherwise the rounding of the number would be coarse against the quantity.
      if (Math.abs(part) < 100 * value) written = e.add(multiple, exactly(value - part));
    }
    this.facts.push(f.equation(quantity, e.multiply(written, per)));
  }
}

/** A sketch of bare facts, with its points and its facts in random order, and a figure in which all are true. */
export function describedFigure(seed, { points = 14 } = {}) {
  const describer = new Describer(seed);
  const count = 4 + describer.below(points - 3);
  while (describer.points.size < count) describer.addPoint('ABCDEFGHIJKLMNOPQRST'[describer.points.size]);
  const unit = describer.random() < 0.5 ? 10 : 10 ** (12 * describer.random() - 6);
  const factor = unit / extent(describer.points.values());
  describer.points = new Map([...describer.points].map(([name, p]) => [name, scaled(p, factor)]));
  describer.addRedundant();
  for (let i = describer.below(4 * count); i > 0; i--) describer.addOrder();
  for (let i = describer.below(9); i > 0; i--) describer.addMeasurement();
  const { facts, figure } = describer;
  const sketch = {
    points: describer.someNames().map(name => ({ name })),
    scalars: [...new Set(facts.flatMap(f.scalarsOf))].map(name => ({ name })),
    clauses: describer.shuffled(facts).map(fact => ({ fact })),
    drawing: []
  };
  return { sketch, figure };
}
