/** Configurations that are found by what the tables know, since the figure alone would show too many. */
import { nearFraction } from '../../algebra/approximate.js';
import { NEGLIGIBLE } from '../../algebra/span.js';
import { SYSTEMS } from '../../model/certificates/deduce.js';
import { pairKey } from './buckets.js';
import { ANGLES, LENGTHS, RATIOS, SQUARES } from './equation.js';
import { bearingKey, isBent, isStraight, RIGHT_ANGLE, type IndexedFigure } from './indexed-figure.js';
import type { Propose } from './matcher.js';
import { firstOf, packed, secondOf, thirdOf } from './packed.js';
import * as patterns from './patterns.js';
import { keyOf, FirstByKey } from './first-by-key.js';
import { unknownOf, WITH_SINES, type Tables } from './tables.js';

const agree = (a: number, b: number): boolean => Math.abs(a - b) < NEGLIGIBLE * (1 + Math.abs(a));

/** The largest denominator of a squared ratio that one system passes on to another. */
const SIMPLE_SQUARE = 1000;

/** Working memory, which a database keeps from round to round. */
export class SharingScratch {
  readonly byProportion = new FirstByKey();
  readonly byAngle = new FirstByKey();
  readonly bySine = new FirstByKey();
}

const isPerfectSquare = (n: number): boolean => Number.isSafeInteger(n) && Math.round(Math.sqrt(n)) ** 2 === n;

/**
 * A number that is equal for two segments exactly when the system knows their ratio. The drawn lengths are one solution
 * of the system and its `values` are another, so a ratio that it knows is the same in both.
 */
function proportion(g: IndexedFigure, { spans }: Tables, system: number, a: number, b: number): number {
  const value = spans[system].values[unknownOf(a, b)];
  return system === RATIOS ? value : value / (system === LENGTHS ? g.length(a, b) : g.length(a, b) ** 2);
}

/** Proposes each constant ratio of two segments that `system` knows and another does not. */
export function shareRatios(
  g: IndexedFigure,
  tables: Tables,
  system: number,
  scratch: SharingScratch,
  propose: Propose
): void {
  const knows = (which: number, a: number, b: number, c: number, d: number): boolean =>
    agree(proportion(g, tables, which, a, b), proportion(g, tables, which, c, d));
  const share = (a: number, b: number, c: number, d: number): void => {
    const isShared = knows(RATIOS, a, b, c, d) && knows(SQUARES, a, b, c, d);
    if ((isShared && knows(LENGTHS, a, b, c, d)) || !knows(system, a, b, c, d)) return;
    const square = nearFraction((g.length(a, b) / g.length(c, d)) ** 2, SIMPLE_SQUARE);
    if (!square) return;
    // The system of lengths holds rational ratios only. If the ratio is one of its own, a fraction that is no square
    // has matched by chance. If the other systems know the ratio already, only that of lengths is left to learn it.
    if ((system === LENGTHS || isShared) && !square.every(isPerfectSquare)) return;
    const ratio = patterns.knownRatio(SYSTEMS[system], Math.max(...square), Math.min(...square));
    propose(ratio, square[0] >= square[1] ? [a, b, c, d] : [c, d, a, b]);
  };
  const { byProportion } = scratch;
  byProportion.clear(g.count ** 2 / 2);
  for (let b = 1; b < g.count; b++) {
    for (let a = 0; a < b; a++) {
      if (g.same(a, b)) continue;
      const earlier = byProportion.firstOrAdd(keyOf(proportion(g, tables, system, a, b)), packed(a, b));
      if (earlier !== 0) share(a, b, firstOf(earlier), secondOf(earlier));
    }
  }
}

/** The acute angles with familiar sines, and the right angle. */
const FAMILIAR = [30, 45, 60, 90];

/** Proposes the angles that are known to be equal while their sines are not, and the other way round. */
export function shareSines(g: IndexedFigure, tables: Tables, scratch: SharingScratch, propose: Propose): void {
  const count = Math.min(g.count, WITH_SINES);
  const { byAngle, bySine } = scratch;
  byAngle.clear(count ** 3 / 2);
  bySine.clear(count ** 3 / 2);
  const directions = tables.spans[ANGLES].values;
  const logarithms = tables.spans[RATIOS].values;
  const angleAt = (a: number, b: number, c: number): number =>
    directions[unknownOf(b, c)] - directions[unknownOf(b, a)];
  const sineAt = (a: number, b: number, c: number): number => logarithms[tables.sineOf(a, b, c)];
  const compare = (a: number, b: number, c: number, earlier: number): void => {
    const p = firstOf(earlier);
    const q = secondOf(earlier);
    const r = thirdOf(earlier);
    const isKnownToOneOnly = agree(angleAt(a, b, c), angleAt(p, q, r)) !== agree(sineAt(a, b, c), sineAt(p, q, r));
    if (isKnownToOneOnly && isStraight(g.angle(a, b, c) - g.angle(p, q, r)))
      propose(patterns.EQUAL_SINES, [a, b, c, p, q, r]);
  };
  const consider = (a: number, b: number, c: number): void => {
    const drawn = g.angle(a, b, c);
    const angle = angleAt(a, b, c);
    const sine = sineAt(a, b, c);
    if (Number.isNaN(sine)) return;
    if (agree(angle, 0) !== agree(sine, 0)) {
      const degrees = FAMILIAR.find(degrees => isStraight(drawn + (RIGHT_ANGLE * degrees) / 90));
      if (degrees) return propose(patterns.familiarSine(degrees), [a, b, c]);
    }
    const item = packed(a, b, c);
    const equalAngle = byAngle.firstOrAdd(pairKey(bearingKey(drawn), keyOf(angle)), item);
    const equalSine = bySine.firstOrAdd(pairKey(bearingKey(drawn), keyOf(sine)), item);
    if (equalAngle !== 0 && equalAngle !== equalSine) compare(a, b, c, equalAngle);
    if (equalSine !== 0 && equalAngle !== equalSine) compare(a, b, c, equalSine);
  };
  for (let c = 1; c < count; c++) {
    for (let a = 0; a < c; a++) {
      for (let b = 0; b < count; b++) {
        if (b === a || b === c) continue;
        if (g.angle(a, b, c) > 0) consider(a, b, c);
        else consider(c, b, a);
      }
    }
  }
}

/** A way to show that x and y, which the figure has in one place, are one point. */
function identify(g: IndexedFigure, { spans }: Tables, x: number, y: number): Parameters<Propose> | undefined {
  const gap = (system: number, p: number): number =>
    spans[system].values[unknownOf(p, x)] - spans[system].values[unknownOf(p, y)];
  const others = g.names.map((_, p) => p).filter(p => !g.same(p, x));
  const [aligned, equidistant] = [ANGLES, RATIOS].map(system => others.filter(p => agree(gap(system, p), 0)));
  const offLine = (points: number[]): number | undefined => points.find(p => g.isTriangle(points[0], p, x));
  const secondLine = offLine(aligned);
  const secondCentre = offLine(equidistant);
  if (secondLine !== undefined) return [patterns.TWO_LINES, [x, y, aligned[0], secondLine]];
  for (const a of others) {
    const alike = others.filter(p => p > a && !g.same(p, a) && agree(gap(ANGLES, p), gap(ANGLES, a)));
    const c = alike.find(p => !g.same(p, alike[0]) && isBent(g.angle(a, p, alike[0]) - g.angle(a, x, alike[0])));
    if (c !== undefined) return [patterns.TWO_CIRCLES, [x, y, a, alike[0], c]];
  }
  if (secondCentre !== undefined) return [patterns.TWO_DISTANCES, [x, y, equidistant[0], secondCentre]];
  // Any circles that are left are tangent at this point, and that must be known as well.
  const [o, ...centres] = equidistant;
  const isAlong = (p: number): boolean =>
    [x, y].some(at => agree(spans[ANGLES].values[unknownOf(o, at)], spans[ANGLES].values[unknownOf(p, at)]));
  const second = centres.find(p => !g.same(o, p) && isAlong(p));
  if (second !== undefined) return [patterns.TOUCHING_CIRCLES, [x, y, o, second]];
  // This comes later, because it needs a condition on the order of the points.
  const centre = aligned.length > 0 ? equidistant.find(p => !g.isPerpendicular(p, x, x, aligned[0])) : undefined;
  if (centre !== undefined) return [patterns.LINE_AND_CIRCLE, [x, y, centre, aligned[0]]];
  return o !== undefined && aligned.length > 0 && isAlong(aligned[0])
    ? [patterns.TOUCHING_LINE, [x, y, o, aligned[0]]]
    : undefined;
}

export function identifyDoubles(g: IndexedFigure, tables: Tables, propose: Propose): void {
  for (const [x, y] of g.doubles.all) {
    const found = agree(tables.spans[SQUARES].values[unknownOf(x, y)], 0) ? undefined : identify(g, tables, x, y);
    if (found) propose(...found);
  }
}
