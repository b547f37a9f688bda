/** The picture itself: the figure as it now stands, and the part of the plane that is in sight. */
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomBehavior } from 'd3';
import { clamped } from '../../collections/numbers.js';
import { Motion } from '../../figure/drag.js';
import { THEMED } from '../../figure/render/palette.js';
import { sceneElements } from '../../figure/render/svg.js';
import { Composer } from '../../figure/scene/compose.js';
import { describe } from '../../figure/scene/description.js';
import type { Emphasis } from '../../figure/scene/emphasis.js';
import { traceLocus } from '../../figure/scene/locus.js';
import type { Scene } from '../../figure/scene/scene.js';
import type { TracedLocus, Subject } from '../../figure/scene/subject.js';
import { fitted, pageFor, pageWidth, sightOf, type Viewport } from '../../figure/scene/viewport.js';
import { withinTime } from '../../model/budget.js';
import type { Figure } from '../../model/figure.js';
import { EMPTY_SKETCH, extended, type Sketch } from '../../model/sketch.js';
import { point, type Point } from '../../plane/point.js';
import { joinElements, type One } from './join.js';

/** The page scrolls as usual: it takes Ctrl with the wheel, a pinch, or the mouse button to move the figure. */
function meansToZoom(event: WheelEvent | MouseEvent | TouchEvent): boolean {
  if ('touches' in event) return event.touches.length > 1;
  return event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.type === 'mousedown' && event.button === 0;
}

/** A notch of a wheel is far more than a step of a pinch, which the browser reports alike. */
const wheelDelta = ({ deltaY, deltaMode }: WheelEvent): number =>
  clamped(-deltaY * (deltaMode ? 0.1 : 0.02), -0.3, 0.3);

/** The seconds for which any one action may hold up the page. */
export const ACTION_SECONDS = 1.5;

/** A figure that is too hard to move is still drawn. */
const motionOf = (sketch: Sketch, figure: Figure): Motion =>
  withinTime(ACTION_SECONDS, budget => new Motion(sketch, figure, budget)) ?? new Motion(EMPTY_SKETCH, figure);

export class FigureCanvas {
  readonly svg: One<SVGSVGElement>;
  /** With the auxiliary constructions. */
  readonly sketch: Sketch;
  readonly composer: Composer;
  readonly description: string[];
  /** The width that the figure has when there is room. */
  readonly fullWidth: number;
  /** Called after each redrawing. */
  readonly afterDrawing: (() => void)[] = [];
  motion: Motion;
  viewport: Viewport;
  /** The point that the reader last took hold of. */
  held?: string;
  readonly #art: SVGGElement;
  readonly #zoom: ZoomBehavior<SVGSVGElement, unknown>;
  #home: Viewport;
  #width: number;
  #emphasis: Emphasis = {};
  #locus?: TracedLocus;

  constructor(
    parent: One<HTMLElement>,
    readonly subject: Subject,
    figure: Figure,
    width?: number
  ) {
    this.sketch = extended(subject.sketch, subject.auxiliary ?? []);
    this.composer = new Composer(subject);
    this.description = describe(subject);
    this.motion = motionOf(this.sketch, figure);
    this.#locus = subject.locus;
    this.fullWidth = pageWidth(this.composer.outline, figure, width);
    this.#width = this.fullWidth;
    this.#home = this.#fit();
    this.viewport = this.#home;
    this.svg = parent.append('svg').attr('class', 'porism-figure-canvas').attr('role', 'group');
    this.svg.attr('aria-label', 'Figure').attr('tabindex', 0);
    this.#art = this.svg.append('g').attr('role', 'img').attr('aria-label', this.description.join(' ')).node()!;
    this.#zoom = zoom<SVGSVGElement, unknown>()
      .filter(meansToZoom)
      .wheelDelta(wheelDelta)
      .scaleExtent([0.05, 200])
      .extent(() => [
        [0, 0],
        [this.#home.width, this.#home.height]
      ])
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        const { scale, origin } = this.#home;
        const [x, y] = transform.apply([origin.x, origin.y]);
        this.viewport = { ...this.#home, scale: scale * transform.k, origin: point(x, y) };
        this.draw();
      });
    this.svg.call(this.#zoom);
  }

  get figure(): Figure {
    return this.motion.figure;
  }

  get scene(): Scene {
    return this.composer.compose(this.figure, this.viewport, this.#emphasis, this.#locus);
  }

  draw(): void {
    this.svg.attr('viewBox', `0 0 ${this.viewport.width} ${this.viewport.height}`);
    joinElements(this.#art, sceneElements(this.scene, THEMED));
    for (const listener of this.afterDrawing) listener();
  }

  emphasise(change: Emphasis): void {
    this.#emphasis = { ...this.#emphasis, ...change };
    this.draw();
  }

  /** Starts again from another figure, on a page of the same size. */
  load(figure: Figure): void {
    this.motion = motionOf(this.sketch, figure);
    this.retrace();
    this.#frame(this.#fit(this.#home.height));
  }

  /** Brings the whole figure into sight. */
  showAll(): void {
    this.#frame(this.#fit(this.#home.height));
  }

  /** Lays the figure out for the room that it has, so that labels keep their size on a narrow page. */
  resize(room: number): void {
    const width = Math.min(this.fullWidth, pageWidth(this.composer.outline, this.figure, room));
    if (width === this.#width) return;
    this.#width = width;
    this.#frame(this.#fit());
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.svg, factor);
  }

  panBy({ x, y }: Point): void {
    const magnified = this.viewport.scale / this.#home.scale;
    this.#zoom.translateBy(this.svg, x / magnified, y / magnified);
  }

  /** A locus is out of date as soon as anything but its mover moves. */
  noteMoved(name: string): void {
    if (name !== this.subject.locus?.mover) this.#locus = this.#locus && { ...this.#locus, paths: [] };
  }

  retrace(): void {
    const { locus } = this.subject;
    const mover = locus?.mover;
    if (!locus || mover === undefined) return;
    const paths = withinTime(ACTION_SECONDS, budget =>
      traceLocus(this.sketch, this.figure, locus.point, mover, budget)
    );
    this.#locus = { ...locus, paths: paths ?? [] };
  }

  #fit(height?: number): Viewport {
    const sight = sightOf(this.composer.outline, this.figure, this.#locus);
    const width = this.#width;
    return fitted(sight, { width, height: height ?? Math.max(pageFor(sight, width).height, Math.round(0.5 * width)) });
  }

  #frame(home: Viewport): void {
    this.#home = home;
    this.composer.forget();
    this.#zoom.transform(this.svg, zoomIdentity);
  }
}
