/** Figures of a sketch on a tiny grid, where points coincide and constructions lose their sense all the time. */
import { seededRandom } from '../../src/algebra/random.js';
import { holds } from '../../src/figure/measure.js';
import { byRole } from '../../src/model/construction.js';
import { CONSTRUCTIONS } from '../../src/model/constructions/index.js';
import { pointsOf } from '../../src/model/fact.js';
import { definingFacts } from '../../src/model/sketch.js';

const GRID = Array.from({ length: 25 }, (_, i) => ({ x: i % 5, y: Math.floor(i / 5) }));

/** Where the point's own construction puts it, which may be off the grid. */
function constructed({ clauses }, name, points) {
  const clause = clauses.find(({ outputs }) => outputs?.length === 1 && outputs[0] === name);
  const { place, inputs } = CONSTRUCTIONS[clause?.construction] ?? {};
  const solutions =
    place?.(
      byRole(
        inputs,
        clause.inputs.map(P => points.get(P))
      ),
      {}
    ) ?? [];
  return solutions.flat().filter(({ x, y }) => Math.abs(x) + Math.abs(y) < 100);
}

/** Each meets the sketch's hypotheses, whether or not it meets the requirements of its constructions. */
export function degenerateFigures(sketch, tries) {
  const random = seededRandom(7);
  const facts = sketch.clauses.flatMap(definingFacts);
  const attempt = () => {
    const points = new Map();
    for (const { name } of sketch.points) {
      const due = facts.filter(
        fact => pointsOf(fact).includes(name) && pointsOf(fact).every(P => P === name || points.has(P))
      );
      const spots = [...points.values(), ...GRID].map(at => ({ at, key: random() })).sort((a, b) => a.key - b.key);
      const spot = [...constructed(sketch, name, points), ...spots.map(({ at }) => at)].find(at => {
        const figure = { points: new Map([...points, [name, at]]), scalars: new Map() };
        return due.every(fact => holds(fact, figure));
      });
      if (!spot) return [];
      points.set(name, spot);
    }
    return [{ points, scalars: new Map() }];
  };
  return Array.from({ length: tries }, attempt).flat();
}
