/** Isosceles and similar triangles, and bisectors. */
import { cell, pairKey } from './buckets.js';
import { isNear, isStraight, type IndexedFigure, type Three } from './indexed-figure.js';
import { eachNew, eachWithPoint, thinned, type Matcher, type Propose } from './matcher.js';
import { firstOf, inPlace, secondOf, thirdOf } from './packed.js';
import * as patterns from './patterns.js';
import { ADVANCED, EVIDENT, TEXTBOOK, TRIGONOMETRIC } from './patterns.js';
import { WITH_SINES } from './tables.js';

export const isosceles: Matcher = {
  tier: EVIDENT,
  match: (g, p, propose) =>
    eachNew(g.isosceles, p, triangle => {
      const [o, a, b] = triangle;
      if (g.isTriangle(o, a, b)) propose(patterns.ISOSCELES, triangle);
      if (o === p && isNear(g.length(o, a), g.length(a, b))) propose(patterns.EQUILATERAL, triangle);
    })
};

export const kites: Matcher = {
  tier: EVIDENT,
  shortcut: true,
  match: (g, p, propose) =>
    eachNew(g.isosceles, p, ([o, a, b]) => {
      for (const q of g.apexesOver(a, b)) {
        if (q >= o || g.same(o, q)) continue;
        propose(patterns.KITE, [o, q, a, b]);
        propose(patterns.KITE_AXIS, [o, q, a, b]);
        if (!g.isPerpendicular(o, a, a, q)) continue;
        propose(patterns.TANGENTS, [o, a, b, q]);
        propose(patterns.TANGENTS, [q, a, b, o]);
      }
    })
};

export const bisectors: Matcher = {
  tier: TEXTBOOK,
  match: (g, p, propose) =>
    eachWithPoint(g.triples, p, (triple, a) => {
      for (let i = 0; i < 3; i++) {
        const d = triple[i];
        const b = triple[(i + 1) % 3];
        const c = triple[(i + 2) % 3];
        if (isStraight(g.angle(b, a, d) - g.angle(d, a, c)) && g.isTriangle(a, b, c)) {
          propose(patterns.BISECTOR, [a, b, c, d]);
        }
      }
    })
};

/** Visits I, A, B, C where I is the incentre or an excentre of ABC and `p` is the last of them. */
function eachIncentre(g: IndexedFigure, p: number, visit: (cast: number[]) => void): void {
  const confirm = (i: number, a: number, b: number, c: number): void => {
    const bisectsSecond = isStraight(g.angle(a, b, i) - g.angle(i, b, c));
    if (bisectsSecond && g.isTriangle(a, b, c) && g.isTriangle(i, a, b)) visit([i, a, b, c]);
  };
  const fromP = g.directionsFrom(p);
  for (let b = 0; b < p; b++) {
    const fromB = g.directionsFrom(b);
    for (let c = b + 1; c < p; c++) {
      // A bisector's direction, doubled, is the sum of the directions of the two arms.
      const otherArm = (2 * fromB[p] - fromB[c]) | 0;
      const bothArms = (fromP[b] + fromP[c]) | 0;
      for (let a = 0; a < b; a++) if (isStraight((fromB[a] - otherArm) | 0)) confirm(p, b, a, c);
      for (let i = 0; i < p; i++) if (isStraight(((fromP[i] << 1) - bothArms) | 0)) confirm(i, p, b, c);
    }
  }
}

export const incentres: Matcher = {
  tier: ADVANCED,
  match: (g, p, propose) => eachIncentre(g, p, cast => propose(patterns.INCENTRE, cast))
};

export const anglesAtIncentres: Matcher = {
  tier: EVIDENT,
  shortcut: true,
  match: (g, p, propose) => eachIncentre(g, p, cast => propose(patterns.ANGLE_AT_INCENTRE, cast))
};

/** A triangle's vertices, packed in the order of their opposite sides, the shortest first. */
function ordered(g: IndexedFigure, a: number, b: number, c: number): number {
  const facingA = g.length(b, c);
  const facingB = g.length(c, a);
  const facingC = g.length(a, b);
  const rankA = Number(facingA > facingB) + Number(facingA > facingC);
  const rankB = Number(facingB >= facingA) + Number(facingB > facingC);
  return inPlace(a, rankA) | inPlace(b, rankB) | inPlace(c, 3 - rankA - rankB);
}

const verticesOf = (triangle: number): Three => [firstOf(triangle), secondOf(triangle), thirdOf(triangle)];

function shapeKey(g: IndexedFigure, triangle: number): number {
  const [a, b, c] = verticesOf(triangle);
  return pairKey(cell(g.length(b, c) / g.length(a, b)), cell(g.length(c, a) / g.length(a, b)));
}

type Visit = (g: IndexedFigure, cast: readonly number[], mirrored: number, propose: Propose) => void;

/** Visits each way to match the vertices of two triangles of one shape; there are several if sides are equal. */
function eachMatching(g: IndexedFigure, first: number, second: number, visit: Visit, propose: Propose): void {
  const [a, b, c] = verticesOf(first);
  const [x, y, z] = verticesOf(second);
  const attempt = (p: number, q: number, r: number): void => {
    const mirrored = g.orientation(a, b, c) * g.orientation(p, q, r) < 0;
    const sign = mirrored ? 1 : -1;
    const isAlike =
      isStraight(g.angle(b, a, c) + sign * g.angle(q, p, r)) && isStraight(g.angle(a, b, c) + sign * g.angle(p, q, r));
    if (isAlike && !(g.same(a, p) && g.same(b, q) && g.same(c, r))) {
      visit(g, [a, b, c, p, q, r], Number(mirrored), propose);
    }
  };
  attempt(x, y, z);
  const areShorterEqual = isNear(g.length(b, c), g.length(c, a));
  const areLongerEqual = isNear(g.length(c, a), g.length(a, b));
  if (areShorterEqual) attempt(y, x, z);
  if (areLongerEqual) attempt(x, z, y);
  if (!areShorterEqual || !areLongerEqual) return;
  attempt(y, z, x);
  attempt(z, x, y);
  attempt(z, y, x);
}

const proposeSimilar: Visit = (_, cast, mirrored, propose) => propose(patterns.SIMILAR[mirrored], cast);

const proposeCongruent: Visit = (g, cast, mirrored, propose) => {
  const [a, b, c] = cast;
  propose((g.isPerpendicular(c, a, c, b) ? patterns.CONGRUENT_RIGHT : patterns.CONGRUENT)[mirrored], cast);
};

/** Files each triangle whose last point is `p` under its key, and visits it with each one filed there before. */
function eachAlike(g: IndexedFigure, p: number, sized: boolean, visit: Visit, propose: Propose): void {
  const filed = sized ? g.sizedShapes : g.shapes;
  for (let a = 0; a < p; a++) {
    for (let b = a + 1; b < p; b++) {
      if (!g.isTriangle(a, b, p)) continue;
      const triangle = ordered(g, a, b, p);
      const key = sized
        ? pairKey(shapeKey(g, triangle), cell(g.length(firstOf(triangle), thirdOf(triangle))))
        : shapeKey(g, triangle);
      for (const other of thinned(filed.get(key))) eachMatching(g, other, triangle, visit, propose);
      filed.add(key, triangle, p);
    }
  }
}

export const congruentTriangles: Matcher = {
  tier: TEXTBOOK,
  shortcut: true,
  match: (g, p, propose) => eachAlike(g, p, true, proposeCongruent, propose)
};

export const similarTriangles: Matcher = {
  tier: TEXTBOOK,
  match: (g, p, propose) => eachAlike(g, p, false, proposeSimilar, propose)
};

export const triangles: Matcher = {
  tier: TRIGONOMETRIC,
  match(g, p, propose) {
    for (let b = 1; b < p && p < WITH_SINES; b++) {
      for (let a = 0; a < b; a++) if (g.isTriangle(a, b, p)) propose(patterns.TRIANGLE, [a, b, p]);
    }
  }
};
