/** Searches small square and triangular grids, where degenerate figures are common, for a figure that breaks an inference. */
import { seededRandom } from '../../../src/algebra/random.js';
import { pointsOf } from '../../../src/model/fact.js';
import { interpret } from '../../../src/model/interpret.js';
import { equationsOf, isEquality, positivesOf } from '../../../src/model/predicates.js';
import { lineThrough, meet } from '../../../src/plane/curve.js';

/** Expressions as functions of the coordinates, which is much quicker than walking them each time. */
const closures = names => ({
  number: value =>
    (
      n => () =>
        n
    )(value.valueOf()),
  pi: () => () => Math.PI,
  scalar: () => () => 1.5,
  coordinates: name => (i => [c => c[2 * i], c => c[2 * i + 1]])(names.indexOf(name)),
  add: (a, b) => c => a(c) + b(c),
  subtract: (a, b) => c => a(c) - b(c),
  multiply: (a, b) => c => a(c) * b(c),
  divide: (a, b) => c => a(c) / b(c),
  unary: (op, a) => (op === 'negate' ? c => -a(c) : c => Math[op](a(c))),
  power: (a, n) =>
    (
      exponent => c =>
        a(c) ** exponent
    )(n.valueOf()),
  atan2: (y, x) => c => Math.atan2(y(c), x(c))
});

function tester(fact, names) {
  const value = e => interpret(e, closures(names));
  const tests = isEquality(fact.is)
    ? equationsOf(fact)
        .map(sides => sides.map(value))
        .map(
          ([left, right]) =>
            c =>
              Math.abs(left(c) - right(c)) < 1e-7
        )
    : positivesOf(fact)
        .map(value)
        .map(positive => c => positive(c) > 1e-7);
  return c => tests.every(test => test(c)) !== Boolean(fact.not);
}

/** How many figures met the premises and conditions within `effort` trials, and one that broke a conclusion. */
export function hunt({ given, provided = [], conclude }, effort, seed = 1) {
  const random = seededRandom(seed);
  const facts = [...given, ...provided];
  const names = [...new Set([...facts, ...conclude].flatMap(pointsOf))];
  const tests = facts.map(fact => ({
    fact,
    test: tester(fact, names),
    points: pointsOf(fact).map(P => names.indexOf(P))
  }));
  const conclusions = conclude.map(fact => tester(fact, names));
  const coordinates = new Float64Array(2 * names.length);
  let [figures, trials, counterexample, isTriangular] = [0, 0, undefined, false];

  function place(order, depth, side, limit) {
    if (depth === order.length) {
      figures++;
      if (!conclusions.every(test => test(coordinates))) counterexample = { names, at: [...coordinates] };
      return true;
    }
    const [point, placed] = [order[depth], order.slice(0, depth + 1)];
    const due = tests.filter(({ points }) => points.includes(point) && points.every(P => placed.includes(P)));
    const at = P => ({ x: coordinates[2 * P], y: coordinates[2 * P + 1] });
    const [first, second] = due
      .filter(({ fact }) => fact.is === 'collinear' && !fact.not)
      .map(({ points }) => lineThrough(...points.filter(P => P !== point).map(at)));
    // Two lines seldom meet on the grid.
    for (const { x, y } of second ? meet(first, second) : []) {
      [coordinates[2 * point], coordinates[2 * point + 1]] = [x, y];
      if (due.every(({ test }) => test(coordinates)) && place(order, depth + 1, side, limit)) return true;
    }
    const [start, stride] = [Math.floor(random() * side * side), [1, 11, 13, 17][Math.floor(random() * 4)]];
    for (let i = 0; i < side * side && trials++ < limit; i++) {
      const cell = (start + i * stride) % (side * side);
      const [x, y] = [cell % side, Math.floor(cell / side)];
      [coordinates[2 * point], coordinates[2 * point + 1]] = isTriangular
        ? [x + y / 2, (y * Math.sqrt(3)) / 2]
        : [x, y];
      if (due.every(({ test }) => test(coordinates)) && place(order, depth + 1, side, limit)) return true;
    }
    return false;
  }

  while (trials < effort && !counterexample) {
    isTriangular = random() < 0.25;
    const keys = names.map(random);
    const order = names.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
    place(order, 0, [3, 4, 5, 7][Math.floor(random() * 4)], trials + 600);
  }
  return { figures, counterexample };
}
