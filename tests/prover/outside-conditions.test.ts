import { expect, it } from 'vitest';
import * as f from '../../src/model/fact.js';
import { failureOutsideConditions } from '../../src/prover/outside-conditions.js';
import { anyFigure, made, sketchOf } from '../support/sketches.js';

it('takes no figure for a counterexample that is so lopsided that its points run together', () => {
  const sketch = sketchOf(
    'A B',
    made('midpoint', 'O', 'A B'),
    made('onCircle', 'T', 'O A'),
    made('onPerpendicular', 'P', 'T O T'),
    made('onParallel', 'Q', 'B A P'),
    made('onLine', 'Q', 'T P'),
    made('midpoint', 'M', 'P Q'),
    made('foot', 'H', 'M A B')
  );
  const claim = f.perpendicular(['P', 'H'], ['Q', 'H']);
  const held = [anyFigure(sketch)];
  expect(
    failureOutsideConditions(sketch, [claim], [f.between('P', 'M', 'Q'), f.distinct('T', 'P')], held)
  ).toBeUndefined();
});
