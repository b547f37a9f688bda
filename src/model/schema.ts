/** The shape of the model's data, for whatever arrives from a file or a notebook. */
import * as v from 'valibot';
import { CONSTRUCTIONS, type ConstructionName } from './constructions/index.js';
import { COLOURS, SHAPES, STROKES, type Drawn } from './drawing.js';
import { BINARY, MEASURES, UNARY, type Expression, type Measure } from './expression.js';
import type { Fact } from './fact.js';
import type { StoredFigure } from './figure.js';
import { LIMITS } from './limits.js';
import { ARC_MEASURES } from './measures.js';
import { EQUALITIES, isWellFormed, ORDERS } from './predicates.js';
import type { ConstructionClause, Sketch } from './sketch.js';

export type Schema<T> = v.GenericSchema<unknown, T>;

export const listOf = <T>(item: Schema<T>, most: number): Schema<T[]> => v.pipe(v.array(item), v.maxLength(most));

export const nameSchema = v.pipe(v.string(), v.maxLength(LIMITS.nameLength));
export const finiteSchema = v.pipe(v.number(), v.finite());
export const indexSchema = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const rationalSchema = v.pipe(
  v.string(),
  v.maxLength(20 * LIMITS.digits),
  v.regex(/^(0|-?[1-9]\d*(\/[1-9]\d*)?)$/)
);

export const flagSchema = v.optional(v.literal(true));
const names = listOf(nameSchema, LIMITS.points);
const colour = v.optional(v.picklist(COLOURS));
const label = v.optional(listOf(v.object({ text: nameSchema, subscript: flagSchema }), LIMITS.nameLength));
const exponent = v.pipe(
  rationalSchema,
  v.check(text => text.split('/').every(part => Math.abs(Number(part)) <= LIMITS.exponent), 'an exponent is too large')
);
const operand = v.lazy(() => expressionSchema);

export const expressionSchema: Schema<Expression> = v.pipe(
  v.variant('kind', [
    v.object({ kind: v.literal('number'), value: rationalSchema }),
    v.object({ kind: v.literal('pi'), asNumber: flagSchema }),
    v.object({ kind: v.literal('scalar'), name: nameSchema }),
    v.object({ kind: v.literal('measure'), measure: v.picklist(Object.keys(MEASURES) as Measure[]), points: names }),
    v.object({ kind: v.literal('unary'), op: v.picklist(UNARY), of: operand }),
    v.object({ kind: v.literal('binary'), op: v.picklist(BINARY), left: operand, right: operand }),
    v.object({ kind: v.literal('power'), of: operand, exponent })
  ]),
  v.check(
    e =>
      e.kind !== 'measure' || (e.measure === 'area' ? e.points.length >= 3 : e.points.length === MEASURES[e.measure]),
    'a measure has the wrong number of points'
  )
);

const values = v.optional(listOf(expressionSchema, LIMITS.points));

export const factSchema: Schema<Fact> = v.pipe(
  v.object({
    is: v.picklist(Object.keys({ ...EQUALITIES, ...ORDERS }) as Fact['is'][]),
    points: names,
    values,
    not: flagSchema
  }),
  v.check(fact => isWellFormed(fact), 'a fact has the wrong number of points or values')
);

const written = {
  span: v.optional(v.object({ start: indexSchema, end: indexSchema })),
  undrawn: flagSchema
};

export const constructionClauseSchema: Schema<ConstructionClause> = v.pipe(
  v.object({
    construction: v.picklist(Object.keys(CONSTRUCTIONS) as ConstructionName[]),
    outputs: names,
    inputs: names,
    values,
    ...written
  }),
  v.check(
    clause =>
      (['outputs', 'inputs', 'values'] as const).every(
        part => (clause[part] ?? []).length === (CONSTRUCTIONS[clause.construction][part] ?? []).length
      ),
    'a construction has the wrong number of arguments'
  )
);

function hasItsPoints({ shape, points, radius, way }: Drawn): boolean {
  if (shape === 'arc' || shape === 'sector' || shape === 'circularSegment')
    return points.length === (way && MEASURES[way]);
  if (shape === 'polygon') return points.length >= 3;
  if (shape === 'hull') return points.length >= 1;
  return points.length === (shape === 'angle' || shape === 'circumcircle' ? 3 : shape === 'circle' && radius ? 1 : 2);
}

const drawnSchema: Schema<Drawn> = v.pipe(
  v.object({
    shape: v.picklist(SHAPES),
    points: names,
    radius: v.optional(expressionSchema),
    way: v.optional(v.picklist(ARC_MEASURES)),
    style: v.optional(v.object({ stroke: v.optional(v.picklist(STROKES)), colour, fill: colour })),
    label,
    measured: flagSchema
  }),
  v.check(shape => hasItsPoints(shape), 'a shape has the wrong number of points')
);

const at = v.optional(v.tuple([finiteSchema, finiteSchema]));
const slider = v.optional(v.object({ min: finiteSchema, max: finiteSchema, value: finiteSchema, angle: flagSchema }));
const factClause = v.object({ fact: factSchema, weight: v.optional(finiteSchema), ...written });

const sourceSchema = v.object({
  script: listOf(v.string(), LIMITS.pieces),
  adopted: v.optional(v.object({ points: names, scalars: indexSchema, clauses: indexSchema }))
});

export const sketchSchema: Schema<Sketch> = v.object({
  points: listOf(
    v.object({
      name: nameSchema,
      label,
      hidden: flagSchema,
      auxiliary: flagSchema,
      ofClaim: flagSchema,
      noDot: flagSchema,
      colour,
      at
    }),
    LIMITS.points
  ),
  scalars: listOf(v.object({ name: nameSchema, slider }), LIMITS.points),
  clauses: listOf(v.union([constructionClauseSchema, factClause]), LIMITS.clauses),
  drawing: listOf(drawnSchema, LIMITS.clauses),
  animated: v.optional(listOf(v.object({ point: nameSchema, speed: finiteSchema }), LIMITS.points)),
  source: v.optional(sourceSchema)
});

export const figureSchema: Schema<StoredFigure> = v.object({
  points: listOf(v.tuple([nameSchema, finiteSchema, finiteSchema]), 2 * LIMITS.points),
  scalars: listOf(v.tuple([nameSchema, finiteSchema]), LIMITS.points)
});

export type Validated<T> = { readonly value: T } | { readonly problem: string };

/** Names the limit that the data is past, without recursion, before anything recursive reads it. */
function excess(data: unknown): string | undefined {
  let size = 0;
  const pending: [unknown, number][] = [[data, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [item, depth] = next;
    size += typeof item === 'string' ? item.length + 2 : 2;
    if (size > LIMITS.outputSize) return `it is larger than the limit of ${LIMITS.outputSize} characters`;
    if (depth > 3 * LIMITS.nesting) return `it is nested deeper than the limit of ${3 * LIMITS.nesting}`;
    if (typeof item === 'object' && item) for (const part of Object.values(item)) pending.push([part, depth + 1]);
  }
  return undefined;
}

export function validate<T>(schema: Schema<T>, data: unknown): Validated<T> {
  const problem = excess(data);
  if (problem) return { problem };
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return { value: result.output };
  const [issue] = result.issues;
  return { problem: `${v.getDotPath(issue) ?? 'the top level'}: ${issue.message.slice(0, 120)}` };
}
