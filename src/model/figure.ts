import type { Point } from '../plane/point.js';

/** Coordinates for a sketch, y up. */
export interface Figure {
  readonly points: ReadonlyMap<string, Point>;
  readonly scalars: ReadonlyMap<string, number>;
}

/** A figure as JSON. */
export interface StoredFigure {
  readonly points: readonly (readonly [string, number, number])[];
  readonly scalars: readonly (readonly [string, number])[];
}

export const storeFigure = ({ points, scalars }: Figure): StoredFigure => ({
  points: [...points].map(([name, { x, y }]) => [name, x, y]),
  scalars: [...scalars]
});

export const restoreFigure = ({ points, scalars }: StoredFigure): Figure => ({
  points: new Map(points.map(([name, x, y]) => [name, { x, y }])),
  scalars: new Map(scalars)
});

const NOWHERE: Point = { x: NaN, y: NaN };

/** A point that the figure lacks is at NaN, where no fact holds. */
export const pointAt = (figure: Figure, name: string): Point => figure.points.get(name) ?? NOWHERE;
