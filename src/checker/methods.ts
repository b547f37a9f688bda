import * as v from 'valibot';
import type { Certificate } from '../model/certificates.js';
import type { Fact } from '../model/fact.js';
import type { Schema } from '../model/schema.js';
import { replayArea } from './area/replay.js';
import { areaSchema } from './area/schema.js';
import { deduceSchema, replayDeduction } from './deduce/replay.js';
import { fullAngleSchema, replayFullAngle } from './full-angle/replay.js';
import type { Assumptions } from './assumptions.js';
import type { LemmaTable } from '../model/lemma.js';
import { replaySchool } from './school/replay.js';
import { schoolSchema } from './school/schema.js';
import { replayWu } from './wu/replay.js';
import { wuSchema } from './wu/schema.js';

export const certificateSchema: Schema<Certificate> = v.variant('method', [
  deduceSchema,
  fullAngleSchema,
  areaSchema,
  wuSchema,
  schoolSchema(v.lazy(() => certificateSchema))
]);

/** Returns only if the certificate derives every goal from what it takes out of the assumptions. */
export function replayCertificate(
  certificate: Certificate,
  goals: readonly Fact[],
  assumptions: Assumptions,
  lemmas: LemmaTable
): void {
  switch (certificate.method) {
    case 'deduce':
      return replayDeduction(certificate, goals, assumptions);
    case 'wu':
      return replayWu(certificate, goals, assumptions);
    case 'full-angle':
      return replayFullAngle(certificate, goals, assumptions);
    case 'school':
      return replaySchool(certificate.steps, goals, lemmas, assumptions);
    case 'area':
      return void replayArea(certificate, goals, assumptions);
  }
}
