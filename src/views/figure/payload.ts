/** The data of `application/vnd.porism.figure.v1+json`: all that it takes to draw and drag a figure. */
import * as v from 'valibot';
import type { Subject } from '../../figure/scene/subject.js';
import type { StoredFigure } from '../../model/figure.js';
import { LIMITS } from '../../model/limits.js';
import {
  constructionClauseSchema,
  expressionSchema,
  factSchema,
  figureSchema,
  finiteSchema,
  listOf,
  nameSchema,
  sketchSchema,
  type Schema
} from '../../model/schema.js';

export interface FigurePayload extends Subject {
  /** With the auxiliary points. */
  readonly figure: StoredFigure;
  /** Where the reader left the points. Reset goes back to `figure`. */
  readonly dragged?: StoredFigure;
  readonly caption?: string;
  /** In pixels. Without it the width suits the number of points. */
  readonly width?: number;
}

/** Positions of one locus, or values of one plotted quantity. */
export const MOST_SAMPLES = 5_000;

export const captionSchema = v.pipe(v.string(), v.maxLength(2_000));
export const claimSchema = v.optional(listOf(factSchema, LIMITS.clauses));

const paths = v.pipe(
  listOf(listOf(v.tuple([finiteSchema, finiteSchema]), MOST_SAMPLES), MOST_SAMPLES),
  v.check(all => all.flat().length <= MOST_SAMPLES, `a locus has more than ${MOST_SAMPLES} positions`)
);

export const figurePayloadSchema: Schema<FigurePayload> = v.object({
  sketch: sketchSchema,
  figure: figureSchema,
  dragged: v.optional(figureSchema),
  claim: claimSchema,
  auxiliary: v.optional(listOf(constructionClauseSchema, LIMITS.points)),
  spoken: v.optional(listOf(nameSchema, 2 * LIMITS.points)),
  joins: v.optional(listOf(v.tuple([nameSchema, nameSchema]), LIMITS.clauses)),
  asked: v.optional(expressionSchema),
  locus: v.optional(v.object({ point: nameSchema, mover: v.optional(nameSchema), paths })),
  caption: v.optional(captionSchema),
  width: v.optional(finiteSchema)
});
