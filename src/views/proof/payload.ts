/** The data of `application/vnd.porism.proof.v1+json`. */
import * as v from 'valibot';
import { proofSchema } from '../../checker/schema.js';
import { restrictedTo } from '../../figure/extension.js';
import type { StoredFigure } from '../../model/figure.js';
import { LIMITS } from '../../model/limits.js';
import { expressionSchema, factSchema, figureSchema, listOf, sketchSchema, type Schema } from '../../model/schema.js';
import type { Account } from '../../report/account.js';
import { isTheorem, problemOf, type Result } from '../../report/result.js';
import { captionSchema, type FigurePayload } from '../figure/payload.js';

export type ProofPayload = Result & {
  /** The figure beside the verdict, with the auxiliary points. For a refuted claim it is the counterexample. */
  readonly figure: StoredFigure;
  readonly dragged?: StoredFigure;
};

const shared = {
  figure: figureSchema,
  dragged: v.optional(figureSchema),
  counterexample: v.optional(
    v.object({ figure: figureSchema, values: listOf(captionSchema, LIMITS.points), hint: v.optional(captionSchema) })
  ),
  message: v.optional(captionSchema),
  approximation: v.optional(captionSchema),
  asked: v.optional(expressionSchema),
  notes: v.optional(listOf(captionSchema, LIMITS.clauses))
};

export const proofPayloadSchema: Schema<ProofPayload> = v.variant('verdict', [
  v.object({
    verdict: v.picklist(['proved', 'partial']),
    proof: proofSchema,
    scope: v.optional(v.picklist(['all', 'drawn'])),
    ...shared
  }),
  v.object({
    verdict: v.picklist(['refuted', 'open']),
    sketch: sketchSchema,
    goals: listOf(factSchema, LIMITS.clauses),
    ...shared
  })
]);

/** The figure of the verdict and, where the claim holds in only some configurations, one of the others. */
export function figuresOf(payload: ProofPayload, account: Account): FigurePayload[] {
  const { sketch: stored, goals: claim } = problemOf(payload);
  const sketch = { ...stored, source: account.sketch.source };
  const { verdict, figure, counterexample } = payload;
  const auxiliary = isTheorem(payload) ? payload.proof.auxiliary : undefined;
  const main = {
    sketch,
    claim,
    figure,
    auxiliary,
    spoken: account.spoken,
    joins: account.reasoning?.narrative.joins,
    asked: payload.asked
  };
  if (verdict === 'refuted' || !counterexample) return [main];
  // The claim may fail because a point that it constructs does not exist.
  const present = new Set(counterexample.figure.points.map(([name]) => name));
  const isWhole = sketch.points.every(({ name }) => present.has(name));
  const subject = isWhole ? { sketch, claim } : { sketch: restrictedTo(sketch, name => present.has(name)) };
  return [
    { ...main, caption: 'Here the claim holds.' },
    { ...subject, figure: counterexample.figure, caption: `Here it fails: ${counterexample.values.join(', ')}.` }
  ];
}
