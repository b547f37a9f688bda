import { describe, expect, it } from 'vitest';
import { Notation } from '../../../src/model/notation.js';
import { narrate } from '../../../src/prover/methods.js';
import { outcomeOf, TRIANGLE } from '../../support/wu.js';

const { proof } = outcomeOf(`${TRIANGLE} let O = circumcenter(ABC); let M = mid(B, C); prove perpendicular(OM, BC);`);
const told = some => narrate(some, new Notation(some.sketch));
const folded = title =>
  told(proof).steps.flatMap(({ details }) =>
    details.filter(part => part.title === title).flatMap(({ lines }) => lines)
  );

describe("the narration of Wu's method", () => {
  it('has a step for each of the certificate, ending in the goal', () => {
    const { steps } = told(proof);
    expect(steps.map(({ rule }) => rule)).toEqual([
      'choice of coordinates',
      'triangular system',
      'triangular system',
      'successive remainders'
    ]);
    expect(steps[1].premises).toEqual([{ clause: 1 }]);
    expect(steps[3].text).toBe('OM ⟂ BC');
  });

  it('folds the coordinates, the triangular system and the remainders', () => {
    expect(folded('Coordinates')).toEqual([
      'A = (0, 0)',
      'B = (u₁, 0)',
      'C = (u₂, u₃)',
      'O = (x₁, x₂)',
      'M = (x₃, x₄)'
    ]);
    expect(folded('Triangular system')).toHaveLength(4);
    expect(folded('Triangular system')[0]).toBe('u₁ − 2x₁ = 0');
    expect(folded('Remainders').map(line => line.split(':')[0])).toEqual(['The polynomial', 'After M', 'After O']);
    expect(folded('Remainders').at(-1)).toBe('After O: 0');
  });

  it('says how the identities were checked, with the error bound of an evaluation', () => {
    expect(told(proof).notes[0]).toMatch(/expanded in full/);
    const evaluated = { ...proof, certificate: { ...proof.certificate, by: 'evaluation' } };
    expect(told(evaluated).notes[0]).toMatch(/modulo a large prime.*1 in 2¹⁰⁰/);
  });
});
