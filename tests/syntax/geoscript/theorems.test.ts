import { describe, expect, it } from 'vitest';
import { decide } from '../../../src/prover/decide.js';
import { compiled, isTrue } from './support.js';
import { THEOREMS } from './theorems.js';

const QUICKLY_PROVED = [
  'Simson',
  'nine-point circle',
  'altitudes',
  'Miquel',
  'Thales',
  'midline',
  'rotation',
  'homothety',
  'inversion',
  'radical axes',
  'Ceva'
];

describe.each(THEOREMS)('%s', (name, figure, claim, nearMiss) => {
  it('holds in its figure, where a near miss does not', () => {
    expect([isTrue(figure, claim), isTrue(figure, nearMiss)]).toEqual([true, false]);
  });

  if (!QUICKLY_PROVED.includes(name)) return;
  it('is proved', () => {
    const [command] = compiled(`${figure} prove ${claim};`).commands;
    expect(decide(command.sketch, command.claim, { plainFigure: true, timeout: 60 }).verdict).toBe('proved');
  });
});
