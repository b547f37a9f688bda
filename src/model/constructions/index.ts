import type { Construction } from '../construction.js';
import * as auxiliary from './auxiliary.js';
import * as centres from './centres.js';
import * as cevians from './cevians.js';
import * as intersections from './intersections.js';
import * as loci from './loci.js';
import * as points from './points.js';
import * as regular from './regular.js';
import * as shapes from './shapes.js';
import * as steps from './steps.js';
import * as tangents from './tangents.js';
import * as transversals from './transversals.js';

/** Stored proofs and figures refer to these names and to the order of their roles, so neither may change. */
export const CONSTRUCTIONS = {
  ...shapes,
  ...loci,
  ...points,
  ...steps,
  ...regular,
  ...centres,
  ...cevians,
  ...intersections,
  ...tangents,
  ...transversals,
  ...auxiliary
} satisfies Record<string, Construction>;

export type ConstructionName = keyof typeof CONSTRUCTIONS;
