import * as v from 'valibot';
import type { WuCertificate } from '../../model/certificates/wu.js';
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

const [expression, name] = [expressionSchema, nameSchema];
const sine = v.optional(indexSchema);
const pair = v.optional(v.tuple([name, name]));
const source = v.union([
  v.object({ fact: factSchema, part: indexSchema, sine }),
  v.object({ lemma: indexSchema, sine })
]);
const initials = listOf(v.object({ value: expression, at: v.optional(name), splits: flagSchema }), 4);
const conditions = v.optional(listOf(factSchema, LIMITS.points));

const step = v.variant('kind', [
  v.object({ kind: v.literal('frame'), origin: name, axis: v.optional(name), conditions }),
  v.object({ kind: v.literal('division'), angle: expression, parts: indexSchema, conditions }),
  v.object({
    kind: v.literal('point'),
    point: name,
    on: v.pipe(listOf(v.object({ source, pencil: pair }), 2), v.minLength(1)),
    through: v.optional(name),
    along: pair,
    besides: v.optional(listOf(name, 16)),
    touching: flagSchema,
    initials,
    conditions
  }),
  v.object({ kind: v.literal('scalar'), scalar: name, source, initials, conditions }),
  v.object({
    kind: v.literal('lemma'),
    zero: expression,
    power: v.optional(v.pipe(indexSchema, v.minValue(1), v.maxValue(LIMITS.exponent))),
    nonzero: expression,
    terms: listOf(v.object({ times: expression, source }), LIMITS.points),
    conditions
  }),
  v.object({ kind: v.literal('root'), positive: expression, conditions }),
  v.object({ kind: v.literal('split'), nonzero: expression, conditions }),
  v.object({ kind: v.literal('goal'), goal: indexSchema, conditions })
]);

export const wuSchema = v.object({
  method: v.literal('wu'),
  by: v.picklist(['expansion', 'evaluation']),
  steps: listOf(step, LIMITS.clauses)
}) satisfies Schema<WuCertificate>;
