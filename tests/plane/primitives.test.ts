import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as plane from '../../src/plane/index.js';

const { point } = plane;
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });
const gridPoint = fc.record({ x: fc.integer({ min: -6, max: 6 }), y: fc.integer({ min: -6, max: 6 }) });
const rectangle = fc.record({ x: fc.nat(8), y: fc.nat(8), width: fc.nat(8), height: fc.nat(8) });
const [O, X, Y] = [point(0, 0), point(1, 0), point(0, 1)];

describe('orientation', () => {
  it('is positive for a left turn, with y up', () => {
    expect([plane.isLeftTurn(O, X, Y), plane.isRightTurn(O, Y, X), plane.areCollinear(O, X, X)]).toEqual([
      true,
      true,
      true
    ]);
  });

  it('is exact within a few units of the last place of a line', () => {
    check(fc.nat(60), fc.nat(60), (i, j) => {
      const p = point(0.5 + i * 2 ** -53, 0.5 + j * 2 ** -53);
      expect(plane.orientation(point(12, 12), point(24, 24), p)).toBe(Math.sign(j - i));
    });
  });
});

describe('sideOfCircle', () => {
  const [a, b, c] = [point(5, 0), point(3, 4), point(-5, 0)];

  it('is 1 to the left of the directed circle, 0 on it, and −1 to the right', () => {
    check(gridPoint, d => {
      const inside = Math.sign(25 - d.x ** 2 - d.y ** 2);
      expect([plane.sideOfCircle(a, b, c, d), plane.sideOfCircle(c, b, a, d)]).toEqual([inside, 0 - inside]);
    });
  });

  it('sees one unit of the last place', () => {
    expect([-4 - 2 ** -50, -4 + 2 ** -51].map(y => plane.sideOfCircle(a, b, c, point(3, y)))).toEqual([-1, 1]);
  });
});

describe('convexHull', () => {
  it('turns left at every corner, holds every point, and starts at the least x, then y', () => {
    check(fc.array(gridPoint, { minLength: 1, maxLength: 30 }), points => {
      const hull = plane.convexHull(points);
      expect(hull[0]).toEqual(points.toSorted((p, q) => p.x - q.x || p.y - q.y)[0]);
      hull.forEach((p, i) => {
        const [q, r] = [hull[(i + 1) % hull.length], hull[(i + 2) % hull.length]];
        expect(hull.length < 3 || plane.isLeftTurn(p, q, r)).toBe(true);
        expect(points.some(other => plane.isRightTurn(p, q, other))).toBe(false);
      });
    });
  });

  it('answers for no points, one point repeated, and points on a line', () => {
    expect(plane.convexHull([])).toEqual([]);
    expect(plane.convexHull([X, X, X])).toEqual([X]);
    expect(plane.convexHull([X, point(2, 0), O])).toEqual([O, point(2, 0)]);
  });
});

describe('lines and segments', () => {
  it('meet at a point of both, or nowhere if parallel', () => {
    check(gridPoint, gridPoint, gridPoint, gridPoint, (a, b, c, d) => {
      const [u, v, meeting] = [plane.minus(b, a), plane.minus(d, c), plane.lineIntersection(a, b, c, d)];
      if (plane.cross(u, v) === 0) return void expect(meeting).toBeUndefined();
      expect(plane.cross(u, plane.minus(meeting, a))).toBeCloseTo(0, 9);
      expect(plane.cross(v, plane.minus(meeting, c))).toBeCloseTo(0, 9);
    });
  });

  it.each([
    ['crossing', [0, 0, 2, 2, 0, 2, 2, 0], true],
    ['touching at an end', [0, 0, 2, 0, 1, 0, 1, 5], true],
    ['overlapping on one line', [0, 0, 2, 2, 1, 1, 3, 3], true],
    ['apart on one line', [0, 0, 1, 1, 2, 2, 3, 3], false],
    ['stopping short', [0, 0, 4, 4, 3, 0, 2, 1], false],
    ['a point on a segment', [1, 1, 1, 1, 0, 0, 2, 2], true],
    ['a point beside a segment', [1, 0, 1, 0, 0, 0, 2, 2], false]
  ])('segmentsIntersect: %s', (_, n, expected) => {
    expect(plane.segmentsIntersect(...[0, 2, 4, 6].map(i => point(n[i], n[i + 1])))).toBe(expected);
  });

  it('projects on the nearest point of a segment, also one of no length', () => {
    check(gridPoint, gridPoint, gridPoint, (p, a, b) => {
      const sampled = Array.from({ length: 201 }, (_, i) => plane.distance(p, plane.along(a, b, i / 200)));
      const gap = Math.min(...sampled) - plane.distanceToSegment(p, a, b);
      expect(gap).toBeGreaterThan(-1e-12);
      expect(gap).toBeLessThan(0.05);
    });
  });
});

describe('rectangles', () => {
  it('intersect in the points of both, and unite in the least that holds both', () => {
    check(rectangle, rectangle, gridPoint, (a, b, p) => {
      expect(plane.contains(plane.rectangleIntersection(a, b), p)).toBe(plane.contains(a, p) && plane.contains(b, p));
      const union = plane.rectangleUnion(a, b);
      expect([union.x, union.y + union.height]).toEqual([Math.min(a.x, b.x), Math.max(a.y + a.height, b.y + b.height)]);
      expect(plane.rectangleIntersection(union, a)).toEqual(a);
    });
  });

  it('treat a negative side as empty', () => {
    const [full, empty] = [
      { x: 1, y: 1, width: 5, height: 5 },
      { x: 2, y: 2, width: -3, height: 1 }
    ];
    expect(plane.rectangleIntersection(full, empty)).toEqual({ x: 0, y: 0, width: -1, height: -1 });
    expect([plane.rectangleUnion(empty, full), plane.rectangleUnion(full, empty)]).toEqual([full, full]);
    expect(plane.rectangleUnion(empty, plane.EMPTY_RECTANGLE)).toBe(empty);
  });

  it('have bounds under a quarter turn and a shift', () => {
    const bounds = plane.transformedBounds({ x: 1, y: 0, width: 3, height: 2 }, [0, 1, -1, 0, 10, 20]);
    expect(bounds).toEqual({ x: 8, y: 21, width: 2, height: 3 });
  });

  it('cut a line to the part within', () => {
    check(rectangle, gridPoint, gridPoint, fc.integer({ min: -40, max: 40 }), (box, origin, direction, eighths) => {
      const [enters, leaves] = plane.rangeWithin(box, origin, direction);
      const t = eighths / 8;
      expect(enters <= t && t <= leaves).toBe(plane.contains(box, plane.plus(origin, plane.scaled(direction, t))));
    });
  });
});

it('converts degrees and radians', () => {
  expect([plane.toDegrees(Math.PI / 2), plane.toRadians(180)]).toEqual([90, Math.PI]);
});
