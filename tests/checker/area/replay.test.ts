import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { replayArea } from '../../../src/checker/area/replay.js';
import { Assumptions } from '../../../src/checker/assumptions.js';
import { InvalidStep } from '../../../src/checker/refusal.js';
import { gapOf, holds } from '../../../src/figure/measure.js';
import { constant, measure, ZERO } from '../../../src/model/expression.js';
import * as f from '../../../src/model/fact.js';
import { extended } from '../../../src/model/sketch.js';
import { proveByAreas } from '../../../src/prover/area/prove.js';
import { Budget } from '../../../src/model/budget.js';
import { check } from '../../../src/review/review.js';
import { messageOf } from '../../../src/review/refusals.js';
import { degenerateFigures } from '../../support/degenerate-figures.js';
import * as theorems from '../../support/elimination.js';
import { anyFigure, made, sketchOf } from '../../support/sketches.js';
import { claimsAbout, holdsProperly, randomSketches, spread } from '../../support/theorems.js';

/** The conditions that the certificate needs, or the refusal. No figure is consulted. */
function replayed(sketch, steps, goals) {
  const assumptions = new Assumptions(sketch);
  try {
    replayArea({ method: 'area', steps }, goals, assumptions);
    return { conditions: assumptions.needs.map(({ condition }) => condition) };
  } catch (error) {
    if (!(error instanceof InvalidStep)) throw error;
    return { refusal: messageOf(error) };
  }
}

const NAMES = ['CEVA', 'PAPPUS', 'SIMSON', 'VAN_AUBEL', 'ARC_MIDPOINT'];
const proofOf = name => theorems.outcomeOf(theorems[name], 'area').proof;

describe.each(NAMES)('an area proof of %s', name => {
  const proof = proofOf(name);
  const { steps } = proof.certificate;
  const sketch = extended(proof.sketch, proof.auxiliary);

  it('is refused without any one of its conditions', () => {
    for (const dropped of proof.conditions) {
      expect(check({ ...proof, conditions: proof.conditions.filter(c => c !== dropped) }).accepted).toBe(false);
    }
  });

  it('is refused without its first or last step, or with its last link missing', () => {
    const last = steps.at(-1);
    const cut = steps.with(-1, { ...last, chains: last.chains.map(chain => chain.slice(0, -1)) });
    for (const tampered of [steps.slice(1), steps.slice(0, -1), cut]) {
      expect(replayed(sketch, tampered, proof.goals)).toHaveProperty('refusal');
    }
  });

  it('is refused for another goal, whether or not its last step claims that goal', () => {
    const [goal] = proof.goals;
    const other = goal.values
      ? f.equation(goal.values[0], constant(2))
      : { ...goal, points: goal.points.with(0, sketch.points.find(point => !goal.points.includes(point.name)).name) };
    expect(replayed(sketch, steps, [other]).refusal).toBe('no step proves the goal');
    expect(replayed(sketch, steps.with(-1, { ...steps.at(-1), subject: { fact: other } }), [other])).toHaveProperty(
      'refusal'
    );
  });

  it('is refused without a hypothesis that it uses', () => {
    const clauses = sketch.clauses.toSpliced(check(proof).used.at(-1), 1);
    expect(replayed({ ...sketch, clauses }, steps, proof.goals).refusal).toBe('this is not a hypothesis');
  });
});

describe('forged area steps', () => {
  const sketch = sketchOf('A B C D', made('onLine', 'D', 'A B'), made('onCircle', 'E', 'C A'));
  const flat = f.collinear('A', 'B', 'C');
  const area = measure('area', 'A', 'B', 'C');
  const link = (quantity, reason, more = {}) => ({ rewrites: [{ quantity, reason }], ...more });
  const refusalOf = (goal, ...steps) => replayed(sketch, steps, [goal]).refusal;
  const step = (fact, ...links) => ({ subject: { fact }, chains: [links] });

  it('cannot cite themselves or a later step', () => {
    expect(refusalOf(flat, step(flat, link(area, { by: 'fact', fact: flat })))).toBe('this is not a hypothesis');
    expect(refusalOf(flat, step(flat, link(area, { by: 'value' })))).toMatch(/no earlier step/);
  });

  it('cannot skip an equation of the goal', () => {
    const goal = f.midpoint('D', 'A', 'B');
    const onLine = link(measure('area', 'A', 'B', 'D'), { by: 'fact', fact: f.collinear('A', 'B', 'D') });
    expect(refusalOf(goal, step(goal, onLine))).toMatch(/one chain for each equation/);
  });

  it('cannot drop the factors of a value', () => {
    const chains = [[link(area, { by: 'frame', frame: ['A', 'B'] }, { keep: 0 })]];
    expect(refusalOf(flat, { subject: { quantity: area }, chains })).toMatch(/drops factors/);
  });

  it('cannot start a chord at a point that is not on the circle', () => {
    const goal = f.collinear('A', 'B', 'E');
    const position = { point: 'E', facts: [f.equalLengths(['C', 'E'], ['C', 'A'])], from: 'B' };
    expect(refusalOf(goal, step(goal, link(measure('area', 'A', 'B', 'E'), { by: 'position', position })))).toBe(
      'this is not a hypothesis'
    );
  });

  it('cannot use the co-side theorem for segments that are not parallel', () => {
    const ratio = measure('ratio', 'A', 'C', 'A', 'B');
    const goal = f.equation(ratio, ZERO);
    expect(refusalOf(goal, step(goal, link(ratio, { by: 'co-side', line: ['A', 'C'] })))).toBe(
      'this is not a hypothesis'
    );
  });

  it('cannot take a denial for an equation', () => {
    const denial = f.not(flat);
    const given = { subject: { given: { fact: denial, index: 0 } }, chains: [[]] };
    expect(replayed(sketchOf('A B C', denial), [given], [flat])).toHaveProperty('refusal');
    expect(
      replayed(sketchOf('A B C', denial), [step(flat, link(area, { by: 'fact', fact: denial }))], [flat])
    ).toHaveProperty('refusal');
  });
});

describe('on random constructions', () => {
  const attemptAt = (sketch, goal, figure) => proveByAreas({ sketch, goals: [goal], figure, budget: new Budget(600) });

  it('what the checker accepts holds in degenerate figures on a grid, under the conditions that it asked for', () => {
    let figures = 0;
    const property = fc.property(randomSketches, sketch => {
      const figure = anyFigure(sketch);
      for (const goal of spread(
        claimsAbout(sketch).filter(claim => holdsProperly(claim, figure)),
        2
      )) {
        const { certificate, auxiliary } = attemptAt(sketch, goal, figure);
        if (!certificate) continue;
        const whole = extended(sketch, auxiliary);
        const { conditions, refusal } = replayed(whole, certificate.steps, [goal]);
        expect(refusal).toBeUndefined();
        const admitted = degenerateFigures(whole, 40).filter(fresh => conditions.every(fact => holds(fact, fresh)));
        expect(admitted.filter(fresh => gapOf(goal, fresh) > 1e-7)).toEqual([]);
        figures += admitted.length;
      }
    });
    fc.assert(property, { seed: 3, numRuns: Number(process.env.SOUNDNESS_RUNS ?? 20) });
    expect(figures).toBeGreaterThan(200);
  }, 600_000);

  it('no false claim gets past it, though nobody tests the claim first', () => {
    let tried = 0;
    const property = fc.property(randomSketches, sketch => {
      const figure = anyFigure(sketch);
      for (const goal of spread(
        claimsAbout(sketch).filter(claim => holds(f.not(claim), figure)),
        2
      )) {
        tried++;
        expect(attemptAt(sketch, goal, figure)).toHaveProperty('stuck');
      }
    });
    fc.assert(property, { seed: 4, numRuns: 15 });
    expect(tried).toBeGreaterThan(20);
  }, 600_000);
});
