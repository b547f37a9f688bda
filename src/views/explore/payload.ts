/** The data of `application/vnd.porism.discoveries.v1+json` and `application/vnd.porism.exercise.v1+json`. */
import * as v from 'valibot';
import type { StoredFigure } from '../../model/figure.js';
import { LIMITS } from '../../model/limits.js';
import {
  expressionSchema,
  factSchema,
  figureSchema,
  indexSchema,
  listOf,
  sketchSchema,
  type Schema
} from '../../model/schema.js';
import type { Sketch } from '../../model/sketch.js';
import { ANSWERS, type Feedback } from '../../teach/feedback.js';
import type { Discovery } from '../../explore/discover.js';
import { captionSchema } from '../figure/payload.js';

interface Illustrated {
  readonly sketch: Sketch;
  readonly figure: StoredFigure;
  readonly dragged?: StoredFigure;
}

export interface DiscoveriesPayload extends Illustrated {
  /** The most surprising first. */
  readonly discoveries: readonly Discovery[];
  /** How many less surprising ones are left out. */
  readonly omitted: number;
}

export interface ExercisePayload extends Illustrated, Feedback {}

const MOST_ROWS = 500;
const illustrated = { sketch: sketchSchema, figure: figureSchema, dragged: v.optional(figureSchema) };
const facts = listOf(factSchema, LIMITS.points);

export const discoveriesPayloadSchema: Schema<DiscoveriesPayload> = v.object({
  ...illustrated,
  discoveries: listOf(
    v.object({
      group: captionSchema,
      text: captionSchema,
      facts,
      proved: v.boolean(),
      code: v.optional(captionSchema)
    }),
    MOST_ROWS
  ),
  omitted: indexSchema
});

export const exercisePayloadSchema: Schema<ExercisePayload> = v.object({
  ...illustrated,
  answer: v.picklist(ANSWERS),
  goal: facts,
  asked: v.optional(expressionSchema),
  points: v.optional(listOf(captionSchema, LIMITS.points)),
  claim: facts,
  explanation: captionSchema,
  code: v.optional(captionSchema),
  established: listOf(facts, MOST_ROWS)
});
