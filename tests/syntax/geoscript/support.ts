import { expect } from 'vitest';
import { holds, valueOf } from '../../../src/figure/measure.js';
import { sampleFigures } from '../../../src/figure/sample.js';
import { Notation } from '../../../src/model/notation.js';
import { compile } from '../../../src/syntax/geoscript/index.js';

export const TRIANGLE = 'let ABC = triangle();';
export const POINTS = 'let A, B, C, D = Point();';

export function compiled(text, scope?) {
  const result = compile(text, scope);
  if ('diagnostics' in result) expect.fail(`${text}\n${JSON.stringify(result.diagnostics)}`);
  return result;
}

export const sketchIn = text => compiled(text).scope.sketch;

/** The mistakes in the text, each with the words that it points at. */
export function mistakesIn(text) {
  const result = compile(text);
  if (!('diagnostics' in result)) expect.fail(`${text} compiles`);
  return result.diagnostics.map(each => ({ ...each, at: text.slice(each.span.start, each.span.end) }));
}

export function clausesIn(text) {
  const sketch = sketchIn(text);
  return sketch.clauses.map(clause => new Notation(sketch).clause(clause));
}

export function claimIn(text) {
  const [{ sketch, claim }] = compiled(text).commands;
  return claim.facts.map(fact => new Notation(sketch).fact(fact)).join('; ');
}

export function figureOf(sketch) {
  const [figure] = sampleFigures(sketch);
  return figure ?? expect.fail('The sketch has no figure.');
}

export function isTrue(figure, claim) {
  const [{ sketch, claim: compiledClaim }] = compiled(`${figure} prove ${claim};`).commands;
  const drawn = figureOf(sketch);
  return compiledClaim.facts.every(fact => holds(fact, drawn));
}

/** A 3-4-5 triangle with its right angle at the origin, in which every value can be worked out by hand. */
export const PLACED = `@language.complex_numbers: on
  let A, B, C = to_point((dst(4), dst(3 * i), dst(0)));`;

export function valueIn(expression, figure = PLACED) {
  const [{ sketch, quantity }] = compiled(`${figure} find ${expression};`).commands;
  return valueOf(quantity.expression, figureOf(sketch));
}
