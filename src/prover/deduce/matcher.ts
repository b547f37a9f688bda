import type { Findings, IndexedFigure } from './indexed-figure.js';
import type { Configuration } from './patterns.js';

/** Proposes that these points play the configuration's roles. They must do so in the figure. */
export type Propose = (configuration: Configuration, cast: readonly number[]) => void;

/** Finds configurations in the figure by their coordinates alone. */
export interface Matcher {
  /** The lowest tier of the rules that it serves. */
  readonly tier: number;
  /** Its rules shorten proofs, but prove nothing that the others cannot. */
  readonly shortcut?: true;
  /** Proposes the configurations whose last point is `p`. It is called for each point in turn. */
  match(geometry: IndexedFigure, p: number, propose: Propose): void;
}

/**
 * So many points on one circle, or triangles of one shape, are compared each with each. More are compared with these.
 */
export const CROWD = 14;

/** The first and the last few of a long list. */
export const thinned = <T>(items: readonly T[]): readonly T[] =>
  items.length <= CROWD ? items : [...items.slice(0, CROWD / 2), ...items.slice(-CROWD / 2)];

/** Visits the findings whose last point is `p`, with their places in the list. */
export function eachNew<T>(findings: Findings<T>, p: number, visit: (finding: T, index: number) => void): void {
  for (let i = findings.before(p), end = findings.before(p + 1); i < end; i++) visit(findings.all[i], i);
}

/** Visits each finding with each point, where `p` is the last point of the two together. */
export function eachWithPoint<T>(findings: Findings<T>, p: number, visit: (finding: T, point: number) => void): void {
  for (let i = 0, end = findings.before(p); i < end; i++) visit(findings.all[i], p);
  eachNew(findings, p, finding => {
    for (let point = 0; point <= p; point++) visit(finding, point);
  });
}
