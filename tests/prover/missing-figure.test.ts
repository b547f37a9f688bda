/** Rules that have a figure only to within rounding. */
import { describe, expect, it } from 'vitest';
import { decideStatement } from '../../src/explore/statement.js';
import { statementOf } from '../support/texts.js';

const about = code =>
  decideStatement(statementOf(`let K, L, M = Point(); ${code}`), { auxiliary: false, plainFigure: true })[0];

describe('a claim about a figure that cannot exist is an error', () => {
  it.each(['ZK = ZM', 'ZK = 2 * ZM', 'ZK < 2 * ZM'])('with a circumcentre of collinear points: %s', claim => {
    const { verdict, message } = about(`KM + ML = KL; let Z = circumcenter(KLM); prove ${claim};`);
    expect([verdict, message]).toEqual(['error', expect.stringMatching(/Z\b.*collinear/)]);
  });

  it.each(['KL = 3', 'KL = 4'])('with two lengths that differ by less than doubles can see: %s', claim => {
    expect(about(`KL = 3; KL = 3 + sin(2°)^12 * dst(1); prove ${claim};`).verdict).toBe('error');
  });
});

it('proves a claim about points that a double root puts in line', () => {
  expect(about('KM + ML = KL; prove collinear(K, L, M);').verdict).toBe('proved');
});
