import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkWithin } from '../../kernel/cli/check.js';
import { readProof } from '../../src/checker/schema.js';
import { holds } from '../../src/figure/measure.js';
import { constant, measure } from '../../src/model/expression.js';
import * as f from '../../src/model/fact.js';
import { extended } from '../../src/model/sketch.js';
import { METHODS } from '../../src/model/statement.js';
import { decide } from '../../src/prover/decide.js';
import { check } from '../../src/review/review.js';
import { anyFigure, made, SIMSON, sketchOf } from '../support/sketches.js';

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

  it('is rejected after an edit in place, though it was accepted before', () => {
    const edited = asStored(proof);
    expect(check(edited).accepted).toBe(true);
    Object.assign(edited.sketch.clauses[1], { construction: 'onPerpendicular' });
    expect(check(edited)).toMatchObject({ accepted: false, reason: expect.not.stringContaining('own figure') });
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
      const figure = anyFigure(extended(edited.sketch, edited.auxiliary), 7);
      expect(
        edited.goals.every(goal => holds(goal, figure)) || !edited.conditions.every(fact => holds(fact, figure))
      ).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
    expect(rejected).toBeGreaterThan(200);
  });
});

describe('a forged proof', () => {
  const forged = (sketch, goal, certificate, points, conditions = []) => ({
    format: 'porism-proof',
    version: 1,
    sketch,
    goals: [goal],
    auxiliary: [],
    certificate,
    witness: { points, scalars: [] },
    conditions
  });
  const AB = measure('length', 'A', 'B');
  const isLong = value => f.equation(AB, constant(value));
  const NO_STEPS = { method: 'deduce', steps: [] };
  const SEGMENT = [
    ['A', 0, 0],
    ['B', 1, 0]
  ];

  it('may not list a condition on many points in an order that says less', () => {
    // Where A is B, "C, D, A, B are not collinear" can hold, but "A, B, C, D are not collinear" cannot.
    const [needed, weaker] = ['ABCD', 'CDAB'].map(points => f.not(f.collinear(...points)));
    const goal = f.equalLengths(['A', 'B'], ['B', 'A']);
    const certificate = { method: 'wu', by: 'expansion', steps: [{ kind: 'goal', goal: 0, conditions: [needed] }] };
    const listing = condition =>
      forged(sketchOf('A B C D'), goal, certificate, [...SEGMENT, ['C', 0, 1], ['D', 2, 3]], [condition]);
    expect(reasonFor(listing(f.not(f.collinear(...'BADC'))))).toBeUndefined();
    expect(reasonFor(listing(weaker))).toMatch(/not listed/);
  });

  it('may not rest on hypotheses that only nearly agree', () => {
    const sketch = sketchOf('A B', isLong(1), isLong('1.0000000001'));
    expect(reasonFor(forged(sketch, isLong('1.0000000001'), NO_STEPS, SEGMENT))).toMatch(/only nearly/);
  });

  it('may not blur its figure with a distant stranger', () => {
    const sketch = sketchOf('A B', isLong(1), isLong(2));
    expect(reasonFor(forged(sketch, isLong(2), NO_STEPS, [...SEGMENT, ['Z', 1e15, 0]]))).toMatch(/statement does not/);
  });

  it.each(['00', '-0', '0/5'])('may not disguise zero as %s', value => {
    const goal = f.equation(AB, { kind: 'number', value });
    expect(readProof(forged(sketchOf('A B'), goal, NO_STEPS, SEGMENT)).problem).toMatch(/^goals/);
  });

  it('is refused, and not worked out, if it has a tower of powers', () => {
    const tower = Array.from({ length: 6 }).reduce(of => ({ kind: 'power', of, exponent: '64' }), constant(3));
    const certificate = { method: 'area', steps: [{ subject: { fact: f.equation(tower, AB) }, chains: [[]] }] };
    expect(reasonFor(forged(sketchOf('A B'), isLong(1), certificate, SEGMENT))).toMatch(/digits/);
  });

  it('is refused when the time for it is up', () => {
    const terms = Array.from({ length: 1000 }, (_, i) => [`1/${7n ** 2000n + BigInt(i)}`, isLong(1)]);
    const certificate = { method: 'deduce', steps: [{ chase: 'lengths', fact: isLong(1), terms }] };
    expect(checkWithin(0.1, forged(sketchOf('A B'), isLong(1), certificate, SEGMENT)).reason).toMatch(/takes longer/);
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
