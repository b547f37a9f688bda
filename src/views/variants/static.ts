/** The forms of small multiples and plots that need neither the extension nor a DOM. */
import { element, type SvgElement } from '../../figure/render/markup.js';
import { PRINT } from '../../figure/render/palette.js';
import { FONTS, sceneElements, svgFile } from '../../figure/render/svg.js';
import type { Scene } from '../../figure/scene/scene.js';
import { CELL, scenesOf, standingOf, STANDINGS, summaryOf } from './multiples.js';
import type { PlotPayload, Variant, VariantsPayload } from './payload.js';
import { describePlot, plotOf } from './plot.js';

const CAPTION = 26;
const GAP = 8;

function cellOf(variant: Variant, scene: Scene | undefined): SvgElement[] {
  const standing = standingOf(variant);
  const baseline = CELL.height + 16;
  const frame = { width: CELL.width, height: CELL.height + CAPTION, rx: 5, fill: 'none', stroke: PRINT('grey') };
  const parts = [
    element('svg', { ...CELL }, scene ? sceneElements(scene, PRINT) : []),
    element('rect', { ...frame, 'stroke-opacity': 0.35 }),
    element('text', { x: 10, y: baseline }, variant.caption)
  ];
  if (!standing) return parts;
  const { sign, colour } = STANDINGS[standing];
  const transform = `translate(${CELL.width - 22} ${baseline - 10.5})`;
  return [
    ...parts,
    element('text', { x: CELL.width - 27, y: baseline, 'text-anchor': 'end', fill: PRINT(colour) }, standing),
    element('path', { d: sign, transform, fill: 'none', stroke: PRINT(colour), 'stroke-width': 1.8 })
  ];
}

const captionOf = (variant: Variant): string => [variant.caption, standingOf(variant)].filter(Boolean).join(': ');

export const variantsText = (payload: VariantsPayload): string =>
  [summaryOf(payload), ...payload.variants.map(captionOf)].filter(Boolean).join('\n');

export function variantsSvg(payload: VariantsPayload): string {
  const { variants } = payload;
  const columns = variants.length === 4 ? 2 : Math.min(variants.length, variants.length > 9 ? 4 : 3) || 1;
  const across = CELL.width + GAP;
  const down = CELL.height + CAPTION + GAP;
  const cells = scenesOf(payload).map((scene, i) => {
    const transform = `translate(${GAP + across * (i % columns)} ${GAP + down * Math.floor(i / columns)})`;
    return element('g', { transform }, cellOf(variants[i], scene));
  });
  const size = { width: GAP + across * columns, height: GAP + down * Math.ceil(variants.length / columns) };
  const lettering = { 'font-family': FONTS, 'font-size': 14, fill: PRINT('black') };
  return svgFile(size, variantsText(payload), [element('g', lettering, cells)]);
}

export const plotText = (payload: PlotPayload): string => describePlot(payload).join('\n');

export function plotSvg(payload: PlotPayload): string {
  const plot = plotOf(payload, PRINT);
  return svgFile(plot, plotText(payload), plot.elements);
}
