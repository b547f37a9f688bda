import type { Expression } from '../../../model/expression.js';
import type { Pair } from '../../../model/fact.js';
import type { ArcValue } from '../geometry/arcs.js';
import type { Assertion } from '../geometry/assertion.js';
import type { CircleValue } from '../geometry/circles.js';
import type { SketchDraft } from '../geometry/draft.js';
import type { LineValue } from '../geometry/lines.js';
import type { Transform } from '../geometry/transforms.js';
import type { Amount } from './numbers.js';
import type { Properties } from './properties.js';
import { unitName } from './units.js';

/** Where and how an expression stands. */
export interface EvaluationContext {
  readonly draft: SketchDraft;
  readonly properties: Properties;
  readonly visible: boolean;
  /** What a `let` is about to call its value. */
  readonly name?: string;
}

export interface PointValue {
  readonly kind: 'point';
  readonly id: string;
}

/** Two or more points. A pair is drawn only once it is known to be a line or a distance. */
export interface Collection {
  readonly kind: 'collection';
  readonly points: readonly string[];
  readonly setting?: EvaluationContext;
}

export interface Segment {
  readonly kind: 'segment';
  readonly ends: Pair;
}

/** A polygon, a sector or a segment of a circle. A convex hull is only drawn, and has no measures. */
export interface Region {
  readonly kind: 'region';
  readonly area?: Expression;
  readonly perimeter?: Expression;
}

export type Value =
  Amount | PointValue | Collection | LineValue | CircleValue | ArcValue | Segment | Transform | Region | Assertion;

export const pointValue = (id: string): PointValue => ({ kind: 'point', id });

export const collectionOf = (points: readonly string[], setting?: EvaluationContext): Collection | PointValue =>
  points.length === 1 ? pointValue(points[0]) : { kind: 'collection', points, setting };

/** With its article. */
export function typeName(value: Value): string {
  if (value.kind === 'number') {
    return value.directed ? 'a directed angle' : value.unit ? unitName(value.unit) : 'a number';
  }
  if (value.kind === 'collection') return `${value.points.length} points`;
  if (value.kind === 'arc') return 'an arc';
  return value.kind === 'assertion' ? 'a predicate' : `a ${value.kind}`;
}
