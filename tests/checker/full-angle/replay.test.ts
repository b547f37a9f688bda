import { describe, expect, it } from 'vitest';
import { readProof } from '../../../src/checker/schema.js';
import { replayFullAngle } from '../../../src/checker/full-angle/replay.js';
import { Assumptions } from '../../../src/checker/assumptions.js';
import { InvalidStep } from '../../../src/checker/refusal.js';
import { collinear } from '../../../src/model/fact.js';
import { check } from '../../../src/review/review.js';
import { outcomeOf, SIMSON } from '../../support/elimination.js';

const { proof } = outcomeOf(SIMSON, 'full-angle');
const { steps } = proof.certificate;
const last = steps.at(-1);
const withChain = change => steps.with(-1, { ...last, chain: { ...last.chain, ...change } });
const withWeight = change =>
  withChain({ links: last.chain.links.map((uses, i) => uses.map(([n, fact]) => [i ? n : change(n), fact])) });
const FALSEHOOD = collinear('P', 'Q', 'A');

describe('a full-angle proof', () => {
  it.each([
    ['a changed weight', withWeight(n => -n), proof.goals],
    ['a missing link', withChain({ links: last.chain.links.slice(1) }), proof.goals],
    ['a missing lemma', steps.slice(1), proof.goals],
    ['its steps in reverse', steps.toReversed(), proof.goals],
    ['another goal', steps, [FALSEHOOD]],
    ['its chain aimed at another goal', withChain({ fact: FALSEHOOD }), [FALSEHOOD]],
    [
      'a chain that uses its own goal',
      [{ base: [], chain: { fact: FALSEHOOD, links: [[[1, FALSEHOOD]]] } }],
      [FALSEHOOD]
    ]
  ])('is refused with %s, though no figure is consulted', (_, tampered, goals) => {
    const replay = () =>
      replayFullAngle({ method: 'full-angle', steps: tampered }, goals, new Assumptions(proof.sketch));
    expect(replay).toThrow(InvalidStep);
  });

  it('is refused at the step that is at fault', () => {
    const certificate = { method: 'full-angle', steps: withWeight(n => 2 * n) };
    expect(check({ ...proof, certificate })).toMatchObject({ accepted: false, step: steps.length - 1 });
  });

  it('is refused without any one of its conditions', () => {
    for (const dropped of proof.conditions) {
      expect(check({ ...proof, conditions: proof.conditions.filter(c => c !== dropped) }).accepted).toBe(false);
    }
  });

  it('may not divide an angle', () => {
    expect(
      readProof({ ...proof, certificate: { method: 'full-angle', steps: withWeight(n => n / 2) } })
    ).toHaveProperty('problem');
  });
});
