import { describe, expect, it } from 'vitest';
import { readProof } from '../../../src/checker/schema.js';
import { Notation } from '../../../src/model/notation.js';
import { extended } from '../../../src/model/sketch.js';
import { narrate } from '../../../src/prover/methods.js';
import { check } from '../../../src/review/review.js';
import * as theorems from '../../support/elimination.js';

const { outcomeOf, script } = theorems;

function narrativeOf(text) {
  const { proof } = outcomeOf(text, 'area');
  return narrate(proof, new Notation(extended(proof.sketch, proof.auxiliary)));
}

const THEOREMS = {
  Pascal: theorems.PASCAL,
  Simson: theorems.SIMSON,
  Miquel: theorems.MIQUEL,
  'unsigned lengths along lines': theorems.VAN_AUBEL,
  'a line that meets a circle in two new points': theorems.ARC_MIDPOINT,
  'unsigned areas': `let ABC = triangle(); let M = midpoint(B, C); prove area(A, B, M) + area(A, M, C) = area(A, B, C);`,
  "Euler's line": script('POINT A B C; CIRCUMCENTER O A B C; ORTHOCENTER H A B C; CENTROID G A B C', 'COLLINEAR O G H'),
  'an incentre, by making a vertex last': `let ABC = triangle(); let I = incenter(A, B, C);
    let D, E = foot(I, (AB, AC)); prove AD = AE;`,
  'a reflection': script('POINT A B C; ORTHOCENTER H A B C; SYM K H B C', 'CYCLIC A B C K'),
  'a symbolic ratio': script(
    'POINT A B C; LRATIO D B C r; LRATIO E C A r; LRATIO F A B r',
    '(AREA D E F) = (1 - 3 r + 3 r^2) (AREA A B C)'
  ),
  'an algebraic constant': script('CONSTANT r^2-3; POINT A B; MIDPOINT M A B; TRATIO C M M B r', 'EQDISTANCE A C A B'),
  'equilateral triangles': script('POINT A B C; PE_TRIANGLE D B A; PE_TRIANGLE E A C', 'EQDISTANCE C D B E'),
  vectors: script('POINT A B C; CENTROID G A B C', '(VEC G A) + (VEC G B) + (VEC G C) = 0'),
  'a midpoint': script('POINT A B C; INTERSECTION_PP D A B C C A B; INTERSECTION_LL M A C B D', 'MIDPOINT M B D'),
  'literal lengths': `let A, B, C = Point(); AB = 3; BC = 4; perpendicular(AB, BC); prove AC = 5;`,
  'a goal that is a hypothesis': script('POINT A B; ON_LINE C A B', 'COLLINEAR A B C'),
  'a goal that is a hypothesis on a parameter': script('CONSTANT r; POINT A B; LRATIO C A B r', 'r = 0')
};

describe('the area method', () => {
  it.each(Object.entries(THEOREMS))('proves %s, and the stored proof is replayed', (_, text) => {
    const { verdict, proof, message } = outcomeOf(text, 'area');
    expect(verdict, message).toBe('proved');
    expect(check(readProof(JSON.parse(JSON.stringify(proof))).value).accepted).toBe(true);
  });

  it("shows Ceva's theorem as three eliminations", () => {
    const [{ chain, details }, ...others] = narrativeOf(theorems.CEVA).steps;
    expect(others).toEqual([]);
    expect(chain.map(({ text, reason }) => [text, reason])).toEqual([
      ['−(AF : BF)·(BD : CD)·(CE : AE)', undefined],
      ['−[ACP]·(BD : CD)·(CE : AE) / [BCP]', 'eliminate F: co-side theorem'],
      ['[ACP]·(BD : CD) / [ABP]', 'eliminate E: co-side theorem'],
      ['1', 'eliminate D: co-side theorem']
    ]);
    expect(details[0].lines).toContain('(AF : BF) = [ACP] / [BCP]');
  });

  it.each(['MENELAUS', 'DESARGUES', 'PAPPUS'])('proves %s in one chain of a few short lines', name => {
    const { steps } = narrativeOf(theorems[name]);
    expect(steps).toHaveLength(1);
    expect(steps[0].chain.length).toBeLessThanOrEqual(7);
    expect(Math.max(...steps[0].chain.map(({ text }) => text.length))).toBeLessThan(90);
  });

  it('says what each symbol in its proof means', () => {
    const { steps, notes } = narrativeOf(theorems.SIMSON);
    const parameters = new Set(steps.flatMap(({ text }) => text.match(/τ./g) ?? []));
    expect(parameters.size).toBe(3);
    for (const name of [...parameters, 'Py is', '[ABC]', 'Each k'])
      expect(notes.some(note => note.startsWith(name))).toBe(true);
  });

  it('picks no root for a claim that holds at both', () => {
    const { proof } = outcomeOf(script('POINT A B C D; SQUARE A B C D', 'PERPENDICULAR A C B D'), 'area');
    expect(proof.conditions.filter(({ is }) => is === 'equation')).toEqual([]);
  });

  it('ends as open, with the point at which it stopped, where the quantities grow too large', () => {
    const around = step => [0, 1, 2, 3, 4].map(i => step(k => (i + k) % 5)).join('; ');
    const fiveCircles = script(
      [
        'POINT P0 P1 P2 P3 P4',
        around(n => `INTERSECTION_LL Q${n(0)} P${n(4)} P${n(0)} P${n(1)} P${n(2)}`),
        around(n => `CIRCUMCENTER O${n(0)} Q${n(0)} P${n(0)} P${n(1)}`),
        around(n => `INTERSECTION_CC M${n(0)} O${n(4)} P${n(0)} O${n(0)} P${n(0)}`)
      ].join('; '),
      'CYCLIC M0 M1 M2 M3'
    );
    const { verdict, trials } = outcomeOf(fiveCircles, 'area');
    expect(verdict).toBe('open');
    expect(trials[0].reason).toMatch(/^on eliminating \S+, .* more than \d+/);
  });
});
