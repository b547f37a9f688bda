/** What the interactive and the static small multiples share. */
import { sum } from 'd3';
import { Composer } from '../../figure/scene/compose.js';
import { detailOf } from '../../figure/scene/outline.js';
import type { Scene } from '../../figure/scene/scene.js';
import { fitted, sightOf } from '../../figure/scene/viewport.js';
import { plural } from '../../model/english.js';
import { restoreFigure } from '../../model/figure.js';
import { Notation } from '../../model/notation.js';
import { isEmptyRectangle, rectangleUnion, EMPTY_RECTANGLE } from '../../plane/rectangle.js';
import type { Variant, VariantsPayload } from './payload.js';

export const CELL = { width: 220, height: 190 } as const;

export type VariantStanding = 'holds' | 'fails' | 'no figure';

export const standingOf = ({ figure, holds }: Variant): VariantStanding | undefined =>
  !figure ? 'no figure' : holds === undefined ? undefined : holds ? 'holds' : 'fails';

/** A tick, a cross and a dash, on a square of 12. */
export const STANDINGS = {
  holds: { colour: 'green', sign: 'M1.5 6.5l3 3.5l6-8' },
  fails: { colour: 'red', sign: 'M2 2l8 8M10 2l-8 8' },
  'no figure': { colour: 'grey', sign: 'M2 6h8' }
} as const;

/** The detail of all the multiples together. Past this, the later ones keep their caption and lose their picture. */
const MOST_DETAIL = 40_000;

/** Figures that lie in much the same place share one frame, so that the eye sees only what changes. */
export function scenesOf({ sketch, claim, variants }: VariantsPayload): (Scene | undefined)[] {
  const composer = new Composer({ sketch, claim });
  const { outline } = composer;
  const weight = sum([...outline.items, ...outline.marks], detailOf) + 4 * outline.vertices.length;
  const figures = variants.map(({ figure }, i) =>
    figure && i * weight < MOST_DETAIL ? restoreFigure(figure) : undefined
  );
  const sights = figures.map(figure => (figure ? sightOf(outline, figure) : EMPTY_RECTANGLE));
  const common = sights.reduce(rectangleUnion, EMPTY_RECTANGLE);
  const isShared = sights.every(
    sight => isEmptyRectangle(sight) || fitted(common, CELL).scale > 0.6 * fitted(sight, CELL).scale
  );
  return figures.map((figure, i) => {
    composer.forget();
    return figure && composer.compose(figure, fitted(isShared ? common : sights[i], CELL));
  });
}

/** The caption, and how often the claim holds. */
export function summaryOf({ sketch, claim, variants, caption }: VariantsPayload): string {
  const tested = variants.filter(({ holds }) => holds !== undefined);
  if (!claim?.length || tested.length === 0) return caption ?? '';
  const notation = new Notation(sketch);
  const words = claim.map(fact => notation.fact(fact)).join(' and ');
  const count = `${tested.filter(({ holds }) => holds).length} of ${tested.length}`;
  return `${caption ? `${caption} ` : ''}“${words}” holds in ${count} ${plural(tested.length, 'figure')}.`;
}
