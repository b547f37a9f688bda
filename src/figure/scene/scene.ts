/** A drawing as plain data, in pixels with y down. Every renderer draws exactly this. */
import type { Colour, Label } from '../../model/drawing.js';
import type { Point } from '../../plane/point.js';

/** Why something is drawn. Where two strokes coincide, the later tone is the one that shows. */
export const TONES = [
  'faint',
  'guide',
  'auxiliary',
  'derived',
  'given',
  'main',
  'locus',
  'claim',
  'highlight'
] as const;
export type Tone = (typeof TONES)[number];

export interface Pen {
  readonly tone: Tone;
  readonly colour: Colour;
  /** 0 for no outline. */
  readonly width: number;
  readonly opacity?: number;
  readonly dash?: 'dashed' | 'dotted';
  readonly fill?: { readonly colour: Colour; readonly opacity: number };
}

export type ShapeGeometry =
  | { readonly kind: 'polyline' | 'polygon'; readonly points: readonly Point[] }
  | { readonly kind: 'circle'; readonly centre: Point; readonly radius: number }
  | {
      readonly kind: 'arc' | 'sector';
      readonly centre: Point;
      readonly radius: number;
      /** In radians; a positive sweep is clockwise on the page. */
      readonly from: number;
      readonly sweep: number;
    };

export type Shape = ShapeGeometry & { readonly pen: Pen };

export interface Dot {
  readonly name: string;
  readonly at: Point;
  /** 0 for a point that has no dot. */
  readonly radius: number;
  readonly tone: Tone;
  readonly colour: Colour;
}

export interface Text {
  readonly label: Label;
  /** The middle of the baseline. */
  readonly at: Point;
  readonly size: number;
  readonly tone: Tone;
  readonly colour: Colour;
  /** No place was clear, so it lies across something. */
  readonly crosses?: true;
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** Bottom first. */
  readonly shapes: readonly Shape[];
  readonly dots: readonly Dot[];
  readonly texts: readonly Text[];
}
