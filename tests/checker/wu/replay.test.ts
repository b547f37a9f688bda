import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProof } from '../../../src/checker/schema.js';
import { holds } from '../../../src/figure/measure.js';
import * as e from '../../../src/model/expression.js';
import * as f from '../../../src/model/fact.js';
import { decide } from '../../../src/prover/decide.js';
import { check } from '../../../src/review/review.js';
import { anyFigure, made, sketchOf } from '../../support/sketches.js';
import { claimsAbout, holdsProperly, randomSketches, spread } from '../../support/theorems.js';
import { outcomeOf, refusalOf, TRIANGLE as T } from '../../support/wu.js';

const GOAL = { kind: 'goal', goal: 0 };
const PLANE = sketchOf('A B C');
const [AB, BC, AC] = ['AB', 'BC', 'AC'].map(ends => e.measure('length', ...ends));
const angleAt = (...points) => e.measure('angle', ...points);

describe.each(['expansion', 'evaluation'])('the replay by %s, with no figure to test in', by => {
  const refusal = (goal, ...steps) => refusalOf(PLANE, [goal], [...steps, GOAL], by);
  const REMAINDER = 'the goal leaves a remainder';

  it('accepts an identity, and not one that is off by 10⁻⁶⁰', () => {
    const squares = e.subtract(e.add(e.power(AB, 2), e.power(AC, 2)), e.power(BC, 2));
    const times = factor => f.equation(squares, e.multiply(e.constant(factor), e.measure('dot', 'A', 'B', 'A', 'C')));
    expect(refusal(times(2))).toBeUndefined();
    expect(refusal(times(`2.${'0'.repeat(59)}1`))).toBe(REMAINDER);
  });

  it('has no fixed prime for a constant to be a multiple of', () => {
    for (const prime of [2n ** 61n - 1n, 2n ** 127n - 1n, 2n ** 255n - 19n, 2n ** 521n - 1n]) {
      expect(refusal(f.equation(e.multiply(e.constant(prime), AB), e.ZERO))).toBe(REMAINDER);
    }
  });

  it('takes no sign for a square root that is not a condition', () => {
    const cross = e.measure('cross', 'A', 'B', 'A', 'C');
    const goal = f.equation(e.apply('abs', cross), cross);
    const root = { kind: 'root', positive: cross };
    expect(refusal(goal)).toBe(REMAINDER);
    expect(refusal(goal, { ...root, conditions: [f.noncollinear('A', 'B', 'C')] })).toMatch(/may not be positive/);
    expect(refusal(goal, { ...root, conditions: [f.counterclockwise('A', 'B', 'C')] })).toBeUndefined();
  });

  it('splits only by what the conditions keep from zero', () => {
    const cross = e.measure('cross', 'A', 'B', 'A', 'C');
    const split = {
      kind: 'split',
      nonzero: e.add(e.apply('abs', cross), cross),
      conditions: [f.noncollinear('A', 'B', 'C')]
    };
    expect(refusal(f.equation(e.apply('abs', cross), cross), split)).toMatch(/do not keep a factor from zero/);
  });

  it('tells an angle from its supplement, and lists a bound where it cannot tell it from a turn more', () => {
    const sum = e.sum(angleAt('A', 'B', 'C'), angleAt('B', 'C', 'A'), angleAt('C', 'A', 'B'));
    expect(refusal(f.equation(sum, e.ZERO))).toBe(REMAINDER);
    const goals = [f.equation(sum, e.degrees(540))];
    const { proof } = outcomeOf(`${T} prove angle(ABC) + angle(BCA) + angle(CAB) = 180°;`);
    const steps = proof.certificate.steps;
    expect(check({ ...proof, goals, certificate: { method: 'wu', by, steps } }).reason).toMatch(
      /not listed: .* < 360°/
    );
  });

  it('moves no figure whose coordinates matter, and none after the first step', () => {
    const frame = { kind: 'frame', origin: 'A', axis: 'B' };
    expect(refusal(f.equation(e.measure('x', 'A'), e.ZERO), frame)).toMatch(/coordinates matter/);
    expect(refusal(f.coincide('A', 'C'), frame, { kind: 'frame', origin: 'C' })).toMatch(/only the first step/);
  });

  it('takes no lemma that does not follow, or that comes later', () => {
    const zero = e.measure('cross', 'A', 'B', 'A', 'C');
    const lemma = terms => ({ kind: 'lemma', zero, nonzero: e.ONE, terms });
    expect(refusal(f.collinear('A', 'B', 'C'), lemma([]))).toBe('the lemma does not follow');
    expect(refusal(f.collinear('A', 'B', 'C'), lemma([{ times: e.ONE, source: { lemma: 0 } }]))).toMatch(
      /no earlier lemma/
    );
    const assumed = { times: e.ONE, source: { fact: f.collinear('A', 'B', 'C'), part: 0 } };
    expect(refusal(f.collinear('A', 'B', 'C'), lemma([assumed]))).toBe('this is not a hypothesis');
  });

  it('wants every goal proved', () => {
    expect(refusalOf(PLANE, [f.equation(AB, AB), f.equation(AB, BC)], [GOAL], by)).toMatch(/no step proves/);
  });

  it('ends at a limit on a tower of powers', () => {
    let huge = e.add(e.power(AB, 2), e.ONE);
    for (let i = 0; i < 199; i++) huge = e.power(huge, 64);
    expect(refusal(f.equation(huge, e.ZERO))).toMatch(/more than|too high|above/);
  });
});

describe('the replay of a point', () => {
  const sketch = sketchOf('A B O', made('lineMeetsCircleAgain', 'X', 'B O A'), made('foot', 'H', 'O A B'));
  const { proof } = decide(sketch, { facts: [f.midpoint('H', 'A', 'X')] }, { method: 'wu', plainFigure: true });
  const changed = change =>
    refusalOf(
      sketch,
      proof.goals,
      proof.certificate.steps.map(step => (step.point === 'X' ? { ...step, ...change(step) } : step))
    );

  it.each([
    ['no change', () => ({}), undefined],
    [
      'an initial left out',
      ({ initials }) => ({ initials: initials.slice(1) }),
      /initial is not as stated|may be zero/
    ],
    ['its conditions left out', () => ({ conditions: [] }), /do not keep a factor from zero/],
    ['the old root not ruled out', () => ({ besides: [] }), /leaves a remainder/],
    ['another point ruled out', () => ({ besides: ['B'] }), /not on both curves/],
    ['a point off the line', () => ({ through: 'O' }), /misses the point/],
    ['a tangency that is none', () => ({ besides: [], touching: true }), /do not touch/],
    [
      'a circle for a pencil',
      ({ on }) => ({ through: undefined, on: [{ ...on[1], pencil: ['A', 'B'] }] }),
      /not made of lines/
    ]
  ])('with %s', (_, change, reason) => {
    if (reason) expect(changed(change)).toMatch(reason);
    else expect(changed(change)).toBeUndefined();
  });
});

describe('on random constructions, with the numerical test switched off', () => {
  it('the steps that prove a true claim prove no false one', () => {
    let tried = 0;
    const property = fc.property(randomSketches, sketch => {
      const figure = anyFigure(sketch);
      const claims = claimsAbout(sketch);
      const last = sketch.points.at(-1).name;
      const truth = claims.find(claim => claim.points.includes(last) && holdsProperly(claim, figure));
      const proof = truth && decide(sketch, { facts: [truth] }, { method: 'wu', plainFigure: true, figure }).proof;
      if (!proof) return;
      const solved = new Set(['A', 'B', 'C', ...proof.certificate.steps.map(({ point }) => point)]);
      const falsehoods = claims.filter(claim => claim.points.every(P => solved.has(P)) && !holds(claim, figure));
      for (const claim of spread(falsehoods, 4)) {
        tried++;
        expect(refusalOf(sketch, [claim], proof.certificate.steps, proof.certificate.by)).toBeDefined();
      }
    });
    fc.assert(property, { seed: 3, numRuns: 25 });
    expect(tried).toBeGreaterThan(40);
  }, 120_000);
});

describe('a stored proof with roots, lemmas and splits', () => {
  const script = `${T} let D = Point() on Segment(BC); angle(BAD) = angle(DAC); prove BD * AC = DC * AB;`;
  const stored = () => JSON.parse(JSON.stringify(outcomeOf(script).proof));

  it('is rejected without any one of its conditions, or of the steps after the frame', () => {
    const proof = stored();
    expect(check(readProof(proof).value).accepted).toBe(true);
    proof.conditions.forEach((_, i) =>
      expect(check({ ...proof, conditions: proof.conditions.toSpliced(i, 1) }).accepted).toBe(false)
    );
    const { steps } = proof.certificate;
    expect(steps.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['root', 'lemma', 'point']));
    for (let i = 1; i < steps.length; i++) {
      expect(check({ ...proof, certificate: { ...proof.certificate, steps: steps.toSpliced(i, 1) } }).accepted).toBe(
        false
      );
    }
  });
});
