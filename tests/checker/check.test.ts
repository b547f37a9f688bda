import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, readProof } from '../../src/checker/check.js';
import { holds } from '../../src/figure/measure.js';
import { sampleFigures } from '../../src/figure/sample.js';
import * as f from '../../src/model/fact.js';
import { extended } from '../../src/model/sketch.js';
import { METHODS } from '../../src/model/statement.js';
import { decide } from '../../src/prover/decide.js';
import { made, SIMSON } from '../support/sketches.js';

const GOAL = f.collinear('P', 'Q', 'R');
const asStored = data => JSON.parse(JSON.stringify(data));

function reasonFor(data) {
  const read = readProof(asStored(data));
  return read.problem ?? check(read.value).reason;
}

/** The paths to every number and text in some JSON. */
const leaves = (data, path = []) =>
  typeof data === 'object' ? Object.entries(data).flatMap(([key, part]) => leaves(part, [...path, key])) : [path];

describe.each(METHODS)("a proof of Simson's theorem by %s", method => {
  const proofOf = () => asStored(decide(SIMSON, { facts: [GOAL] }, { method, plainFigure: true }).proof);
  const proof = proofOf();

  it('is accepted after a trip through JSON, and is the same every time', () => {
    expect(reasonFor(proof)).toBeUndefined();
    expect(proofOf()).toEqual(proof);
  });

  it('is rejected with another goal, even a true one', () => {
    expect(reasonFor({ ...proof, goals: [f.collinear('P', 'Q', 'A')] })).toBeDefined();
    expect(reasonFor({ ...proof, goals: [GOAL, f.concyclic('D', 'P', 'Q', 'B')] })).toBeDefined();
    expect(reasonFor({ ...proof, goals: [] })).toMatch(/only equalities/);
  });

  it('is rejected without the hypothesis that D is on the circle', () => {
    const clauses = proof.sketch.clauses.with(1, { fact: f.distinct('A', 'D') });
    expect(reasonFor({ ...proof, sketch: { ...proof.sketch, clauses } })).toBeDefined();
  });

  it('is rejected with any one condition dropped', () => {
    expect(proof.conditions.length).toBeGreaterThan(0);
    proof.conditions.forEach((_, i) => {
      expect(reasonFor({ ...proof, conditions: proof.conditions.toSpliced(i, 1) })).toMatch(/not listed/);
    });
  });

  it('is rejected with the goal, or something impossible, among its conditions', () => {
    expect(reasonFor({ ...proof, conditions: [...proof.conditions, GOAL] })).toMatch(/equation is listed/);
    expect(reasonFor({ ...proof, conditions: [...proof.conditions, f.noncollinear('P', 'B', 'C')] })).toMatch(
      /own figure/
    );
  });

  it('is rejected with an auxiliary point that is old, or might not exist', () => {
    expect(reasonFor({ ...proof, auxiliary: [made('midpoint', 'P', 'Q R')] })).toMatch(/must be new/);
    expect(reasonFor({ ...proof, auxiliary: [made('onLine', 'X', 'Q R')] })).toMatch(/may not exist/);
  });

  it('is rejected, or is still a proof of something true, after any one edit', () => {
    const paths = leaves({ sketch: proof.sketch, goals: proof.goals, certificate: proof.certificate });
    const junk = fc.oneof(
      fc.constantFrom(...'ABCDPQR'),
      fc.integer({ min: -2, max: 9 }),
      fc.constantFrom('0', '2', '-1', null, [])
    );
    let rejected = 0;
    const property = fc.property(fc.constantFrom(...paths), junk, (path, value) => {
      const edited = asStored(proof);
      path.slice(0, -1).reduce((part, key) => part[key], edited)[path.at(-1)] = value;
      if (reasonFor(edited)) return void rejected++;
      const figure = sampleFigures(extended(edited.sketch, edited.auxiliary), 7).next().value;
      expect(
        edited.goals.every(goal => holds(goal, figure)) || !edited.conditions.every(fact => holds(fact, figure))
      ).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
    expect(rejected).toBeGreaterThan(200);
  });
});

describe('readProof', () => {
  it('says so when a proof is from a newer version', () => {
    expect(readProof({ format: 'porism-proof', version: 2 }).problem).toMatch(/newer Porism/);
  });

  it('names the limit on nesting', () => {
    expect(readProof(JSON.parse('['.repeat(2000) + ']'.repeat(2000))).problem).toMatch(/nested deeper than the limit/);
  });
});
