/** Whether a problem is to be answered as at school, or as at an olympiad. */
import { gathered } from '../collections/lists.js';
import { parts, rationalValue } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import { isClosed } from '../model/predicates.js';
import { definingFacts, shownNames, type Sketch } from '../model/sketch.js';
import type { ProveOptions } from '../model/statement.js';
import { isSchoolClaim } from './school/prove.js';

/** `either` is a small problem of incidence and equal lengths, for which the shorter proof is shown. */
export type Style = 'school' | 'either' | 'olympiad';

/** A larger figure with no measurement in it is seldom a school problem. */
const MOST_SCHOOL_POINTS = 9;

const DIRECTED: readonly string[] = ['turn', 'ratio', 'dot', 'cross'];

const isDirected = ({ is, values = [] }: Fact): boolean =>
  is === 'angleSum' ||
  values.some(value => parts(value).some(e => e.kind === 'measure' && DIRECTED.includes(e.measure)));

/** "P or Q" is a product that is zero. A school solution would follow one of its cases only. */
export const hasCases = ({ values: [left, right] = [] }: Fact): boolean =>
  left?.kind === 'binary' && left.op === 'multiply' && right !== undefined && rationalValue(right)?.n === 0n;

export const isInSchoolTerms = (facts: readonly Fact[]): boolean => isSchoolClaim(facts) && !facts.some(isDirected);

/** A limit on the theorems, or a theorem to use, means nothing to the other methods. */
export const needsTextbook = ({ method, forbid, allow, by }: ProveOptions): boolean =>
  method === 'school' || forbid !== undefined || allow !== undefined || by !== undefined;

export function styleOf(sketch: Sketch, goals: readonly Fact[], options: ProveOptions): Style {
  const { method = 'auto', style = 'auto' } = options;
  if (needsTextbook(options)) return 'school';
  if (method !== 'auto' || style === 'olympiad' || !isSchoolClaim(goals)) return 'olympiad';
  if (style === 'school') return style;
  if (goals.some(hasCases)) return 'olympiad';
  // JGEX and AlphaGeometry speak in directed angles throughout. Only GeoScript leaves its source in a sketch.
  const facts = [...gathered(sketch.clauses, definingFacts).filter(isClosed), ...goals];
  if (!sketch.source || facts.some(isDirected)) return 'olympiad';
  if (facts.some(({ is }) => is === 'equation')) return 'school';
  return shownNames(sketch.points).length <= MOST_SCHOOL_POINTS ? 'either' : 'olympiad';
}
