import type { RuleStep } from '../../model/certificates/deduce.js';
import * as circles from './circles.js';
import * as coincidence from './coincidence.js';
import * as lines from './lines.js';
import * as restatements from './restatements.js';
import type { Inference, Rule } from './rule.js';
import * as sines from './sines.js';
import * as triangles from './triangles.js';
import * as unsignedAngles from './unsigned-angles.js';

const ALL = { ...lines, ...triangles, ...circles, ...sines, ...coincidence, ...restatements, ...unsignedAngles };

export type RuleName = keyof typeof ALL;

/** Stored proofs refer to these names and to the order of each rule's points, so neither may change. */
export const RULES: ReadonlyMap<string, Rule> = new Map(Object.entries(ALL));

export const inferenceOf = ({ rule, points, values = [] }: RuleStep): Inference | undefined =>
  RULES.get(rule)?.state(points, values);
