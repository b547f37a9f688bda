import { expect, test } from 'vitest';
import { runCell } from '../support/cells.js';
import { copyOf, show } from './show.js';

test('the view takes the scope from the proofs that it checks, whatever the payload says', async () => {
  const { proof: payload } = await runCell(`let PQR = triangle(); let S = Point();
    let T = Point() on SP; let U = Point() on SQ; let V = Point() on SR;
    let K = intersection(PQ, TU); let L = intersection(QR, UV); let M = intersection(RP, VT);
    prove collinear(K, L, M);`);
  expect([payload.scope, show('proof', payload).text('.porism-caveat')]).toEqual(['all', '']);

  const [alone, forged] = [copyOf(payload), copyOf(payload)];
  delete alone.proof.second;
  expect(show('proof', alone).text('.porism-header .porism-caveat')).toMatch(/order drawn/);
  forged.proof.second.conditions = [];
  expect(show('proof', forged).text('.porism-header')).toContain('Rejected');
});

test('the notes stand under the headline', async () => {
  const { proof } = await runCell('let K, L, M = Point(); let T = mid(K, L); T on LM; prove collinear(K, M, T);');
  expect(show('proof', proof).text('.porism-header .porism-caveat')).toContain('moving the free point M');
});

test('a figure that lacks a point of the claim is drawn as the other configuration', async () => {
  const { proof } = await runCell('let PQRS = trapezoid(); PS = QR; prove concurrent(PS, QR, bisector(PQ));');
  const { all, text } = show('proof', proof);
  expect(text('[aria-label="Another configuration"]')).toContain('PS ∥ QR');
  expect(all('[aria-label="Another configuration"] svg')[0].innerHTML).not.toContain('NaN');
});
