import { describe, expect, it } from 'vitest';
import { inferenceOfStep } from '../../../src/checker/deduce/replay.js';
import { RULES } from '../../../src/checker/deduce/rules.js';
import { InvalidStep } from '../../../src/checker/refusal.js';
import { holds } from '../../../src/figure/measure.js';
import { constant } from '../../../src/model/expression.js';
import { not, renameFact } from '../../../src/model/fact.js';
import { restoreFigure } from '../../../src/model/figure.js';
import { proveRule, replayFor } from './by-wu.js';
import { stepsOf } from './instances.js';

/**
 * These rules take expressions as well as points, so each is a family of theorems and no one polynomial statement.
 * Only the members that `instances.ts` lists are proved.
 */
const PROVED_IN_INSTANCES_ONLY = {
  knownSine: 'the angle is any rational multiple of π',
  knownSineConverse: 'the angle is any rational multiple of π',
  signedRatios: 'the equation is between any two products of ratios',
  signedRatiosConverse: 'the equation is between any two products of ratios',
  stewart: 'its statement is worked out from the ratio, which must be a number',
  unsignedAngles: 'the equation has any number of angles, with any weights',
  unsignedAnglesConverse: 'the equation has any number of angles, with any weights',
  vectorParts: 'the modulus and the argument are read off the form of two expressions',
  vectorPartsConverse: 'the modulus and the argument are read off the form of two expressions'
};

/** Wu's method cannot solve for six points that are forced onto one circle, so this rule is proved by contraposition. */
function statementsOf(step) {
  const inference = inferenceOfStep(step);
  if (step.rule !== 'radicalCentreConverse') return [inference];
  const { given, provided, conclude } = inference;
  return conclude.map(fact => ({ given, provided: provided.with(-1, not(fact)), conclude: [not(provided.at(-1))] }));
}

/** The inference with one point of its last conclusion changed: to another, if that is false, or else to a free one. */
function falsified(inference, figure) {
  const last = inference.conclude.at(-1);
  const names = [...figure.points.keys()];
  const changed = last.points.flatMap((_, i) => names.map(P => ({ ...last, points: last.points.with(i, P) })));
  let mentions = 0;
  const freed = renameFact(last, P => (mentions++ === 0 ? 'free' : P));
  const wrong = changed.find(fact => holds(not(fact), figure)) ?? freed;
  return { ...inference, conclude: inference.conclude.with(-1, wrong) };
}

describe("Wu's method proves every rule, and its proof does not prove the rule with a point changed", () => {
  it.each([...RULES.keys()])('%s', rule => {
    for (const inference of stepsOf(rule).flatMap(statementsOf)) {
      const { proofs, stuck } = proveRule(inference);
      expect(stuck).toBeUndefined();
      const [{ certificate, witness }] = proofs;
      replayFor(inference, certificate);
      expect(() => replayFor(falsified(inference, restoreFigure(witness)), certificate)).toThrow(InvalidStep);
    }
  });

  it('lists the rules of which only instances are proved', () => {
    const families = [...RULES.keys()].filter(rule => stepsOf(rule)[0].values);
    expect(families.sort()).toEqual(Object.keys(PROVED_IN_INSTANCES_ONLY));
  });
});

describe('a mutated rule is not proved', () => {
  const without = (part, index) => inference => ({ ...inference, [part]: inference[part].toSpliced(index, 1) });
  const withRatio3 = inference => ({
    ...inference,
    conclude: inference.conclude.with(1, { ...inference.conclude[1], values: [constant(3)] })
  });
  const withOtherOrder = inference => ({
    ...inference,
    provided: inference.provided.with(0, { ...inference.provided[0], is: 'beyond' })
  });

  it.each([
    ['midline', 'with the ratio 3', withRatio3],
    ['altitudes', 'without a hypothesis', without('given', 1)],
    ['pascal', 'with a point off the circle', without('given', 0)],
    ['segmentSum', 'without the order of its points', without('provided', 0)],
    ['powerOfPointConverse', 'with one order changed', withOtherOrder],
    ['similarSSS', 'without the orientation', without('provided', 0)],
    ['isoscelesTrapezoid', 'allowing a parallelogram', without('provided', 0)],
    ['twoDistances', 'allowing the mirror image', without('provided', 0)]
  ])('%s %s', (rule, _, mutate) => {
    const { stuck } = proveRule(mutate(inferenceOfStep(stepsOf(rule)[0])));
    expect(stuck).toBeDefined();
    expect(stuck).not.toBe('there is no figure');
  });
});
