/** Random constructions, and the claims that a figure suggests about them. */
import fc from 'fast-check';
import { holds } from '../../src/figure/measure.js';
import { CONSTRUCTIONS } from '../../src/model/constructions/index.js';
import * as f from '../../src/model/fact.js';
import { presumptionsOf } from '../../src/model/predicates.js';
import { construct, hypothesesOf, requirementsOf } from '../../src/model/sketch.js';
import { factKey } from '../../src/model/symmetry.js';
import { anyFigure, sketchOf } from './sketches.js';

const KINDS =
  `midpoint midpoint foot foot circumcentre orthocentre incentre intersection reflectionInLine reflectionInPoint
  parallelogramVertex onLine onCircle onCircumcircle onParallel onPerpendicular onPerpendicularBisector onEitherBisector
  lineMeetsCircleAgain circlesMeetAgain`.split(/\s+/);

function grown(moves) {
  const [names, clauses] = [[...'ABC'], [construct('triangle', [...'ABC'])]];
  for (const { kind, picks } of moves) {
    const pool = [...names];
    const inputs = CONSTRUCTIONS[kind].inputs.map((_, i) => pool.splice(picks[i] % pool.length, 1)[0]);
    if (inputs.includes(undefined)) continue;
    const clause = construct(kind, ['DEFGHIJK'[names.length - 3]], inputs);
    const figure = anyFigure(sketchOf('', ...clauses));
    if (!requirementsOf(clause).every(fact => holds(fact, figure))) continue;
    clauses.push(clause);
    names.push(...clause.outputs);
  }
  return sketchOf('', ...clauses);
}

export const randomSketches = fc
  .array(fc.record({ kind: fc.constantFrom(...KINDS), picks: fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }) }), {
    minLength: 3,
    maxLength: 6
  })
  .map(grown);

const choices = (items, count) =>
  count === 0 ? [[]] : items.flatMap((item, i) => choices(items.slice(i + 1), count - 1).map(rest => [item, ...rest]));

/** Every claim of the plainer kinds about the sketch's points, its own hypotheses aside. */
export function claimsAbout(sketch) {
  const names = sketch.points.map(({ name }) => name);
  const given = new Set(sketch.clauses.flatMap(hypothesesOf).map(factKey));
  return [
    ...choices(names, 3).map(points => f.collinear(...points)),
    ...choices(names, 4).map(points => f.concyclic(...points)),
    ...choices(choices(names, 2), 2).flatMap(([a, b]) => [
      f.perpendicular(a, b),
      f.equalLengths(a, b),
      f.parallel(a, b)
    ])
  ].filter(claim => !given.has(factKey(claim)));
}

export const holdsProperly = (claim, figure) => [claim, ...presumptionsOf(claim)].every(fact => holds(fact, figure));

/** A few items, spread evenly. */
export const spread = (items, count) => items.filter((_, i) => i % Math.ceil(items.length / count) === 0);
