import { sampleFigures } from '../../src/figure/sample.js';
import { construct, pointsOfClause, scalarsOfClause } from '../../src/model/sketch.js';

/** A clause from words: `made('foot', 'H', 'P A B')`. */
export const made = (construction, outputs, inputs = '', values?) =>
  construct(construction, outputs.split(' '), inputs ? inputs.split(' ') : [], values);

/** A sketch of clauses and bare facts, with its points in the order given. */
export function sketchOf(points, ...items) {
  const clauses = items.map(item => ('is' in item ? { fact: item } : item));
  const names = new Set([...points.split(' ').filter(Boolean), ...clauses.flatMap(pointsOfClause)]);
  const scalars = [...new Set(clauses.flatMap(scalarsOfClause))].map(name => ({ name }));
  return { points: [...names].map(name => ({ name })), scalars, clauses, drawing: [] };
}

export const SIMSON = sketchOf(
  '',
  made('triangle', 'A B C'),
  made('onCircumcircle', 'D', 'A B C'),
  made('foot', 'P', 'D B C'),
  made('foot', 'Q', 'D C A'),
  made('foot', 'R', 'D A B')
);

/** A random figure, or nothing if the sketch has none. */
export const anyFigure = (sketch, seed = 0) => sampleFigures(sketch, seed).next().value;
