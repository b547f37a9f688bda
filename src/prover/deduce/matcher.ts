import type { Findings, IndexedFigure } from './indexed-figure.js';
import type { Configuration } from './patterns.js';

/** Proposes a point for each role of the configuration. The figure must show the configuration at those points. */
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

/** Up to this many points of one circle, or triangles of one shape, all pairs are compared. Past it, only some are. */
export const MOST_COMPARED = 14;

/** The first and the last few of a long list. */
export const thinned = <T>(items: readonly T[]): readonly T[] =>
  items.length <= MOST_COMPARED ? items : [...items.slice(0, MOST_COMPARED / 2), ...items.slice(-MOST_COMPARED / 2)];

/** Visits the findings whose last point is `p`, with their places in the list. */
export function eachNew<T>(findings: Findings<T>, p: number, visit: (finding: T, index: number) => void): void {
  for (let i = findings.before(p), end = findings.before(p + 1); i < end; i++) visit(findings.all[i], i);
}

/** Visits each pair of a finding and a point in which `p` is the last of all the points. */
export function eachWithPoint<T>(findings: Findings<T>, p: number, visit: (finding: T, point: number) => void): void {
  for (let i = 0, end = findings.before(p); i < end; i++) visit(findings.all[i], p);
  eachNew(findings, p, finding => {
    for (let point = 0; point <= p; point++) visit(finding, point);
  });
}
