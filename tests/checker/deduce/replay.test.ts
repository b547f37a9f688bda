import { describe, expect, it } from 'vitest';
import { readProof } from '../../../src/checker/schema.js';
import { inferenceOfStep } from '../../../src/checker/deduce/replay.js';
import { collinear } from '../../../src/model/fact.js';
import { check } from '../../../src/review/review.js';
import { deduced, SIMSON, THEOREMS } from '../../prover/deduce/theorems.js';
import { hunt } from './grid.js';

const proofs = [SIMSON, THEOREMS.centroid, THEOREMS['tangent lengths'], THEOREMS.Menelaus].map(
  text => deduced(text).proof
);

const withSteps = (proof, steps) => ({ ...proof, certificate: { method: 'deduce', steps } });

/** Every proof that differs from a good one by one change to one step. */
const tampered = change =>
  proofs.flatMap(proof => {
    const { steps } = proof.certificate;
    return steps.flatMap((step, i) => change(step, proof).map(other => withSteps(proof, steps.with(i, other))));
  });

function expectAllRejected(changed) {
  expect(changed.length).toBeGreaterThan(3);
  expect(changed.filter(proof => check(proof).accepted)).toEqual([]);
}

describe('a stored deduction', () => {
  it('is accepted again', () => {
    for (const proof of proofs) expect(check(readProof(JSON.parse(JSON.stringify(proof))).value).accepted).toBe(true);
  });

  it('is rejected with a changed point', () => {
    const stranger = ({ points }, { sketch }) => sketch.points.find(({ name }) => !points.includes(name))?.name;
    expectAllRejected(
      tampered((step, proof) =>
        step.rule && stranger(step, proof) ? [{ ...step, points: step.points.with(1, stranger(step, proof)) }] : []
      )
    );
  });

  it('is rejected with a changed weight or a dropped premise', () => {
    const variants = ({ terms }) =>
      terms.flatMap(([, premise], i) => [terms.with(i, ['7', premise]), terms.toSpliced(i, 1)]);
    expectAllRejected(tampered(step => (step.chase ? variants(step).map(terms => ({ ...step, terms })) : [])));
  });

  it('is rejected when a step rests on itself', () => {
    expectAllRejected(tampered(step => (step.chase ? [{ ...step, terms: [['1', step.fact]] }] : [])));
  });

  it('is rejected when a step rests on a later one', () => {
    expectAllRejected(proofs.map(proof => withSteps(proof, proof.certificate.steps.toReversed())));
  });

  it('is rejected with any step left out', () => {
    const shortened = proof => proof.certificate.steps.map((_, i, steps) => withSteps(proof, steps.toSpliced(i, 1)));
    expectAllRejected(proofs.flatMap(shortened));
  });

  it('is rejected with a rule that does not exist, and names the step', () => {
    const [proof] = proofs;
    for (const rule of ['constructor', '__proto__', 'simson']) {
      const review = check(withSteps(proof, proof.certificate.steps.with(2, { rule, points: [] })));
      expect(review).toMatchObject({ accepted: false, step: 2, reason: expect.stringContaining('no such rule') });
    }
  });

  it('is rejected for another goal, even a true one', () => {
    expect(check({ ...proofs[0], goals: [collinear('P', 'Q', 'Q', 'R')] }).accepted).toBe(false);
  });

  it('has no chase that fails in a degenerate figure that meets its conditions', () => {
    const chases = proofs.flatMap(({ certificate }) => certificate.steps.filter(({ chase }) => chase));
    const hunts = chases.map(step => hunt(inferenceOfStep(step), 4000));
    expect(hunts.flatMap(({ counterexample }) => counterexample ?? [])).toEqual([]);
    expect(hunts.filter(({ figures }) => figures > 0).length).toBeGreaterThan(chases.length / 2);
  });
});
