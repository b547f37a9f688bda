import type { Figure } from '../../model/figure.js';
import type { Point } from '../../plane/point.js';
import { contains, type Rectangle } from '../../plane/rectangle.js';
import type { Crowding } from './crowding.js';
import type { Ink } from './ink.js';
import type { Wish } from './labels.js';
import type { Shape } from './scene.js';
import type { Viewport } from './viewport.js';

/** A claim may be false, and a mark must not lie: it needs angles, or ratios of lengths, to agree this closely. */
export const LOOKS_EQUAL = 1e-3;

/** The room that an angle's mark takes. */
export interface Sector {
  /** The heading of its bisector, and half its opening. */
  readonly middle: number;
  readonly half: number;
  readonly radius: number;
}

/** One frame while it is being drawn. */
export interface Sheet {
  readonly figure: Figure;
  readonly viewport: Viewport;
  readonly page: Rectangle;
  /** The middle of the figure on the page. */
  readonly middle: Point;
  /** Where a point is on the page. */
  readonly at: (name: string) => Point;
  readonly isHidden: (name: string) => boolean;
  /** 1 on a full page, and less on a small one. Marks, dots and letters shrink by it. */
  readonly fineness: number;
  readonly crowding: Crowding;
  readonly ink: Ink;
  readonly fills: Shape[];
  readonly marks: Shape[];
  /** The angles that are marked so far, by the pixel of their vertex. */
  readonly corners: Map<string, Sector[]>;
  readonly wishes: Wish[];
}

/** Asks for a label, unless what it names is off the page. */
export function wishFor(sheet: Sheet, wish: Wish): void {
  if (wish.spots.some(({ anchor }) => contains(sheet.page, anchor))) {
    sheet.wishes.push({ ...wish, size: wish.size * sheet.fineness });
  }
}
