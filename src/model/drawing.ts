import type { Expression, Measure } from './expression.js';

/** Plain text in runs, some of them lowered. Never markup. */
export type Label = readonly { readonly text: string; readonly subscript?: true }[];

export const STROKES = ['solid', 'dashed', 'dotted', 'bold'] as const;

/** Named, not coded, so that each theme and each export has its own shade. */
export const COLOURS = ['black', 'grey', 'red', 'orange', 'yellow', 'green', 'teal', 'blue', 'purple', 'pink'] as const;
export type Colour = (typeof COLOURS)[number];

export interface Style {
  readonly stroke?: (typeof STROKES)[number];
  readonly colour?: Colour;
  readonly fill?: Colour;
}

/**
 * - `segment`, `ray`, `line`: two points.
 * - `circle`: the centre and a point on it, or the centre alone with `radius`.
 * - `circumcircle`: three points.
 * - `polygon`: its vertices.
 * - `hull`: any points; the polygon is their convex hull.
 * - `angle`: three points; an arc at the second.
 * - `arc`, `sector`, `circularSegment`: the points of the measure that `way` names.
 */
export const SHAPES = [
  'segment',
  'ray',
  'line',
  'circle',
  'circumcircle',
  'polygon',
  'hull',
  'angle',
  'arc',
  'sector',
  'circularSegment'
] as const;

export interface Drawn {
  readonly shape: (typeof SHAPES)[number];
  readonly points: readonly string[];
  readonly radius?: Expression;
  /** Which way round its circle an arc goes. */
  readonly way?: Measure;
  readonly style?: Style;
  readonly label?: Label;
  /** Shows the length, radius, area or angle beside the shape. */
  readonly measured?: true;
}

export const drawn = (shape: Drawn['shape'], ...points: string[]): Drawn => ({ shape, points });
