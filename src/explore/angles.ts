/** Parallels, perpendiculars, constant angles and equal angles. */
import { greatestBy, overlap, pairsFromFirst } from '../collections/lists.js';
import { apply, measure } from '../model/expression.js';
import { angleValue, equalAngles, parallel, perpendicular, type Angle, type Fact } from '../model/fact.js';
import { SAME_MEASURE } from '../plane/tolerances.js';
import { moduloHalfTurn } from './classes.js';
import { directionOf, ends, turnOf, type PointsOnLine } from './configuration.js';
import type { Finding, DiscoveryContext } from './finding.js';

const parallelClasses = ({ configuration }: DiscoveryContext): PointsOnLine[][] =>
  configuration.classes(configuration.lines, (line, figure) => moduloHalfTurn(directionOf(line, figure)));

/** Classes of parallels that turn together as the figure moves, and so keep their angles. */
function rigidFamilies(search: DiscoveryContext): PointsOnLine[][][] {
  const [first] = search.configuration.figures;
  return search.configuration.classes(parallelClasses(search), ([line], figure) =>
    moduloHalfTurn(directionOf(line, figure) - directionOf(line, first))
  );
}

/** The angle from one line to the other, named by its vertex if the figure has that. */
function angleBetween(from: PointsOnLine, to: PointsOnLine): Angle {
  const vertex = from.find(P => to.includes(P));
  const named = (line: PointsOnLine) =>
    vertex === undefined ? ends(line) : ends([vertex, ...line.filter(P => P !== vertex)]);
  return [...named(from), ...named(to)];
}

export function parallels(search: DiscoveryContext): Finding[] {
  const { given, notation } = search;
  return parallelClasses(search)
    .filter(lines => new Set(lines.map(line => given.inclined.find(given.lineKey(line)))).size > 1)
    .map(lines => ({
      group: 'Parallel',
      text: lines.map(line => notation.name(...ends(line))).join(' ∥ '),
      facts: lines.slice(1).map(line => parallel(ends(lines[0]), ends(line))),
      surprise: 4 + lines.length / 4
    }));
}

export function constantAngles(search: DiscoveryContext): Finding[] {
  const { configuration, given, recogniser, notation } = search;
  const groupOf = (line: PointsOnLine): string => given.inclined.find(given.lineKey(line));
  const visibility = ([a, b]: [PointsOnLine, PointsOnLine]): number =>
    [given.isDrawn(a), given.isDrawn(b), overlap(a, b)].filter(Boolean).length;
  return rigidFamilies(search)
    .flatMap(pairsFromFirst)
    .flatMap(([some, others]): Finding[] => {
      if (some.some(a => others.some(b => groupOf(a) === groupOf(b)))) return [];
      const pairs = some.flatMap(a => others.map((b): [PointsOnLine, PointsOnLine] => [a, b]));
      const [a, b] = greatestBy(pairs, visibility);
      const turn = (turnOf(a, b, configuration.figures[0]) - moduloHalfTurn(0) + Math.PI) % Math.PI;
      const found = (group: string, fact: Fact, surprise: number): Finding[] => [
        { group, text: notation.fact(fact), facts: [fact], surprise: surprise + visibility([a, b]) / 2 }
      ];
      if (Math.abs(turn - Math.PI / 2) < SAME_MEASURE) {
        return found('Perpendicular', perpendicular(ends(a), ends(b)), 4.5);
      }
      const lines = turn < Math.PI / 2 ? angleBetween(a, b) : angleBetween(b, a);
      const acute = apply('atan', apply('tan', measure('turn', ...lines)));
      const value = recogniser.degrees(acute);
      return value ? found('Constant angles', angleValue(lines, value), 3.5) : [];
    });
}

/**
 * Equal angles at one vertex, as at a bisector. Those at two vertices show as circles, parallels and similar
 * triangles.
 */
export function equalAngleFindings(search: DiscoveryContext): Finding[] {
  const { configuration, given, notation, budget } = search;
  const family = new Map(rigidFamilies(search).flatMap((classes, i) => classes.flat().map(line => [line, i] as const)));
  const stated = new Set(
    given.facts
      .filter(({ is }) => is === 'equalAngles')
      .map(({ points }) => linesKey([0, 2, 4, 6].map(i => given.lineKey(points.slice(i, i + 2)))))
  );
  const seen = new Set<string>();
  return configuration.points.flatMap(vertex => {
    budget.checkInterrupt();
    const through = configuration.lines.filter(line => line.includes(vertex));
    const angles = pairsFromFirst(through)
      .filter(([a, b]) => family.get(a) !== family.get(b))
      .flatMap(([a, b]) => [[a, b] as const, [b, a] as const]);
    const equals = configuration.classes(angles, ([a, b], figure) => turnOf(a, b, figure)).flatMap(pairsFromFirst);
    return equals.flatMap(([[a, b], [c, d]]): Finding[] => {
      const key = linesKey([a, b, c, d].map(line => given.lineKey(line)));
      if (family.get(a) === family.get(c) || stated.has(key) || seen.has(key)) return [];
      seen.add(key);
      const fact = equalAngles(angleBetween(a, b), angleBetween(c, d));
      const drawn = [a, b, c, d].filter(line => given.isDrawn(line)).length;
      const surprise = (b === c || a === d ? 3 : 1.5) + drawn / 2;
      return [{ group: 'Equal angles', text: notation.fact(fact), facts: [fact], surprise }];
    });
  });
}

const linesKey = (keys: readonly string[]): string => [...keys].sort().join();
