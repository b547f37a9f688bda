import type { AreaCertificate } from './certificates/area.js';

/** What a method hands to the checker. */
export type Certificate = AreaCertificate;
