/** Scripts that use each overload of each GeoScript function, as a hypothesis, in claims and under `find`. */
import { BUILTINS } from '../../src/syntax/geoscript/functions/index.js';
import { compile } from '../../src/syntax/geoscript/index.js';
import { keyOf } from '../../src/syntax/geoscript/wording/calls.js';

/** Its letters are none that a helper point is given. */
export const FIGURE = `let ABC = triangle();
let E, F, G = Point();
let w = circumcircle(ABC);
let v = incircle(&(A, B, E));
let l = perpendicular_through(E, AB);
let t = rotate(E, 60°);
`;

/** For each type of parameter, arguments that have names, and arguments that have none. */
const ARGUMENTS = {
  point: [
    ['F', 'G', 'E'],
    ['mid(EF)', 'centroid(AFG)', 'foot(G, l)']
  ],
  pair: [
    ['AB', 'CF', 'EG', 'BF'],
    ['&(A, mid(BC))', '&(incenter(ABC), F)', '&(E, mid(FG))', '&(B, mid(AF))']
  ],
  triple: [
    ['ABC', 'EFG'],
    ['&(A, B, mid(CF))', '&(mid(EA), F, G)']
  ],
  points: [
    ['ABCF', 'EFGA'],
    ['&(A, B, C, mid(EF))', '&(E, F, G, mid(AB))']
  ],
  line: [
    ['l', 'CF', 'BG', 'AE'],
    ['bisector(ABC)', 'parallel(F, AC)', 'median(E, FG)', 'polar(G, w)']
  ],
  circle: [
    ['w', 'v'],
    ['nine_point_circle(ABC)', 'diameter_circle(AF)']
  ],
  curve: [
    ['l', 'w', 'CF'],
    ['altitude(A, BC)', 'bisector(EF)', 'trisector(BFG)']
  ],
  segment: [['Segment(AB)'], ['Segment(&(A, mid(BC)))']],
  arc: [['arc(w, AB)'], ['arc(&(A, mid(EF), B))']],
  region: [['polygon(ABCF)'], ['sector(arc(ABC))']],
  transform: [
    ['t', 'reflect(l)'],
    ['homothety(mid(AB), 1.5)', 'inversion(circumcircle(EFG))']
  ],
  number: [
    ['AB', 'CF', 'EG'],
    ['radius(v)', 'dst(F, l)', 'dst(A, mid(BC))']
  ],
  unitless: [['0.25'], ['radius(v) / radius(w)']],
  distance: [
    ['2.5', 'AB'],
    ['radius(w)', 'dst(F, l)']
  ],
  angle: [['37.5°'], ['angle(l, AC)']],
  'any angle': [['angle(ABC)'], ['directed_angle(l, AC)']],
  count: [['5'], ['6']]
};

/** Calls that need more of their arguments than a type. */
const SPECIAL_CALLS = {
  'other_intersection(k, l)': ['other_intersection(AF, w)', 'other_intersection(w, diameter_circle(AF))'],
  'arc_containing(w, AB, P)': ['arc_containing(w, AB, C)'],
  'arc_not_containing(w, AB, P)': ['arc_not_containing(w, AB, C)'],
  'angle(B)': ['angle(B)'],
  'bisector(B)': ['bisector(B)'],
  'bisector(v)': ['bisector(angle(ABC))'],
  'bisects(PQ, v)': ['bisects(BF, angle(ABC))'],
  'parameter(min, max)': ['parameter(1, 2)'],
  'parameter(min, max, start)': ['parameter(1, 2, 1.5)']
};

function callOf(builtin, { parameters }, named) {
  const taken = new Map();
  const next = type => {
    const pool = ARGUMENTS[type][named ? 0 : 1];
    taken.set(type, (taken.get(type) ?? -1) + 1);
    return pool[taken.get(type) % pool.length];
  };
  const types = Object.values(parameters).flatMap(type =>
    type.endsWith('...') ? Array(3).fill(type.slice(0, -3)) : type
  );
  return `${builtin.names[0]}(${types.map(next).join(', ')})`;
}

/** Statements about a value, of which those that fit its type compile. */
const statementsWith = call => [
  `${call}; prove AB = CF;`,
  `${call}; prove ${call};`,
  `prove ${call};`,
  `prove !${call};`,
  `let u = ${call}; prove AB = CF;`,
  `let D = ${call}; prove DA = DB;`,
  `let D = ${call}; prove dst(A, mid(AD)) = AD / 2;`,
  `prove collinear(A, B, ${call});`,
  `prove dst(A, mid(A, ${call})) = dst(A, ${call}) / 2;`,
  ...['D_1D_2', 'D_1D_2D_3', 'D_1D_2D_3D_4', 'D_1D_2D_3D_4D_5'].map(
    names => `let ${names} = ${call}; prove AD_1 = AD_2;`
  ),
  `let u = ${call}; prove G on u;`,
  `let D = Point() on ${call}; prove dst(A, mid(AD)) = AD / 2;`,
  `prove ${call} tangent v;`,
  `prove ${call} perpendicular BC;`,
  `let D = ${call}.t(A); prove DA = DB;`,
  `prove area(${call}) = area(ABC);`,
  `let u = ${call}; prove 2 * u = 3 * u;`,
  `prove ${call} + ${call} = 2 * ${call};`,
  `find ${call} / ${call};`,
  `find ${call};`
];

export const functionUses = () =>
  BUILTINS.flatMap(builtin =>
    builtin.overloads.flatMap(overload => {
      const key = keyOf(builtin, overload);
      const calls = new Set(SPECIAL_CALLS[key] ?? [true, false].map(named => callOf(builtin, overload, named)));
      const { scope } = compile(FIGURE);
      const texts = [...calls].flatMap(statementsWith).filter(text => 'scope' in compile(text, scope));
      return { key, texts };
    })
  );
