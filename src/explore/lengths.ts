/** Equal segments, constant ratios, and similar triangles. */
import { overlap, pairsFromFirst } from '../collections/lists.js';
import { Partition } from '../collections/partition.js';
import { divide, parts } from '../model/expression.js';
import { congruent, equalLengths, lengthRatio, similar, type Pair, type Triple } from '../model/fact.js';
import { length } from '../model/measures.js';
import { constantNear } from '../model/near-constant.js';
import { keyOf, logLength } from './configuration.js';
import type { Finding, DiscoveryContext } from './finding.js';

const equalClasses = ({ configuration }: DiscoveryContext): Pair[][] =>
  configuration.classes(pairsFromFirst(configuration.points), logLength);

export function equalSegments(search: DiscoveryContext): Finding[] {
  const { given, notation } = search;
  return equalClasses(search).flatMap(segments => {
    const unstated = new Set(segments.map(segment => given.equal.find(keyOf(segment)))).size - 1;
    if (unstated === 0) return [];
    return {
      group: 'Equal lengths',
      text: segments.map(segment => notation.name(...segment)).join(' = '),
      facts: segments.slice(1).map(segment => equalLengths(segments[0], segment)),
      surprise: 3 + unstated / 2
    };
  });
}

/** Recognising a ratio takes a millisecond or so, and a rigid figure has thousands. */
const MOST_RATIOS_RECOGNISED = 300;

/** The complexity of a ratio that is neither a fraction nor the root of one. */
const UNGUESSED = 12;

interface RatioCandidate {
  readonly longer: Pair;
  readonly shorter: Pair;
  readonly complexity: number;
}

/** For two classes of equal segments, one segment of each: with a common end, if there are such. */
function ratioCandidate(classes: [Pair[], Pair[]], { configuration, notation }: DiscoveryContext): RatioCandidate {
  const [figure] = configuration.figures;
  const [long, short] = classes.toSorted(([a], [b]) => logLength(b, figure) - logLength(a, figure));
  const choices = long.flatMap(a => short.map(b => [a, b] as const));
  const [longer, shorter] = choices.find(choice => overlap(...choice)) ?? choices[0];
  // The guess only decides which ratios are looked at first.
  const guess = constantNear(Math.exp(logLength(longer, figure) - logLength(shorter, figure)));
  const size = guess ? parts(guess).length + notation.expression(guess).length : UNGUESSED;
  return { longer, shorter, complexity: size - Number(overlap(longer, shorter)) };
}

/** Among lengths that grow together, just enough ratios to relate them all, the simplest first. */
export function constantRatios(search: DiscoveryContext): Finding[] {
  const { configuration, given, recogniser, notation, budget } = search;
  const [first] = configuration.figures;
  const classes = equalClasses(search);
  const related = new Partition();
  const groupOf = (segment: Pair): string => given.proportional.find(keyOf(segment));
  for (const segments of classes) for (const segment of segments) related.join(groupOf(segments[0]), groupOf(segment));
  const families = configuration.classes(classes, ([s], figure) => logLength(s, figure) - logLength(s, first));
  const candidates = families.flatMap(pairsFromFirst).map(pair => ratioCandidate(pair, search));
  const findings: Finding[] = [];
  let tried = 0;
  for (const { longer, shorter } of candidates.sort((x, y) => x.complexity - y.complexity)) {
    if (related.find(groupOf(longer)) === related.find(groupOf(shorter))) continue;
    if (++tried > MOST_RATIOS_RECOGNISED) break;
    budget.checkInterrupt();
    const exact = recogniser.simpleNumber(divide(length(...longer), length(...shorter)));
    if (!exact) continue;
    related.join(groupOf(longer), groupOf(shorter));
    const fact = lengthRatio(longer, shorter, exact);
    const surprise = overlap(longer, shorter) ? 4.5 : 3.5;
    findings.push({ group: 'Constant ratios', text: notation.fact(fact), facts: [fact], surprise });
  }
  return findings;
}

/** At most this many triangles of one shape are named. */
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
