import { describe, expect, it } from 'vitest';
import { readProof } from '../../../src/checker/schema.js';
import { gapOf, holds } from '../../../src/figure/measure.js';
import { sampleFigures } from '../../../src/figure/sample.js';
import * as f from '../../../src/model/fact.js';
import { Budget, OutOfTime } from '../../../src/model/budget.js';
import { proveByWu } from '../../../src/prover/wu/prove.js';
import { check } from '../../../src/review/review.js';
import { anyFigure, SIMSON } from '../../support/sketches.js';
import { commandIn, conditionsOf, outcomeOf, TRIANGLE as T } from '../../support/wu.js';

const CYCLIC = `${T} let D = Point() on circumcircle(ABC);`;
const INCIRCLE = `${T} let I = incenter(ABC); let D = foot(I, BC);`;

const THEOREMS = {
  Ptolemy: `${CYCLIC} prove AC * BD = AB * CD + AD * BC;`,
  'the converse of Ptolemy': `${T} let D = Point(); AC * BD = AB * CD + AD * BC; prove concyclic(A, B, C, D);`,
  Stewart: `${T} let D = Point() on Segment(BC); prove AB^2 * DC + AC^2 * BD = BC * (AD^2 + BD * DC);`,
  Heron: `${T} let s = (AB + BC + CA) / 2; prove area(ABC) = (s * (s - AB) * (s - BC) * (s - CA))^(1/2);`,
  'a product of three lengths': `${T} let O = circumcenter(ABC); prove AB * BC * CA = 4 * OA * area(ABC);`,
  'the inradius': `${INCIRCLE} prove 2 * area(ABC) = ID * (AB + BC + CA);`,
  Feuerbach: `${T} prove tangent(incircle(ABC), nine_point_circle(ABC));`,
  Morley: `${T} let P, Q, R = intersection(trisector((CBA, ACB, BAC)), trisector((BCA, CAB, ABC))); prove equilateral(PQR);`,
  Pascal: `let w = Circle(); let A, B, C, D, E, F = Point() on w;
    let P, Q, R = intersection((AB, BC, CD), (DE, EF, FA)); prove collinear(P, Q, R);`,
  'the butterfly': `let w = Circle(); let P, Q, A, C = Point() on w; let M = mid(P, Q);
    let B, D = other_intersection((AM, CM), w); let X, Y = intersection((AD, BC), PQ); prove MX = MY;`,
  Napoleon: `${T} let D = rotate(B, -60°).t(C); let E = rotate(C, -60°).t(A); let F = rotate(A, -60°).t(B);
    let P = mid(D, B, C); let Q = mid(E, C, A); let R = mid(F, A, B); prove equilateral(PQR);`,
  'the sum of the angles': `${T} prove angle(ABC) + angle(BCA) + angle(CAB) = 180°;`,
  'half an angle': `${T} let I = incenter(ABC); prove angle(BIC) = 90° + angle(BAC) / 2;`,
  'the law of sines': `${T} prove BC * sin(angle(ABC)) = CA * sin(angle(CAB));`,
  'the cosine of half an angle': `${T} prove 4 * AB * AC * cos(angle(BAC) / 2)^2 = (AB + AC)^2 - BC^2;`,
  'a rotation by a parameter': `${T} let r = rotate(A, parameter(10°, 80°)); let D, E = r.t((B, C)); prove DE = BC;`,
  'the golden triangle': `${T} AB = AC; angle(BAC) = 36°; prove AB / BC = (1 + 5^(1/2)) / 2;`,
  'equal base angles': `${T} angle(ABC) = angle(ACB); prove AB = AC;`,
  'one angle twice another': `${T} angle(BAC) = 2 * angle(ABC); prove BC^2 = AC * (AC + AB);`,
  'two parallels that meet': `${T} let D = Point(); DA = DC; perpendicular(DB, CA); prove BA = BC;`,
  'equal medians': `${T} let D, E = mid(A, (C, B)); BD = CE; prove AB = AC;`,
  'Steiner and Lehmus': `${T} let D = intersection(bisector(ABC), AC); let E = intersection(bisector(ACB), AB);
    BD = CE; prove AB = AC;`,
  'the converse of Ceva': `${T} let D, E, F = Point() on Segment((BC, CA, AB)); BD * CE * AF = DC * EA * FB;
    prove concurrent(AD, BE, CF);`,
  'two ellipses': `${T} let P = Point(); PA + PB = 2 * AB; PA + PC = 2 * AC; prove PB - PC = 2 * (AB - AC);`,
  'a root of a polynomial': `EXAMPLE e
    HYPOTHESES: POINT A B; CONSTANT r^2-3; MIDPOINT M A B; TRATIO C M M B r;
    SHOW: EQDISTANCE A C A B.`,
  'common tangents': 'o a = segment; p = free; b = free; x y z w = cc_tangent o a p b ? cong x y z w',
  'circles that touch': `let O, P = Point(); let M = mid(O, P); let Q = mid(M, P); let R = mid(Q, P);
    let X = Point(); XO = OM; XP = 4 * PR; prove collinear(X, O, P);`
};

describe("Wu's method", () => {
  it.each(Object.entries(THEOREMS))(
    'proves %s, for every figure that meets its conditions',
    (_, script) => {
      const { proof, message } = outcomeOf(script);
      expect(proof, message).toBeDefined();
      expect(check(readProof(JSON.parse(JSON.stringify(proof))).value).accepted).toBe(true);
      const samples = sampleFigures(proof.sketch, 7);
      const figures = Array.from({ length: 30 }, () => samples.next().value).filter(Boolean);
      const covered = figures.filter(figure => proof.conditions.every(fact => holds(fact, figure)));
      expect(covered.length).toBeGreaterThan(0);
      for (const figure of covered) for (const goal of proof.goals) expect(gapOf(goal, figure)).toBeLessThan(1e-6);
    },
    120_000
  );

  it("asks of Simson's theorem only a triangle, and expands it in full", () => {
    const outcome = outcomeOf(`${CYCLIC} let P, Q, R = foot(D, (BC, CA, AB)); prove collinear(P, Q, R);`);
    expect(outcome.proof.certificate.by).toBe('expansion');
    const aboutTriangle = ({ is, points }) =>
      ['coincide', 'collinear'].includes(is) && points.every(P => 'ABC'.includes(P));
    expect(outcome.proof.conditions.filter(fact => !aboutTriangle(fact))).toEqual([]);
  });

  it('takes the signs of lengths from the figure, in words', () => {
    const outcome = outcomeOf(THEOREMS.Ptolemy);
    expect(outcome.verdict).toBe('partial');
    expect(conditionsOf(outcome)).toContain('B and D are on opposite sides of AC');
    expect(outcome.proof.conditions.filter(({ values }) => values)).toEqual([]);
  });

  it('names no branch for a claim that is true on all of them', () => {
    const script = `EXAMPLE e
      HYPOTHESES: POINT A B C I D E; INCENTER I A B C; FOOT D I B C; FOOT E I C A;
      SHOW: EQDISTANCE I D I E.`;
    expect(outcomeOf(script).proof.certificate.steps.map(({ kind }) => kind)).not.toContain('split');
  });

  it('leaves the figure where it is when coordinates matter', () => {
    const { proof } = outcomeOf('let A, B = Point(); let M = mid(A, B); prove 2 * x(M) = x(A) + x(B);');
    expect(proof.certificate.steps.map(({ kind }) => kind)).not.toContain('frame');
  });

  it('checks a long construction by evaluation', () => {
    const name = i => ['A', 'B', 'C'][i] ?? `P_${i}`;
    const chain = Array.from({ length: 30 }, (_, i) => {
      const [P, Q, R, X] = [0, 1, 2, 3].map(k => name(i + k));
      return `let ${X} = reflect(Line(${Q}, ${R})).t(${P});`;
    });
    const { proof, message } = outcomeOf(`${T} ${chain.join(' ')} prove dst(P_30, P_31) = AB;`);
    expect(proof?.certificate.by, message).toBe('evaluation');
  });

  it('says which step stops it', () => {
    const { sketch } = commandIn(`${T} let D = Point() on Line(A, B); angle(ACD) * AB = AD * 30°; prove AD = AD;`);
    const task = { sketch, goals: [f.collinear('A', 'B', 'D')], figure: anyFigure(sketch) };
    expect(proveByWu({ ...task, budget: new Budget(600) }).stuck).toMatch(/^in solving for D, .*not algebraic/);
  });

  it('keeps to its budget', () => {
    const task = { sketch: SIMSON, goals: [f.collinear('P', 'Q', 'R')], figure: anyFigure(SIMSON) };
    expect(() => proveByWu({ ...task, budget: new Budget(-1) })).toThrow(OutOfTime);
  });
});
