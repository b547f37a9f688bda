/** The lines, circles and midpoints that the figure shows, as the rules that might prove or use them. */
import type { RuleName } from '../../checker/deduce/rules.js';
import { pairsOf, subsets } from '../../collections/lists.js';
import { sizeOf } from '../../figure/measure.js';
import type { RuleStep } from '../../model/certificates/deduce.js';
import { collinear, type Fact } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { distance } from '../../plane/point.js';
import { MARGIN, SAME } from '../../plane/tolerances.js';

/** Of a circle with more points than this, only the earliest are looked at together. */
const MOST_ON_CIRCLE = 8;

const by = (rule: RuleName, ...points: string[]): RuleStep => ({ rule, points });

const rotations = <T>(items: readonly T[]): T[][] => items.map((_, i) => [...items.slice(i), ...items.slice(0, i)]);

export class RuleCandidates {
  readonly #points: readonly string[];
  readonly #size: number;
  readonly #directions: ReadonlyMap<string, ReadonlyMap<string, number>>;

  constructor(
    points: readonly string[],
    private readonly figure: Figure
  ) {
    this.#size = sizeOf(figure);
    this.#points = points;
    const direction = (A: string, B: string): number => {
      const a = pointAt(figure, A);
      const b = pointAt(figure, B);
      return this.#isSame(distance(a, b), 0) ? NaN : Math.atan2(b.y - a.y, b.x - a.x);
    };
    this.#directions = new Map(points.map(A => [A, new Map(points.map(B => [B, direction(A, B)]))]));
  }

  get collinear(): Fact[] {
    return subsets(this.#points, 3).flatMap(([A, B, C]) => (this.#isFlat(A, B, C) ? [collinear(A, B, C)] : []));
  }

  get rules(): RuleStep[] {
    const circles = this.#points.flatMap(centre => this.#pointsAround(centre).map(onCircle => ({ centre, onCircle })));
    const chords = circles.flatMap(({ centre, onCircle }) => pairsOf(onCircle).map(([A, B]) => [centre, A, B]));
    const midpoints = chords.filter(([M, A, B]) => this.#isFlat(A, M, B));
    return [
      ...chords.flatMap(chord => [by('isosceles', ...chord), by('isoscelesConverse', ...chord)]),
      ...midpoints.map(midpoint => by('halvesConverse', ...midpoint)),
      ...circles.flatMap(({ centre, onCircle }) => this.#aboutCentre(centre, onCircle)),
      ...pairsOf(chords).flatMap(([[P, A, B], [Q, C, D]]) => (A === C && B === D ? bisecting(P, Q, A, B) : [])),
      ...pairsOf(midpoints).flatMap(([first, second]) => midlines(first, second)),
      ...subsets(this.#points, 4).flatMap(four => this.#aboutFour(four))
    ];
  }

  #isSame(a: number, b: number): boolean {
    return Math.abs(a - b) < SAME * this.#size;
  }

  #direction(A: string, B: string): number {
    return this.#directions.get(A)?.get(B) ?? NaN;
  }

  #angle(A: string, B: string, C: string): number {
    return this.#direction(B, C) - this.#direction(B, A);
  }

  #isFlat(A: string, B: string, C: string): boolean {
    return isStraight(this.#angle(A, B, C)) && isStraight(this.#angle(B, C, A));
  }

  /** The groups of points that are equally far from the centre. */
  #pointsAround(centre: string): string[][] {
    const radius = (P: string): number => distance(pointAt(this.figure, centre), pointAt(this.figure, P));
    const others = this.#points.filter(P => !this.#isSame(radius(P), 0));
    const groups = others.map(P => others.filter(Q => this.#isSame(radius(P), radius(Q))));
    return groups.filter((group, i) => group.length > 1 && group[0] === others[i]);
  }

  #aboutCentre(O: string, all: readonly string[]): RuleStep[] {
    const onCircle = all.slice(0, MOST_ON_CIRCLE);
    const triangles = subsets(onCircle, 3);
    const rightAngled = triangles.flatMap(rotations).filter(([A, B]) => this.#isFlat(A, O, B));
    return [
      ...triangles.map(triangle => by('centralAngle', O, ...triangle)),
      ...rightAngled.map(triangle => by('thalesConverse', O, ...triangle)),
      ...subsets(onCircle, 4).flatMap(four => [
        by('commonCentre', O, ...four),
        ...rotations(four).map(turned => by('commonCentreConverse', O, ...turned))
      ])
    ];
  }

  #aboutFour(four: readonly string[]): RuleStep[] {
    const [A, B, C, D] = four;
    if (!(Math.abs(Math.sin(this.#angle(A, B, C))) > MARGIN)) return [];
    if (isStraight(this.#angle(A, C, B) - this.#angle(A, D, B))) {
      const pairings = [four, [A, C, B, D], [A, D, B, C]];
      return pairings.map(points => by('inscribedAngleConverse', ...points));
    }
    const isAltitude = ([P, Q, R]: string[]): boolean =>
      isStraight(this.#direction(D, P) - this.#direction(Q, R) + Math.PI / 2);
    const turns = rotations([A, B, C]);
    if (turns.every(isAltitude)) return turns.map(triangle => by('altitudes', D, ...triangle));
    return rotations(four).flatMap(([I, ...triangle]) => {
      const isBisector = ([P, Q, R]: string[]): boolean => isStraight(this.#angle(P, Q, I) - this.#angle(I, Q, R));
      const corners = isBisector(triangle) ? rotations(triangle) : [];
      return corners.every(isBisector) ? corners.map(corner => by('bisectorsMeet', I, ...corner)) : [];
    });
  }
}

const isStraight = (angle: number): boolean => Math.abs(Math.sin(angle)) < SAME;

const bisecting = (P: string, Q: string, A: string, B: string): RuleStep[] => [
  by('perpendicularBisector', P, Q, A, B),
  by('perpendicularBisectorConverse', P, Q, A, B),
  by('perpendicularBisectorConverse', Q, P, A, B)
];

function midlines([M, ...first]: readonly string[], [N, ...second]: readonly string[]): RuleStep[] {
  const A = first.find(P => second.includes(P));
  const [B, C] = [...first, ...second].filter(P => P !== A);
  if (M === N) return [by('parallelogramDiagonalsConverse', first[0], second[0], first[1], second[1], M)];
  if (A === undefined || C === undefined) return [];
  return [by('midline', A, B, C, M, N), by('midlineConverse', A, B, C, M, N), by('midlineConverse', A, C, B, N, M)];
}
