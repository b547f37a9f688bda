import type { Figure, StoredFigure } from '../model/figure.js';
import type { FigurePayload } from './figure/payload.js';
import { showFigure, type FigureView } from './figure/view.js';
import { add, nodeOf, type Box, type ViewOptions } from './page.js';

/** Text with a figure beside it, or above it where the page is narrow. */
export interface TextWithFigure {
  readonly text: Box;
  readonly aside: Box;
  readonly view: FigureView;
}

/** A drag is saved as the `dragged` field of `payload`. */
export function addSpread(
  root: Box,
  figure: FigurePayload,
  payload: { readonly dragged?: StoredFigure },
  { figureSize, save }: ViewOptions,
  onMove?: (figure: Figure) => void
): TextWithFigure {
  const columns = add(root, 'div', 'columns');
  if (figureSize) columns.style('--porism-aside-width', `${figureSize}px`);
  const aside = add(columns, 'div', 'aside');
  const text = add(columns, 'div', 'text');
  const view = showFigure(
    nodeOf(add(aside, 'div')),
    { ...figure, dragged: payload.dragged },
    { width: figureSize, onMove, onSettle: dragged => save?.({ ...payload, dragged }) }
  );
  return { text, aside, view };
}
