import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valueOf } from '../../../src/figure/measure.js';
import { sampleFigures } from '../../../src/figure/sample.js';
import { CONSTRUCTIONS } from '../../../src/model/constructions/index.js';
import {
  add,
  apply,
  constant,
  divide,
  measure,
  multiply,
  PI,
  power,
  scalar,
  subtract
} from '../../../src/model/expression.js';
import { equalLengths, midpoint } from '../../../src/model/fact.js';
import { EQUALITIES, ORDERS } from '../../../src/model/predicates.js';
import { construct, definingFacts } from '../../../src/model/sketch.js';
import { factKey } from '../../../src/model/symmetry.js';
import { decide } from '../../../src/prover/decide.js';
import { scopeOf, writeClaim, writeGeoScript } from '../../../src/syntax/geoscript/index.js';
import { readText } from '../../../src/syntax/index.js';
import { made, sketchOf } from '../../support/sketches.js';
import { claimsAbout, holdsProperly, randomSketches, spread } from '../../support/theorems.js';
import { compiled, TRIANGLE } from './support.js';

const NAMES = [...'ABCDEFGH'];
const FREE = { ...sketchOf(NAMES.join(' ')), scalars: [{ name: 'k' }] };
const [ANYWHERE] = sampleFigures(FREE);

function textOf(sketch, ...requests) {
  const writing = writeGeoScript({
    name: '',
    sketch,
    commands: requests.map(request => ({ options: {}, ...request, sketch }))
  });
  return writing.text ?? expect.fail(writing.diagnostics[0].message);
}
const proving = (...facts) => ({ kind: 'prove', claim: { facts } });

describe('a round trip', () => {
  it('keeps the verdict', () => {
    const verdictOf = (sketch, claim) =>
      decide(sketch, claim, { plainFigure: true, method: 'deduce', auxiliary: false, timeout: 60 }).verdict;
    const property = fc.property(randomSketches, sketch => {
      const [figure] = sampleFigures(sketch);
      fc.pre(figure !== undefined);
      const claims = claimsAbout(sketch);
      for (const fact of [
        ...spread(
          claims.filter(claim => holdsProperly(claim, figure)),
          2
        ),
        ...spread(claims, 1)
      ]) {
        const [command] = compiled(textOf(sketch, proving(fact))).commands;
        expect(verdictOf(command.sketch, command.claim)).toBe(verdictOf(sketch, { facts: [fact] }));
      }
    });
    fc.assert(property, { numRuns: 15, seed: 1 });
  });

  it.each(Object.entries(CONSTRUCTIONS))('keeps the facts of %s', (name, { inputs, outputs, values }) => {
    const names = [...'ABCDEFGHIJ'].slice(0, inputs.length + outputs.length);
    const clause = construct(
      name,
      names.slice(inputs.length),
      names.slice(0, inputs.length),
      values?.map(() => measure('length', 'A', 'B'))
    );
    const { clauses } = compiled(textOf(sketchOf(names.join(' '), clause))).scope.sketch;
    expect(clauses.flatMap(definingFacts).map(factKey)).toEqual(
      expect.arrayContaining(definingFacts(clause).map(factKey))
    );
  });

  it.each(Object.entries({ ...EQUALITIES, ...ORDERS }))(
    'keeps %s and its denial',
    (is, { points, values = is === 'angleSum' ? 2 : 0 }) => {
      const fact = {
        is,
        points: NAMES.slice(0, [points].flat()[0]),
        ...(values && { values: [constant(2), scalar('k')].slice(0, values) })
      };
      const facts = [fact, { ...fact, not: true }];
      expect(compiled(textOf(FREE, proving(...facts))).commands[0].claim.facts).toEqual(facts);
    }
  );

  it('keeps the value of any expression, whatever its units', () => {
    const measures = [
      ['length', 2],
      ['squaredLength', 2],
      ['x', 1],
      ['angle', 3],
      ['area', 3],
      ['turn', 4],
      ['ratio', 4],
      ['dot', 4]
    ];
    const leaves = [
      constant(2),
      constant(-3),
      constant(1, 7),
      PI,
      scalar('k'),
      ...measures.map(([name, count]) => measure(name, ...NAMES.slice(0, count)))
    ];
    const { expression } = fc.letrec(tie => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...leaves),
        fc
          .tuple(fc.constantFrom(add, subtract, multiply, divide), tie('expression'), tie('expression'))
          .map(([op, a, b]) => op(a, b)),
        fc
          .tuple(fc.constantFrom('negate', 'abs', 'sin', 'cos', 'atan'), tie('expression'))
          .map(([op, e]) => apply(op, e)),
        fc
          .tuple(tie('expression'), fc.constantFrom('2', '-1', '1/2', '-2/3'))
          .map(([e, exponent]) => power(exponent.includes('/') ? apply('abs', e) : e, exponent))
      )
    }));
    const property = fc.property(expression, e => {
      const value = valueOf(e, ANYWHERE);
      fc.pre(Math.abs(value) < 1e6 && !JSON.stringify(e).includes('"0"'));
      const [{ quantity }] = compiled(
        textOf(FREE, { kind: 'find', quantity: { expression: e, kind: 'number' } })
      ).commands;
      expect(valueOf(quantity.expression, ANYWHERE)).toBeCloseTo(value, 6);
    });
    fc.assert(property, { numRuns: 200, seed: 2 });
  });

  it('keeps every command, and what each one sees', () => {
    const source = `${TRIANGLE} let D = Point() on BC; let t = parameter(10°, 80°); animate D;
      [method = wu] prove mid(AB) on CD; AB = AC; find directed_angle(ABC); { BC = AB; assert AD = BC; }
      vary t testing AB < BC; plot AB, angle(ABD) over t; locus A over D; discover D; exercise AB = AC; step AB = AC; hint;`;
    const { scope, commands } = compiled(source);
    const again = compiled(writeGeoScript({ name: 'two\nlines', sketch: scope.sketch, commands }).text);
    const summary = ({ kind, options, sketch }) => [kind, options, sketch.points.length, sketch.clauses.length];
    expect(again.commands.map(summary)).toEqual(commands.map(summary));
    expect(again.scope.sketch).toMatchObject({ clauses: { length: 3 }, animated: scope.sketch.animated });
  });

  it('keeps labels, positions and styles, under names that GeoScript can give', () => {
    const label = [{ text: 'a"[_\\' }, { text: '}', subscript: true }];
    const points = [
      { name: 'AB', at: [1e-7, -2] },
      { name: 'let' },
      { name: 'A1' },
      { name: '#O.1', hidden: true },
      { name: 'A', label, colour: 'red' }
    ];
    const drawing = [
      {
        shape: 'circle',
        points: ['A'],
        radius: constant(1, 2),
        style: { stroke: 'dashed', fill: 'pink' },
        label,
        measured: true
      }
    ];
    const { sketch } = compiled(textOf({ points, scalars: [{ name: 'R' }], clauses: [], drawing })).scope;
    expect(sketch).toMatchObject({
      points: [
        { name: 'A_1', label: [{ text: 'AB' }], at: [1e-7, -2] },
        { label: [{ text: 'let' }] },
        { name: 'A1' },
        { hidden: true },
        points[4]
      ],
      scalars: [{ name: 'r' }],
      drawing
    });
  });
});

it('writes a figure as a person would', () => {
  const sketch = sketchOf(
    '',
    made('triangle', 'A B C'),
    made('onCircumcircle', 'D', 'A B C'),
    made('foot', 'P', 'D B C')
  );
  expect(textOf(sketch, proving(equalLengths(['P', 'B'], ['P', 'C'])))).toBe(
    'let A, B, C = triangle();\nlet D = Point() on circumcircle(ABC);\nlet P = foot(D, BC);\nprove PB = PC;\n'
  );
});

it('calls points by the capitals that their figure shows', () => {
  const [{ statement }] = readText('a b1 = segment a b1; m = midpoint m a b1 ? cong m a m b1');
  const [{ claim, sketch }] = statement.commands;
  expect(writeGeoScript(statement).text).toContain('let M = midpoint(AB_1);');
  expect(writeClaim({ facts: claim.facts }, sketch).text).toBe('prove MA = MB_1;');
  expect(compiled('prove MA = MB_1;', scopeOf(sketch)).commands[0].claim.facts).toEqual(claim.facts);
});

describe('a claim alone', () => {
  const sketch = sketchOf('A B AB M1 #X');
  it('uses the names as they are', () => {
    const facts = [midpoint('AB', 'A', 'B'), equalLengths(['A', 'M1'], ['B', 'AB'])];
    expect(compiled(writeClaim({ facts }, sketch).text, scopeOf(sketch)).commands[0].claim.facts).toEqual(facts);
  });

  it('is refused if a point has no name', () => {
    expect(writeClaim({ facts: [midpoint('#X', 'A', 'B')] }, sketch).diagnostics[0].code).toBe('nameless');
  });
});
