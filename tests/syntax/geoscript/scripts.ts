/** Random scripts. Most are well typed, since they are built from the signatures of the function table. */
import fc from 'fast-check';
import { BUILTINS } from '../../../src/syntax/geoscript/functions/index.js';

const PRELUDE = `@language.complex_numbers: on
let A, B, C, D, E = Point(); let t = parameter(1, 2); let w = Circle();`;

const FORMS = BUILTINS.flatMap(({ names: [name], overloads }) => overloads.map(each => ({ name, ...each })));
const letters = count =>
  fc.shuffledSubarray([...'ABCDE'], { minLength: count, maxLength: count }).map(some => some.join(''));

const LEAVES = {
  point: letters(1),
  pair: letters(2),
  triple: letters(3),
  points: fc.oneof(letters(3), letters(4)),
  line: letters(2),
  circle: fc.oneof(
    fc.constant('w'),
    letters(3).map(ABC => `circumcircle(${ABC})`)
  ),
  segment: letters(2).map(AB => `Segment(${AB})`),
  arc: letters(3).map(ABC => `arc(${ABC})`),
  region: letters(3).map(ABC => `sector(${ABC})`),
  transform: letters(2).map(AB => `reflect(${AB})`),
  unitless: fc.constantFrom('t', '(1/2)', '2', '(-1)', '0', 'i'),
  distance: fc.oneof(letters(2), fc.constant('dst(2)')),
  area: letters(3).map(ABC => `area(${ABC})`),
  angle: fc.constantFrom('30°', '90°', 'rad(t)'),
  count: fc.constantFrom('3', '4')
};
const STAND_INS = { curve: ['line', 'circle'], number: ['distance', 'unitless', 'angle'], 'any angle': ['angle'] };
const NUMBERS = ['unitless', 'distance', 'area', 'angle'];

const made = new Map();

function expressionOf(type, depth) {
  const key = `${type} ${depth}`;
  if (!made.has(key)) made.set(key, newExpression(type, depth));
  return made.get(key);
}

function newExpression(type, depth) {
  if (type.endsWith('...'))
    return fc
      .array(expressionOf(type.slice(0, -3), depth), { minLength: 3, maxLength: 3 })
      .map(some => some.join(', '));
  if (STAND_INS[type]) return fc.oneof(...STAND_INS[type].map(each => expressionOf(each, depth)));
  if (depth === 0) return LEAVES[type];
  const calls = FORMS.filter(({ returns }) => returns === type || STAND_INS[returns]?.includes(type)).map(
    ({ name, parameters }) =>
      fc
        .tuple(...Object.values(parameters).map(each => expressionOf(each, depth - 1)))
        .map(given => `${name}(${given.join(', ')})`)
  );
  const [same, factor] = NUMBERS.includes(type) ? [expressionOf(type, depth - 1), LEAVES.unitless] : [];
  const sums = same
    ? [
        fc
          .tuple(same, fc.constantFrom('+', '-'), same, fc.constantFrom('*', '/'), factor)
          .map(parts => `(${parts.join(' ')})`)
      ]
    : [];
  return fc.oneof(...[LEAVES[type], calls.length && fc.oneof(...calls), ...sums].filter(Boolean));
}

const rulesOf = depth =>
  fc
    .oneof(
      fc.tuple(fc.constantFrom('', '', '!'), expressionOf('predicate', depth)),
      fc.tuple(expressionOf('point', depth), fc.constantFrom('on', 'on', '!on'), expressionOf('curve', depth)),
      fc.tuple(LEAVES.points, fc.constant('on'), expressionOf('curve', depth)),
      fc.tuple(expressionOf('point', depth), fc.constantFrom('=', '!='), expressionOf('point', depth)),
      ...NUMBERS.map(type =>
        fc.tuple(expressionOf(type, depth), fc.constantFrom('=', '=', '<', '!=', '>='), expressionOf(type, depth))
      )
    )
    .map(parts => parts.join(' '));

const sentences = fc.oneof(
  rulesOf(2),
  rulesOf(2).map(rule => `prove ${rule}`),
  expressionOf('number', 2).map(number => `find ${number}`),
  fc
    .tuple(fc.constantFrom('P', 'Q', 'R', 'foot'), expressionOf('point', 3))
    .map(([name, point]) => `let ${name} = ${point}`),
  fc
    .tuple(expressionOf('curve', 3), fc.constantFrom('', '[style = bold]', '[display = false]'))
    .map(parts => `?${parts.join('')}`)
);

export const scripts = fc
  .array(sentences, { minLength: 1, maxLength: 4 })
  .map(some => `${PRELUDE}\n${some.join(';\n')};`);

const PIECES = [
  ...'();,.[]{}=!<^-$&?@°"#:0 \n',
  'let ',
  ' on ',
  'prove ',
  'vary ',
  ' and ',
  'A',
  'AB',
  'w',
  'construct(foot, ',
  'fact(less, '
];

/** Scripts with a few slips of the hand. */
export const damagedScripts = fc
  .tuple(
    scripts,
    fc.array(
      fc.tuple(fc.nat(), fc.nat(3), fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 2 }))),
      { minLength: 1, maxLength: 3 }
    )
  )
  .map(([script, slips]) =>
    slips.reduce((text, [place, removed, typed]) => {
      const at = PRELUDE.length + (place % Math.max(1, text.length - PRELUDE.length));
      return text.slice(0, at) + typed + text.slice(at + removed);
    }, script)
  );
