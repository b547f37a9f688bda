import { scalar } from '../../model/expression.js';
import { isUnnamed } from '../../model/names.js';
import { EMPTY_SKETCH, type Sketch, type Source } from '../../model/sketch.js';
import { SketchDraft } from './geometry/draft.js';
import { amount } from './meaning/numbers.js';
import { ANGLE, UNITLESS } from './meaning/units.js';
import { pointValue, typeName, type Value } from './meaning/values.js';
import { capitalNameOf, lettersOf } from './text/words.js';
import { Transcript } from './wording/transcript.js';

/** All that the cells so far have defined. Compiling never changes one. */
export interface Scope {
  readonly sketch: Sketch;
  readonly variables: ReadonlyMap<string, Value>;
  readonly draft: SketchDraft;
  readonly transcript: Transcript;
  readonly source: Source;
}

export const EMPTY_SCOPE: Scope = {
  sketch: EMPTY_SKETCH,
  variables: new Map(),
  draft: new SketchDraft(),
  transcript: new Transcript(),
  source: { script: [] }
};

/** A scope in which to go on from a sketch of any language. */
export function scopeOf(sketch: Sketch): Scope {
  const draft = new SketchDraft();
  draft.adopt(sketch);
  const variables = new Map<string, Value>([
    ...sketch.scalars.map(
      ({ name, slider }) => [name, amount(scalar(name), slider?.angle ? ANGLE : UNITLESS)] as const
    ),
    ...sketch.points.map(point => [capitalNameOf(point) ?? point.name, pointValue(point.name)] as const),
    ...sketch.points.map(({ name }) => [name, pointValue(name)] as const)
  ]);
  // A figure shows the point a1 of an AlphaGeometry problem as A₁, so it also answers to A_1.
  for (const { name, label = [] } of sketch.points) {
    const shown = label.map(({ text }) => text.replaceAll('′', "'")).join('_');
    if (lettersOf(shown)?.length === 1 && !variables.has(shown)) variables.set(shown, pointValue(name));
  }
  for (const name of variables.keys()) if (isUnnamed(name)) variables.delete(name);
  const points = sketch.points.map(({ name }) => name);
  const adopted = { points, scalars: sketch.scalars.length, clauses: sketch.clauses.length };
  return { sketch, variables, draft, transcript: new Transcript(), source: { script: [], adopted } };
}

/** For completion: each name with its type, such as "point" or "distance". */
export const variablesOf = ({ variables }: Scope): { name: string; type: string }[] =>
  [...variables].map(([name, value]) => ({ name, type: typeName(value).replace(/^an? /, '') }));
