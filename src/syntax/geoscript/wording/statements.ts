/** What each predicate says. A key is the function's first name with its parameters. */

const LEVEL = 'with {it.2} due right of {it.1} and {it.3} above them';

/** What a polygon of each kind is called, and what then says which vertex is which. */
export const SHAPE_WORDS: Readonly<Record<string, readonly [kind: string, detail?: string]>> = {
  triangle: ['a triangle'],
  acute_triangle: ['an acute triangle'],
  isosceles_triangle: ['an isosceles triangle', 'with {it.31 length} = {it.32 length}'],
  equilateral_triangle: ['an equilateral triangle'],
  right_triangle: ['a right triangle', 'with its right angle at {it.3}'],
  main_triangle: ['a triangle', LEVEL],
  main_isosceles_triangle: ['an isosceles triangle', `${LEVEL}, and {it.31 length} = {it.32 length}`],
  main_equilateral_triangle: ['an equilateral triangle', LEVEL],
  main_right_triangle: ['a right triangle', 'with {it.1} due right of {it.3} and {it.2} straight above {it.3}'],
  polygon: ['a polygon'],
  convex: ['a convex polygon'],
  regular_polygon: ['a regular polygon'],
  quadrilateral: ['a convex quadrilateral'],
  parallelogram: ['a parallelogram'],
  cyclic_quadrilateral: ['a cyclic quadrilateral'],
  trapezoid: ['a trapezium', 'with {it.12 line} ∥ {it.34 line}'],
  isosceles_trapezoid: ['an isosceles trapezium', 'with {it.12 line} ∥ {it.34 line}'],
  right_trapezoid: ['a trapezium', 'with right angles at {it.1} and {it.4}'],
  kite: ['a kite', 'with {it.12 length} = {it.14 length}'],
  rhombus: ['a rhombus'],
  rectangle: ['a rectangle'],
  square: ['a square']
};

const POLYGON_NAMES = ['pentagon', 'hexagon', 'heptagon', 'octagon', 'nonagon', 'decagon', 'hendecagon', 'dodecagon'];

export function regularPolygonWords(sides: number): string {
  if (sides < 5) return sides === 3 ? 'an equilateral triangle' : 'a square';
  return `a regular ${POLYGON_NAMES[sides - 5] ?? `${sides}-gon`}`;
}

const IS = '[is|is not]';
const ARE = '[are|are not]';
const EQUALS = '[=|≠]';

export const PREDICATE_WORDS = {
  'midpoint(M, AB)': `{M} ${IS} the midpoint of {AB segment}`,
  'midpoint(M, a)': `{M} ${IS} the midpoint of {a}`,
  'circumcenter(P, ABC)': `{P} ${IS} the circumcentre of {ABC triangle}`,
  'orthocenter(P, ABC)': `{P} ${IS} the orthocentre of {ABC triangle}`,
  'incenter(P, ABC)': `{P} ${IS} the incentre of {ABC triangle}`,
  'excenter(P, ABC)': `{P} ${IS} the excentre of {ABC triangle} opposite {ABC.2}`,
  'centroid(P, ABC)': `{P} ${IS} the centroid of {ABC triangle}`,
  'inverse(P, Q, w)': `{Q} ${IS} the inverse of {P} in {w}`,
  'parallel_through(k, l)': { text: '{k} [∥|is not parallel to] {l}', inWords: `{k} ${IS} parallel to {l}` },
  'perpendicular_through(k, l)': {
    text: '{k} [⟂|is not perpendicular to] {l}',
    inWords: `{k} ${IS} perpendicular to {l}`
  },
  'tangent(l, w)': `{l} ${IS} tangent to {w}`,
  'tangent(v, w)': `{v} ${IS} tangent to {w}`,
  'diameter(AB, w)': `{AB segment} ${IS} a diameter of {w}`,
  'collinear(points)': `{points list} ${ARE} collinear`,
  'concyclic(points)': `{points list} ${ARE} concyclic`,
  'concurrent(curves)': `{curves list} ${ARE} concurrent`,
  'similar(ABC, PQR)': '{ABC triangle} [∼|is not similar to] {PQR triangle}',
  'similar(first, second)': `{first polygon} ${IS} similar to {second polygon}`,
  'directly_similar(ABC, PQR)': `{ABC triangle} ${IS} directly similar to {PQR triangle}`,
  'oppositely_similar(ABC, PQR)': `{ABC triangle} ${IS} oppositely similar to {PQR triangle}`,
  'congruent(ABC, PQR)': '{ABC triangle} [≅|is not congruent to] {PQR triangle}',
  'congruent(first, second)': `{first polygon} ${IS} congruent to {second polygon}`,
  'equal_lengths(AB, CD)': `{AB length} ${EQUALS} {CD length}`,
  'equidistant(O, AB)': `{O} ${IS} equidistant from {AB and}`,
  'equal_angles(ABC, PQR)': `{ABC directed} ${EQUALS} {PQR directed}`,
  'equal_angles(k, l, m, n)': `∡({k}, {l}) ${EQUALS} ∡({m}, {n})`,
  'equal_ratios(a, b, c, d)': `{a power} / {b power} ${EQUALS} {c power} / {d power}`,
  'equal_products(a, b, c, d)': `{a power} · {b power} ${EQUALS} {c power} · {d power}`,
  'harmonic(ABCD)': '{ABCD.3} and {ABCD.4} [divide|do not divide] {ABCD.12 segment} harmonically',
  'distinct(points)': `{points and} ${ARE} distinct`,
  'bisects(PQ, v)': '{PQ line} [bisects|does not bisect] {v}',
  'bisects(l, AB)': '{l} [bisects|does not bisect] {AB segment}',
  'right_angle(ABC)': `{ABC angle} ${IS} a right angle`,
  'disjoint(AB, CD)': 'the segments {AB length} and {CD length} [do not meet|meet]',
  'between(AXB)': `{AXB.2} ${IS} between {AXB.1} and {AXB.3}`,
  'between(X, AB)': `{X} ${IS} between {AB and}`,
  'between(points)': `{points list} ${ARE} on one line in this order`,
  'same_side(P, Q, l)': `{P} and {Q} ${ARE} on the same side of {l}`,
  'opposite_sides(P, Q, l)': `{P} and {Q} ${ARE} on opposite sides of {l}`,
  'same_direction(AB, CD)': '{AB the vector} and {CD the vector} [make|do not make] an angle under 90°',
  'inside(P, ABC)': `{P} ${IS} inside {ABC triangle}`,
  'inside(P, polygon)': `{P} ${IS} inside {polygon polygon}`,
  'inside(P, w)': `{P} ${IS} inside {w}`,
  'outside(P, polygon)': `{P} ${IS} outside {polygon polygon}`,
  'outside(P, w)': `{P} ${IS} outside {w}`,
  'acute(ABC)': `{ABC triangle} ${IS} acute`,
  'acute(v)': `{v} ${IS} acute`,
  'obtuse(ABC)': `{ABC triangle} ${IS} obtuse`,
  'obtuse(v)': `{v} ${IS} obtuse`,
  'counterclockwise(points)': '{points list} [run|do not run] counter-clockwise',
  'clockwise(points)': '{points list} [run|do not run] clockwise',
  'same_orientation(ABC, PQR)': '{ABC triangle} and {PQR triangle} [have|do not have] the same orientation',
  'opposite_orientation(ABC, PQR)': '{ABC triangle} and {PQR triangle} [have|do not have] opposite orientations'
};

export const SIGNS = { '=': EQUALS, '<': '[<|≥]', '<=': '[≤|>]', '>': '[>|≤]', '>=': '[≥|<]' };

const comparison = (sign: keyof typeof SIGNS): string => `{left length} ${SIGNS[sign]} {right length}`;

/** The rules that are written with a sign or with `on`. */
export const RELATION_WORDS = {
  '=': comparison('='),
  '<': comparison('<'),
  '<=': comparison('<='),
  '>': comparison('>'),
  '>=': comparison('>='),
  coincide: '{left} and {right} [coincide|are distinct]',
  is: `{left} ${IS} {right}`,
  on: `{left} ${IS} on {right the line}`,
  allOn: '[|none of ]{left and} [are|is] on {right the line}',
  inOrderOn: '[|none of ]{left and} [are|is] on {right the line}[, in this order|]'
};
