/** Any input gives a statement or a diagnostic. FUZZ_RUNS=100000 makes a long run. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { factSchema, sketchSchema, validate } from '../../src/model/schema.js';
import { pointsOfClause } from '../../src/model/sketch.js';
import { decode, formatDiagnostic, readText, vocabulary } from '../../src/syntax/index.js';
import { mistakeIn } from '../support/texts.js';

const RUNS = { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 600) };

function expectAnAnswer(text, language) {
  for (const { statement, diagnostics } of readText(text, { language, hints: true })) {
    for (const diagnostic of diagnostics ?? []) {
      expect(diagnostic.span.start <= diagnostic.span.end && diagnostic.span.end <= text.length).toBe(true);
      expect(formatDiagnostic(diagnostic, text)[0]).toContain(diagnostic.message);
    }
    if (!statement) continue;
    const facts = statement.commands.flatMap(({ claim }) => claim?.facts ?? []);
    expect(
      [validate(sketchSchema, statement.sketch), ...facts.map(fact => validate(factSchema, fact))].filter(
        ({ problem }) => problem
      )
    ).toEqual([]);
    const names = statement.sketch.points.map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
    expect(names).toEqual(expect.arrayContaining(statement.sketch.clauses.flatMap(pointsOfClause)));
  }
}

const JUNK = [
  '(',
  ')',
  '=',
  ';',
  ',',
  '?',
  '|',
  '*',
  '/',
  '^',
  '-',
  '~',
  '.',
  '...',
  '\n',
  '#',
  '@1_2',
  '0',
  '1/0',
  'pi',
  '__proto__',
  'SHOW:'
];
const NUMBERS = ['0', '1', '-1', '2', '60', '1/2', '30o', '7pi/30', 'r', 'i', '(1 r)', '(L A B)'];

/** Calls with the right shape and arbitrary arguments, so that the fuzzing gets past the first check. */
function callsOf(language, points) {
  const signatures = vocabulary(language).flatMap(entry => entry.signatures);
  const fill = role =>
    role.startsWith('<')
      ? fc.constantFrom(...NUMBERS)
      : /^\(?\w\)?$/.test(role)
        ? fc.constantFrom(...points).map(name => role.replace(/\w/, name))
        : fc.constant(role.replace('…', ''));
  return fc.constantFrom(...signatures).chain(signature => {
    if (signature.includes(' = ')) return fc.constantFrom(...NUMBERS).map(number => signature.replace(/<.>/, number));
    return fc.tuple(...signature.split(' ').map(fill)).map(words => words.join(' '));
  });
}

const mutated = texts =>
  fc.tuple(texts, fc.array(fc.tuple(fc.nat(), fc.constantFrom('', ...JUNK)), { maxLength: 2 })).map(([text, edits]) => {
    const words = text.split(' ');
    for (const [at, word] of edits) words[at % words.length] = word;
    return words.join(' ');
  });

describe('fuzzing', () => {
  const jgex = callsOf('jgex', [...'ABCDEX']);
  const measures = jgex.filter(call => call.startsWith('('));
  const formula = fc
    .array(fc.oneof(measures, fc.constantFrom(...NUMBERS, '+', '-', '/', '^2')), { minLength: 1, maxLength: 4 })
    .map(parts => parts.join(' '));
  const goal = fc.oneof(
    jgex,
    fc.tuple(formula, formula).map(sides => sides.join(' = '))
  );
  const alphageometry = callsOf('alphageometry', [...'abcdx']);
  const FREE = [...'abcdefgh', 'o', 'p', 'w', 'm', 'n'].map(name => `${name} = free ${name}`).join('; ');

  test.each([
    [
      'jgex',
      fc
        .tuple(fc.array(jgex, { maxLength: 3 }), goal)
        .map(([clauses, shown]) => `POINT A B C D E ; CONSTANT i^2+1 ; ${clauses.join(' ; ')} ; SHOW: ${shown}`)
    ],
    ['alphageometry', fc.tuple(alphageometry, alphageometry).map(([clause, shown]) => `${FREE} ; ${clause} ? ${shown}`)]
  ])('nearly right %s', (language, texts) => {
    fc.assert(
      fc.property(mutated(texts), text => expectAnAnswer(text, language)),
      RUNS
    );
  });

  test.each(['jgex', 'alphageometry'])('any characters as %s', language => {
    const texts = fc
      .array(fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), fc.constantFrom(' ', 'POINT ', 'a = ', ...JUNK)))
      .map(parts => parts.join(''));
    fc.assert(
      fc.property(texts, text => expectAnAnswer(text, language)),
      RUNS
    );
  });

  test('any bytes, also after the header of a drawing', () => {
    const pieces = fc.array(
      fc.oneof(
        fc.uint8Array({ maxLength: 6 }),
        fc.constantFrom('\x01\0\0\0\x02\0\x09EXAMPLE ', '\0\x0aHYPOTHESES', 'POINT ').map(text => Buffer.from(text))
      )
    );
    const headers = fc
      .constantFrom('', '47453fab22d0e5604189', '47453fa26e978d4fdf3b')
      .map(hex => Buffer.from(hex, 'hex'));
    const property = fc.property(headers, pieces, (header, body) => {
      const { text, diagnostic } = decode(Buffer.concat([header, ...body]));
      if (text === undefined) expect(diagnostic.message).toBeTruthy();
      else expectAnAnswer(text, 'jgex');
    });
    fc.assert(property, RUNS);
  });
});

const many = (count, item) => Array.from({ length: count }, (_, i) => item(i)).join('');

test.each([
  ['points', `POINT ${many(LIMITS.points + 1, i => `P${i} `)}`],
  ['points', many(LIMITS.points + 1, i => `p${i} = free p${i}; `)],
  ['clauses', `POINT A B; ${'LINE A B; '.repeat(LIMITS.clauses + 2)}`],
  ['nesting', `POINT A B; SHOW: ${'('.repeat(5000)}1${')'.repeat(5000)} = 1`],
  ['nesting', `POINT A B; SHOW: ${'(L A B) + '.repeat(500)}1 = 1`],
  ['exponent', 'POINT A B; SHOW: (L A B)^1000000 = 1'],
  ['expressionSize', 'POINT A B; SHOW: (VEC A B)^60 = 1'],
  ['digits', 'POINT A B; SHOW: ((9^64)^64)^64 = 1'],
  ['digits', `a = free a; b = lconst b a ${'9'.repeat(1000)}`],
  ['nameLength', `POINT ${'A'.repeat(1000)}`],
  ['pieces', `a = free a\n${'name\n'.repeat(LIMITS.pieces)}`],
  ['fileSize', ' '.repeat(LIMITS.fileSize + 1)]
])('past the limit on %s the answer names it', (limit, text) => {
  expect(mistakeIn(text)).toMatchObject({
    code: 'limit',
    message: expect.stringContaining(`limit of ${LIMITS[limit]} `)
  });
});
