import { describe, expect, it } from 'vitest';
import { TrialWorker } from '../../../src/prover/auxiliary/worker-pool.js';
import { proveWithAuxiliaryPoints } from '../../../src/prover/auxiliary/prove.js';
import { TrialFigure } from '../../../src/prover/auxiliary/trial-figure.js';
import { Budget, Interrupted } from '../../../src/model/budget.js';
import { asText, reportOf } from '../../../src/report/index.js';
import { made } from '../../support/sketches.js';
import { deduced, PASCAL } from '../deduce/theorems.js';
import { BUTTERFLY, NEWTON_GAUSS, problemOf } from './problems.js';

describe('the search for auxiliary points', () => {
  it.each([
    ['the butterfly theorem', BUTTERFLY],
    ["Pascal's theorem", PASCAL],
    ['the Newton–Gauss line', NEWTON_GAUSS]
  ])('proves %s, and opens with the points that it adds', (_, text) => {
    const outcome = deduced(text, { auxiliary: true });
    expect(outcome.verdict).toBe('proved');
    expect(outcome.proof.auxiliary.length > 0).toBe(/Let [A-Z] be/.test(asText(reportOf(outcome))));
  });

  it('keeps only the points that it needs', () => {
    const problem = problemOf(NEWTON_GAUSS);
    const { auxiliary } = proveWithAuxiliaryPoints({ ...problem, budget: new Budget(600) });
    const trialFigure = new TrialFigure(problem, new Budget(600));
    expect(auxiliary.length).toBeGreaterThan(0);
    expect(trialFigure.try(auxiliary).solved).toBe(true);
    expect(auxiliary.filter((_, i) => trialFigure.try(auxiliary.toSpliced(i, 1)).solved)).toEqual([]);
  });

  it.each([1, 3])('finds the same proof with a workers of %i, some of whose work comes late', size => {
    const problem = problemOf(NEWTON_GAUSS);
    const trialWorkers = Array.from({ length: size }, () => new TrialWorker());
    const [waiting, taken] = [[], []];
    const workers = {
      size,
      newSearch: () => 0,
      send: (index, request) => waiting.push(...trialWorkers[index].run(structuredClone(request))),
      receive() {
        const some = waiting.splice(0, size);
        taken.push(...some);
        return some;
      }
    };
    const search = means => proveWithAuxiliaryPoints({ ...problem, budget: new Budget(600), ...means });
    expect(search({ workers })).toEqual(search({}));
    expect(taken.length).toBeGreaterThan(0);
  });

  it('ends when it is interrupted', () => {
    let checks = 0;
    const budget = new Budget(600, { interrupted: () => ++checks > 30 });
    expect(() => proveWithAuxiliaryPoints({ ...problemOf(NEWTON_GAUSS), budget })).toThrow(Interrupted);
  });
});

describe('a trial figure', () => {
  it('is as it was after each trial', () => {
    const trialFigure = new TrialFigure(problemOf(NEWTON_GAUSS), new Budget(600));
    const first = [made('foot', 'U', 'A B C'), made('reflectionInPoint', 'V', 'U M')];
    const state = () => trialFigure.with(first, () => trialFigure.database.tables.mark().map(({ values }) => values));
    const before = state();
    trialFigure.try([made('circumcentre', 'U', 'A B D'), made('midpoint', 'V', 'A U'), made('incentre', 'W', 'A B C')]);
    expect(state()).toEqual(before);
  });

  it('passes over a point that does not exist, and what is made from it', () => {
    const trialFigure = new TrialFigure(problemOf(NEWTON_GAUSS), new Budget(600));
    const batch = [made('circumcentre', 'U', 'A M C'), made('midpoint', 'V', 'U B')];
    const { names } = trialFigure.database.geometry;
    expect(trialFigure.with(batch, () => [...names])).toEqual(names);
  });
});
