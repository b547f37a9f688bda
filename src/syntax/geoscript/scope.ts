import { scalar } from '../../model/expression.js';
import { isUnnamed } from '../../model/names.js';
import { EMPTY_SKETCH, type Sketch } from '../../model/sketch.js';
import { SketchDraft } from './geometry/draft.js';
import { amount } from './meaning/numbers.js';
import { ANGLE, UNITLESS } from './meaning/units.js';
import { pointValue, typeName, type Value } from './meaning/values.js';
import { capitalNameOf } from './text/words.js';
import { lettersOf } from './text/words.js';

/** All that the cells so far have defined. Compiling never changes one. */
export interface Scope {
  readonly sketch: Sketch;
  readonly variables: ReadonlyMap<string, Value>;
  readonly draft: SketchDraft;
}

export const EMPTY_SCOPE: Scope = { sketch: EMPTY_SKETCH, variables: new Map(), draft: new SketchDraft() };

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
  return { sketch, variables, draft };
}

/** For completion: each name with its type, such as "point" or "distance". */
export const variablesOf = ({ variables }: Scope): { name: string; type: string }[] =>
  [...variables].map(([name, value]) => ({ name, type: typeName(value).replace(/^an? /, '') }));
