/** The data of `application/vnd.porism.proof.v1+json`. */
import * as v from 'valibot';
import { proofSchema } from '../../checker/check.js';
import type { StoredFigure } from '../../model/figure.js';
import { LIMITS } from '../../model/limits.js';
import { factSchema, figureSchema, listOf, sketchSchema, type Schema } from '../../model/schema.js';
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
  message: v.optional(captionSchema)
};

export const proofPayloadSchema: Schema<ProofPayload> = v.variant('verdict', [
  v.object({
    verdict: v.picklist(['proved', 'partial']),
    proof: proofSchema,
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
export function figuresOf(payload: ProofPayload): FigurePayload[] {
  const { sketch, goals: claim } = problemOf(payload);
  const { verdict, figure, counterexample } = payload;
  const main = { sketch, claim, figure, auxiliary: isTheorem(payload) ? payload.proof.auxiliary : undefined };
  if (verdict === 'refuted' || !counterexample) return [main];
  return [
    { ...main, caption: 'Here the claim holds.' },
    { sketch, claim, figure: counterexample.figure, caption: `Here it fails: ${counterexample.values.join(', ')}.` }
  ];
}
