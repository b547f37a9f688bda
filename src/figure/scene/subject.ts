import type { Fact } from '../../model/fact.js';
import type { ConstructionClause, Sketch } from '../../model/sketch.js';

export interface Locus {
  readonly point: string;
  /** The point on a curve, or the parameter, that drives it. With this the path follows a drag. */
  readonly mover?: string;
  /** Unbroken runs of positions, y up. */
  readonly paths: readonly (readonly (readonly [number, number])[])[];
}

/** What a drawing is of. */
export interface Subject {
  readonly sketch: Sketch;
  /** Stands out. */
  readonly claim?: readonly Fact[];
  /** The constructions that a proof adds to the sketch. They are dashed. */
  readonly auxiliary?: readonly ConstructionClause[];
  readonly locus?: Locus;
}

/** Some objects of a figure: the lines, circles, angles and points that the facts speak of, and further points. */
export interface Focus {
  readonly facts?: readonly Fact[];
  readonly points?: readonly string[];
}
