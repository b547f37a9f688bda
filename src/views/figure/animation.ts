/** Runs points along their curves, or a parameter through its range. */
import { timer, type Timer } from 'd3';
import { clamped } from '../../collections/numbers.js';
import { slid } from '../../figure/scene/locus.js';
import { toPage } from '../../figure/scene/viewport.js';
import { pointAt } from '../../model/figure.js';
import { shownNames } from '../../model/sketch.js';
import { distance } from '../../plane/point.js';
import { contains, grown } from '../../plane/rectangle.js';
import type { FigureMoves } from './handles.js';
import type { FigureCanvas } from './canvas.js';

/** At the usual speed, the seconds that it takes to go round a circle, across the page, or through a range. */
const PERIOD = 9;
/** In seconds. After a slow frame, the figure moves no further than after one of this length. */
const LONGEST_FRAME = 0.05;
/** As a multiple of the usual speed. */
const FASTEST = 10;
const MOST_MOVERS = 12;

interface Mover {
  readonly name: string;
  /** Changes sign at each end. */
  speed: number;
}

/** What the sketch animates. Failing that, the point last held, the mover of the locus, or the first that can move. */
export function moversOf({ sketch, subject, motion, composer, held }: FigureCanvas): Mover[] {
  const slides = (name: string): boolean => motion.curveOf(name) !== undefined;
  const named = sketch.animated?.filter(({ point }) => slides(point)).slice(0, MOST_MOVERS) ?? [];
  if (named.length > 0) {
    return named.map(({ point, speed }) => ({ name: point, speed: clamped(speed, -FASTEST, FASTEST) }));
  }
  const parameters = sketch.scalars.filter(({ slider }) => slider).map(({ name }) => name);
  const shown = shownNames(composer.outline.vertices);
  const name = [held, subject.locus?.mover, ...parameters, ...shown.toReversed()].find(
    candidate => candidate !== undefined && (slides(candidate) || parameters.includes(candidate))
  );
  return name === undefined ? [] : [{ name, speed: 1 }];
}

export class Animation {
  #timer?: Timer;

  constructor(
    private readonly canvas: FigureCanvas,
    private readonly moves: FigureMoves
  ) {}

  get isPlaying(): boolean {
    return this.#timer !== undefined;
  }

  play(): void {
    const movers = moversOf(this.canvas);
    let last = 0;
    this.#timer ??= timer(elapsed => {
      const share = Math.min((elapsed - last) / 1000, LONGEST_FRAME) / PERIOD;
      last = elapsed;
      for (const mover of movers) if (!this.#advance(mover.name, mover.speed * share)) mover.speed *= -1;
    });
  }

  pause(): void {
    this.#timer?.stop();
    this.#timer = undefined;
  }

  /** Says whether there was room to move. */
  #advance(name: string, share: number): boolean {
    const { motion, figure, viewport, sketch } = this.canvas;
    const curve = motion.curveOf(name);
    if (!curve) {
      const slider = sketch.scalars.find(scalar => scalar.name === name)?.slider;
      if (!slider) return true;
      const value = (figure.scalars.get(name) ?? slider.value) + share * (slider.max - slider.min);
      this.moves.setParameter(name, clamped(value, slider.min, slider.max));
      return this.canvas.figure.scalars.get(name) === value;
    }
    const from = pointAt(figure, name);
    const to = slid(
      from,
      curve,
      curve.kind === 'circle' ? 2 * Math.PI * share : share,
      viewport.width / viewport.scale
    );
    const page = grown({ x: 0, y: 0, width: viewport.width, height: viewport.height }, -16);
    const leavesPage = contains(page, toPage(viewport, from)) && !contains(page, toPage(viewport, to));
    if (curve.kind === 'line' && leavesPage) return false;
    this.moves.move(name, to);
    return distance(pointAt(this.canvas.figure, name), to) <= distance(from, to) / 2;
  }
}
