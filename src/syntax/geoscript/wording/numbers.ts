/** How numbers are written. A function that is not here is written as it is typed, as in power(P, w). */
import type { Template } from '../../../model/phrase.js';
import { measureOf } from '../../../model/quantity-words.js';

const atom = (text: string, inWords?: string): Template => ({ text, binding: 'atom', inWords });

const trigonometric = (name: string, written = name): [string, Template] => [
  `${name}(v)`,
  { text: `${written} {v atom}`, binding: 'power' }
];

const RATIOS = ['sin', 'cos', 'tan', 'cot', 'sec', 'csc'];

export const OPERATION_WORDS = {
  '+': { text: '{left sum} + {right sum}', binding: 'sum' },
  '-': { text: '{left sum} − {right product}', binding: 'sum' },
  '*': { text: '{left product} · {right product}', binding: 'product' },
  '/': { text: '{left product} / {right power}', binding: 'product' },
  /** 2x, 3π, 2√3 */
  multiple: { text: '{left atom}{right power}', binding: 'product' },
  negation: { text: '−{of product}', binding: 'sum' },
  degrees: atom('{v atom}°')
} satisfies Record<string, Template>;

export const NUMBER_WORDS: Readonly<Record<string, Template | string>> = {
  'dst(AB)': atom('{AB length}', '{AB length}'),
  'dst(P, l)': 'the distance from {P} to {l}',
  'dst(s)': measureOf('length', '{s}'),
  'dst(a)': measureOf('length', '{a}'),
  'arc_length(a)': measureOf('length', '{a}'),
  'angle(ABC)': atom('{ABC angle}', '{ABC angle}'),
  'angle(B)': atom('∠{B}', '∠{B}'),
  'angle(k, l)': 'the angle between {k} and {l}',
  'clockwise_angle(ABC)': { text: 'clockwise {ABC angle}', binding: 'product' },
  'reflex_angle(ABC)': { text: 'reflex {ABC angle}', binding: 'product' },
  'directed_angle(ABC)': atom('{ABC directed}'),
  'directed_angle(k, l)': atom('∡({k}, {l})'),
  'signed_angle(ABC)': atom('turn({ABC.21 vector}, {ABC.23 vector})'),
  'signed_angle(AB, CD)': atom('turn({AB vector}, {CD vector})'),
  'area(points)': measureOf('area', '{points polygon}'),
  'area(w)': measureOf('area', '{w}'),
  'area(r)': measureOf('area', '{r}'),
  'signed_area(points)': measureOf('signed_area', '{points polygon}', 'signed area'),
  'perimeter(points)': measureOf('perimeter', '{points polygon}'),
  'perimeter(w)': measureOf('perimeter', '{w}'),
  'perimeter(r)': measureOf('perimeter', '{r}'),
  'circumference(w)': measureOf('circumference', '{w}'),
  'radius(w)': measureOf('radius', '{w}'),
  'circumradius(ABC)': 'the circumradius of {ABC triangle}',
  'inradius(ABC)': 'the inradius of {ABC triangle}',
  'diameter(w)': measureOf('diameter', '{w}'),
  'slope(l)': measureOf('slope', '{l}'),
  'power(P, w)': atom('power({P}, {w})', 'the power of {P} with respect to {w}'),
  'ratio(AB, CD)': atom('({AB vector} : {CD vector})'),
  'dot(AB, CD)': atom('⟨{AB vector}, {CD vector}⟩'),
  'cross(AB, CD)': atom('({AB vector} × {CD vector})'),
  'x(P)': measureOf('x', '{P}', 'x-coordinate'),
  'y(P)': measureOf('y', '{P}', 'y-coordinate'),
  'vector(AB)': atom('vector({AB vector})', '{AB vector}'),
  'mid(values)': atom('mean({values list})'),
  'parameter(min, max)': 'a parameter',
  'parameter(min, max, start)': 'a parameter',
  'real()': 'a real number',
  'unknown()': 'an unknown',
  'abs(v)': atom('|{v length}|'),
  'sqrt(v)': { text: '√{v atom}', binding: 'power' },
  'radians(v), as angle': { text: '{v product} rad', binding: 'product' },
  'degrees(v), as angle': OPERATION_WORDS.degrees,
  ...Object.fromEntries(RATIOS.flatMap(name => [trigonometric(name), trigonometric(`a${name}`, `arc${name}`)]))
};

/** These only change the unit of their one argument, so it stands for them. */
export const UNIT_CHANGES: readonly string[] = ['dst(value)', 'unitless(v)', 'measure(a)', 'angle(a)'];
