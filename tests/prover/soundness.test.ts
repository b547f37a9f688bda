import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/algebra/random.js';
import { imitate } from '../../src/figure/attempt.js';
import { Builder } from '../../src/figure/builder.js';
import { gapOf, holds } from '../../src/figure/measure.js';
import { programOf } from '../../src/figure/plan.js';
import { sampleFigures } from '../../src/figure/sample.js';
import { storeFigure } from '../../src/model/figure.js';
import { Notation } from '../../src/model/notation.js';
import { definingFacts, extended } from '../../src/model/sketch.js';
import { METHODS } from '../../src/model/statement.js';
import { Budget } from '../../src/model/budget.js';
import { conditionsTable } from '../../src/conditions/table.js';
import { decide } from '../../src/prover/decide.js';
import { PROVERS } from '../../src/prover/methods.js';
import { certify } from '../../src/review/review.js';
import { anyFigure } from '../support/sketches.js';
import { claimsAbout, holdsProperly, randomSketches, spread } from '../support/theorems.js';

const RUNS = Number(process.env.SOUNDNESS_RUNS ?? 25);

/** Random figures, and figures whose free points lie on a tiny grid, where every kind of degeneracy is common. */
function* freshFigures(sketch) {
  const samples = sampleFigures(sketch, 99);
  for (let i = 0; i < 25; i++) yield samples.next().value;
  const [builder, random] = [new Builder(programOf(sketch)), seededRandom(5)];
  const onGrid = () => ({ x: Math.floor(4 * random()), y: Math.floor(4 * random()) });
  for (let i = 0; i < 100; i++) {
    imitate(builder, { points: new Map(sketch.points.map(({ name }) => [name, onGrid()])), scalars: new Map() });
    yield builder.figure;
  }
}

describe.each(METHODS)('%s, on random constructions', method => {
  it('proves only what holds in every fresh figure that meets the listed conditions', () => {
    let [proved, compared] = [0, 0];
    const property = fc.property(randomSketches, sketch => {
      const figure = anyFigure(sketch);
      for (const claim of spread(
        claimsAbout(sketch).filter(fact => holdsProperly(fact, figure)),
        3
      )) {
        const outcome = decide(sketch, { facts: [claim] }, { method, auxiliary: false, plainFigure: true });
        expect(outcome.trials.filter(({ reason }) => reason.includes('checker'))).toEqual([]);
        const { proof } = outcome;
        if (!proof) continue;
        proved++;
        const whole = extended(proof.sketch, proof.auxiliary);
        const hypotheses = whole.clauses.flatMap(definingFacts);
        const shown = conditionsTable(proof.sketch, outcome.figure, proof).final.map(({ fact }) => fact);
        for (const fresh of freshFigures(whole)) {
          if (![...hypotheses, ...shown].every(fact => holds(fact, fresh))) continue;
          compared++;
          const notation = new Notation(whole);
          const story = `${whole.clauses.map(clause => notation.clause(clause)).join('; ')} ⇒ ${notation.fact(claim)}`;
          expect(gapOf(claim, fresh), story).toBeLessThan(1e-7);
        }
      }
    });
    fc.assert(property, { seed: 11, numRuns: RUNS });
    expect(proved).toBeGreaterThan(RUNS / 5);
    expect(compared).toBeGreaterThan(10 * proved);
  }, 600_000);

  it('gets no false claim past the checker, in a figure bent so that the claim happens to hold', () => {
    let tried = 0;
    const property = fc.property(randomSketches, sketch => {
      const [first, second] = [0, 1].map(seed => anyFigure(sketch, seed));
      const falsehoods = claimsAbout(sketch).filter(claim => !holds(claim, first) && !holds(claim, second));
      for (const claim of spread(falsehoods, 2)) {
        const bent = anyFigure({ ...sketch, clauses: [...sketch.clauses, { fact: claim }] });
        const figure = bent ?? first;
        const attempt = PROVERS[method]({
          sketch,
          goals: [claim],
          figure,
          budget: new Budget(60),
          mayAddPoints: false
        });
        tried++;
        if ('stuck' in attempt) continue;
        const witness = storeFigure(attempt.figure ?? figure);
        const review = certify({ sketch, goals: [claim], auxiliary: attempt.auxiliary ?? [], ...attempt, witness });
        if (!review.accepted) continue;
        // It may hold on a whole branch that the two samples missed, but not by accident of this figure.
        const others = [...freshFigures(extended(sketch, review.proof.auxiliary))].slice(0, 25);
        const covered = others.filter(other => review.proof.conditions.every(fact => holds(fact, other)));
        expect(covered.filter(other => !holds(claim, other))).toEqual([]);
      }
    });
    fc.assert(property, { seed: 12, numRuns: (RUNS / 2) >> 0 });
    expect(tried).toBeGreaterThan(RUNS / 2);
  }, 600_000);
});
