import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/algebra/random.js';
import { holds } from '../../src/figure/measure.js';
import { add, constant, measure, multiply, power, scalar, subtract, ZERO } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { storeFigure } from '../../src/model/figure.js';
import { Notation } from '../../src/model/notation.js';
import { extended } from '../../src/model/sketch.js';
import { conditionsTable } from '../../src/conditions/table.js';
import { degenerateFigures } from '../support/degenerate-figures.js';
import { outcomeOf, SIMSON as SIMSON_TEXT } from '../support/elimination.js';
import { anyFigure, made, SIMSON, sketchOf } from '../support/sketches.js';
import { randomSketches } from '../support/theorems.js';

const words = (rows, sketch) => rows.map(({ fact }) => new Notation(sketch).fact(fact));
const finalOf = sketch => words(conditionsTable(sketch, anyFigure(sketch)).final, sketch);

/** The table for a proof that would ask for these conditions. */
function tableFor(sketch, conditions, auxiliary = [], figure = anyFigure(extended(sketch, auxiliary))) {
  const certificate = { method: 'area', steps: [] };
  return conditionsTable(sketch, figure, {
    sketch,
    goals: [],
    auxiliary,
    certificate,
    witness: storeFigure(figure),
    conditions
  });
}

describe('the table of a sketch', () => {
  it("brings Simson's figure down to its triangle, and says what that row stands for", () => {
    const table = conditionsTable(SIMSON, anyFigure(SIMSON));
    expect(table.constructions).toEqual([1, 2, 3, 4]);
    expect(table.initial).toHaveLength(5);
    expect(words(table.final, SIMSON)).toEqual(['A, B, C are not collinear']);
    expect(table.final[0].origins).toHaveLength(5);
    expect(table.final[0].replaces).toHaveLength(3);
  });

  it('restates by angles that two altitudes meet', () => {
    const sketch = sketchOf(
      'A B C',
      made('foot', 'D', 'A B C'),
      made('foot', 'E', 'B A C'),
      made('intersection', 'H', 'A D B E')
    );
    const table = conditionsTable(sketch, anyFigure(sketch));
    expect(words(table.simplified, sketch)).toContain('AD is not parallel to BE');
    expect(words(table.final, sketch)).toEqual(['A, B, C are not collinear']);
  });

  it.each([
    ['two lines', [made('onLine', 'X', 'A B'), made('onPerpendicular', 'X', 'A C D')], 'AB is not perpendicular to CD'],
    ['two bare facts', [f.collinear('X', 'A', 'B'), f.parallel(['X', 'C'], ['A', 'D'])], 'A, B, D are not collinear'],
    ['two circles', [made('onCircle', 'X', 'A B'), made('onCircle', 'X', 'C D')], 'AC < AB + CD'],
    [
      'two circles through a point',
      [made('onCircumcircle', 'X', 'A B C'), made('onCircumcircle', 'X', 'A D E')],
      'A, B, C, D are not concyclic'
    ],
    ['a line and a circle', [made('onLine', 'X', 'A B'), made('onCircle', 'X', 'C D')], '|(AB × AC)| / AB < CD']
  ])('says what %s need in order to meet', (_, clauses, condition) => {
    expect(finalOf(sketchOf('A B C D E X', ...clauses))).toContain(condition);
  });
});

describe('the table of a proof', () => {
  it("has for Simson's theorem the triangle and the one point that the proof keeps D from", () => {
    const { sketch, figure, proof } = outcomeOf(SIMSON_TEXT, 'area');
    const { final, initial } = conditionsTable(sketch, figure, proof);
    expect(words(final, sketch)).toEqual(['A, B, C are not collinear', 'A and D are distinct']);
    expect(final[1].origins).toEqual([{ step: expect.any(Number) }]);
    expect(initial.map(({ fact }) => fact)).toEqual(expect.arrayContaining(proof.conditions));
  });

  it('keeps what an auxiliary point needs, though a fact about that point would imply it', () => {
    const auxiliary = [made('incentre', 'I', 'A B C')];
    const { final } = tableFor(
      sketchOf('A B C'),
      [f.noncollinear('A', 'B', 'C'), f.sameSide('I', 'C', ['A', 'B'])],
      auxiliary
    );
    expect(final.map(({ fact }) => fact)).toEqual([f.noncollinear('A', 'B', 'C')]);
  });

  const [area, dot] = [measure('area', 'A', 'B', 'C'), measure('dot', 'A', 'B', 'A', 'C')];
  const side = (P, Q) => measure('squaredLength', P, Q);

  it.each([
    [multiply(area, dot), ['A, B, C are not collinear', 'BA is not perpendicular to CA']],
    [subtract(side('A', 'B'), side('A', 'C')), ['AB ≠ AC']],
    [subtract(side('A', 'B'), dot), ['AB is not perpendicular to BC']],
    [add(power(scalar('r'), 2), constant(1)), []],
    [add(multiply(constant(2), scalar('r')), constant(1)), ['r ≠ −1/2']],
    [constant(3), []]
  ])('finds words for a polynomial (%#)', (polynomial, expected) => {
    const sketch = { ...sketchOf('A B C'), scalars: [{ name: 'r' }] };
    expect(words(tableFor(sketch, [f.not(f.equation(polynomial, ZERO))]).final, sketch)).toEqual(expected);
  });

  it('writes a difference as two sides, and lets an inequality stand for the denial that it implies', () => {
    const excess = subtract(measure('length', 'A', 'B'), constant(30));
    const sketch = sketchOf('A B');
    expect(words(tableFor(sketch, [f.less(excess, ZERO), f.not(f.equation(excess, ZERO))]).final, sketch)).toEqual([
      'AB < 30'
    ]);
  });

  it('is sufficient for any conditions, also in degenerate figures on a grid', () => {
    let [figures, asked, listed] = [0, 0, 0];
    const property = fc.property(randomSketches, fc.nat(), (sketch, seed) => {
      const [figure, random] = [anyFigure(sketch), seededRandom(seed)];
      const pick = () => sketch.points[Math.floor(random() * sketch.points.length)].name;
      const someConditions = () => {
        const [A, B, C, D, E] = Array.from({ length: 5 }, pick);
        const polynomial = subtract(measure('dot', A, B, A, C), measure(random() < 0.5 ? 'cross' : 'dot', A, B, D, C));
        const denied = [
          f.coincide(A, B),
          f.coincide(C, D),
          f.collinear(A, B, C),
          f.parallel([A, B], [C, D]),
          f.perpendicular([A, B], [C, E])
        ];
        const rarer = [f.concyclic(A, B, C, D), f.equalLengths([A, B], [C, D]), f.equation(polynomial, ZERO)];
        const orders = [
          f.between(A, B, C),
          f.beyond(A, B, C),
          f.sameSide(A, B, [C, D]),
          f.oppositeSides(A, E, [C, D]),
          f.oppositeOrientation([B, C, D], [E, C, D])
        ];
        return [...denied.map(f.not), ...rarer.map(f.not), ...orders].filter(
          fact => random() < 0.4 && holds(fact, figure)
        );
      };
      const grid = degenerateFigures(sketch, 40);
      for (let round = 0; round < 4; round++) {
        const { initial, final } = tableFor(sketch, [...someConditions(), ...someConditions()], [], figure);
        const provided = final.map(({ fact }) => fact);
        expect(provided.filter(fact => !holds(fact, figure))).toEqual([]);
        const admitted = grid.filter(fresh => provided.every(fact => holds(fact, fresh)));
        const broken = initial.filter(({ fact }) => admitted.some(fresh => !holds(fact, fresh)));
        const notation = new Notation(sketch);
        const story = [
          sketch.clauses.map(clause => notation.clause(clause)),
          words(initial, sketch),
          words(final, sketch)
        ];
        expect(words(broken, sketch), story.map(lines => lines.join('; ')).join('\n')).toEqual([]);
        [figures, asked, listed] = [figures + admitted.length, asked + initial.length, listed + final.length];
      }
    });
    fc.assert(property, { seed: 5, numRuns: 2 * Number(process.env.SOUNDNESS_RUNS ?? 25), endOnFailure: true });
    expect(figures).toBeGreaterThan(1000);
    expect(listed).toBeLessThan(0.7 * asked);
  }, 600_000);
});
