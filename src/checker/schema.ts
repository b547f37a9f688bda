/** The shape of a proof file. */
import * as v from 'valibot';
import { LIMITS } from '../model/limits.js';
import type { Proof } from '../model/proof.js';
import {
  constructionClauseSchema,
  factSchema,
  figureSchema,
  listOf,
  sketchSchema,
  validate,
  type Schema,
  type Validated
} from '../model/schema.js';
import { certificateSchema } from './methods.js';

const argumentEntries = {
  auxiliary: listOf(constructionClauseSchema, LIMITS.points),
  certificate: certificateSchema,
  witness: figureSchema,
  conditions: listOf(factSchema, 4 * LIMITS.clauses)
};

export const proofSchema: Schema<Proof> = v.object({
  format: v.literal('porism-proof', 'this is not a Porism proof'),
  version: v.literal(1, 'this proof was written by a newer Porism'),
  sketch: sketchSchema,
  goals: listOf(factSchema, LIMITS.clauses),
  ...argumentEntries,
  second: v.optional(v.object(argumentEntries))
});

/** Parsed JSON as a proof, or what is wrong with its shape. */
export const readProof = (data: unknown): Validated<Proof> => validate(proofSchema, data);
