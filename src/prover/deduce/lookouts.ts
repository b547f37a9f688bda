/** Configurations that are found by what the tables know, since the figure alone would show too many. */
import { nearFraction } from '../../algebra/approximate.js';
import { NEGLIGIBLE } from '../../algebra/span.js';
import { SYSTEMS } from '../../model/certificates/deduce.js';
import { ANGLES, LENGTHS, RATIOS, SQUARES } from './equation.js';
import { isBent, type Geometry } from './geometry.js';
import type { Propose } from './matcher.js';
import * as patterns from './patterns.js';
import { unknownOf, type Tables } from './tables.js';

const agree = (a: number, b: number): boolean => Math.abs(a - b) < NEGLIGIBLE * (1 + Math.abs(a));

/** The largest denominator of a squared ratio that one system passes on to another. */
const SIMPLE_SQUARE = 1000;

const single = new Float32Array(1);
const bitsOfSingle = new Int32Array(single.buffer);

/**
 * Equal for two segments just when the system knows their ratio. The figure is one solution of the system and its
 * values are another, so a known ratio is the same in both.
 */
function proportion(g: Geometry, { spans }: Tables, system: number, a: number, b: number): number {
  const value = spans[system].values[unknownOf(a, b)];
  return system === RATIOS ? value + Math.PI : value / (system === LENGTHS ? g.length(a, b) : g.length(a, b) ** 2);
}

/** Proposes each constant ratio of two segments that `system` knows and another does not. */
export function shareRatios(g: Geometry, tables: Tables, system: number, propose: Propose): void {
  const mask = (1 << (33 - Math.clz32(g.count ** 2))) - 1;
  const firsts = new Int32Array(mask + 1);
  const compare = (a: number, b: number, c: number, d: number): boolean => {
    const knows = (which: number): boolean =>
      agree(proportion(g, tables, which, a, b), proportion(g, tables, which, c, d));
    if (!knows(system)) return false;
    if (knows(RATIOS) && knows(SQUARES) && knows(LENGTHS)) return true;
    const square = nearFraction((g.length(a, b) / g.length(c, d)) ** 2, SIMPLE_SQUARE);
    if (square && (!knows(RATIOS) || !knows(SQUARES) || square.every(n => Number.isInteger(Math.sqrt(n))))) {
      const isLonger = square[0] >= square[1];
      const ratio = patterns.knownRatio(SYSTEMS[system], Math.max(...square), Math.min(...square));
      propose(ratio, isLonger ? [a, b, c, d] : [c, d, a, b]);
    }
    return true;
  };
  for (let b = 1; b < g.count; b++) {
    for (let a = 0; a < b; a++) {
      if (g.same(a, b)) continue;
      single[0] = proportion(g, tables, system, a, b);
      let slot = Math.imul(bitsOfSingle[0], 0x9e3779b1) >>> 10;
      while (firsts[slot & mask] && !compare(a, b, firsts[slot & mask] & 1023, firsts[slot & mask] >> 10)) slot++;
      firsts[slot & mask] ||= a | (b << 10);
    }
  }
}

/** A way to show that x and y, which the figure has in one place, are one point. */
function identify(g: Geometry, { spans }: Tables, x: number, y: number): Parameters<Propose> | undefined {
  const gap = (system: number, p: number): number =>
    spans[system].values[unknownOf(p, x)] - spans[system].values[unknownOf(p, y)];
  const others = g.names.map((_, p) => p).filter(p => !g.same(p, x));
  const [aligned, equidistant] = [ANGLES, RATIOS].map(system => others.filter(p => agree(gap(system, p), 0)));
  const offLine = (points: number[]): number | undefined => points.find(p => g.isTriangle(points[0], p, x));
  const [secondLine, secondCentre] = [offLine(aligned), offLine(equidistant)];
  if (secondLine !== undefined) return [patterns.TWO_LINES, [x, y, aligned[0], secondLine]];
  for (const a of others) {
    const alike = others.filter(p => p > a && !g.same(p, a) && agree(gap(ANGLES, p), gap(ANGLES, a)));
    const c = alike.find(p => !g.same(p, alike[0]) && isBent(g.angle(a, p, alike[0]) - g.angle(a, x, alike[0])));
    if (c !== undefined) return [patterns.TWO_CIRCLES, [x, y, a, alike[0], c]];
  }
  if (secondCentre !== undefined) return [patterns.TWO_DISTANCES, [x, y, equidistant[0], secondCentre]];
  const centre = aligned.length > 0 ? equidistant.find(o => !g.isPerpendicular(o, x, x, aligned[0])) : undefined;
  return centre === undefined ? undefined : [patterns.LINE_AND_CIRCLE, [x, y, centre, aligned[0]]];
}

export function identifyDoubles(g: Geometry, tables: Tables, propose: Propose): void {
  for (const [x, y] of g.doubles.all) {
    const found = agree(tables.spans[SQUARES].values[unknownOf(x, y)], 0) ? undefined : identify(g, tables, x, y);
    if (found) propose(...found);
  }
}
