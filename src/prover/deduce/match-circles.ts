/** Points on circles, and secants. */
import { cell } from './buckets.js';
import { isNear, isStraight, type IndexedFigure } from './indexed-figure.js';
import { MOST_COMPARED, eachNew, eachWithPoint, thinned, type Matcher, type Propose } from './matcher.js';
import { firstOf, packed, secondOf } from './packed.js';
import * as patterns from './patterns.js';
import { CONVERSE, EVIDENT, OLYMPIAD, TEXTBOOK } from './patterns.js';

/** Visits the sets of four concyclic points whose last is `p`. */
function eachCyclic(g: IndexedFigure, p: number, visit: (a: number, b: number, c: number) => void): void {
  const angles = new Int32Array(p);
  for (let a = 0; a < p; a++) {
    if (g.same(a, p)) continue;
    for (let b = 0; b < a; b++) angles[b] = g.angle(a, b, p);
    for (let b = 1; b < a; b++) {
      for (let c = 0, found = 0; c < b && found < MOST_COMPARED / 2; c++) {
        if (!isStraight(angles[b] - angles[c]) || g.same(b, c)) continue;
        if (!g.isTriangle(a, b, p) || !g.isTriangle(a, c, p)) continue;
        visit(c, b, a);
        found++;
      }
    }
  }
}

export const cyclic: Matcher = {
  tier: CONVERSE,
  match: (g, p, propose) => eachCyclic(g, p, (a, b, c) => propose(patterns.CYCLIC, [a, b, c, p]))
};

export const parallelChords: Matcher = {
  tier: TEXTBOOK,
  shortcut: true,
  match: (g, p, propose) =>
    eachCyclic(g, p, (a, b, c) => {
      if (g.isParallel(a, b, c, p)) propose(patterns.PARALLEL_CHORDS, [a, b, c, p]);
      if (g.isParallel(a, c, b, p)) propose(patterns.PARALLEL_CHORDS, [a, c, b, p]);
      if (g.isParallel(b, c, a, p)) propose(patterns.PARALLEL_CHORDS, [b, c, a, p]);
    })
};

export const arcMidpoints: Matcher = {
  tier: CONVERSE,
  match: (g, p, propose) =>
    eachWithPoint(g.isosceles, p, ([m, b, c], a) => {
      const isOnCircle = isStraight(g.angle(b, a, c) - g.angle(b, m, c)) && g.isTriangle(a, b, c) && !g.same(a, m);
      if (isOnCircle) propose(patterns.ARC_MIDPOINT, [m, a, b, c]);
    })
};

/** Visits each centre o with three points a < b < c at one distance from it, where `p` is the last of the four. */
function eachThreeRadii(
  g: IndexedFigure,
  p: number,
  visit: (o: number, a: number, b: number, c: number) => void
): void {
  eachNew(g.isosceles, p, ([o, b, c]) => {
    for (const a of pointsAbout(g, o, b, c)) visit(o, a, b, c);
  });
}

/** The first few points before b that are as far from o as b is, and coincide neither with b nor with the `others`. */
function pointsAbout(g: IndexedFigure, o: number, b: number, ...others: number[]): number[] {
  const found: number[] = [];
  for (let a = 0; a < b && found.length < MOST_COMPARED / 2; a++) {
    if (isNear(g.length(o, a), g.length(o, b)) && !g.same(a, b) && !others.some(c => g.same(a, c))) found.push(a);
  }
  return found;
}

export const centres: Matcher = {
  tier: EVIDENT,
  match: (g, p, propose) => eachThreeRadii(g, p, (...cast) => propose(patterns.THREE_RADII, cast))
};

function aboutCentre(g: IndexedFigure, [o, a, b, c]: readonly number[], propose: Propose): void {
  if (g.isMidpoint(o, b, c)) propose(patterns.SEMICIRCLE, [o, b, c, a]);
  for (let t = 0; t < g.count; t++) if (g.isPerpendicular(o, a, a, t)) propose(patterns.TANGENT, [o, a, b, c, t]);
}

export const circleTheorems: Matcher = {
  tier: EVIDENT,
  shortcut: true,
  match: (g, p, propose) =>
    eachThreeRadii(g, p, (o, a, b, c) => {
      for (const first of pointsAbout(g, o, a, b, c)) propose(patterns.FOUR_RADII, [o, first, a, b, c]);
      aboutCentre(g, [o, a, b, c], propose);
      aboutCentre(g, [o, b, c, a], propose);
      aboutCentre(g, [o, c, a, b], propose);
    })
};

type Chord = readonly [number, number];

/** The chords filed so far on other lines through P, for which P has the same power as for ab. */
function chordsLike(g: IndexedFigure, P: number, a: number, b: number): Chord[] {
  return thinned(g.powers.get(g.powerKey(P, a, b)))
    .map((chord): Chord => [firstOf(chord), secondOf(chord)])
    .filter(([c, d]) => isNear(g.dot(P, a, P, b), g.dot(P, c, P, d)) && g.isTriangle(P, a, c));
}

function equalPowers(
  g: IndexedFigure,
  P: number,
  first: Chord,
  second: Chord,
  centres: readonly number[],
  p: number,
  propose: Propose
): void {
  for (const o of centres) {
    for (const q of g.apexesOver(...second)) {
      if (o <= p && q <= p && !g.same(o, q)) propose(patterns.RADICAL_AXIS, [P, ...first, ...second, o, q]);
    }
  }
}

export const secants: Matcher = {
  tier: TEXTBOOK,
  match(g, p, propose) {
    eachNew(g.isosceles, p, ([o, a, b]) => {
      for (const P of o === p ? g.othersOn(a, b) : []) {
        for (const chord of P < p ? chordsLike(g, P, a, b) : []) equalPowers(g, P, [a, b], chord, [o], p, propose);
      }
    });
    eachNew(g.triples, p, triple =>
      triple.forEach((P, i) => {
        const a = triple[(i + 1) % 3];
        const b = triple[(i + 2) % 3];
        const chords = chordsLike(g, P, a, b);
        chords.forEach(([c, d], k) => {
          propose(patterns.SECANTS, [P, a, b, c, d]);
          g.crossings.all.push([P, a, b, c, d]);
          equalPowers(g, P, [a, b], [c, d], g.apexesOver(a, b), p, propose);
          for (const [e, f] of chords.slice(0, k)) {
            const isOneCircle = isStraight(g.angle(a, c, b) - g.angle(a, e, b));
            if (!isOneCircle && g.isTriangle(P, c, e)) propose(patterns.RADICAL_CENTRE, [P, a, b, c, d, e, f]);
          }
        });
        g.powers.add(g.powerKey(P, a, b), packed(a, b), p);
      })
    );
    g.crossings.close(p);
  }
};

/** Three chords of one circle that do not meet in one point, though two of them do. */
export const threeChords: Matcher = {
  tier: OLYMPIAD,
  match(g, p, propose) {
    eachNew(g.triples, p, triple =>
      triple.forEach((P, i) => {
        const a = triple[(i + 1) % 3];
        const b = triple[(i + 2) % 3];
        for (const [c, d] of chordsLike(g, P, a, b)) {
          const isOnCircle = (e: number): boolean =>
            isStraight(g.angle(a, c, b) - g.angle(a, e, b)) && [a, b, c, d].every(known => !g.same(e, known));
          const others = g.names.flatMap((_, e) => (isOnCircle(e) ? e : [])).slice(0, 4);
          for (const f of others) {
            for (const e of others) {
              if (e < f && g.isTriangle(P, e, f)) propose(patterns.THREE_CHORDS, [P, a, b, c, d, e, f]);
            }
          }
        }
      })
    );
  }
};

/** A crossing lists its point and then the ends of two chords. For the place of each end, the place of the other. */
const OTHER_END = [NaN, 2, 1, 4, 3];

/** Hexagons in a circle, by a new crossing X of two opposite sides. `secants` has filed the crossings. */
export const hexagons: Matcher = {
  tier: OLYMPIAD,
  match: (g, p, propose) =>
    eachNew(g.crossings, p, ([X, a, b, first, second], index) => {
      const earlier = g.crossings.all.slice(Math.max(0, index - MOST_COMPARED ** 2), index);
      // Each point where a chord from u crosses a chord from v, followed by the other ends of those chords.
      const from = (u: number, v: number): (readonly [number, number, number])[] => {
        const found: [number, number, number][] = [];
        for (const crossing of earlier) {
          const i = crossing.indexOf(u, 1);
          const k = crossing.indexOf(v, 1);
          if (i > 0 && k > 0 && k !== i && k !== OTHER_END[i]) {
            found.push([crossing[0], crossing[OTHER_END[i]], crossing[OTHER_END[k]]]);
          }
        }
        return found;
      };
      for (const [d, e] of [
        [first, second],
        [second, first]
      ]) {
        for (const [Y, c, f] of from(b, e)) {
          const isOnCircle = isStraight(g.angle(a, c, b) - g.angle(a, d, b));
          for (const [Z, end, other] of isOnCircle ? from(d, a) : []) {
            if (end === c && other === f && g.isParallel(X, Y, X, Z)) {
              propose(patterns.HEXAGON, [a, b, c, d, e, f, X, Y, Z]);
            }
          }
        }
      }
    })
};

export const tangentLengths: Matcher = {
  tier: OLYMPIAD,
  match(g, p, propose) {
    for (let i = 0, end = g.isosceles.before(p + 1); i < end; i++) {
      const [o, a, b] = g.isosceles.all[i];
      for (const P of g.othersOn(a, b)) {
        const power = P <= p ? g.dot(P, a, P, b) : 0;
        for (let t = Math.max(o, b, P) === p ? 0 : p; power > 0 && t <= p; t++) {
          if (isNear(power, g.length(P, t) ** 2)) propose(patterns.TANGENT_LENGTH, [P, a, b, o, t]);
        }
      }
    }
  }
};

type Secant = readonly [from: number, a: number, b: number, centre: number];

function compareSecants(g: IndexedFigure, secant: Secant, p: number, propose: Propose): void {
  const [P, a, b, o] = secant;
  const power = g.dot(P, a, P, b);
  for (const index of thinned(g.products.get(cell(power)))) {
    const [R, c, d, q] = g.secants.all[index];
    // Secants with equal parts are a matter of congruent triangles.
    const isPlain = isNear(g.length(P, a), g.length(R, c)) || isNear(g.length(P, a), g.length(R, d));
    if (isPlain || !isNear(power, g.dot(R, c, R, d)) || (P === R && (o === q || g.isTriangle(P, a, c)))) continue;
    propose(patterns.EQUAL_PRODUCTS, [P, a, b, o, R, c, d, q]);
  }
  g.products.add(cell(power), g.secants.all.push(secant) - 1, p);
}

export const equalProducts: Matcher = {
  tier: OLYMPIAD,
  match(g, p, propose) {
    for (let i = 0, end = g.isosceles.before(p + 1); i < end; i++) {
      const [o, a, b] = g.isosceles.all[i];
      for (const P of g.othersOn(a, b)) if (Math.max(P, o, b) === p) compareSecants(g, [P, a, b, o], p, propose);
    }
    g.secants.close(p);
  }
};
