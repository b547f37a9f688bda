import type { AreaCertificate } from './certificates/area.js';
import type { WuCertificate } from './certificates/wu.js';
import type { DeduceCertificate } from './certificates/deduce.js';
import type { FullAngleCertificate } from './certificates/full-angle.js';

/** What a method hands to the checker. */
export type Certificate = DeduceCertificate | FullAngleCertificate | AreaCertificate | WuCertificate;
