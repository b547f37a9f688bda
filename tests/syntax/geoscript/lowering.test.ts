import { describe, expect, it } from 'vitest';
import { Notation } from '../../../src/model/notation.js';
import { claimIn, clausesIn, compiled, POINTS, sketchIn, TRIANGLE } from './support.js';

const HIDDEN = '[display = false]';

describe('a point on a curve', () => {
  it.each([
    ['AB', 'X is on the line AB'],
    ['perpendicular(C, AB)', 'X is on the perpendicular to AB through C'],
    ['parallel(D, perpendicular(C, AB))', 'X is on the perpendicular to AB through D'],
    ['perpendicular(D, bisector(AB))', 'X is on the parallel to AB through D'],
    ['bisector(ABC)', 'X is on the bisector of ∠ABC'],
    ['circumcircle(ABC)', 'X is on the circle through A, B and C'],
    ['Circle(A, BA)', 'X is on the circle with centre A through B'],
    ['Circle(A, CD)', 'X is on the circle with centre A and radius CD'],
    ['radical_axis(circumcircle(ABC), circumcircle(ABD))', 'X is on the line AB']
  ])('%s needs no helper', (curve, clause) => {
    expect(clausesIn(`${POINTS} let X = Point() on ${curve} ${HIDDEN};`)).toEqual([clause]);
  });

  it('is a bare fact if the curve is made after it', () => {
    expect(clausesIn(`${POINTS} A on CD;`)).toEqual(['A, C, D are collinear']);
  });

  it('gives a free circle its size, and is not confused with another hidden point', () => {
    expect(clausesIn('let w = Circle(); let A, B = Point() on w;')).toEqual([
      'B is on the circle with centre O through A, where O is the centre of w'
    ]);
    const hiddenEnd = `let O, P = Point(); let s = Segment(O, Point() ${HIDDEN}); P on Circle(O, s.len());`;
    expect(sketchIn(hiddenEnd).points).toHaveLength(3);
  });
});

describe('an intersection', () => {
  it.each([
    ['AB, perpendicular(C, BA)', 'foot'],
    ['bisector(AB), BA', 'midpoint'],
    ['bisector(ABC), bisector(BAC)', 'incentre'],
    ['external_bisector(ABC), bisector(BAC)', 'excentre'],
    ['circumcircle(ABC), DA', 'lineMeetsCircumcircleAgain'],
    ['Circle(B, A), Circle(C, A)', 'circlesMeetAgain']
  ])('of %s is the construction %s', (curves, construction) => {
    expect(sketchIn(`${POINTS} let X = intersection(${curves}) ${HIDDEN};`).clauses).toMatchObject([{ construction }]);
  });
});

describe('helper points', () => {
  it('are shared, and take the name that they are later given', () => {
    const { scope } = compiled(`${TRIANGLE} ?incircle(ABC); ?incircle(CAB);`);
    const { points } = compiled('let I = incenter(BAC);', scope).scope.sketch;
    expect(points.filter(({ name }) => /I/.test(name))).toEqual([{ name: 'I' }]);
    expect(scope.sketch.points.filter(({ name }) => /I/.test(name))).toMatchObject([{ hidden: true }]);
  });

  it('are left out when nothing needs them', () => {
    expect(sketchIn(`${TRIANGLE} let w = incircle(ABC) ${HIDDEN};`).points).toHaveLength(3);
  });
});

describe('a claim', () => {
  it.each([
    ['AB = dst(C, D)', 'AB = CD'],
    ['AB^2 = CD^2', 'AB = CD'],
    ['2 * AB = 3 * CD', 'AB / CD = 3/2'],
    ['AB / CD = sqrt(2)', 'AB / CD = √2'],
    ['AB^2 = 4 * CD^2', 'AB / CD = 2'],
    ['AB * CD = AC * BD', 'AB / AC = BD / CD'],
    ['AB = -CD', 'AB = −CD'],
    ['deg(90) = angle(ABC)', 'BA ⟂ BC'],
    ['angle(AB, CD) = 90°', 'AB ⟂ CD'],
    ['angle(ABC) = angle(ADC)', '∠ABC = ∠ADC'],
    ['directed_angle(ABC) = directed_angle(ADC)', '∡ABC = ∡ADC'],
    ['directed_angle(ABC) + directed_angle(CDA) = 180°', '∡ABC = ∡ADC'],
    ['directed_angle(AB, CD) = -90°', 'AB ⟂ CD'],
    ['2 * directed_angle(ABC) = 30° + directed_angle(ADC)', '2∡ABC − ∡ADC = 30°'],
    ['mid(AB) = C', 'C is the midpoint of AB'],
    ['D = reflect(AB).t(C)', 'D is the reflection of C in AB'],
    ['vector(AB) = 2 * vector(CD)', 'AB = 2 · CD as vectors'],
    ['to_point(2 * to_complex(A) - to_complex(B)) = C', 'A is the midpoint of BC'],
    ['orientation(ABC) = orientation(ABD)', '△ABC and △ABD have the same orientation']
  ])('%s reads %s', (claim, words) => expect(claimIn(`${POINTS} prove ${claim};`)).toBe(words));

  it.each([
    ['C on AB', ['A and B are distinct']],
    ['AB / CD = AC / CD', ['C and D are distinct']],
    ['D on circumcircle(ABC)', []],
    ['D = circumcenter(ABC)', ['A, B, C are not collinear']],
    ['C != D and !collinear(ABC)', []]
  ])('%s presumes %j, and adds no hypothesis', (code, presumed) => {
    const [{ sketch, claim }] = compiled(`${POINTS} prove ${code};`).commands;
    expect((claim.presumes ?? []).map(fact => new Notation(sketch).fact(fact))).toEqual(presumed);
    expect(sketch.clauses).toEqual([]);
  });

  it('leaves the figure as it was', () => {
    const figure = `${POINTS} let w = Circle();`;
    const asked = `${figure} prove ABC on w and intersection(AB, w) = mid(CD); { AB = CD; let E = Point(); }`;
    expect(sketchIn(asked)).toEqual(sketchIn(figure));
  });

  it('sees only the rules before it', () => {
    const { commands } = compiled(`${POINTS} prove AB = CD; AB = CD; { AC = BD; prove AB = CD; } conditions;`);
    expect(commands.map(({ sketch }) => sketch.clauses.length)).toEqual([0, 2, 1]);
  });
});
