import type { AreaCertificate } from './certificates/area.js';
import type { WuCertificate } from './certificates/wu.js';
import type { DeduceCertificate } from './certificates/deduce.js';
import type { FullAngleCertificate } from './certificates/full-angle.js';
import type { CitedLemma, SchoolCertificate } from './certificates/school.js';

// An interface may refer to the union that it is part of, which a type alias may not.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface SchoolSolutionCertificate extends SchoolCertificate<Certificate> {}

export type ProvedLemma = CitedLemma<Certificate>;

/** What a method hands to the checker. */
export type Certificate =
  DeduceCertificate | FullAngleCertificate | AreaCertificate | WuCertificate | SchoolSolutionCertificate;
