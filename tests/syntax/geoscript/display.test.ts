import { describe, expect, it } from 'vitest';
import { subjectOf } from '../../../src/figure/scene/subject.js';
import { labelText } from '../../../src/model/names.js';
import { readGeoScript } from '../../../src/syntax/geoscript/index.js';
import { compiled, POINTS, sketchIn } from './support.js';

const drawnBy = text =>
  sketchIn(`${POINTS} ${text}`).drawing.map(({ shape, points, style = {} }) =>
    [shape, points.map(name => name[0]).join(''), ...Object.values(style)].join(' ')
  );

describe('what is drawn', () => {
  it.each([
    ['AB = CD [style = Bold];', ['segment AB', 'segment CD bold']],
    ['C on AB [type = "ray"];', ['ray AB']],
    ['?dst(C, AB);', ['line AB', 'segment C# dashed']],
    ['?mid(AB), area(ABC), orthocenter(ABC);', []],
    ['?angle(ABC) [arms_type = line; arms_style = dotted];', ['line BA dotted', 'line BC dotted']],
    ['?angle(ABC) [display_arms = off; fill = red];', ['angle ABC red']],
    ['?bisector(ABC);', ['ray B#', 'segment BA', 'segment BC']],
    ['?bisector(AB);', ['line AB', 'line ##']],
    ['?circumcircle(ABC) [color = gray];', ['circumcircle ABC grey']],
    ['[fill = blue] ?polygon(ABC), hull(ABCD);', ['polygon ABC blue', 'hull ABCD blue']],
    ['[display = false] AB = dst(C, intersection(AB, CD));', []],
    ['let l = Line(AB) [display = no]; ?l; C on l;', []],
    ['let s = Segment(AB) [display_segment = 0]; s.len() = 1;', []],
    ['[style = dashed] let l [style = bold], m = Line((AB, CD)) [style = dotted];', ['line AB bold', 'line CD dashed']],
    [
      'let X = other_intersection(AD, circumcircle(ABC));',
      ['circumcircle ABC', 'segment AD', 'segment AX', 'segment DX']
    ]
  ])('%s draws %j', (text, drawn) => expect(drawnBy(text)).toEqual(drawn));

  it('hides only the sides of a hidden polygon', () => {
    const { points, drawing, clauses } = sketchIn('let ABC [display = false] = triangle();');
    expect([points, drawing, clauses[0].undrawn]).toEqual([[{ name: 'A' }, { name: 'B' }, { name: 'C' }], [], true]);
  });

  it('lets a foot draw its lines, and a midpoint none', () => {
    const { clauses } = sketchIn(`${POINTS} let H = foot(C, AB); let M = mid(CD);`);
    expect(clauses.map(({ undrawn }) => undrawn)).toEqual([undefined, true]);
  });

  it('in a claim is part of the drawing of its statement', () => {
    const [{ statement }] = readGeoScript(`${POINTS} prove concurrent(bisector(AB), bisector(BC), circumcircle(ABD));`);
    const { points, drawing } = subjectOf(statement).sketch;
    expect(drawing.map(({ shape }) => shape)).toContain('circumcircle');
    expect(points.at(-1)).not.toHaveProperty('hidden');
  });

  it('shows measurements and keeps starting positions', () => {
    const { points, drawing } = sketchIn(
      'let A [x = -1.5; y = 2; colour = red], B = Point(); ?Segment(AB) [measure = true];'
    );
    expect([points[0], drawing[0].measured]).toEqual([{ name: 'A', at: [-1.5, 2], colour: 'red' }, true]);
  });
});

describe('labels', () => {
  it.each([
    ["T'", 'T′'],
    ['gamma_a', 'γₐ'],
    ["K'_2", 'K′₂'],
    ['"[pi][Beta] [quote]"', 'πΒ "'],
    ['"a_{1 2}b_3 c"', 'a_1 2b₃ c'],
    ['"\\_\\[x\\\'"', "_[x'"],
    ['!"a_[b]\'"', "a_[b]'"]
  ])('%s is %s', (written, text) => {
    expect(labelText(sketchIn(`let P [label = ${written}] = Point();`).points[0].label)).toBe(text);
  });

  it('come from names that are labels, and lines show them only when asked', () => {
    const { points, drawing } = sketchIn(
      'let p, theta_1, K1, A [display_label = no] = Point(); let l, m [display_label = on] = Line(p, (K1, A));'
    );
    expect(points.map(({ label }) => label && labelText(label))).toEqual([undefined, 'θ₁', '', '']);
    expect(drawing.map(({ label }) => label)).toEqual([undefined, [{ text: 'm' }]]);
  });

  it('and dots appear where a command may speak of the point', () => {
    const { scope, commands } = compiled(`${POINTS} let X1 = intersection(AB, CD); conditions;`);
    expect([scope.sketch.points[4], commands[0].sketch.points[4]]).toEqual([
      { name: 'X1', label: [], noDot: true },
      { name: 'X1' }
    ]);
  });
});
