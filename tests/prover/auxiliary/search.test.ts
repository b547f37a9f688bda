import { describe, expect, it } from 'vitest';
import { Assistant } from '../../../src/prover/auxiliary/crew.js';
import { proveWithAuxiliaryPoints } from '../../../src/prover/auxiliary/prove.js';
import { Workbench } from '../../../src/prover/auxiliary/workbench.js';
import { Budget, Interrupted } from '../../../src/prover/budget.js';
import { asText, reportOf } from '../../../src/prover/report/index.js';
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
    const workbench = new Workbench(problem, new Budget(600));
    expect(auxiliary.length).toBeGreaterThan(0);
    expect(workbench.try(auxiliary).solved).toBe(true);
    expect(auxiliary.filter((_, i) => workbench.try(auxiliary.toSpliced(i, 1)).solved)).toEqual([]);
  });

  it.each([1, 3])('finds the same proof with a crew of %i, some of whose work comes late', size => {
    const problem = problemOf(NEWTON_GAUSS);
    const assistants = Array.from({ length: size }, () => new Assistant());
    const [waiting, taken] = [[], []];
    const crew = {
      size,
      send: (member, order) => waiting.push(...assistants[member].fill(structuredClone(order))),
      receive() {
        const some = waiting.splice(0, size);
        taken.push(...some);
        return some;
      }
    };
    const search = means => proveWithAuxiliaryPoints({ ...problem, budget: new Budget(600), ...means });
    expect(search({ crew })).toEqual(search({}));
    expect(taken.length).toBeGreaterThan(0);
  });

  it('ends when it is interrupted', () => {
    let checks = 0;
    const budget = new Budget(600, { interrupted: () => ++checks > 30 });
    expect(() => proveWithAuxiliaryPoints({ ...problemOf(NEWTON_GAUSS), budget })).toThrow(Interrupted);
  });
});

describe('a workbench', () => {
  it('is as it was after each trial', () => {
    const workbench = new Workbench(problemOf(NEWTON_GAUSS), new Budget(600));
    const first = [made('foot', 'U', 'A B C'), made('reflectionInPoint', 'V', 'U M')];
    const state = () => workbench.with(first, () => workbench.database.tables.mark().map(({ values }) => values));
    const before = state();
    workbench.try([made('circumcentre', 'U', 'A B D'), made('midpoint', 'V', 'A U'), made('incentre', 'W', 'A B C')]);
    expect(state()).toEqual(before);
  });

  it('passes over a point that does not exist, and what is made from it', () => {
    const workbench = new Workbench(problemOf(NEWTON_GAUSS), new Budget(600));
    const batch = [made('circumcentre', 'U', 'A M C'), made('midpoint', 'V', 'U B')];
    const { names } = workbench.database.geometry;
    expect(workbench.with(batch, () => [...names])).toEqual(names);
  });
});
