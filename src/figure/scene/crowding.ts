/** A coarse picture of how much is drawn where. Asking it takes the same time however large the figure is. */
import { polar } from '../../plane/angle.js';
import { distance, plus, type Point } from '../../plane/point.js';
import type { Rectangle } from '../../plane/rectangle.js';
import type { ShapeGeometry } from './scene.js';

/** In pixels. */
const CELL = 2;
/** What a cell beyond the edge of the page counts. */
const OFF_PAGE = 60;

export class Crowding {
  #cells = new Int32Array();
  #columns = 0;
  #rows = 0;

  clear({ width, height }: Rectangle): void {
    [this.#columns, this.#rows] = [Math.floor(width / CELL), Math.floor(height / CELL)];
    if (this.#cells.length === this.#columns * this.#rows) this.#cells.fill(0);
    else this.#cells = new Int32Array(this.#columns * this.#rows);
  }

  #touch(x: number, y: number, weight: number): void {
    const column = Math.floor(x / CELL);
    const row = Math.floor(y / CELL);
    if (column >= 0 && column < this.#columns && row >= 0 && row < this.#rows) {
      this.#cells[row * this.#columns + column] += weight;
    }
  }

  #addSegment(a: Point, b: Point, weight: number): void {
    const steps = Math.min(Math.ceil(distance(a, b) / CELL), this.#columns + this.#rows);
    for (let i = 0; i < steps; i++) {
      this.#touch(a.x + ((b.x - a.x) * i) / steps, a.y + ((b.y - a.y) * i) / steps, weight);
    }
  }

  addOutline(geometry: ShapeGeometry, weight: number): void {
    const points = 'points' in geometry ? geometry.points : pointsAround(geometry);
    for (let i = 1; i < points.length; i++) this.#addSegment(points[i - 1], points[i], weight);
  }

  /** A negative weight takes back what was added. */
  addBox({ x, y, width, height }: Rectangle, weight: number): void {
    for (let down = 0; down <= height; down += CELL) {
      for (let across = 0; across <= width; across += CELL) this.#touch(x + across, y + down, weight);
    }
  }

  within({ x, y, width, height }: Rectangle): number {
    const [cells, columns] = [this.#cells, this.#columns];
    const [left, right] = [Math.floor(x / CELL), Math.floor((x + width) / CELL) + 1];
    const [top, bottom] = [Math.floor(y / CELL), Math.floor((y + height) / CELL) + 1];
    const [first, last] = [Math.max(left, 0), Math.min(right, columns)];
    let [total, counted] = [0, 0];
    for (let row = Math.max(top, 0), end = Math.min(bottom, this.#rows); row < end; row++) {
      for (let column = first; column < last; column++) total += cells[row * columns + column];
      counted += Math.max(0, last - first);
    }
    return total + OFF_PAGE * ((right - left) * (bottom - top) - counted);
  }
}

function pointsAround(round: Extract<ShapeGeometry, { radius: number }>): Point[] {
  const [from, sweep] = round.kind === 'circle' ? [0, 2 * Math.PI] : [round.from, round.sweep];
  // Chords this short stay within half a pixel of the circle.
  const steps = Math.ceil((Math.abs(sweep) * Math.sqrt(round.radius)) / 2) + 1;
  return Array.from({ length: steps + 1 }, (_, i) =>
    plus(round.centre, polar(from + (sweep * i) / steps, round.radius))
  );
}

export const boxAround = ({ x, y }: Point, radius: number): Rectangle => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius
});
