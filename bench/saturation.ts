/** How the time to deduce all that follows from a figure grows with its points. */
import { seededRandom } from '../src/algebra/random.js';
import { median } from '../src/collections/numbers.js';
import { CONSTRUCTIONS, type ConstructionName } from '../src/model/constructions/index.js';
import type { Figure } from '../src/model/figure.js';
import { construct, EMPTY_SKETCH, extended, type Sketch } from '../src/model/sketch.js';
import { distance, point } from '../src/plane/point.js';
import { positionOf } from '../src/prover/auxiliary/sites.js';
import { Budget } from '../src/model/budget.js';
import { Database } from '../src/prover/deduce/database.js';
import { rounded, timed } from './statistics.js';

const KINDS: readonly ConstructionName[] = [
  'midpoint',
  'foot',
  'intersection',
  'circumcentre',
  'reflectionInLine',
  'lineMeetsCircumcircleAgain'
];

const [COUNTS, FIGURES] = [[10, 20, 30, 40, 60, 80, 100], 3];

/** A triangle, and points made at random from earlier ones, each in a place of its own near the triangle. */
function randomFigure(count: number, seed: number): { sketch: Sketch; figure: Figure } {
  const random = seededRandom(seed);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const corners = [point(0, 0), point(1, 0.1 * random()), point(0.2 + 0.2 * random(), 0.8)];
  const points = new Map(corners.map((corner, i) => [`P${i}`, corner]));
  const clauses = [construct('triangle', [...points.keys()])];
  while (points.size < count) {
    const kind = pick(KINDS);
    const inputs = CONSTRUCTIONS[kind].inputs.map(() => pick([...points]));
    const position = positionOf(
      kind,
      inputs.map(([, at]) => at)
    );
    if (!position || new Set(inputs.map(([name]) => name)).size < inputs.length) continue;
    if (!(distance(position, corners[0]) < 3) || [...points.values()].some(at => distance(at, position) < 0.01)) {
      continue;
    }
    clauses.push(
      construct(
        kind,
        [`P${points.size}`],
        inputs.map(([name]) => name)
      )
    );
    points.set(`P${points.size}`, position);
  }
  return { sketch: extended(EMPTY_SKETCH, clauses), figure: { points, scalars: new Map() } };
}

function saturated({ sketch, figure }: ReturnType<typeof randomFigure>): { ms: number; rules: number } {
  let rules = 0;
  const ms = timed(() => {
    const database = new Database(sketch, figure);
    database.saturate(new Budget(Infinity));
    rules = database.history.length;
  });
  return { ms, rules };
}

export function saturationTimes(): Record<string, number>[] {
  for (let seed = 0; seed < 10; seed++) saturated(randomFigure(20, seed));
  return COUNTS.map(points => {
    const runs = Array.from({ length: FIGURES }, (_, seed) => saturated(randomFigure(points, seed)));
    return {
      points,
      ms: rounded(median(runs.map(({ ms }) => ms))),
      'rules applied': median(runs.map(({ rules }) => rules))
    };
  });
}
