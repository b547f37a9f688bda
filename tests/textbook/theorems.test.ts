/** The checker takes the textbook's word, so each of its theorems is proved here without it. */
import { describe, expect, test } from 'vitest';
import { allHold } from '../../src/figure/measure.js';
import { sampleFigures } from '../../src/figure/sample.js';
import { presumptionsOf } from '../../src/model/predicates.js';
import { requirementsOf } from '../../src/model/sketch.js';
import { decide } from '../../src/prover/decide.js';
import { lemmaFor, THEOREMS } from '../../src/textbook/index.js';
import { theoremsNamed } from '../../src/textbook/names.js';
import { hunt } from '../checker/deduce/grid.js';
import { claimOf, compiledLemma } from './statements.js';

const FIGURES = 6;
const TRIALS = 20_000;

function properFigures(sketch) {
  const required = sketch.clauses.flatMap(requirementsOf);
  const figures = [];
  for (const figure of sampleFigures(sketch, 1))
    if (allHold(required, figure) && figures.push(figure) === FIGURES) break;
  return figures;
}

/** Proofs that between them cover some random figures. Each may be for one order of the points only. */
function verdictsOn({ sketch, claim }) {
  const outcomes = [];
  for (const figure of properFigures(sketch)) {
    if (outcomes.some(({ scope, proof }) => scope === 'all' || (proof && allHold(proof.conditions, figure)))) continue;
    const options = { figure, style: 'olympiad', auxiliary: false, timeout: 600 };
    const byWu = decide(sketch, claim, { ...options, method: 'wu' });
    outcomes.push(byWu.proof ? byWu : decide(sketch, claim, options));
  }
  return outcomes.map(({ verdict, message, proof }) =>
    proof?.certificate.method === 'school' ? 'circular' : `${verdict} ${message}`.trim()
  );
}

/** The other methods do not reach this one. It follows from theorems that they do prove. */
const COROLLARY = THEOREMS.find(({ id }) => id === 'similar_quadrilateral_areas');

test('the corollary is proved from the rest of the book', () => {
  const { sketch, claim } = claimOf(COROLLARY);
  const options = { method: 'school', forbid: [COROLLARY.name], auxiliary: false, timeout: 600 };
  const outcomes = properFigures(sketch).map(figure => decide(sketch, claim, { ...options, figure }));
  const { proof } = outcomes.find(({ scope }) => scope === 'all');
  expect(proof.certificate.steps.map(({ theorem }) => theorem)).not.toContain(COROLLARY.id);
});

describe.each(THEOREMS)('$id', theorem => {
  test.skipIf(theorem === COROLLARY)('is proved by another method', () =>
    expect(new Set(verdictsOn(claimOf(theorem)))).toEqual(new Set(['proved']))
  );

  test('holds on small grids, where degenerate figures are common', () => {
    const { given, provided, concludes } = lemmaFor(theorem);
    // The checker lists as conditions that a theorem's expressions have values.
    const defined = [...given, ...concludes].flatMap(presumptionsOf).filter(({ is }) => is === 'equation');
    expect(
      hunt({ given, provided: [...provided, ...defined], conclude: concludes }, TRIALS).counterexample
    ).toBeUndefined();
  });
});

test('a theorem without its condition of order is caught', () => {
  const { statement } = THEOREMS.find(({ id }) => id === 'alternate_segment');
  const loose = { id: 'loose', statement: statement.replace('opposite_sides(P, C, AB);', '') };
  expect(verdictsOn(claimOf(loose))).not.toEqual(['proved']);
  const { given, provided, concludes } = compiledLemma(loose);
  expect(hunt({ given, provided, conclude: concludes }, TRIALS).counterexample).toBeDefined();
});

test('no two theorems share an id, and each can be named', () => {
  expect(new Set(THEOREMS.map(({ id }) => id)).size).toBe(THEOREMS.length);
  const unnamed = THEOREMS.filter(theorem => !theorem.restates && !theoremsNamed(theorem.name).includes(theorem));
  expect(unnamed).toEqual([]);
});

test.each(['Pythagoras', 'pythagoras’s theorem', 'the theorem of PYTHAGORAS'])('“%s” names that theorem', name =>
  expect(theoremsNamed(name).map(({ id }) => id)).toContain('pythagoras')
);
