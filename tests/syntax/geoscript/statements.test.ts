import { describe, expect, it } from 'vitest';
import {
  compile,
  isComplete,
  lookUpWord,
  namesIn,
  outline,
  scopeOf,
  variablesOf
} from '../../../src/syntax/geoscript/index.js';
import { made, sketchOf } from '../../support/sketches.js';
import { clausesIn, compiled, POINTS, sketchIn, TRIANGLE } from './support.js';

describe('iterators and chains', () => {
  it.each([
    ['AB, BC = CD;', ['AB = CD', 'BC = CD']],
    ['AB, BC = 3, 4;', ['AB = 3', 'BC = 4']],
    ['AD > 2 * AB, BC;', ['2 · AB < AD', '2 · BC < AD']],
    ['AD > (2 * AB), BC;', ['2 · AB < AD', 'BC < AD']],
    ['$1(AB, AC) != $2(1, 2);', ['AB ≠ 1', 'AB ≠ 2', 'AC ≠ 1', 'AC ≠ 2']],
    ['$1(AB, $2(AC, AD)) = 1;', ['AB = 1', 'AC = 1', 'AD = 1']],
    ['AB < BC = CD !!<= 2;', ['AB < BC', 'BC = CD', '2 ≥ CD']],
    ['let U, V = mid(A, (B, C));', ['U is the midpoint of AB', 'V is the midpoint of AC']],
    ['let UV = &(mid(AB), mid(CD));', ['U is the midpoint of AB', 'V is the midpoint of CD']],
    ['let U, V = Point() Lies_On AB, CD;', ['U is on the line AB', 'V is on the line CD']],
    ['CD !on AB;', ['C, A, B are not collinear', 'D, A, B are not collinear']]
  ])('%s', (text, clauses) => expect(clausesIn(`${POINTS} ${text}`)).toEqual(clauses));
});

describe('names', () => {
  it('run together only as capitals with primes and subscripts', () => {
    expect(clausesIn("let K'L_2M = polygon(3); let K1, Ω, __proto__ = Point(); K'M = &(K1, __proto__);")).toHaveLength(
      1
    );
    expect(sketchIn('let K_1, K_01, __proto__ = Point();').points.map(({ name }) => name)).toEqual([
      'K_1',
      'K_01',
      '__proto__'
    ]);
  });

  it('may be second names, and may be the words of functions and commands', () => {
    const text = `${POINTS} let p = A; let P = p; let y = y(P); let prove, step = dst((AB, CD)); prove = step; prove prove = y;`;
    const { scope, commands } = compiled(text);
    expect([scope.sketch.points.length, scope.sketch.clauses.length, commands.length]).toEqual([4, 1, 1]);
  });

  it('of functions ignore case and underscores', () => {
    expect(lookUpWord('P_erpendic_ular___Through_').word).toBe('perpendicular_through');
    expect(clausesIn(`${POINTS} let M = M_id(AB);`)).toEqual(['M is the midpoint of AB']);
  });
});

describe('flags and weights', () => {
  it.each([
    '@language.complex_numbers: on',
    '@language: { @complex_numbers: 1 };',
    '@optimizations: {} @point_inequalities: off @language.complex_numbers: enabled'
  ])('%s defines i wherever it stands', flags =>
    expect(variablesOf(compiled(`let z = i * i; ${flags}`).scope).map(({ name }) => name)).toEqual(['i', 'z'])
  );

  it('hands a weight to every condition of the rule', () => {
    const { clauses } = sketchIn(`${POINTS} [weight = 3] D on Segment(AB); [weight = 2] ?Segment(CD);`);
    expect(clauses.map(clause => clause.weight)).toEqual([3, 3]);
  });
});

describe('commands', () => {
  const FIGURE = `${TRIANGLE} let D = Point() on BC; let t = parameter(0, 2); let a = slider(0°, 90°, 30°);`;
  it.each([
    [
      '[method = full-angle; timeout = 2.5; auxiliary = no] prove AB = AC;',
      { kind: 'prove', options: { method: 'full-angle', timeout: 2.5, auxiliary: false } }
    ],
    ['assert AB, AC = BC;', { kind: 'assert', claim: { facts: [{ is: 'equalLengths' }, { is: 'equalLengths' }] } }],
    ['find angle(ABC);', { kind: 'find', quantity: { kind: 'angle' } }],
    ['find directed_angle(ABC);', { quantity: { kind: 'directed-angle', expression: { measure: 'turn' } } }],
    ['conditions;', { kind: 'conditions' }],
    ['discover D;', { kind: 'discover', about: 'D' }],
    ['locus A over D;', { kind: 'locus', point: 'A', mover: 'D' }],
    ['locus A over t;', { mover: 't' }],
    ['vary;', { family: { over: 'random', count: 6 } }],
    ['vary branches testing AB = AC;', { family: { over: 'branches' }, claim: { facts: [{ is: 'equalLengths' }] } }],
    ['[count = 9] vary t;', { family: { over: 'range', parameter: 't', from: 0, to: 2, count: 9 } }],
    [
      'plot AB, t * AC over a from 0° to 180°;',
      { quantities: [{}, {}], range: { parameter: 'a', from: 0, to: Math.PI } }
    ],
    ['exercise AB = AC;', { kind: 'exercise' }],
    ['step AB = AC;', { kind: 'step' }],
    ['hint;', { kind: 'hint' }]
  ])('%s', (text, command) => expect(compiled(`${FIGURE} ${text}`).commands).toMatchObject([command]));

  it('sets sliders and animation', () => {
    const { scalars, animated } = sketchIn(`${FIGURE} [speed = -2] animate D;`);
    expect(scalars).toMatchObject([
      { name: 't', slider: { min: 0, max: 2 } },
      { name: 'a', slider: { value: expect.closeTo(Math.PI / 6), angle: true } }
    ]);
    expect(animated).toEqual([{ point: 'D', speed: -2 }]);
  });
});

describe('a scope', () => {
  it('is not changed by what is compiled in it, whether that succeeds or fails', () => {
    const { scope } = compiled('let w = Circle(); let A, B, C = Point();');
    const next = 'let P = Point() on w;';
    const before = compiled(next, scope).scope.sketch;
    compiled('ABC on w; let P = center(w);', scope);
    expect(compile('A on w; let P = mid(AB); nonsense(P);', scope)).toHaveProperty('diagnostics');
    expect(compiled(next, scope).scope.sketch).toEqual(before);
  });

  it('goes on from the points of another language', () => {
    const sketch = sketchOf('', made('triangle', 'A B1 MA'), made('onCircumcircle', 'D', 'A B1 MA'));
    const { scope } = compiled(
      'let X = other_intersection(&(D, mid(A, B1)), circumcircle(A, B1, MA));',
      scopeOf(sketch)
    );
    expect(scope.sketch.clauses.slice(0, 2)).toEqual(sketch.clauses);
    expect(variablesOf(scope).at(-1)).toEqual({ name: 'X', type: 'point' });
  });
});

describe('without compiling', () => {
  const text = 'let PQ = &(A, mid(BC));\n{ let R = P; } prove PQ = r; # end';
  it('a text tells its names and statements', () => {
    expect(namesIn(text)).toEqual({ defines: ['P', 'Q'], uses: ['A', 'B', 'C', 'r'] });
    expect(outline(text).map(({ span, asks }) => [text.slice(span.start, span.end), asks])).toEqual([
      ['let PQ = &(A, mid(BC));', false],
      ['{ let R = P; }', true],
      ['prove PQ = r;', true]
    ]);
  });

  it.each([
    ['', 'complete'],
    [text, 'complete'],
    ['let A = mid(B,', 'incomplete'],
    ['AB = 3', 'incomplete'],
    ['{ AB = 3;', 'incomplete'],
    ['let = 3;', 'invalid']
  ])('%j is %s', (source, status) => expect(isComplete(source)).toBe(status));
});
