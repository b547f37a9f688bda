/** A ring on each point that can move, for the pointer and for the arrow keys. */
import { drag, type D3DragEvent } from 'd3';
import { clamped } from '../../collections/numbers.js';
import { slid } from '../../figure/scene/locus.js';
import type { Vertex } from '../../figure/scene/outline.js';
import { fromPage, toPage } from '../../figure/scene/viewport.js';
import { pointAt } from '../../model/figure.js';
import { labelText } from '../../model/names.js';
import { dot, isFinitePoint, minus, plus, point, scaled, unit, type Point } from '../../plane/point.js';
import type { FigureCanvas } from './canvas.js';

/** How the controls change the figure. */
export interface FigureMoves {
  move(name: string, to: Point): void;
  setParameter(parameter: string, value: number): void;
  /** A movement has ended. */
  release(): void;
}

/** On the page. */
const ARROWS = new Map([
  ['ArrowLeft', point(-1, 0)],
  ['ArrowRight', point(1, 0)],
  ['ArrowUp', point(0, -1)],
  ['ArrowDown', point(0, 1)]
]);
const ZOOMS = new Map(Object.entries({ '+': 1.25, '=': 1.25, '-': 0.8 }));

// These three are in pixels.
const STEP = 4;
const LONG_STEP = 24;
const EDGE = 4;

function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

const hasModifier = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** On a circle, right and up go counter-clockwise, so that holding one key goes all the way round. */
function nudged({ motion, figure, viewport }: FigureCanvas, name: string, arrow: Point, pixels: number): Point {
  const from = pointAt(figure, name);
  const curve = motion.curveOf(name);
  const length = pixels / viewport.scale;
  const direction = point(arrow.x, -arrow.y);
  if (!curve) return plus(from, scaled(direction, length));
  const sense = direction.x + direction.y;
  if (curve.kind === 'circle') return slid(from, curve, (sense * length) / curve.radius, 1);
  const agreement = dot(unit(minus(slid(from, curve, 1, 1), from)), direction);
  return slid(from, curve, Math.abs(agreement) < 1e-6 ? sense : Math.sign(agreement), length);
}

export function addHandles(canvas: FigureCanvas, moves: FigureMoves): void {
  const layer = canvas.svg.append('g');
  const placeOf = ({ name }: Vertex): Point => toPage(canvas.viewport, pointAt(canvas.figure, name));
  const within = (value: number, size: number): number => clamped(value, EDGE, size - EDGE);
  const dragging = drag<SVGGElement, Vertex>()
    .subject((_, vertex) => placeOf(vertex))
    .on('start', function (_, { name }) {
      canvas.held = name;
      this.focus({ preventScroll: true });
    })
    .on('drag', ({ x, y }: D3DragEvent<SVGGElement, Vertex, Point>, { name }) => {
      const { viewport } = canvas;
      moves.move(name, fromPage(viewport, point(within(x, viewport.width), within(y, viewport.height))));
    })
    .on('end', () => moves.release());

  function onKey(event: KeyboardEvent, { name }: Vertex): void {
    const arrow = ARROWS.get(event.key);
    if (!arrow || hasModifier(event)) return;
    consume(event);
    canvas.held = name;
    moves.move(name, nudged(canvas, name, arrow, event.shiftKey ? LONG_STEP : STEP));
  }

  canvas.afterDrawing.push(() => {
    const { motion, composer } = canvas;
    const movable = composer.outline.vertices.filter(
      vertex => !vertex.hidden && motion.freedomOf(vertex.name) > 0 && isFinitePoint(placeOf(vertex))
    );
    layer
      .selectAll<SVGGElement, Vertex>('g')
      .data(movable, ({ name }) => name)
      .join(enter => {
        const handle = enter.append('g').attr('class', 'porism-figure-handle').attr('tabindex', 0);
        handle.attr('role', 'application').attr('aria-roledescription', 'movable point');
        handle.attr('data-point', ({ name }) => name);
        handle.attr('aria-label', ({ label }) => `${labelText(label)}: drag it, or use the arrow keys`);
        handle.append('circle').attr('r', 14).attr('fill', 'transparent');
        handle.append('circle').attr('r', 6).attr('class', 'porism-figure-ring');
        handle.on('keyup blur', () => moves.release());
        return handle.on('keydown', onKey).call(dragging);
      })
      .attr('transform', vertex => `translate(${placeOf(vertex).x} ${placeOf(vertex).y})`);
  });

  canvas.svg.on('keydown', (event: KeyboardEvent) => {
    const arrow = ARROWS.get(event.key);
    const factor = ZOOMS.get(event.key);
    // Plain arrows stay JupyterLab's, for moving between cells.
    if (hasModifier(event) || !(factor ?? (arrow && event.shiftKey))) return;
    consume(event);
    if (factor) canvas.zoomBy(factor);
    else if (arrow) canvas.panBy(scaled(arrow, -LONG_STEP));
  });
}
