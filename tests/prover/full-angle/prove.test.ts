import { describe, expect, it } from 'vitest';
import { readProof } from '../../../src/checker/schema.js';
import { Notation } from '../../../src/model/notation.js';
import { narrate } from '../../../src/prover/methods.js';
import { check } from '../../../src/review/review.js';
import { ARC_MIDPOINT, CEVA, MIQUEL, outcomeOf, PAPPUS, script, SIMSON } from '../../support/elimination.js';

const ALTITUDES = 'POINT A B C; FOOT D A B C; FOOT E B C A; FOOT F C A B';

const THEOREMS = {
  Simson: SIMSON,
  Miquel: MIQUEL,
  'the middle of an arc': ARC_MIDPOINT,
  'the orthic triangle': script(ALTITUDES, 'EQANGLE F D A A D E'),
  'a radius and the orthic triangle': script(`${ALTITUDES}; CIRCUMCENTER O A B C`, 'PERPENDICULAR O A E F'),
  'the nine-point circle': script(`${ALTITUDES}; MIDPOINT L B C; MIDPOINT M C A; MIDPOINT N A B`, 'CYCLIC L M N D'),
  'similar triangles': script(ALTITUDES, 'SIM_TRIANGLE A E F A B C'),
  'equal sides': `let ABC = triangle(); let I = incenter(A, B, C);
    let N = other_intersection(AI, circumcircle(ABC)); prove NI = NB;`
};

describe('the full-angle method', () => {
  it.each(Object.entries(THEOREMS))('proves %s by chains that end in 0°', (_, text) => {
    const { verdict, proof, message } = outcomeOf(text, 'full-angle');
    expect(verdict, message).toBe('proved');
    expect(check(readProof(JSON.parse(JSON.stringify(proof))).value).accepted).toBe(true);
    const notation = new Notation(proof.sketch);
    const { steps } = narrate(proof, notation);
    const chains = steps.flatMap(({ chain }) => (chain ? [chain] : []));
    expect(steps.at(-1).text).toBe(notation.fact(proof.goals[0]));
    expect(new Set(chains.map(chain => chain.at(-1).text))).toEqual(new Set(['0°']));
    for (const line of chains.flatMap(chain => chain.slice(1))) {
      expect(line.reason).toMatch(/^eliminate \S+: \S/);
      expect(line.premises.length).toBeGreaterThan(0);
    }
  });

  it('eliminates the last point first', () => {
    const { proof } = outcomeOf(SIMSON, 'full-angle');
    const { chain } = narrate(proof, new Notation(proof.sketch)).steps.at(-1);
    const order = chain.slice(1).map(({ reason }) => 'ABCDPQR'.indexOf(reason[10]));
    expect(order[0]).toBe(6);
    expect(order).toEqual(order.toSorted((a, b) => b - a));
  });

  it.each([CEVA, script('POINT A B C; INTERSECTION_PP D A B C C A B', 'EQDISTANCE A B C D')])(
    'says when a goal cannot be expressed by angles',
    text => expect(outcomeOf(text, 'full-angle').trials[0].reason).toMatch(/cannot be expressed/)
  );

  it('leaves open what angles alone do not give', () => {
    expect(outcomeOf(PAPPUS, 'full-angle')).toMatchObject({
      verdict: 'open',
      trials: [{ reason: expect.stringMatching(/do not cancel/) }]
    });
  });
});
