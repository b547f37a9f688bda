/** A figure that can be dragged, as a component that other views can stand beside and point into. */
import { select } from 'd3';
import { chooseFigure } from '../../figure/choose.js';
import { holds } from '../../figure/measure.js';
import type { Focus } from '../../figure/scene/subject.js';
import { type Budget, withinTime } from '../../model/budget.js';
import { pointAt, restoreFigure, storeFigure, type Figure, type StoredFigure } from '../../model/figure.js';
import { labelText } from '../../model/names.js';
import { isFinitePoint } from '../../plane/point.js';
import { Animation } from './animation.js';
import { addControls } from './controls.js';
import { addHandles, type FigureMoves } from './handles.js';
import type { One } from './join.js';
import type { FigurePayload } from './payload.js';
import { addSliders } from './sliders.js';
import { ACTION_SECONDS, FigureCanvas } from './canvas.js';
import { watchWidth } from './width.js';

export interface FigureOptions {
  /** In pixels, for a payload that gives none. */
  readonly width?: number;
  /** After every change of the coordinates. Points that do not exist are at NaN. */
  readonly onMove?: (figure: Figure) => void;
  /** When a movement has ended, with what to keep as the payload's `dragged`. */
  readonly onSettle?: (dragged: StoredFigure | undefined) => void;
}

/** A figure that is shown for a while in place of the payload's, such as a counterexample. */
export interface OtherFigure {
  readonly figure: StoredFigure;
  readonly caption: string;
}

export class FigureView {
  readonly #root: One<HTMLElement>;
  readonly #canvas: FigureCanvas;
  readonly #animation: Animation;
  readonly #caption: One<HTMLElement>;
  readonly #status: One<HTMLElement>;
  readonly #stopWatching: () => void;
  /** The reader's own figure, while another is shown. */
  #setAside?: Figure;
  #unsettled = false;
  #isStuck = false;
  #seed = 0;
  #isOriginal: boolean;

  constructor(
    host: HTMLElement,
    private readonly payload: FigurePayload,
    private readonly options: FigureOptions
  ) {
    const root = select(host).append<HTMLElement>('figure').attr('class', 'porism-figure');
    this.#root = root;
    this.#isOriginal = !payload.dragged;
    const figure = restoreFigure(payload.dragged ?? payload.figure);
    const canvas = new FigureCanvas(root, payload, figure, payload.width ?? options.width);
    this.#canvas = canvas;
    const moves: FigureMoves = {
      move: (name, to) => this.#move(name, budget => canvas.motion.drag(name, to, budget)),
      setParameter: (name, value) => this.#move(name, budget => canvas.motion.setScalar(name, value, budget)),
      release: () => this.#settle()
    };
    this.#animation = new Animation(canvas, moves);
    root.style('width', `${canvas.fullWidth}px`);
    this.#caption = root.append<HTMLElement>('p').attr('class', 'porism-figure-caption').attr('aria-live', 'polite');
    addHandles(canvas, moves);
    addSliders(root, canvas, moves);
    addControls(root, canvas, {
      animation: this.#animation,
      togglePlay: () => this.#togglePlay(),
      another: () => this.#another(),
      reset: () => this.#reset(),
      report: message => this.#report(message)
    });
    this.#status = root.append<HTMLElement>('p').attr('class', 'porism-figure-status').attr('role', 'status');
    this.#setCaption();
    if (payload.dragged) canvas.retrace();
    canvas.draw();
    this.#stopWatching = watchWidth(root.node()!, width => canvas.resize(width));
  }

  get figure(): Figure {
    return this.#canvas.figure;
  }

  /** Highlights some objects, hidden points included. With no argument, removes the highlight. */
  highlight(focus?: Focus): void {
    this.#canvas.emphasise({ highlight: focus });
  }

  /** Shows in full only what a proof has spoken of so far; with nothing, the whole figure. */
  buildUp(focus?: Focus): void {
    this.#canvas.emphasise({ built: focus });
  }

  /** Shows another figure, with a way back; with nothing, goes back. */
  show(other?: OtherFigure): void {
    const own = this.#setAside ?? this.figure;
    if (!other && !this.#setAside) return;
    this.#load(other ? restoreFigure(other.figure) : own, other && own);
    this.#setCaption(other);
  }

  dispose(): void {
    this.#animation.pause();
    this.#stopWatching();
    this.#root.remove();
  }

  /** The payload's caption is about the payload's figure. Once that has moved, the claim is measured afresh. */
  #ownCaption(): string {
    const { caption = '', claim } = this.payload;
    if (!caption || !claim?.length || this.#isOriginal) return caption;
    if (this.#lostPoints().length > 0) return '';
    return `Here the claim ${claim.every(fact => holds(fact, this.figure)) ? 'holds' : 'fails'}.`;
  }

  #setCaption(other?: OtherFigure): void {
    const caption = other?.caption ?? this.#ownCaption();
    if (other || this.#caption.text() !== caption) this.#caption.text(caption);
    if (!other) return;
    const back = this.#caption.append('button').attr('type', 'button').text('Back to the figure');
    back.on('click', () => {
      this.show();
      this.#canvas.svg.node()?.focus({ preventScroll: true });
    });
  }

  #report(message: string): void {
    if (this.#status.text() !== message) this.#status.text(message);
  }

  #lostPoints(): string[] {
    const lost = this.#canvas.composer.outline.vertices.filter(
      ({ name }) => !isFinitePoint(pointAt(this.figure, name))
    );
    return lost.filter(({ hidden }) => !hidden).map(({ label }) => labelText(label));
  }

  #move(name: string, movement: (budget: Budget) => Figure): void {
    if (this.#isStuck) return;
    const figure = withinTime(ACTION_SECONDS, movement);
    if (!figure) return this.#giveUp();
    this.#unsettled = true;
    if (!this.#setAside) {
      this.#isOriginal = false;
      this.#setCaption();
    }
    this.#canvas.noteMoved(name);
    this.#canvas.draw();
    const lost = this.#lostPoints();
    this.#report(lost.length === 0 ? '' : `${lost.join(', ')} ${lost.length > 1 ? 'do' : 'does'} not exist here.`);
    this.options.onMove?.(figure);
  }

  #giveUp(): void {
    this.#isStuck = true;
    this.#animation.pause();
    this.#canvas.draw();
    this.#report('This figure takes too long to move. Reset it to try again.');
  }

  #settle(): void {
    if (!this.#unsettled || this.#animation.isPlaying) return;
    this.#unsettled = false;
    this.#canvas.retrace();
    this.#canvas.draw();
    const isWhole = [...this.figure.points.values()].every(isFinitePoint);
    if (isWhole && !this.#setAside) this.options.onSettle?.(storeFigure(this.figure));
  }

  #load(figure: Figure, setAside?: Figure): void {
    this.#animation.pause();
    this.#setAside = setAside;
    this.#unsettled = false;
    this.#isStuck = false;
    this.#canvas.load(figure);
    this.#setCaption();
    this.#report('');
    this.options.onMove?.(figure);
  }

  #togglePlay(): void {
    if (this.#animation.isPlaying) this.#animation.pause();
    else this.#animation.play();
    this.#canvas.draw();
    this.#settle();
  }

  /** Shows another random figure, in which the claim holds or fails as it did in the first. */
  #another(): void {
    const { claim, figure } = this.payload;
    const verdict = (candidate: Figure): boolean => claim?.every(fact => holds(fact, candidate)) ?? true;
    const first = verdict(restoreFigure(figure));
    const wishes = { seed: ++this.#seed, where: (other: Figure) => verdict(other) === first };
    const found = withinTime(2 * ACTION_SECONDS, budget => chooseFigure(this.#canvas.sketch, { ...wishes, budget }));
    if (!found || !('figure' in found)) return this.#report('No other figure was found.');
    this.#isOriginal = false;
    this.#load(found.figure);
    this.options.onSettle?.(storeFigure(found.figure));
  }

  #reset(): void {
    this.#isOriginal = true;
    this.#load(restoreFigure(this.payload.figure));
    this.options.onSettle?.(undefined);
  }
}

export const showFigure = (host: HTMLElement, payload: FigurePayload, options: FigureOptions = {}): FigureView =>
  new FigureView(host, payload, options);
