/** Finds each label a clear place near what it names, and keeps it there for as long as the place stays good. */
import { remembered } from '../../collections/maps.js';
import type { Label } from '../../model/drawing.js';
import { polar } from '../../plane/angle.js';
import { distance, dot, minus, norm, point, scaled, type Point } from '../../plane/point.js';
import { centreOf, grown, type Rectangle } from '../../plane/rectangle.js';
import { boxAround, type Crowding } from './crowding.js';
import { extentOf, type Extent } from './lettering.js';
import type { Text } from './scene.js';

/** A place for a label: `gap` pixels from `anchor` in `direction`. */
export interface Spot {
  readonly anchor: Point;
  readonly direction: Point;
  readonly gap: number;
  /** How much worse than the ideal place it is, were both clear. */
  readonly penalty: number;
}

export interface Wish extends Omit<Text, 'at'> {
  /** The same from one frame to the next. */
  readonly key: string;
  /** The point that the label names. */
  readonly owner?: Point;
  readonly spots: readonly Spot[];
}

/** What a cell of each thing counts against a label that covers it. */
export const WEIGHTS = { stroke: 10, mark: 8, dot: 60, label: 40, nearPoint: 1 } as const;

/** How far a dot reaches. */
export const DOT = 2;
/** A label this near to another point could be taken for that point's. */
const NEAR_POINT = 13;
/** How much a label likes to have clear around it, and what it costs not to. */
const [CLEARANCE, CLEARANCE_SHARE] = [4, 0.1];
/** What it costs to move from the last frame's place: at all, and for each pixel. */
const [MOVING, MOVING_A_PIXEL] = [9, 0.5];

const COMPASS = Array.from({ length: 24 }, (_, i) => polar((i * Math.PI) / 12));
/** The nearest clears the ring of a point that can be dragged. */
const RINGS = [
  { gap: 8, penalty: 0 },
  { gap: 12, penalty: 14 },
  { gap: 17, penalty: 42 }
];

/** Places all round a point. Those that face away from the middle of the figure are better. */
export function spotsAround(anchor: Point, middle: Point, nearestOnly: boolean): Spot[] {
  const away = minus(anchor, middle);
  const outward = scaled(away, 1 / (norm(away) + 20));
  const spots: Spot[] = [];
  for (const { gap, penalty } of nearestOnly ? RINGS.slice(0, 1) : RINGS) {
    for (const direction of COMPASS) {
      spots.push({ anchor, direction, gap, penalty: penalty + 3 * (1 - dot(direction, outward)) });
    }
  }
  return spots;
}

function boxAt({ anchor, direction, gap }: Spot, width: number, height: number): Rectangle {
  // Letters have round corners, so the box is pushed out as a shape between an ellipse and a rectangle would be.
  const [across, up] = [Math.abs(direction.x) / (width / 2 + gap), Math.abs(direction.y) / (height / 2 + gap)];
  const reach = 1 / Math.cbrt(across * across * across + up * up * up);
  return {
    x: anchor.x + direction.x * reach - width / 2,
    y: anchor.y + direction.y * reach - height / 2,
    width,
    height
  };
}

export class Labeller {
  readonly #extents = new WeakMap<Label, Extent>();
  /** The spot that each label last had. */
  #chosen = new Map<string, number>();

  #extentOf(label: Label): Extent {
    return remembered(this.#extents, label, () => extentOf(label));
  }

  #bestSpot({ key, label, size, spots }: Wish, crowding: Crowding): [index: number, box: Rectangle] {
    const extent = this.#extentOf(label);
    const [width, height] = [size * extent.width, size * (extent.ascent + extent.descent)];
    const last = this.#chosen.get(key) ?? -1;
    const home = last in spots ? centreOf(boxAt(spots[last], width, height)) : undefined;
    let [best, least] = [0, Infinity];
    const consider = (index: number): void => {
      let cost = spots[index].penalty + (home && index !== last ? MOVING : 0);
      if (cost >= least) return;
      const box = boxAt(spots[index], width, height);
      if (home) cost += MOVING_A_PIXEL * distance(home, centreOf(box));
      if (cost < least) cost += crowding.within(box);
      if (cost < least) cost += CLEARANCE_SHARE * crowding.within(grown(box, CLEARANCE));
      if (cost < least) [best, least] = [index, cost];
    };
    if (home) consider(last);
    for (let index = 0; index < spots.length; index++) consider(index);
    return [best, boxAt(spots[best], width, height)];
  }

  /** Places the labels one by one, and then each again now that it can see all the others. */
  place(wishes: readonly Wish[], crowding: Crowding): Text[] {
    // A label's own dot is lifted with the rest, or the grain of the cells would decide how near it may come.
    const keepOff = ({ owner }: Wish, sign: number): void => {
      if (!owner) return;
      crowding.addBox(boxAround(owner, NEAR_POINT), sign * WEIGHTS.nearPoint);
      crowding.addBox(boxAround(owner, DOT), sign * WEIGHTS.dot);
    };
    for (const { owner } of wishes) if (owner) crowding.addBox(boxAround(owner, NEAR_POINT), WEIGHTS.nearPoint);
    const boxes: Rectangle[] = [];
    const crosses: boolean[] = [];
    const chosen = new Map<string, number>();
    for (let pass = 0; pass < 2; pass++) {
      wishes.forEach((wish, i) => {
        if (pass > 0) crowding.addBox(grown(boxes[i], 1), -WEIGHTS.label);
        keepOff(wish, -1);
        const [index, box] = this.#bestSpot(wish, crowding);
        crosses[i] = crowding.within(grown(box, 1)) > 0;
        keepOff(wish, 1);
        crowding.addBox(grown(box, 1), WEIGHTS.label);
        boxes[i] = box;
        chosen.set(wish.key, index);
      });
    }
    this.#chosen = chosen;
    return wishes.map(({ label, size, tone, colour }, i) => {
      const at = point(centreOf(boxes[i]).x, boxes[i].y + size * this.#extentOf(label).ascent);
      return { label, at, size, tone, colour, ...(crosses[i] && { crosses: true }) };
    });
  }

  /** Lets every label look afresh for its place. */
  forget(): void {
    this.#chosen.clear();
  }
}
