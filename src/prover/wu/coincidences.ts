/** What is true in one sample of the system, found by sorting rather than by trying every fact. */
import { pairsOf } from '../../collections/lists.js';
import { concyclic, distinct, equalAngles, equalLengths, not, type Fact, type Pair } from '../../model/fact.js';
import { minus, norm, over, plus, point, times, type Point } from '../../plane/point.js';
import { SAME } from '../../plane/tolerances.js';
import type { CertificateDraft } from './draft.js';
import { notParallel, notPerpendicular } from './quantities.js';
import type { Sample } from './sample.js';

/** Past this, the latest points are left out of the search among angles. */
const MOST_SEGMENTS = 190;

/** A segment in isotropic coordinates, x + iy and x − iy, which need not be conjugate in a complex sample. */
interface Segment {
  readonly ends: Pair;
  /** e^(2iθ) for a direction θ. */
  readonly slope: Point;
  readonly square: Point;
}

/** The pairs of items with nearly equal keys: each item is compared with the next few in sorted order. */
function* matches<T>(items: readonly T[], key: (item: T) => Point): Generator<readonly [T, T]> {
  const keyed = items.map(item => ({ item, at: key(item) })).filter(({ at }) => Number.isFinite(norm(at)));
  keyed.sort((p, q) => p.at.x - q.at.x);
  for (const [i, { item, at }] of keyed.entries()) {
    const tolerance = SAME * norm(at);
    for (let j = i + 1; j < Math.min(keyed.length, i + 12) && keyed[j].at.x - at.x < tolerance; j++) {
      if (norm(minus(keyed[j].at, at)) < tolerance) yield [item, keyed[j].item];
    }
  }
}

/** Each method gives the denials of facts that are true in the sample. */
export class Coincidences {
  /** Pairs of points at no distance from each other. */
  readonly #same: Pair[] = [];
  readonly #segments: Segment[] = [];

  constructor(sample: Sample, { placed, system }: CertificateDraft) {
    const points = [...placed].map(name => {
      const [x, y] = system.point(name).map(value => sample.valueOf(value));
      const turned = times(y, point(0, 1));
      return { name, z: plus(x, turned), w: minus(x, turned) };
    });
    for (const [P, Q] of pairsOf(points)) {
      const z = minus(Q.z, P.z);
      const w = minus(Q.w, P.w);
      const ends = [P.name, Q.name] as const;
      if (Math.min(norm(z), norm(w)) < SAME * (norm(P.z) + norm(P.w) + 1)) this.#same.push(ends);
      else this.#segments.push({ ends, slope: over(z, w), square: times(z, w) });
    }
  }

  ofPoints(): Fact[] {
    return this.#same.map(([P, Q]) => distinct(P, Q));
  }

  ofLines(): Fact[] {
    return Array.from(
      matches(this.#segments, ({ slope }) => times(slope, slope)),
      ([a, b]) => (over(a.slope, b.slope).x > 0 ? notParallel : notPerpendicular)(a.ends, b.ends)
    );
  }

  ofLengths(): Fact[] {
    return Array.from(
      matches(this.#segments, ({ square }) => square),
      ([a, b]) => not(equalLengths(a.ends, b.ends))
    );
  }

  ofAngles(): Fact[] {
    const meet = ([a, b]: readonly [Segment, Segment]): boolean => a.ends.some(P => b.ends.includes(P));
    const corners = pairsOf(this.#segments.slice(0, MOST_SEGMENTS)).filter(meet);
    const angles = [...corners, ...corners.map(([a, b]) => [b, a] as const)];
    return Array.from(
      matches(angles, ([a, b]) => over(b.slope, a.slope)),
      ([[a, b], [c, d]]) => {
        const points = [...new Set([a, b, c, d].flatMap(({ ends }) => ends))];
        const isInscribed = points.length === 4 && meet([a, c]) && meet([b, d]) && !meet([a, d]) && !meet([b, c]);
        return not(isInscribed ? concyclic(...points) : equalAngles([...a.ends, ...b.ends], [...c.ends, ...d.ends]));
      }
    );
  }
}
