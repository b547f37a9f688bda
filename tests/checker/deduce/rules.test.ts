import { describe, expect, it } from 'vitest';
import { inferenceOfStep } from '../../../src/checker/deduce/replay.js';
import { RULES } from '../../../src/checker/deduce/rules.js';
import { hunt } from './grid.js';
import { stepsOf } from './instances.js';

describe('every rule holds on small grids, degenerate figures included', () => {
  it.each([...RULES.keys()])('%s', rule => {
    for (const step of stepsOf(rule)) {
      const { figures, counterexample } = hunt(inferenceOfStep(step), 30_000);
      expect(counterexample).toBeUndefined();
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
