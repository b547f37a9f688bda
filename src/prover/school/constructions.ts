/** The points that a pupil would think of adding to a figure, the likeliest first. */
import { chunks, pairsOf, subsets } from '../../collections/lists.js';
import { holds } from '../../figure/measure.js';
import { byRole } from '../../model/construction.js';
import { CONSTRUCTIONS, type ConstructionName } from '../../model/constructions/index.js';
import { between, parallel, pointsOf, type Fact } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { construct, requirementsOf, type ConstructionClause } from '../../model/sketch.js';
import { distance, isFinitePoint } from '../../plane/point.js';
import { AGREES, COLLAPSED } from '../../plane/tolerances.js';
import { named } from '../auxiliary/naming.js';
import type { Diagram } from './diagram.js';
import { EFFORT } from './effort.js';

export interface Addition {
  readonly clauses: readonly ConstructionClause[];
  /** With the new points. */
  readonly figure: Figure;
  readonly effort: number;
}

type Recipe = readonly [ConstructionName, ...inputs: string[]];

/** A point this many times the figure's size away would not be on the page. */
const FARTHEST = 3;

/** Each drawn line, by the two of its points that are farthest apart. */
function drawnLines(diagram: Diagram, shown: readonly number[]): string[][] {
  const longest = new Map<number, readonly [number, number]>();
  for (const [i, j] of pairsOf(shown).filter(([i, j]) => diagram.isDrawn(i, j))) {
    const rival = longest.get(diagram.lineThrough(i, j));
    if (!rival || diagram.distance(i, j) > diagram.distance(...rival)) longest.set(diagram.lineThrough(i, j), [i, j]);
  }
  return [...longest.values()].map(ends => ends.map(point => diagram.names[point]));
}

/** By kind. Within a kind, each is one point or two that belong together. */
function recipesFor(diagram: Diagram): Recipe[][][] {
  const { names, figure } = diagram;
  const places = [...names.keys()];
  const shown = places.filter(point => !diagram.isHidden(point));
  const lines = drawnLines(diagram, shown);
  const lineOf = ([A, B]: readonly string[]): number => diagram.lineThrough(diagram.placeOf(A), diagram.placeOf(B));
  const off = (line: readonly string[]): string[] =>
    names.filter(P => !line.includes(P) && lineOf([line[0], P]) !== lineOf(line));
  const isParallel = ([A, B]: readonly string[], [C, D]: readonly string[]): boolean =>
    holds(parallel([A, B], [C, D]), figure);
  const segments = pairsOf(shown).flatMap(([i, j]) => (diagram.isDrawn(i, j) ? [[names[i], names[j]]] : []));
  const radii = places.flatMap(O => shown.filter(A => diagram.isRadius(O, A)).map(A => [names[A], names[O]]));
  const feet = (line: string[], from: readonly string[]): Recipe[] => from.map(P => ['foot', P, ...line]);
  const orderedLines = lines.flatMap(line => lines.filter(other => other !== line).map(other => [line, other]));

  return [
    [
      ...lines.flatMap(line => off(line).map(P => feet(line, [P]))),
      ...orderedLines.filter(([base, top]) => isParallel(base, top)).map(([base, top]) => feet(base, top)),
      ...pairsOf(lines).map(([first, second]): Recipe[] => [['intersection', ...first, ...second]]),
      ...radii.map((radius): Recipe[] => [['reflectionInPoint', ...radius]])
    ],
    [
      ...segments.map((ends): Recipe[] => [['midpoint', ...ends]]),
      ...orderedLines.flatMap(([along, across]) =>
        off(along)
          .filter(P => off(across).includes(P))
          .map((P): Recipe[] => [['parallelMeetsLine', P, ...along, ...across]])
      ),
      ...lines.flatMap(([A, B]) =>
        off([A, B]).flatMap((P): Recipe[][] => [[['translation', P, A, B]], [['translation', P, B, A]]])
      )
    ],
    [
      ...segments.flatMap(([A, B]): Recipe[][] => [[['reflectionInPoint', A, B]], [['reflectionInPoint', B, A]]]),
      ...subsets(shown, 3).map((corners): Recipe[] => [['circumcentre', ...corners.map(point => names[point])]]),
      ...names.flatMap(P =>
        pairsOf(lines.filter(line => off(line).includes(P))).map(both => both.flatMap(line => feet(line, [P])))
      )
    ]
  ];
}

/** Nothing, if a point does not exist, is there already or is far off. */
function placed(recipes: readonly Recipe[], diagram: Diagram, effort: number): Addition | undefined {
  const { sketch, figure, size } = diagram;
  const clauses = named(
    recipes.map(([name, ...inputs], i) => construct(name, [`#${i}`], inputs)),
    sketch
  );
  const points = new Map(figure.points);
  for (const clause of clauses) {
    const { inputs, place } = CONSTRUCTIONS[clause.construction];
    const given = clause.inputs.map(input => pointAt(figure, input));
    const [[point] = []] = place?.(byRole(inputs, given), {}) ?? [];
    if (!point || !isFinitePoint(point) || distance(point, given[0]) > FARTHEST * size) return undefined;
    if (diagram.names.some(name => distance(pointAt(figure, name), point) < COLLAPSED * size)) return undefined;
    points.set(clause.outputs[0], point);
  }
  const grown = { ...figure, points };
  return clauses.flatMap(requirementsOf).every(fact => holds(fact, grown))
    ? { clauses, figure: grown, effort }
    : undefined;
}

/** In groups, each less natural than the last. Within one, crossings come first, and then those nearest to what is asked. */
export function* additionsTo(diagram: Diagram, asked: readonly Fact[]): Generator<Addition[]> {
  const spoken = asked.flatMap(pointsOf);
  const nearness = ({ clauses }: Addition): number =>
    clauses[0].inputs.filter(point => spoken.includes(point)).length / clauses[0].inputs.length;
  const isCrossing = ({ clauses: [{ construction, inputs, outputs }], figure }: Addition): boolean =>
    construction === 'intersection' && chunks(inputs, 2).every(([A, B]) => holds(between(A, outputs[0], B), figure));
  // Of the three heights of the triangle with sides 13, 14 and 15, a teacher draws the one that is 12.
  const hasWholeLengths = ({ clauses: [{ inputs, outputs }], figure }: Addition): boolean =>
    inputs
      .map(input => distance(pointAt(figure, input), pointAt(figure, outputs[0])))
      .every(d => Math.abs(d - Math.round(d)) < AGREES);
  for (const [rank, kind] of recipesFor(diagram).entries()) {
    const effortOf = (recipes: readonly Recipe[]): number => EFFORT.point * (1 + rank) + 0.2 * (recipes.length - 1);
    yield kind
      .flatMap(recipes => placed(recipes, diagram, effortOf(recipes)) ?? [])
      .map(addition => (isCrossing(addition) ? { ...addition, effort: EFFORT.crossing } : addition))
      .sort(
        (a, b) =>
          Number(isCrossing(b)) - Number(isCrossing(a)) ||
          nearness(b) - nearness(a) ||
          Number(hasWholeLengths(b)) - Number(hasWholeLengths(a))
      );
  }
}
