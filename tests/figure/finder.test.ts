import { describe, expect, test } from 'vitest';
import { decideStatement } from '../../src/explore/statement.js';
import { holds } from '../../src/figure/measure.js';
import { sampleFigures } from '../../src/figure/sample.js';
import { statementOf } from '../support/texts.js';
import { describedFigure } from '../support/true-facts.js';

const SEEDS = Array.from({ length: Number(process.env.FINDER_RUNS ?? 120) }, (_, seed) => seed);

test('true facts about a random figure, in any order, have a figure', () => {
  const lacking = SEEDS.filter(seed => {
    const { sketch } = describedFigure(seed);
    const [figure] = sampleFigures(sketch);
    return !figure || !sketch.clauses.every(({ fact }) => holds(fact, figure));
  });
  expect(lacking).toEqual([]);
}, 300_000);

describe('rules with no figure', () => {
  const messageFor = rules => decideStatement(statementOf(`let KLM = triangle(); ${rules} find KL;`))[0].message;

  test('are called contradictory for their order', () => {
    expect(messageFor('clockwise(KLM); counterclockwise(KLM);')).toMatch(
      /^These rules contradict each other.*cannot lie so/
    );
  });

  test('are called contradictory for a value that the others give', () => {
    const message = messageFor('angle(KLM) = 50°; angle(LMK) = 60°; angle(MKL) = 80°;');
    expect(message).toMatch(/^These rules contradict each other.*others give ∠MKL = 70°/);
  });

  test('are only said to have no figure found, without such a reason', () => {
    expect(messageFor('KL = 1; LM = 2; MK = 5;')).toMatch(/^No figure was found that meets these rules/);
  });
});
