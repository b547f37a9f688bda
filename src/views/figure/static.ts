/** The forms of a figure that need neither the extension nor a DOM. */
import { drawFigure } from '../../figure/render/index.js';
import { describe } from '../../figure/scene/description.js';
import { restoreFigure } from '../../model/figure.js';
import type { FigurePayload } from './payload.js';

export const figureSvg = (payload: FigurePayload): string =>
  drawFigure(payload, restoreFigure(payload.figure), { width: payload.width });

export const figureText = (payload: FigurePayload): string =>
  [...(payload.caption ? [payload.caption] : []), ...describe(payload)].join('\n');
