/** From a figure's coordinates to a scene. */
import { pointAt, type Figure } from '../../model/figure.js';
import { hiddenNames } from '../../model/sketch.js';
import { isFinitePoint, point, type Point } from '../../plane/point.js';
import { boundsOf, centreOf, contains, grown } from '../../plane/rectangle.js';
import { markEqualAngles, markRightAngle } from './angles.js';
import { boxAround, Crowding } from './crowding.js';
import { emphasised, type Emphasis } from './emphasis.js';
import { Ink } from './ink.js';
import { DOT, Labeller, spotsAround, WEIGHTS } from './labels.js';
import { layerOf, outlineOf, pointsInFocus, type Layer, type Outline, type Vertex } from './outline.js';
import { colourOf, fillPen, mutedPen, strokePen } from './pens.js';
import type { Dot, Scene, Shape } from './scene.js';
import { drawItem } from './shapes.js';
import { wishFor, type Sector, type Sheet } from './sheet.js';
import type { Focus, TracedLocus, Subject } from './subject.js';
import { markSegments } from './ticks.js';
import { fitted, pageFor, pageWidth, sightOf, toPage, type Viewport } from './viewport.js';

/** Among more points than this no place is clear, and a long search for one gains nothing. */
const THRONG = 80;

function sheetFor(figure: Figure, viewport: Viewport, vertices: readonly Vertex[], crowding: Crowding): Sheet {
  const page = { x: 0, y: 0, width: viewport.width, height: viewport.height };
  const at = (name: string): Point => toPage(viewport, pointAt(figure, name));
  const hidden = hiddenNames(vertices);
  const middle = centreOf(boundsOf(vertices.map(({ name }) => at(name)).filter(p => contains(page, p))));
  const fineness = Math.min(1, 0.55 + Math.max(page.width, page.height) / 900);
  crowding.clear(page);
  const isHidden = (name: string): boolean => hidden.has(name);
  const blank = { ink: new Ink(page), fills: [], marks: [], corners: new Map<string, Sector[]>(), wishes: [] };
  return { figure, viewport, page, middle, at, isHidden, fineness, crowding, ...blank };
}

/**
 * Gives the strokes. Angles come before they are fixed, as they may produce a line; ticks after, to keep off crossings.
 */
function drawLayer(sheet: Sheet, { items, marks }: Layer, paths: readonly Shape[] = []): Shape[] {
  items.forEach((item, i) => drawItem(sheet, item, `shape ${i}`));
  for (const mark of marks) if (mark.kind === 'right') markRightAngle(sheet, mark);
  marks.forEach((mark, i) => mark.kind === 'angle' && markEqualAngles(sheet, mark, `mark ${i}`));
  const strokes = [...sheet.ink.shapes(), ...paths];
  for (const stroke of strokes) sheet.crowding.addOutline(stroke, WEIGHTS.stroke);
  for (const mark of sheet.marks) sheet.crowding.addOutline(mark, WEIGHTS.mark);
  for (const mark of marks) if (mark.kind === 'length' || mark.kind === 'parallel') markSegments(sheet, mark);
  return strokes;
}

function drawVertices(sheet: Sheet, vertices: readonly Vertex[]): Dot[] {
  return vertices.flatMap(({ name, label, tone, hidden, labelled, dotted, colour: wished }) => {
    const at = sheet.at(name);
    if (hidden || !contains(sheet.page, at)) return [];
    const colour = colourOf(tone, wished);
    const radius = dotted ? (tone === 'claim' || tone === 'locus' ? 3.2 : 2.6) * sheet.fineness : 0;
    sheet.crowding.addBox(boxAround(at, DOT), WEIGHTS.dot);
    if (labelled) {
      const spots = spotsAround(at, sheet.middle, vertices.length > THRONG);
      wishFor(sheet, { key: `point ${name}`, owner: at, label, size: 17, tone, colour, spots });
    }
    return { name, at, radius, tone, colour };
  });
}

/** A path is cut where it runs far off the page. */
function locusShapes({ viewport, page }: Sheet, locus?: TracedLocus): Shape[] {
  const runs: Point[][] = [];
  const near = grown(page, 2_000);
  for (const path of locus?.paths ?? []) {
    runs.push([]);
    for (const [x, y] of path) {
      const p = toPage(viewport, point(x, y));
      if (contains(near, p)) runs[runs.length - 1].push(p);
      else runs.push([]);
    }
  }
  return runs
    .filter(run => run.length > 1)
    .map(points => ({ kind: 'polyline', points, pen: strokePen('locus', false) }));
}

/** Draws one subject again and again. It remembers where the labels were, and where each point last existed. */
export class Composer {
  readonly outline: Outline;
  readonly #labeller = new Labeller();
  readonly #crowding = new Crowding();
  readonly #lastSeen = new Map<string, Point>();

  constructor(private readonly subject: Subject) {
    this.outline = outlineOf(subject);
  }

  /** For a figure that does not follow on from the last. */
  forget(): void {
    this.#labeller.forget();
    this.#lastSeen.clear();
  }

  compose(current: Figure, viewport: Viewport, emphasis: Emphasis = {}, locus = this.subject.locus): Scene {
    const lost = new Set<string>();
    for (const { name } of this.outline.vertices) {
      const position = pointAt(current, name);
      if (isFinitePoint(position)) this.#lastSeen.set(name, position);
      else lost.add(name);
    }
    const figure = { points: this.#lastSeen, scalars: current.scalars };
    const outline = emphasised(this.outline, emphasis, lost);
    const sheet = sheetFor(figure, viewport, outline.vertices, this.#crowding);
    const dots = drawVertices(sheet, outline.vertices);
    const strokes = drawLayer(sheet, outline, locusShapes(sheet, locus));
    const texts = this.#labeller.place(sheet.wishes, sheet.crowding);
    const plain = [...sheet.fills, ...strokes, ...sheet.marks];
    const lit = emphasis.highlight ? this.#highlighted(sheet, outline, emphasis.highlight) : [];
    const shapes = lit.length > 0 ? [...plain.map(shape => ({ ...shape, pen: mutedPen(shape.pen) })), ...lit] : plain;
    return { width: viewport.width, height: viewport.height, shapes, dots, texts };
  }

  /** It is drawn on a sheet of its own, after the labels, so that it moves none of them. */
  #highlighted({ figure, viewport }: Sheet, { vertices }: Outline, focus: Focus): Shape[] {
    const sheet = sheetFor(figure, viewport, vertices, this.#crowding);
    const strokes = drawLayer(sheet, layerOf(focus.facts ?? [], 'highlight'));
    const halos = [...pointsInFocus(focus)]
      .map(sheet.at)
      .filter(centre => contains(sheet.page, centre))
      .map((centre): Shape => ({ kind: 'circle', centre, radius: 7.5, pen: fillPen('highlight', 'orange', 0.4) }));
    return [...sheet.fills, ...halos, ...strokes, ...sheet.marks];
  }
}

/** The drawing of one figure, on a page that fits it closely. */
export function sceneOf(subject: Subject, figure: Figure, width?: number): Scene {
  const composer = new Composer(subject);
  const sight = sightOf(composer.outline, figure, subject.locus);
  return composer.compose(figure, fitted(sight, pageFor(sight, pageWidth(composer.outline, figure, width))));
}
