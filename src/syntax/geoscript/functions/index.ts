import { didYouMean } from '../../suggest.js';
import { fail } from '../mistake.js';
import type { Token } from '../text/tokens.js';
import { folded } from '../text/words.js';
import { ARC_FUNCTIONS } from './arcs.js';
import { PREDICATE, type Builtin } from './builtin.js';
import { CIRCLE_FUNCTIONS, LINE_FUNCTIONS } from './curves.js';
import { MEASURE_FUNCTIONS } from './measures.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { POINT_FUNCTIONS } from './points.js';
import { POLYGON_FUNCTIONS } from './polygons.js';
import { PREDICATES } from './predicates.js';
import { QUADRILATERAL_FUNCTIONS } from './quadrilaterals.js';
import { TRANSFORM_FUNCTIONS } from './transforms.js';

export const FUNCTION_GROUPS: Readonly<Record<string, readonly Builtin[]>> = {
  Points: POINT_FUNCTIONS,
  Lines: LINE_FUNCTIONS,
  Circles: CIRCLE_FUNCTIONS,
  Arcs: ARC_FUNCTIONS,
  Polygons: [...POLYGON_FUNCTIONS, ...QUADRILATERAL_FUNCTIONS],
  Measures: MEASURE_FUNCTIONS,
  Numbers: NUMBER_FUNCTIONS,
  Transforms: TRANSFORM_FUNCTIONS,
  Predicates: PREDICATES
};

export const BUILTINS = Object.values(FUNCTION_GROUPS).flat();

function finder(
  what: string,
  namesOf: (builtin: Builtin) => readonly string[],
  advice: (word: string) => string | undefined
) {
  const names = BUILTINS.flatMap(namesOf);
  const index = new Map(BUILTINS.flatMap(builtin => namesOf(builtin).map(name => [folded(name), builtin])));
  return ({ text, span }: Token): Builtin =>
    index.get(folded(text)) ??
    fail('unknown-function', `There is no ${what} named ${text}.`, advice(text) ?? didYouMean(text, names), span);
}

export const isFunction = (word: string): boolean =>
  BUILTINS.some(({ names }) => names.some(name => folded(name) === folded(word)));

/** Functions that people look for, and how it is said here. */
const SAID_OTHERWISE = new Map([
  ['pointon', 'let P = Point() on AB;'],
  ['online', 'let P = Point() on AB;'],
  ['oncircle', 'let P = Point() on circumcircle(ABC);'],
  ['height', 'distance(A, BC)'],
  ['chord', 'Segment(AB), with A and B on the circle'],
  ['antipode', 'reflect(A, O), where O is the centre'],
  ['perp', 'perpendicular(…)']
]);

export const functionNamed = finder(
  'function',
  ({ names }) => names,
  word => (SAID_OTHERWISE.has(folded(word)) ? `Write ${SAID_OTHERWISE.get(folded(word))}` : undefined)
);

export const methodNamed = finder(
  'method',
  ({ names, method }) => (method ? [...names, ...method] : []),
  word => (isFunction(word) ? `It is a function: write ${word}(…).` : undefined)
);

/** A predicate of two things may stand between them. */
export const operatorNamed = finder(
  'rule operator',
  ({ names, overloads }) =>
    overloads.some(each => each.returns === PREDICATE && Object.keys(each.parameters).length === 2) ? names : [],
  word => didYouMean(word, ['on', 'lies_on'])
);
