import { describe, expect, it } from 'vitest';
import { mistakesIn, POINTS } from './support.js';

describe('a mistake names its place, its cause and a way forward', () => {
  it.each([
    ['AB + angle(ABC) = 1;', 'AB + angle(ABC)', 'Cannot add a distance to an angle'],
    ['AB = BC / CD;', 'AB = BC / CD', /compare a distance with a unitless number.*dst\(/],
    ['AB^3 - area(ABC) = 0;', 'AB^3 - area(ABC)', 'subtract an area from a number in distance^3'],
    ['AB^2 = 2 * CD;', 'AB^2 = 2 * CD', 'an area with a distance'],
    ['?sin(1);', 'sin(1)', '30°'],
    ['AB = CE;', 'CE', 'no point named E'],
    ['let omega = Circle(); A on omgea;', 'omgea', 'Did you mean omega?'],
    ['ab = CD;', 'ab', 'Did you mean AB?'],
    ['let z = i;', 'i', 'complex_numbers'],
    ['?circumcirlce(ABC);', 'circumcirlce', 'Did you mean circumcircle?'],
    ['?AB.bisector();', 'bisector', 'It is a function'],
    ['?foot(A);', 'foot(A)', 'foot(P: point, l: line)'],
    ['A in BC;', 'in', 'Did you mean on?'],
    ['proove AB = CD;', 'proove', 'Did you mean prove?'],
    ['let A = Point();', 'A', "A'"],
    ['let R = radius(Circle());', 'R', 'lower-case'],
    ['let s = AB;', 's', 'Segment(…)'],
    ['let PQ = Point();', 'PQ', 'let P, Q'],
    ['let P = mid((AB, CD));', 'mid((AB, CD))', '2 values for one name'],
    ['let P, Q = mid($1(A, B), $2(C, D));', 'mid($1(A, B), $2(C, D))', 'advance together'],
    ['AB, BC = 1, 2, 3;', '1, 2, 3', '3 alternatives'],
    ['AB, (BC, CD) = 1;', 'BC, CD', 'same number'],
    ['$256(AB, CD) = 1;', '$256', '0 to 255'],
    ['?AB;', 'AB', 'Segment(AB)'],
    ['?A;', 'A', 'only a point'],
    ['mid(AB);', 'mid(AB)', 'neither true nor false'],
    ['ABC = BCD;', 'ABC = BCD', 'angle(ABC)'],
    ['A + B = C;', 'A', 'to_complex'],
    ['ABC on Segment(AD);', 'ABC on Segment(AD)', 'one point'],
    ['!equilateral(ABC);', 'equilateral(ABC)', 'several things'],
    ['directed_angle(ABC) / 2 = 0;', 'directed_angle(ABC) / 2', 'modulo 180°'],
    ['directed_angle(ABC) < 90°;', 'directed_angle(ABC) < 90°', 'modulo 180°'],
    ['?Circle(A, vector(BC));', 'Circle(A, vector(BC))', 'abs(…)'],
    ['let t = parameter(0, asin(2));', 'parameter(0, asin(2))', 'real constants'],
    ['?csc(180°);', 'csc(180°)', 'divides by zero'],
    ['AB = CD / (1 - 1);', 'CD / (1 - 1)', 'divides by zero'],
    ['?other_intersection(AB, Circle(C, D));', 'other_intersection(AB, Circle(C, D))', 'Name the point'],
    ['let PQ = polygon(2);', 'polygon(2)', '3 or more'],
    ['?Segment(AB) [type = ray];', 'type', 'does not apply'],
    ['?Line(AB) [stile = bold];', 'stile', 'Did you mean style?'],
    ['?Line(AB) [style = dahsed];', 'dahsed', 'Did you mean dashed?'],
    ['?Line(AB) [display = True];', 'True', 'lower case'],
    ['AB = 2 [display = false];', 'display', 'Nothing can be set'],
    ['[weight = 2] let P = Point();', 'weight', 'before a rule'],
    ['let P [label = foot] = Point();', 'foot', 'quotes'],
    ['let P [label = "[alfa]"] = Point();', '"[alfa]"', 'alpha'],
    ['[metod = wu] prove AB = CD;', 'metod', 'Did you mean method?'],
    ['plot AB over A;', 'A', 'parameter(0, 1)'],
    ['let t = parameter(0, AB);', 'parameter(0, AB)', 'constants'],
    ['@language.complex_number: on', '@language.complex_number', 'Did you mean'],
    ['@point_inequalities: yes', 'yes', 'on or off'],
    ['@point_inequalities: on @point_inequalities: on', '@point_inequalities', 'twice'],
    ['let M = mid(AB)\nlet N = mid(CD);', ')', 'no ";"'],
    ['let M = mid(AB)\ncollinear(M, C, D);', ')', 'no ";"'],
    ['let M = mid(AB)\nprove MA = MB;', ')', 'no ";"'],
    ['AB == CD;', '=', 'The comparisons are'],
    ['AB < = CD;', '=', 'no space'],
    ['AB = 2 CD;', 'CD', '"*"'],
    ['AB = 1/2CD;', '2CD', '1/(2x)'],
    ['AB = .5;', '.', '0.5'],
    ['A.x = 1;', '=', 'no fields'],
    ['AB^CD = 1;', 'CD', 'literal'],
    ['AB ⟂ CD;', '⟂', 'perpendicular(AB, CD)'],
    ['let P [label = "x] = Point();', '"', 'not closed'],
    ['angle(ABC) = 90;', 'angle(ABC) = 90', '90°'],
    ['prove angle(ABC) = 180 - angle(ADC);', '180 - angle(ADC)', '180°'],
    ['prove 60 < angle(ABC);', '60 < angle(ABC)', '60°'],
    ['M = mid(AB);', 'M', 'let M = mid(AB);'],
    ['AB = dst(M, A);', 'M', 'let M = Point();'],
    ['let PQR = triangle(P, Q, R);', 'P', 'let PQR = triangle();'],
    ['let P = Point on AB;', 'Point', 'Point(…)'],
    ['let P on AB;', 'on', 'let P = Point() on AB;'],
    ['let P = point_on(AB);', 'point_on', 'Point() on AB'],
    ['let M, N = mid(AB, AC);', 'M', 'mid((AB, AC))'],
    ['prove AB || CD;', '|', 'AB parallel CD'],
    ['prove AB // CD;', '/', 'AB parallel CD'],
    ['prove AB perp CD;', 'perp', 'AB perpendicular CD'],
    ['prove AB is perpendicular to CD;', 'perpendicular', 'AB perpendicular CD'],
    ['prove A, B, C are collinear;', 'collinear', 'collinear(A, B, C)'],
    ['prove <ABC = <BCA;', '<', 'angle(ABC)'],
    ['angle ABC = 60°;', 'ABC', 'angle(ABC)'],
    ['angle(B) = 60°;', 'angle(B)', 'B in the middle'],
    ['prove |AB| = 1;', '|', 'no bars'],
    ['prove that AB = CD;', 'AB', 'Write prove AB = CD;'],
    ['prove(AB = CD);', '=', 'Write prove AB = CD;'],
    ['show AB = CD;', 'AB', 'Write prove AB = CD;'],
    ['assume AB = CD;', 'AB', 'stands alone: AB = CD;'],
    ['draw Segment(AB);', 'draw', '?Segment(AB);'],
    ['Prove that the medians are concurrent.', 'Prove', '%help'],
    ['print("a");', '"a"', 'not Python'],
    ['// note', '/', 'starts with #']
  ])('%s', (text, place, words) => {
    const [{ at, message, hint }] = mistakesIn(`${POINTS} ${text}`);
    expect(at).toBe(place);
    expect(`${message} ${hint}`).toMatch(words);
  });

  it('is reported with the others, but not with those that it causes', () => {
    const found = mistakesIn('let A = Pont(); let M = mid(A, A); ?Line(AM); let B = Point(); B on l;');
    expect(found.map(({ at }) => at)).toEqual(['Pont', 'l']);
  });
});

describe('past a limit, the answer is an error', () => {
  const doubling = (first, next, count) =>
    `let v0 = ${first};` +
    Array.from({ length: count }, (_, i) => `let v${i + 1} = ${next.replaceAll('v', `v${i}`)};`).join('');
  it.each([
    ['brackets', `AB = ${'('.repeat(1e5)}1`],
    ['blocks', '{'.repeat(1e5)],
    ['flag groups', '@language: {'.repeat(1e5)],
    ['a long sum', `AB = 1${' + AB'.repeat(1e5)};`],
    ['methods', `?A${'.mid()'.repeat(1e5)};`],
    ['a doubling expression', doubling('AB + AB', 'v + v', 60)],
    ['a doubling number', doubling('3', 'v * v', 60)],
    ['a doubling unit', doubling('dst(1)', 'v^64', 200)],
    ['a doubling transform', doubling('reflect(AB)', 'v.compose(v)', 60)],
    ['a doubling radius', `let f = inversion(A, 1); ${doubling('Circle(B, 2)', 'f.t(v)', 60)}`],
    ['iterators', `?mid(${Array.from({ length: 11 }, (_, i) => `$${i}(1, 2)`).join(', ')});`],
    ['points', 'let P = mid(polygon(1000000000));'],
    ['tokens', `A = B${' on A'.repeat(1e6)};`],
    ['an exponent', 'AB^65 = 1;'],
    ['digits', `AB = ${'9'.repeat(201)};`],
    ['a name', `let ${'a'.repeat(1e6)} = 1;`],
    ['repeated work', `${doubling('AB + AB', 'v + v', 12)} ${'?v12;'.repeat(1e4)}`]
  ])('for %s', (_, text) => expect(mistakesIn(`${POINTS} ${text}`).at(-1).code).toBe('limit'));
});
