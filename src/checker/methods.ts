import * as v from 'valibot';
import type { Certificate } from '../model/certificates.js';
import type { Fact } from '../model/fact.js';
import type { Schema } from '../model/schema.js';
import { InvalidStep, type Ledger } from './ledger.js';

export const certificateSchema: Schema<Certificate> = v.union([]);

/** Returns only if the certificate derives every goal from what it takes out of the ledger. */
export function replay(certificate: Certificate, goals: readonly Fact[], ledger: Ledger): void {
  throw new InvalidStep(`no replay of ${certificate.method} for ${goals.length} goals at ${ledger.step}`);
}
