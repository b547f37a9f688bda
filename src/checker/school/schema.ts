import * as v from 'valibot';
import type { Certificate, ProvedLemma } from '../../model/certificates.js';
import type { SchoolStep } from '../../model/certificates/school.js';
import { LIMITS } from '../../model/limits.js';
import {
  constructionClauseSchema,
  expressionSchema,
  factSchema,
  flagSchema,
  indexSchema,
  listOf,
  nameSchema,
  sketchSchema,
  type Schema
} from '../../model/schema.js';

const indices = listOf(indexSchema, LIMITS.points);

const stepSchema: Schema<SchoolStep> = v.union([
  v.object({ given: factSchema, quiet: flagSchema }),
  v.object({
    theorem: nameSchema,
    points: listOf(nameSchema, LIMITS.points),
    values: v.optional(listOf(expressionSchema, LIMITS.points)),
    from: indices,
    conclusion: v.optional(indexSchema),
    quiet: flagSchema
  }),
  v.object({
    follows: v.tuple([expressionSchema, expressionSchema]),
    substituting: indices,
    from: v.optional(indexSchema),
    times: v.optional(expressionSchema),
    squared: flagSchema,
    quiet: flagSchema
  }),
  v.object({ size: expressionSchema, from: indexSchema, quiet: flagSchema })
]);

/** A lemma may have a proof by any method, this one included. */
export function schoolSchema(certificate: Schema<Certificate>) {
  const lemma: Schema<ProvedLemma> = v.object({
    name: nameSchema,
    sketch: sketchSchema,
    goals: listOf(factSchema, LIMITS.clauses),
    auxiliary: listOf(constructionClauseSchema, LIMITS.points),
    certificate
  });
  return v.object({
    method: v.literal('school'),
    steps: listOf(stepSchema, LIMITS.clauses),
    lemmas: v.optional(listOf(lemma, LIMITS.points))
  });
}
