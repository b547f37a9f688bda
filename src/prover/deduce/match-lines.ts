/** Configurations of collinear points, parallels and perpendiculars. */
import { nearFraction } from '../../algebra/approximate.js';
import { cell } from './buckets.js';
import { isNear, RIGHT_ANGLE, type IndexedFigure, type Three } from './indexed-figure.js';
import { eachNew, eachWithPoint, thinned, type Matcher, type Propose } from './matcher.js';
import * as patterns from './patterns.js';
import { ADVANCED, CONVERSE, EVIDENT, OLYMPIAD, TEXTBOOK } from './patterns.js';

const isHalved = (g: IndexedFigure, [a, x, b]: Three): boolean => isNear(g.length(a, x), g.length(x, b));

const bothWays = ([a, x, b]: Three): Three[] => [
  [a, x, b],
  [b, x, a]
];

/** The other two points of the triple. */
const without = (triple: Three, p: number): number[] => triple.filter(point => point !== p);

export const lines: Matcher = {
  tier: EVIDENT,
  match: (g, p, propose) => eachNew(g.triples, p, triple => propose(patterns.LINE, triple))
};

export const segmentSums: Matcher = {
  tier: ADVANCED,
  match: (g, p, propose) => eachNew(g.triples, p, triple => propose(patterns.SEGMENT_SUM, triple))
};

function twoMidpoints(g: IndexedFigure, first: Three, second: Three, propose: Propose): void {
  if (first[1] === second[1] && g.isTriangle(first[0], first[2], second[0])) {
    propose(patterns.DIAGONALS, [first[0], second[0], first[2], second[2], first[1]]);
  }
  for (const [a, m, b] of bothWays(first)) {
    for (const [shared, n, c] of bothWays(second)) {
      if (shared === a && !g.same(b, c)) propose(patterns.MIDLINE, [a, b, c, m, n]);
    }
  }
}

export const midpoints: Matcher = {
  tier: EVIDENT,
  shortcut: true,
  match: (g, p, propose) =>
    eachNew(g.triples, p, (triple, index) => {
      if (!isHalved(g, triple)) return;
      propose(patterns.MIDPOINT, [triple[1], triple[0], triple[2]]);
      for (const other of g.triples.all.slice(0, index)) {
        if (isHalved(g, other)) twoMidpoints(g, triple, other, propose);
      }
    })
};

function dividedAlike(g: IndexedFigure, first: Three, second: Three, propose: Propose): void {
  const halved = isHalved(g, first);
  if (!halved) propose(patterns.DIVIDED_ALIKE, [...first, ...second]);
  const [a, x, b] = first;
  for (const [c, y, d] of halved ? bothWays(second) : [second]) {
    if (g.isParallel(a, c, b, d) && g.isParallel(a, c, x, y) && g.isTriangle(a, b, c)) {
      propose(patterns.THREE_PARALLELS, [a, x, b, c, y, d]);
    }
  }
}

export const divisions: Matcher = {
  tier: TEXTBOOK,
  match: (g, p, propose) =>
    eachNew(g.triples, p, (triple, index) => {
      const key = cell(g.length(triple[0], triple[1]) / g.length(triple[0], triple[2]));
      const alike = g.divisions.get(key);
      for (const other of isHalved(g, triple) ? alike : thinned(alike)) {
        dividedAlike(g, triple, g.triples.all[other], propose);
      }
      g.divisions.add(key, index, p);
    })
};

/** The largest denominator of a ratio in which a cevian is taken to divide a side. */
const SIMPLE_RATIO = 6;

export const cevianLengths: Matcher = {
  tier: OLYMPIAD,
  match: (g, p, propose) =>
    eachWithPoint(g.triples, p, ([a, x, b], apex) => {
      const ratio = nearFraction(g.length(a, x) / g.length(a, b), SIMPLE_RATIO);
      if (!ratio || apex === a || apex === x || apex === b) return;
      if (ratio[1] === 2) propose(patterns.MEDIAN, [apex, x, a, b]);
      else propose(patterns.cevianLength(...ratio), [apex, a, x, b]);
    })
};

/** Visits the parallelograms whose last corner is `p`. */
function eachParallelogram(g: IndexedFigure, p: number, visit: (corners: number[]) => void): void {
  for (let a = 0; a < p; a++) {
    if (g.same(a, p)) continue;
    for (const side of g.segmentsAlong(g.direction(a, p))) {
      const [b, c] = g.dot(p, a, ...side) < 0 ? side : [side[1], side[0]];
      if (side[1] < p && a < c && isNear(g.length(a, p), g.length(b, c)) && g.isTriangle(p, a, b)) visit([p, a, b, c]);
    }
  }
}

export const parallelograms: Matcher = {
  tier: CONVERSE,
  shortcut: true,
  match: (g, p, propose) => eachParallelogram(g, p, corners => propose(patterns.PARALLELOGRAM, corners))
};

export const parallelogramDistances: Matcher = {
  tier: OLYMPIAD,
  match(g, p, propose) {
    eachParallelogram(g, p, corners => g.parallelograms.all.push(corners));
    g.parallelograms.close(p);
    eachWithPoint(g.parallelograms, p, (corners, point) => propose(patterns.PARALLELOGRAM_LAW, [point, ...corners]));
  }
};

/** Visits the pairs of perpendicular segments ap and cd in which `p` is the last point. */
function eachPerpendicular(g: IndexedFigure, p: number, visit: (a: number, c: number, d: number) => void): void {
  for (let a = 0; a < p; a++) {
    if (g.same(a, p)) continue;
    for (const [c, d] of g.segmentsAlong((g.direction(a, p) + RIGHT_ANGLE) | 0)) {
      if (d < p || (d === p && c < a)) visit(a, c, d);
    }
  }
}

export const perpendiculars: Matcher = {
  tier: ADVANCED,
  match: (g, p, propose) => eachPerpendicular(g, p, (a, c, d) => propose(patterns.PERPENDICULAR, [a, p, c, d]))
};

export const orthocentres: Matcher = {
  tier: ADVANCED,
  shortcut: true,
  match: (g, p, propose) =>
    eachPerpendicular(g, p, (a, c, d) => {
      if (a < c && g.isPerpendicular(c, p, a, d)) propose(patterns.ORTHOCENTRE, [p, a, c, d]);
    })
};

/** The points before `p` where the lines ab and cd meet. */
const meetings = (g: IndexedFigure, a: number, b: number, c: number, d: number, p: number): number[] =>
  g.othersOn(a, b).filter(x => x < p && g.othersOn(c, d).includes(x));

/** Four lines that meet in six points, of which `p` is the last. Each is a transversal of the other three. */
function completeQuadrilateral(g: IndexedFigure, [p, a, b, c, d]: readonly number[], propose: Propose): void {
  for (const e of meetings(g, a, c, b, d, p)) {
    propose(patterns.TRANSVERSAL, [p, a, c, e, d, b]);
    propose(patterns.TRANSVERSAL, [p, b, d, e, c, a]);
    propose(patterns.TRANSVERSAL, [a, b, e, d, c, p]);
    propose(patterns.TRANSVERSAL, [c, d, e, b, a, p]);
  }
}

export const transversals: Matcher = {
  tier: OLYMPIAD,
  match(g, p, propose) {
    const through = g.triples.all.slice(g.triples.before(p), g.triples.before(p + 1)).map(triple => without(triple, p));
    through.forEach(([a, b], i) => {
      for (const [c, d] of through.slice(0, i)) {
        if (!g.isTriangle(p, a, c)) continue;
        completeQuadrilateral(g, [p, a, b, c, d], propose);
        completeQuadrilateral(g, [p, a, b, d, c], propose);
      }
    });
  }
};

/** Ceva's theorem only shortens two uses of Menelaus's, so it is enough to look for cevians that meet at `p`. */
export const cevians: Matcher = {
  tier: OLYMPIAD,
  shortcut: true,
  match(g, p, propose) {
    const through = g.triples.all.filter(triple => triple.includes(p)).map(triple => without(triple, p));
    const arms = thinned(through).flatMap(([a, b]) => [[a, b] as const, [b, a] as const]);
    for (const [a, d] of arms) {
      for (const [b, e] of arms) {
        for (const [c, f] of a < b ? arms : []) {
          const onTheSides = b < c && g.isParallel(d, b, d, c) && g.isParallel(e, c, e, a) && g.isParallel(f, a, f, b);
          if (onTheSides && g.isTriangle(a, b, c)) propose(patterns.CEVIANS, [a, b, c, d, e, f, p]);
        }
      }
    }
  }
};

export const doubles: Matcher = {
  tier: EVIDENT,
  match: (g, p, propose) =>
    eachWithPoint(g.doubles, p, ([x, y], point) => {
      if (!g.same(point, x)) propose(patterns.SAME_POINT, [point, x, y]);
    })
};
