import { describe, expect, it } from 'vitest';
import { readProof } from '../../src/checker/schema.js';
import { decideStatement } from '../../src/explore/statement.js';
import { asText, reportOf } from '../../src/report/index.js';
import { scopeOf } from '../../src/prover/scope.js';
import { check } from '../../src/review/review.js';
import { statementOf } from '../support/texts.js';

const outcomeOf = (text, options?) =>
  decideStatement(statementOf(text), { auxiliary: false, plainFigure: true, timeout: 600, ...options })[0];
const reread = proof => check(readProof(JSON.parse(JSON.stringify(proof))).value).proof;

const DESARGUES = `let PQR = triangle(); let S = Point();
  let T = Point() on SP; let U = Point() on SQ; let V = Point() on SR;
  let K = intersection(PQ, TU); let L = intersection(QR, UV); let M = intersection(RP, VT);
  prove collinear(K, L, M);`;

describe('the scope of a proof', () => {
  it('is all, with no second proof, if the proof reads no order off its figure', () => {
    const { scope, proof } = outcomeOf('let PQR = triangle(); let M, N = mid(P, (Q, R)); prove MN parallel QR;');
    expect([scope, proof.second]).toEqual(['all', undefined]);
  });

  it('is drawn for a proof of one ordering, and the report says so under the headline', () => {
    const outcome = outcomeOf(DESARGUES, { secondProof: false });
    expect([outcome.verdict, outcome.scope]).toEqual(['proved', 'drawn']);
    expect(asText(reportOf(outcome)).split('\n\n')[1]).toMatch(/order drawn/);
  });

  it('becomes all by a second proof, which is stored with the first and is all that makes it so', () => {
    const outcome = outcomeOf(DESARGUES);
    const { second, ...alone } = outcome.proof;
    expect([outcome.scope, outcome.proof.certificate.method, second.certificate.method]).toEqual([
      'all',
      'deduce',
      'wu'
    ]);
    expect([scopeOf(reread(outcome.proof)), scopeOf(reread({ ...alone, scope: 'all' }))]).toEqual(['all', 'drawn']);
    expect(asText(reportOf(outcome))).not.toMatch(/order drawn/);
  });

  it.each([
    'let u = real(); u^2 + 5000000 = 2500002 * u; prove u = 2;',
    'let PQR = triangle(); PQ = 3; QR = 3; RP < 4.25; let O = circumcenter(PQR); prove angle(POR) = 2 * angle(PQR);',
    'let PQRS = trapezoid(); PS = QR; prove concurrent(PS, QR, bisector(PQ));'
  ])('is drawn for a partial proof, also when it is read again: %s', text => {
    const { verdict, scope, proof } = outcomeOf(text);
    expect([verdict, scope, scopeOf(reread(proof))]).toEqual(['partial', 'drawn', 'drawn']);
  });
});

describe('a claim does not restrict the figure', () => {
  it('by what it presumes', () => {
    const outcome = outcomeOf('let PQRS = trapezoid(); PS = QR; prove concurrent(PS, QR, bisector(PQ));');
    const [, given] = /Given\n(.*?)\n\n/s.exec(asText(reportOf(outcome)));
    expect(given).not.toContain('not parallel');
    expect(outcome.message).toContain('PS ∥ QR');
  });

  it('by a point that exists in some figures only', () => {
    const figure = 'let O, P, Q = Point(); let w = Circle(O, P); let l = perpendicular_through(Q, OQ);';
    const claim = 'prove dst(O, intersection(l, w)) = OP;';
    const { verdict, message } = outcomeOf(`${figure} ${claim}`);
    expect([verdict, message]).toEqual(['partial', expect.stringContaining('does not exist')]);
    expect(outcomeOf(`${figure} OQ < OP; ${claim}`).verdict).toBe('proved');
  });

  it('by a point that exists only if the free points are moved', () => {
    const { diagnostic } = outcomeOf(
      'let P, Q, R = Point(); prove collinear(P, R, intersection(PQ, parallel_through(R, PQ)));'
    );
    expect(diagnostic.code).toBe('meaningless-claim');
  });

  it('by the flat figures that a shape rules out', () => {
    const figure =
      'let P, Q = Point(); let R = Point() on Circle(P, Q); let S = Point(); PQ parallel RS; PR parallel QS;';
    expect(outcomeOf(`${figure} prove parallelogram(PQSR);`).verdict).toBe('proved');
    const row = 'let P, Q = Point(); let R, S = Point(); R on PQ; S on PQ;';
    expect(outcomeOf(`${row} prove parallelogram(PQSR);`).verdict).toMatch(/error|refuted/);
  });
});
