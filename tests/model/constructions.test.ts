/** The checker trusts the catalogue, so every entry is tested against its own facts. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { holds, valueOf } from '../../src/figure/measure.js';
import { sampleFigures } from '../../src/figure/sample.js';
import { byRole } from '../../src/model/construction.js';
import { CONSTRUCTIONS } from '../../src/model/constructions/index.js';
import { constant, degrees } from '../../src/model/expression.js';
import { Notation } from '../../src/model/notation.js';
import { isClosed, isOpen, isWellFormed } from '../../src/model/predicates.js';
import {
  construct,
  definingFacts,
  EMPTY_SKETCH,
  hypothesesOf,
  impliedFacts,
  requirementsOf
} from '../../src/model/sketch.js';
import { project } from '../../src/plane/curve.js';
import { distance, isFinitePoint } from '../../src/plane/point.js';

const notation = new Notation(EMPTY_SKETCH);
const failing = (facts, figure) => facts.filter(fact => !holds(fact, figure)).map(fact => notation.fact(fact));
const figureOf = (names, points) => ({
  points: new Map(names.map((name, i) => [name, points[i]])),
  scalars: new Map()
});

const pointsOn = (count, range) => {
  const coordinate = fc.integer({ min: -range, max: range });
  return fc.noBias(fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: count, maxLength: count }));
};

describe.each(Object.entries(CONSTRUCTIONS))('%s', (name, definition) => {
  const { inputs, outputs, values = [], angles = [], place, locus, determined } = definition;
  const names = [...inputs, ...outputs];
  const valueOfRole = role =>
    angles.includes(role)
      ? fc.constantFrom(20, 45, 60, 100, -30).map(degrees)
      : fc.constantFrom('1/3', '-2', '1', '-1', '5/2', '0').map(value => constant(value));
  const clauses = fc.tuple(...values.map(valueOfRole)).map(given => construct(name, outputs, inputs, given));
  const cast = (clause, points) => [
    byRole(inputs, points),
    byRole(
      values,
      clause.values.map(value => valueOf(value, figureOf(inputs, points)))
    )
  ];

  test('is described, and its requirements can be conditions', () => {
    const [clause] = fc.sample(clauses, { seed: 1, numRuns: 1 });
    expect(notation.clause(clause)).not.toMatch(/[{}]|undefined/);
    expect(requirementsOf(clause).every(isOpen)).toBe(true);
    expect([...requirementsOf(clause), ...hypothesesOf(clause)].every(isWellFormed)).toBe(true);
  });

  // The small grid is full of coincident, collinear and tangent inputs.
  test.runIf(place ?? locus).each([2, 500])('computes points that meet its facts, on a grid of radius %i', range => {
    let checked = 0;
    const property = fc.property(clauses, pointsOn(inputs.length + 1, range), (clause, [near, ...points]) => {
      if (failing(requirementsOf(clause), figureOf(inputs, points)).length) return;
      const found =
        place?.(...cast(clause, points)) ??
        locus(...cast(clause, points)).map(curve => [project({ x: near.x + 0.37, y: near.y + 0.21 }, curve)]);
      const solutions = found.filter(solution => solution.every(isFinitePoint));
      if (determined) expect(solutions).toHaveLength(1);
      for (const solution of solutions) {
        const facts = hypothesesOf(clause).filter(fact => determined || range > 2 || isClosed(fact));
        expect(failing(facts, figureOf(names, [...points, ...solution]))).toEqual([]);
        checked++;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 120 });
    expect(checked).toBeGreaterThan(5);
  });

  test('implies its consequences in any solution of its defining facts, not only the computed one', () => {
    let checked = 0;
    for (const clause of fc.sample(clauses, { seed: 3, numRuns: values.length ? 4 : 1 })) {
      const facts = [...definingFacts(clause), ...requirementsOf(clause)];
      const sketch = {
        ...EMPTY_SKETCH,
        points: names.map(point => ({ name: point })),
        clauses: facts.map(fact => ({ fact }))
      };
      let left = 8;
      for (const figure of sampleFigures(sketch, 5)) {
        expect(failing(impliedFacts(clause), figure)).toEqual([]);
        if (determined && place) {
          const [solution] = place(
            ...cast(
              clause,
              inputs.map(role => figure.points.get(role))
            )
          );
          outputs.forEach((role, i) => expect(distance(solution[i], figure.points.get(role))).toBeLessThan(1e-6));
        }
        checked++;
        if (--left === 0) break;
      }
    }
    expect(checked).toBeGreaterThanOrEqual(8);
  });
});
