/** The data of `application/vnd.porism.variants.v1+json` and `application/vnd.porism.plot.v1+json`. */
import { LIMITS } from '../../model/limits.js';
import * as v from 'valibot';
import type { Fact } from '../../model/fact.js';
import type { StoredFigure } from '../../model/figure.js';
import { figureSchema, finiteSchema, flagSchema, listOf, sketchSchema, type Schema } from '../../model/schema.js';
import type { Sketch } from '../../model/sketch.js';
import { captionSchema, claimSchema, MOST_SAMPLES } from '../figure/payload.js';

export interface Variant {
  /** Such as "t = 0.25". */
  readonly caption: string;
  /** Absent where the construction has no figure. */
  readonly figure?: StoredFigure;
  /** Whether the claim holds in this figure. */
  readonly holds?: boolean;
}

export interface VariantsPayload {
  readonly sketch: Sketch;
  readonly claim?: readonly Fact[];
  readonly variants: readonly Variant[];
  readonly caption?: string;
}

export interface Series<Value> {
  readonly label: string;
  /** The values are in degrees. */
  readonly degrees?: true;
  readonly values: readonly Value[];
}

export interface PlotPayload {
  readonly parameter: Series<number>;
  /** A value for each of the parameter's, or null where there is none. */
  readonly quantities: readonly Series<number | null>[];
  readonly caption?: string;
}

export const MOST_QUANTITIES = 8;

export const variantsPayloadSchema: Schema<VariantsPayload> = v.object({
  sketch: sketchSchema,
  claim: claimSchema,
  variants: listOf(
    v.object({ caption: captionSchema, figure: v.optional(figureSchema), holds: v.optional(v.boolean()) }),
    LIMITS.variants
  ),
  caption: v.optional(captionSchema)
});

const seriesOf = <Value>(value: Schema<Value>): Schema<Series<Value>> =>
  v.object({ label: captionSchema, degrees: flagSchema, values: listOf(value, MOST_SAMPLES) });

export const plotPayloadSchema: Schema<PlotPayload> = v.pipe(
  v.object({
    parameter: seriesOf(finiteSchema),
    quantities: listOf(seriesOf(v.nullable(finiteSchema)), MOST_QUANTITIES),
    caption: v.optional(captionSchema)
  }),
  v.check(
    ({ parameter, quantities }) => quantities.every(({ values }) => values.length === parameter.values.length),
    'a quantity does not have one value for each value of the parameter'
  )
);
