/** The data of `application/vnd.porism.conditions.v1+json`. */
import * as v from 'valibot';
import type { StoredFigure } from '../../model/figure.js';
import { LIMITS } from '../../model/limits.js';
import { factSchema, figureSchema, indexSchema, listOf, sketchSchema, type Schema } from '../../model/schema.js';
import type { Sketch } from '../../model/sketch.js';
import type { ConditionsTable } from '../../conditions/row.js';

export interface ConditionsPayload {
  /** With a proof's auxiliary points. */
  readonly sketch: Sketch;
  readonly figure: StoredFigure;
  readonly dragged?: StoredFigure;
  readonly table: ConditionsTable;
}

const origin = v.union([
  v.object({ clause: indexSchema }),
  v.object({ step: indexSchema }),
  v.object({ goal: v.literal(true) })
]);

const rows = listOf(
  v.object({ fact: factSchema, origins: listOf(origin, LIMITS.clauses), replaces: listOf(factSchema, LIMITS.clauses) }),
  LIMITS.clauses
);

export const conditionsPayloadSchema: Schema<ConditionsPayload> = v.object({
  sketch: sketchSchema,
  figure: figureSchema,
  dragged: v.optional(figureSchema),
  table: v.object({
    constructions: listOf(indexSchema, LIMITS.clauses),
    initial: rows,
    simplified: rows,
    deduced: rows,
    final: rows
  })
});
