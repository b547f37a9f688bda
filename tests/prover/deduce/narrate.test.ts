import { describe, expect, it } from 'vitest';
import { lemmasOf } from '../../../src/prover/deduce/outline.js';
import { deduced, SIMSON, THEOREMS } from './theorems.js';

const chainOf = step => step.chain.map(({ text }) => text).join(' = ');

describe('a deduction, told', () => {
  it("takes three steps for Simson's theorem: two circles and a chain", () => {
    const { steps } = deduced(SIMSON).narrative;
    expect(steps.map(({ rule }) => rule)).toEqual([
      ...Array(2).fill('converse of the inscribed angle theorem'),
      'angle chase'
    ]);
    expect(chainOf(steps[0])).toMatch(/^∡\w{3} = 90° = ∡\w{3}$/);
    expect(chainOf(steps[2])).toMatch(/^∡\w{3}( = ∡\w{3}){3}$/);
    expect(steps[2].premises).toEqual(expect.arrayContaining([{ step: 0 }, { step: 1 }]));
  });

  it('writes sums and products as chains from one side of the claim to the other', () => {
    const last = name => chainOf(deduced(THEOREMS[name]).narrative.steps.at(-1));
    expect(last('3-4-5')).toMatch(/^AB² = .* = 25$/);
    expect(last('tangent lengths')).toMatch(/^2 · AE = .* = (AB \+ AC|AC \+ AB) − BC$/);
    expect(last('angle bisector')).toMatch(/^BD \/ CD = .*sin.* = AB \/ AC$/);
  });

  it('says so when it halves an angle', () => {
    const [step] = deduced(THEOREMS.Thales).narrative.steps;
    expect([step.rule, step.chain[0].text[0]]).toEqual(['angle chase, then dividing', '2']);
  });

  it('ends with the claim when that was proved piece by piece, or is a hypothesis', () => {
    expect(deduced(THEOREMS['nine-point circle']).narrative.steps.at(-1).text).toBe('D, E, F, K, M are concyclic');
    expect(deduced('let ABC = triangle(); AB = AC; prove AC = AB;').rules).toEqual(['hypothesis']);
  });

  it.each(Object.keys(THEOREMS))('cites only earlier steps, and every step but the last ones, for %s', name => {
    const { narrative, proof } = deduced(THEOREMS[name]);
    const cited = narrative.steps.map(({ premises }) => premises.flatMap(({ step }) => step ?? []));
    expect(cited.filter((steps, i) => steps.some(step => step >= i))).toEqual([]);
    expect(cited.length - new Set(cited.flat()).size).toBeLessThanOrEqual(proof.goals.length);
    expect(narrative.places.filter(place => narrative.steps[place])).toHaveLength(proof.certificate.steps.length);
  });
});

describe('lemmas', () => {
  const run = (from, count) => Array.from({ length: count }, (_, i) => (i === 0 ? [] : [from + i - 1]));

  it('are the runs of a long proof that serve only their last step', () => {
    expect(lemmasOf([...run(0, 5), ...run(5, 6), [4, 10]])).toEqual([
      { from: 0, to: 4 },
      { from: 5, to: 10 }
    ]);
  });

  it('are not made in a short proof', () => {
    expect(lemmasOf([...run(0, 4), ...run(4, 4), [3, 7]])).toEqual([]);
  });
});
