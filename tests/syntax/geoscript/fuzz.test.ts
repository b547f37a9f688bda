import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scalarsOfClause, pointsOfClause, hypothesesOf } from '../../../src/model/sketch.js';
import { pointsOf } from '../../../src/model/fact.js';
import { isWellFormed } from '../../../src/model/predicates.js';
import { compile, writeGeoScript } from '../../../src/syntax/geoscript/index.js';
import { damagedScripts, scripts } from './scripts.js';

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 250), seed: 4 };

function expectSound({ points, scalars, clauses, drawing }, facts = []) {
  const names = [...points, ...scalars].map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  const used = [
    ...clauses.flatMap(pointsOfClause),
    ...clauses.flatMap(scalarsOfClause),
    ...drawing.flatMap(drawn => drawn.points),
    ...facts.flatMap(pointsOf)
  ];
  expect(used.filter(name => !names.includes(name))).toEqual([]);
  expect([...clauses.flatMap(hypothesesOf), ...facts].filter(fact => !isWellFormed(fact))).toEqual([]);
  for (const { outputs = [], inputs = [] } of clauses) {
    for (const output of outputs)
      expect(inputs.filter(input => names.indexOf(input) >= names.indexOf(output))).toEqual([]);
  }
}

function expectSoundOrPlaced(text) {
  const result = compile(text);
  if ('diagnostics' in result) {
    expect(result.diagnostics).not.toEqual([]);
    for (const { span } of result.diagnostics)
      expect(0 <= span.start && span.start < span.end && span.end <= text.length).toBe(true);
    return;
  }
  const { scope, commands } = result;
  expectSound(scope.sketch);
  for (const { sketch, claim } of commands) expectSound(sketch, claim?.facts);
  expect(writeGeoScript({ name: '', sketch: scope.sketch, commands })).toHaveProperty('text');
}

it.each([
  ['well-typed scripts', scripts],
  ['scripts with slips', damagedScripts],
  ['arbitrary texts', fc.string({ unit: 'binary' })]
])(
  '%s give sound sketches that can be written, or mistakes with places',
  (_, texts) => {
    fc.assert(fc.property(texts, expectSoundOrPlaced), RUNS);
  },
  RUNS.numRuns * 240
);
