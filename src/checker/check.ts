/* eslint-disable porism/downward-imports, porism/independent-of */
/** For the importers that have not yet moved to `src/review` and `schema.ts`. */
export { certify, check, reviewOf, withSecondProof, type Accepted, type Review } from '../review/review.js';
export { proofSchema, readProof } from './schema.js';
