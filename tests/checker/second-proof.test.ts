import { describe, expect, it } from 'vitest';
import { readProof } from '../../src/checker/schema.js';
import * as f from '../../src/model/fact.js';
import { decide } from '../../src/prover/decide.js';
import { check, reviewOf, withSecondProof } from '../../src/review/review.js';
import { SIMSON } from '../support/sketches.js';

const proofBy = (method, goal = f.collinear(...'PQR')) =>
  decide(SIMSON, { facts: [goal] }, { method, plainFigure: true }).proof;
const asSecond = ({ auxiliary, certificate, witness, conditions }) => ({ auxiliary, certificate, witness, conditions });
const reviewStored = proof => check(readProof(JSON.parse(JSON.stringify(proof))).value);

describe('a second proof', () => {
  const [first, second] = [proofBy('deduce'), asSecond(proofBy('wu'))];
  const ofAnotherGoal = proofBy('wu', f.concyclic(...'DPQC'));

  it('is read, checked and kept', () => {
    expect(reviewStored({ ...first, second }).proof.second).toEqual(JSON.parse(JSON.stringify(second)));
  });

  it('must list its own conditions', () => {
    const { accepted, reason } = reviewStored({ ...first, second: { ...second, conditions: [] } });
    expect([accepted, reason]).toEqual([false, expect.stringMatching(/second proof.*not listed/)]);
  });

  it("must prove the first one's goals", () => {
    expect(reviewStored({ ...first, second: asSecond(ofAnotherGoal) }).accepted).toBe(false);
    expect(check({ ...first, second: ofAnotherGoal }).accepted).toBe(false);
    expect(() => withSecondProof(reviewOf(first), reviewOf(ofAnotherGoal))).toThrow();
  });
});
