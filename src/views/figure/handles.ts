/** What the reader takes hold of: a ring on each point that can move, for the pointer and for the arrow keys. */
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
export interface Hands {
  move(name: string, to: Point): void;
  turn(parameter: string, value: number): void;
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

/** In pixels. */
const [STEP, LONG_STEP, EDGE] = [4, 24, 4];

function consume(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

const hasModifier = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** On a circle, right and up go counter-clockwise, so that holding one key goes all the way round. */
function nudged({ motion, figure, viewport }: FigureCanvas, name: string, arrow: Point, pixels: number): Point {
  const [from, curve, length] = [pointAt(figure, name), motion.curveOf(name), pixels / viewport.scale];
  const direction = point(arrow.x, -arrow.y);
  if (!curve) return plus(from, scaled(direction, length));
  const sense = direction.x + direction.y;
  if (curve.kind === 'circle') return slid(from, curve, (sense * length) / curve.radius, 1);
  const agreement = dot(unit(minus(slid(from, curve, 1, 1), from)), direction);
  return slid(from, curve, Math.abs(agreement) < 1e-6 ? sense : Math.sign(agreement), length);
}

export function addHandles(stage: FigureCanvas, hands: Hands): void {
  const layer = stage.svg.append('g');
  const placeOf = ({ name }: Vertex): Point => toPage(stage.viewport, pointAt(stage.figure, name));
  const within = (value: number, size: number): number => clamped(value, EDGE, size - EDGE);
  const dragging = drag<SVGGElement, Vertex>()
    .subject((_, vertex) => placeOf(vertex))
    .on('start', function (_, { name }) {
      stage.held = name;
      this.focus({ preventScroll: true });
    })
    .on('drag', ({ x, y }: D3DragEvent<SVGGElement, Vertex, Point>, { name }) => {
      const { viewport } = stage;
      hands.move(name, fromPage(viewport, point(within(x, viewport.width), within(y, viewport.height))));
    })
    .on('end', () => hands.release());

  function onKey(event: KeyboardEvent, { name }: Vertex): void {
    const arrow = ARROWS.get(event.key);
    if (!arrow || hasModifier(event)) return;
    consume(event);
    stage.held = name;
    hands.move(name, nudged(stage, name, arrow, event.shiftKey ? LONG_STEP : STEP));
  }

  stage.afterDrawing.push(() => {
    const { motion, composer } = stage;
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
        handle.on('keyup blur', () => hands.release());
        return handle.on('keydown', onKey).call(dragging);
      })
      .attr('transform', vertex => `translate(${placeOf(vertex).x} ${placeOf(vertex).y})`);
  });

  stage.svg.on('keydown', (event: KeyboardEvent) => {
    const [arrow, factor] = [ARROWS.get(event.key), ZOOMS.get(event.key)];
    // Plain arrows stay JupyterLab's, for moving between cells.
    if (hasModifier(event) || !(factor ?? (arrow && event.shiftKey))) return;
    consume(event);
    if (factor) stage.zoomBy(factor);
    else if (arrow) stage.panBy(scaled(arrow, -LONG_STEP));
  });
}
