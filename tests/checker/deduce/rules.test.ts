import { describe, expect, it } from 'vitest';
import { inferenceOfStep } from '../../../src/checker/deduce/replay.js';
import { RULES } from '../../../src/checker/deduce/rules.js';
import { hunt } from './grid.js';
import { stepsOf } from './instances.js';

describe('every rule holds on small grids, degenerate figures included', () => {
  it.each([...RULES.keys()])('%s', rule => {
    for (const step of stepsOf(rule)) {
      let figures = 0;
      // A rule with many points has few figures on a grid, and gets more trials.
      for (let seed = 1; seed <= 30 && figures < 5; seed++) {
        const found = hunt(inferenceOfStep(step), 20_000, seed);
        expect(found.counterexample).toBeUndefined();
        figures += found.figures;
      }
      expect(figures).toBeGreaterThan(0);
    }
  });
});

describe('the search does find a missing condition', () => {
  it.each([
    'isoscelesConverse',
    'similarSAS',
    'halvesConverse',
    'commonCentreConverse',
    'menelausConverse',
    'twoLines'
  ])('%s', rule => {
    const { given, conclude } = inferenceOfStep(stepsOf(rule)[0]);
    expect(hunt({ given, conclude }, 100_000).counterexample).toBeDefined();
  });
});
