import * as v from 'valibot';
import type { Link } from '../../model/certificates/area.js';
import { LIMITS } from '../../model/limits.js';
import {
  expressionSchema,
  factSchema,
  flagSchema,
  indexSchema,
  listOf,
  nameSchema,
  type Schema
} from '../../model/schema.js';

const equation = v.object({ fact: factSchema, index: indexSchema });

const position = v.object({
  point: nameSchema,
  facts: listOf(factSchema, 2),
  from: nameSchema,
  towards: v.optional(nameSchema),
  again: flagSchema
});

const reason = v.variant('by', [
  v.object({ by: v.literal('position'), position }),
  v.object({ by: v.literal('co-side'), line: v.tuple([nameSchema, nameSchema]) }),
  v.object({ by: v.literal('frame'), frame: listOf(nameSchema, 3) }),
  v.object({ by: v.literal('fact'), fact: factSchema }),
  v.object({
    by: v.literal('circumcircle'),
    centre: nameSchema,
    triangle: v.tuple([nameSchema, nameSchema, nameSchema])
  }),
  v.object({ by: v.literal('sign'), unit: expressionSchema, isOpposite: v.boolean() }),
  v.object({ by: v.literal('value') }),
  v.object({ by: v.literal('relation'), equation, factor: v.optional(indexSchema) }),
  v.object({ by: v.literal('square') })
]);

const rewrite = v.object({ quantity: expressionSchema, reason, then: v.optional(v.lazy(() => chain)) });
const link = v.object({ rewrites: listOf(rewrite, LIMITS.clauses), keep: v.optional(indexSchema) });
const chain: Schema<Link[]> = listOf(link, LIMITS.clauses);

const subject = v.union([
  v.object({ fact: factSchema }),
  v.object({ quantity: expressionSchema }),
  v.object({ given: equation })
]);

export const areaSchema = v.object({
  method: v.literal('area'),
  steps: listOf(v.object({ subject, chains: listOf(chain, LIMITS.points) }), LIMITS.clauses)
});
