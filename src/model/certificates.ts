import type { AreaCertificate } from './certificates/area.js';
import type { WuCertificate } from './certificates/wu.js';
import type { DeduceCertificate } from './certificates/deduce.js';

/** What a method hands to the checker. */
export type Certificate = DeduceCertificate | AreaCertificate | WuCertificate;
