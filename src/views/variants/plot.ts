/** A plot of measurements against a parameter, as SVG elements. */
import { extent, format, line, quantile, scaleLinear, type ScaleLinear } from 'd3';
import { element, type SvgElement } from '../../figure/render/markup.js';
import type { Palette } from '../../figure/render/palette.js';
import { FONTS } from '../../figure/render/svg.js';
import { extentOf, numberText } from '../../figure/scene/lettering.js';
import type { Colour } from '../../model/drawing.js';
import type { PlotPayload, Series } from './payload.js';

export const PLOT_WIDTH = 600;
const [FONT_SIZE, LEGEND_ROW, LEFT, RIGHT, BOTTOM] = [14, 20, 58, 22, 46];

/** Each curve has its own dashes as well as its own colour. */
const COLOURS: readonly Colour[] = ['blue', 'red', 'green', 'purple', 'orange', 'teal', 'pink', 'grey'];
const DASHES = [undefined, '8 5', '0.1 4.5', '10 5 0.1 5', '4 5', '14 5', '8 4 0.1 4 0.1 4', '0.1 9'];

export interface Plot {
  readonly width: number;
  readonly height: number;
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
  readonly elements: SvgElement[];
}

const tickText = format('.9~g');

export const curveColour = (index: number): Colour => COLOURS[index];

export const valueText = ({ degrees }: Series<number | null>, value: number | null): string =>
  value === null ? 'undefined' : degrees ? `${numberText(value)}°` : numberText(value, 3);

/** A pole does not flatten the rest, and rounding noise around a constant is not blown up into a curve. */
function domainOf(values: readonly number[], trimmed: boolean): [number, number] {
  const [least = 0, most = 1] = extent(values);
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (most - least <= 1e-7 * size + 1e-12) return size < 1e-12 ? [-1, 1] : [least - size / 2, most + size / 2];
  const [low = least, high = most] = [quantile(values, 0.08), quantile(values, 0.92)];
  const reach = trimmed && high - low > 1e-7 * Math.max(-low, high) + 1e-12 ? 2 * (high - low) : Infinity;
  return [Math.max(least, low - reach), Math.min(most, high + reach)];
}

function legendOf({ quantities }: PlotPayload, width: number): { x: number; row: number }[] {
  let [x, row] = [LEFT, 0];
  return quantities.map(({ label }) => {
    const length = 56 + FONT_SIZE * extentOf([{ text: label }]).width;
    if (x > LEFT && x + length > width) [x, row] = [LEFT, row + 1];
    x += length;
    return { x: x - length, row };
  });
}

function axesOf(
  { parameter, quantities }: PlotPayload,
  { x, y }: Pick<Plot, 'x' | 'y'>,
  palette: Palette
): SvgElement[] {
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  const [across, up] = [Math.max(2, (right - left) / 80), 6];
  const [xUnit, yUnit] = [parameter.degrees ? '°' : '', quantities.every(({ degrees }) => degrees) ? '°' : ''];
  const grid = [
    ...x.ticks(across).map(t => `M${x(t)} ${top}V${bottom}`),
    ...y.ticks(up).map(t => `M${left} ${y(t)}H${right}`)
  ];
  const middle = { 'text-anchor': 'middle' };
  return [
    element('path', { d: grid.join(''), stroke: palette('grey'), 'stroke-opacity': 0.18 }),
    element('path', { d: `M${left} ${top}V${bottom}H${right}`, stroke: palette('black'), fill: 'none' }),
    ...x.ticks(across).map(t => element('text', { x: x(t), y: bottom + 18, ...middle }, tickText(t) + xUnit)),
    ...y.ticks(up).map(t => element('text', { x: left - 7, y: y(t) + 4.5, 'text-anchor': 'end' }, tickText(t) + yUnit)),
    element(
      'text',
      { x: (left + right) / 2, y: bottom + 38, 'font-style': 'italic', 'font-size': 16, ...middle },
      parameter.label
    )
  ];
}

export function plotOf(payload: PlotPayload, palette: Palette, width = PLOT_WIDTH): Plot {
  const { parameter, quantities } = payload;
  const legend = legendOf(payload, width);
  const top = 16 + LEGEND_ROW * ((legend.at(-1)?.row ?? 0) + 1);
  const height = Math.round(top + Math.max(150, 0.46 * width) + BOTTOM);
  const measured = quantities.flatMap(({ values }) => values).filter(value => value !== null);
  const x = scaleLinear(domainOf(parameter.values, false), [LEFT, width - RIGHT]);
  const y = scaleLinear(domainOf(measured, true), [height - BOTTOM, top]).nice(6);
  const [low, high] = y.domain();
  const curve = line<number | null>()
    .defined(value => value !== null && value >= low && value <= high)
    .x((_, i) => x(parameter.values[i]))
    .y(value => y(value ?? 0))
    .digits(2);
  const curves = quantities.flatMap(({ label, values }, i) => {
    const pen = { fill: 'none', stroke: palette(curveColour(i)), 'stroke-width': 2.2, 'stroke-dasharray': DASHES[i] };
    const [left, middle] = [legend[i].x, 14 + LEGEND_ROW * legend[i].row];
    return [
      element('path', { 'data-curve': i, d: curve(values) ?? '', ...pen }),
      element('path', { d: `M${left} ${middle}h28`, ...pen }),
      element('text', { x: left + 35, y: middle + 4.5 }, label)
    ];
  });
  const lettering = { 'font-family': FONTS, 'font-size': FONT_SIZE, fill: palette('black') };
  const round = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  const elements = [element('g', { ...lettering, ...round }, [...axesOf(payload, { x, y }, palette), ...curves])];
  return { width, height, x, y, elements };
}

/** What the plot shows, a sentence to a line. */
export function describePlot({ parameter, quantities, caption }: PlotPayload): string[] {
  const [from = 0, to = 0] = extent(parameter.values);
  const at = (series: Series<number | null>, value: number): string =>
    `${valueText(series, value)} at ${parameter.label} = ${valueText(parameter, parameter.values[series.values.indexOf(value)])}`;
  const ranges = quantities.map(series => {
    const [least, most] = extent(series.values.filter(value => value !== null));
    if (least === undefined) return `${series.label} has no value.`;
    if (valueText(series, least) === valueText(series, most))
      return `${series.label} stays at ${valueText(series, least)}.`;
    return `${series.label} is least, ${at(series, least)}, and greatest, ${at(series, most)}.`;
  });
  const opening = `A plot against ${parameter.label}, from ${valueText(parameter, from)} to ${valueText(parameter, to)}.`;
  return [...(caption ? [caption] : []), opening, ...ranges];
}
