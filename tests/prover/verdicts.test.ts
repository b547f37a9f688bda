/** Claims that are easily given a better verdict, or a worse one, than they deserve. */
import { describe, expect, it } from 'vitest';
import { Notation } from '../../src/model/notation.js';
import { asText, reportOf } from '../../src/report/index.js';
import { decideStatement } from '../../src/explore/statement.js';
import { mistakeIn, statementOf } from '../support/texts.js';

const outcomeOf = text => decideStatement(statementOf(text), { auxiliary: false, plainFigure: true })[0];
const about = code => outcomeOf(`let A, B, C, D = Point(); ${code}`);

describe('a claim that fails only where chance seldom looks is partial', () => {
  it.each([
    'let t = real(); (t - 2) * (t - 1000) = 0; prove t = 2;',
    'let t = real(); (t - 2) * (t - 30) = 0; prove t = 30;',
    'let t = parameter(0, 1); prove abs(t - 100) = 100 - t;',
    'prove abs(AB - 1000 * CD) = 1000 * CD - AB;',
    'prove abs(AB - 1000) = 1000 - AB;',
    '[choose_figure = true] prove AB = BA and AB < 1000 * CD;'
  ])('%s', code => expect(about(code).verdict).toBe('partial'));

  it("beyond a slider's ends, unless a rule keeps it within them", () => {
    const figure = 'let t = parameter(0, 1); let X = homothety(A, t).t(B);';
    const { verdict, message } = about(`${figure} prove AX + XB = AB;`);
    expect([verdict, message]).toEqual(['partial', expect.stringContaining("t outside its slider's range")]);
    expect(about(`${figure} 0 < t < 1; prove AX + XB = AB;`).verdict).toBe('proved');
  });
});

it('never drops a part of a claim that it cannot prove', () => {
  expect(about('[choose_figure = true] prove AB = BA and AB <= 1000 * CD;').verdict).toBe('open');
});

it('takes a straight signed angle for 180°, not −180°', () => {
  const verdicts = ['180°', '-180°'].map(size => about(`prove signed_angle(A, mid(AB), B) = ${size};`).verdict);
  expect(verdicts).toEqual(['proved', 'refuted']);
});

it('does not print a signed angle as one that is modulo 180°', () => {
  const text = asText(reportOf(about('signed_angle(AB, BC) = 120°; prove angle(ABC) = 60°;')));
  expect(text).toContain('H1. turn(AB, BC) = 120°');
  expect(text).toContain('from −180° to 180°');
});

it('does not refute the case of equality in an inequality by its own rounding', () => {
  expect(about('AC + CB <= AB; prove collinear(ABC);').verdict).toBe('open');
  expect(about('AC + CB <= AB; prove AC = CB;').verdict).toBe('refuted');
});

it('has no circle with a negative radius', () => {
  expect(mistakeIn('let A = Point(); prove radius(Circle(A, -1)) = -1;').code).toBe('negative-radius');
});

describe('a JGEX goal presumes what its construction requires', () => {
  it.each(['INCENTER E A B D', 'EQ_TRIANGLE A A A', 'INVERSION A A A B', 'ON_RADICAL C A B A B', 'S_ANGLE A A C 30'])(
    '%s has no meaning',
    goal => {
      const { diagnostic } = outcomeOf(`POINT A B C; MIDPOINT D A B; ON_LINE E A B; SHOW: ${goal};`);
      expect(diagnostic.code).toBe('meaningless-claim');
    }
  );

  it('and lists it among the conditions', () => {
    const { proof, sketch } = outcomeOf('POINT A B C; ORTHOCENTER H A B C; SHOW: ORTHOCENTER A H B C;');
    expect(proof.conditions.map(fact => new Notation(sketch).fact(fact))).toContain('H, B, C are not collinear');
  });
});
