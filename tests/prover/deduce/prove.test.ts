import { describe, expect, it } from 'vitest';
import { collinear, concyclic, equalLengths, parallel, perpendicular } from '../../../src/model/fact.js';
import { storeFigure } from '../../../src/model/figure.js';
import { Budget, Interrupted } from '../../../src/model/budget.js';
import { SaturatedSketch } from '../../../src/prover/deduce/index.js';
import { proveByDeduction } from '../../../src/prover/deduce/prove.js';
import { decide } from '../../../src/prover/decide.js';
import { certify } from '../../../src/review/review.js';
import { made, sketchOf } from '../../support/sketches.js';
import { deduced, PASCAL, SIMSON, THEOREMS } from './theorems.js';

describe('deduction', () => {
  it.each(Object.keys(THEOREMS))('proves %s', name => {
    expect(deduced(THEOREMS[name]).verdict).toBe('proved');
  });

  it.each([
    ["Ceva's theorem", THEOREMS.Ceva],
    ["Ceva's theorem", THEOREMS['Ceva with signs']],
    ["Menelaus's theorem", THEOREMS.Menelaus],
    ['midline theorem', THEOREMS.midline],
    ['angle in a semicircle', THEOREMS.Thales],
    ['angle bisector theorem', THEOREMS['angle bisector']]
  ])('does not cite %s to prove it', (rule, text) => {
    expect(deduced(text).rules).not.toContain(rule);
  });

  it("leaves Pascal's theorem to other means rather than cite it", () => {
    expect(deduced(PASCAL).verdict).toBe('open');
  });

  it.each(['Simson', 'orthocentre', 'nine-point circle', 'Miquel', 'midline'])(
    'reads no order or half angle off the figure for %s',
    name => {
      const { conditions } = deduced(THEOREMS[name]).proof;
      expect(conditions.filter(({ is, not }) => !not || !['coincide', 'collinear'].includes(is))).toEqual([]);
    }
  );

  it('makes no detour through a point that the claim does not need', () => {
    const { proof } = deduced(
      'let ABC = triangle(); let M, N = mid(A, (B, C)); let D = foot(A, BC); prove parallel(MN, BC);'
    );
    expect(JSON.stringify(proof.certificate)).not.toContain('"D"');
  });

  it('takes points with any names', () => {
    const [A, B, C, M] = ['__proto__', '1:', '[1:', ':'];
    const sketch = sketchOf(
      '',
      made('triangle', `${A} ${B} ${C}`),
      made('circumcentre', 'O', `${A} ${B} ${C}`),
      made('midpoint', M, `${B} ${C}`)
    );
    expect(decide(sketch, { facts: [perpendicular(['O', M], [B, C])] }, { method: 'deduce' }).verdict).toBe('proved');
  });

  it('proves a claim about a few of very many points, also with one more', () => {
    const crowd = Array.from({ length: 200 }, (_, i) => `let Z${i} = Point();`).join(' ');
    expect(deduced(`${crowd} ${SIMSON}`).verdict).toBe('proved');
    const { verdict, proof } = deduced(`let U = Point(); ${crowd} ${PASCAL}`, { auxiliary: true });
    expect([verdict, proof.auxiliary.length > 0]).toEqual(['proved', true]);
  });

  it('stops when it is interrupted', () => {
    const { sketch, figure, claim } = deduced(SIMSON);
    const budget = new Budget(600, { interrupted: () => true });
    expect(() => proveByDeduction({ sketch, figure, goals: claim.facts, budget })).toThrow(Interrupted);
  });
});

describe('a saturated sketch', () => {
  const { sketch, figure } = deduced(SIMSON);
  const knowledge = new SaturatedSketch(sketch, figure, new Budget(600));

  it('knows what follows, with a certificate that the checker accepts', () => {
    for (const fact of [collinear(...'PQR'), concyclic(...'CDPQ'), perpendicular('DP', 'PB')]) {
      const argument = { sketch, goals: [fact], auxiliary: [], witness: storeFigure(figure) };
      expect(certify({ ...argument, certificate: knowledge.certificate([fact]) }).accepted).toBe(true);
    }
  });

  it('does not take a constant angle for another, or a false fact for true', () => {
    expect([parallel('DP', 'BC'), equalLengths('PQ', 'QR')].map(fact => knowledge.follows(fact))).toEqual([
      false,
      false
    ]);
  });
});
