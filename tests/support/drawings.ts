/** Sketches with coordinates of their own, for the tests of drawing. */
import { chooseFigure } from '../../src/figure/choose.js';
import { Motion } from '../../src/figure/drag.js';
import { collinear, equalLengths, lengthRatio } from '../../src/model/fact.js';
import { scalar } from '../../src/model/expression.js';
import { storeFigure } from '../../src/model/figure.js';
import { made, SIMSON, sketchOf } from './sketches.js';

/** `figureAt({ A: [0, 0] })`. */
export const figureAt = points => ({
  points: new Map(Object.entries(points).map(([name, [x, y]]) => [name, { x, y }])),
  scalars: new Map()
});

/** The sketch with positions for some of its points. */
export const placed = (sketch, positions) => ({
  ...sketch,
  points: sketch.points.map(point => ({ ...point, at: positions[point.name] }))
});

export const payloadOf = (sketch, more = {}) => ({ sketch, figure: storeFigure(chooseFigure(sketch).figure), ...more });

export const ACUTE = { A: [1, 4], B: [0, 0], C: [5, 0] };

export const simsonPayload = () =>
  payloadOf(placed(SIMSON, { ...ACUTE, D: [4.6, 3.6] }), { claim: [collinear('P', 'Q', 'R')] });

/** X is where the line AB meets a circle about O, and ceases to exist when they part. */
export const SECANT = placed(
  sketchOf('A B O R X', made('onLine', 'X', 'A B'), made('onCircle', 'X', 'O R'), made('midpoint', 'M', 'O X')),
  { A: [-3, 0], B: [3, 0], O: [0, 1], R: [0, 3], X: [1.7, 0] }
);

/** BX is t times BC. */
export const SLIDING = {
  ...placed(
    sketchOf(
      '',
      made('triangle', 'A B C'),
      made('onLine', 'X', 'B C'),
      lengthRatio(['B', 'X'], ['B', 'C'], scalar('t'))
    ),
    { ...ACUTE, X: [2, 0] }
  ),
  scalars: [{ name: 't', slider: { min: 0.1, max: 0.9, value: 0.4 } }]
};

export function variantsPayload() {
  const motion = new Motion(SLIDING, chooseFigure(SLIDING).figure);
  const variants = [0.25, 0.5, 0.75].map(t => ({
    caption: `t = ${t}`,
    figure: storeFigure(motion.setScalar('t', t)),
    holds: t === 0.5
  }));
  return {
    sketch: SLIDING,
    claim: [equalLengths(['B', 'X'], ['X', 'C'])],
    variants: [...variants, { caption: 't = 1' }]
  };
}

const ANGLES = Array.from({ length: 91 }, (_, degrees) => degrees);

export const PLOT = {
  parameter: { label: 'α', degrees: true, values: ANGLES },
  quantities: [
    { label: 'AB', values: ANGLES.map(angle => Math.sin((angle * Math.PI) / 180)) },
    { label: 'AB · AC', values: ANGLES.map(angle => Math.sin((angle * Math.PI) / 90) / 2) }
  ]
};
