/** Equal segments, constant ratios, and similar triangles. */
import { overlap, pairsFromFirst } from '../collections/lists.js';
import { Partition } from '../collections/partition.js';
import { divide, parts } from '../model/expression.js';
import { congruent, equalLengths, lengthRatio, similar, type Pair, type Triple } from '../model/fact.js';
import { length } from '../model/measures.js';
import { keyOf, logLength } from './configuration.js';
import type { Finding, DiscoveryContext } from './finding.js';

const equalClasses = ({ configuration }: DiscoveryContext): Pair[][] =>
  configuration.classes(pairsFromFirst(configuration.points), logLength);

export function equalSegments(search: DiscoveryContext): Finding[] {
  const { given, notation } = search;
  return equalClasses(search).flatMap(segments => {
    const news = new Set(segments.map(segment => given.equal.find(keyOf(segment)))).size - 1;
    if (news === 0) return [];
    return {
      group: 'Equal lengths',
      text: segments.map(segment => notation.name(...segment)).join(' = '),
      facts: segments.slice(1).map(segment => equalLengths(segments[0], segment)),
      surprise: 3 + news / 2
    };
  });
}

/** Among lengths that grow together, just enough ratios to relate them all, the simplest first. */
export function constantRatios(search: DiscoveryContext): Finding[] {
  const { configuration, given, recogniser, notation, budget } = search;
  const [first] = configuration.figures;
  const classes = equalClasses(search);
  const related = new Partition();
  const kin = (segment: Pair): string => given.proportional.find(keyOf(segment));
  for (const segments of classes) for (const segment of segments) related.join(kin(segments[0]), kin(segment));
  const families = configuration.classes(classes, ([s], figure) => logLength(s, figure) - logLength(s, first));
  const ratios = families.flatMap(pairsFromFirst).flatMap(pair => {
    const [longer, shorter] = pair.sort(([a], [b]) => logLength(b, first) - logLength(a, first));
    budget.checkInterrupt();
    const exact = recogniser.simpleNumber(divide(length(...longer[0]), length(...shorter[0])));
    if (!exact) return [];
    const choices = longer.flatMap(a => shorter.map(b => [a, b] as const));
    const [a, b] = choices.find(choice => overlap(...choice)) ?? choices[0];
    const complexity = parts(exact).length + notation.expression(exact).length - +overlap(a, b);
    return [{ a, b, exact, complexity }];
  });
  return ratios
    .sort((x, y) => x.complexity - y.complexity)
    .flatMap(({ a, b, exact }) => {
      if (related.find(kin(a)) === related.find(kin(b))) return [];
      related.join(kin(a), kin(b));
      const fact = lengthRatio(a, b, exact);
      return {
        group: 'Constant ratios',
        text: notation.fact(fact),
        facts: [fact],
        surprise: overlap(a, b) ? 4.5 : 3.5
      };
    });
}

/** A class of similar triangles is told by so many of its members. */
const MOST_TRIANGLES = 4;

export function similarTriangles({ configuration, given, notation }: DiscoveryContext): Finding[] {
  const { points, figures } = configuration;
  const opposite = (P: string, triangle: Triple): number =>
    logLength(
      triangle.filter(Q => Q !== P),
      figures[0]
    );
  const triangles = points
    .flatMap((A, i) => pairsFromFirst(points.slice(i + 1)).map(([B, C]): Triple => [A, B, C]))
    .filter(triangle => !configuration.areCollinear(...triangle))
    .map(triangle => triangle.toSorted((P, Q) => opposite(P, triangle) - opposite(Q, triangle)) as unknown as Triple);
  const shapes = configuration.classes(
    triangles,
    ([A, B, C], figure) => logLength([A, B], figure) - logLength([B, C], figure),
    ([A, B, C], figure) => logLength([A, C], figure) - logLength([B, C], figure)
  );
  const stated = given.facts.filter(({ is }) => /similar|congruent/i.test(is)).map(fact => keyOf(fact.points));
  const drawnSides = (triangle: Triple): number => pairsFromFirst(triangle).filter(side => given.isDrawn(side)).length;
  return shapes.flatMap(shape => {
    const shown = shape.sort((s, t) => drawnSides(t) - drawnSides(s)).slice(0, MOST_TRIANGLES);
    if (shown.length < 2 || stated.includes(keyOf(shown.flat()))) return [];
    const order = [0, 1, 2].sort((i, j) => points.indexOf(shown[0][i]) - points.indexOf(shown[0][j]));
    const [model, ...copies] = shown.map((t): Triple => [t[order[0]], t[order[1]], t[order[2]]]);
    const areCongruent = configuration.classes(shown, logLength).length === 1;
    return {
      group: 'Similar triangles',
      text: [model, ...copies].map(triangle => `△${notation.name(...triangle)}`).join(areCongruent ? ' ≅ ' : ' ∼ '),
      facts: copies.map(copy => (areCongruent ? congruent : similar)(model, copy)),
      surprise: 1 + (drawnSides(model) + drawnSides(copies[0])) / 4
    };
  });
}
