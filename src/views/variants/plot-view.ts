/** A plot whose values can be read off with the pointer or the arrow keys. */
import { minIndex, pointer, select } from 'd3';
import { clamped } from '../../collections/numbers.js';
import { element } from '../../figure/render/markup.js';
import { THEMED } from '../../figure/render/palette.js';
import { joinElements } from '../figure/join.js';
import { watchWidth } from '../figure/width.js';
import type { PlotPayload } from './payload.js';
import { curveColour, describePlot, plotOf, PLOT_WIDTH, valueText } from './plot.js';

const STEPS = new Map(Object.entries({ ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }));

export function showPlot(host: HTMLElement, payload: PlotPayload): { dispose(): void } {
  const { parameter, quantities, caption = '' } = payload;
  const root = select(host).append('figure').attr('class', 'porism-figure').style('width', `${PLOT_WIDTH}px`);
  const svg = root.append('svg').attr('class', 'porism-plot').attr('role', 'img').attr('tabindex', 0);
  svg.attr('aria-label', describePlot(payload).join(' '));
  const art = svg.append('g').node()!;
  const cursor = svg.append('g').node()!;
  const reading = root.append('p').attr('class', 'porism-plot-reading').attr('role', 'status');
  root.append('p').attr('class', 'porism-figure-caption').text(caption);
  let plot = plotOf(payload, THEMED);
  let current = -1;

  function draw(): void {
    svg.attr('viewBox', `0 0 ${plot.width} ${plot.height}`);
    joinElements(art, plot.elements);
    readOff(current);
  }

  function readOff(index: number): void {
    current = index;
    if (!(index in parameter.values)) {
      reading.text('');
      return joinElements(cursor, []);
    }
    const cx = plot.x(parameter.values[index]);
    const { top, bottom } = plot;
    const dots = quantities.flatMap(({ values: { [index]: value } }, i) =>
      value === null ? [] : element('circle', { cx, cy: plot.ys[i](value), r: 4, fill: THEMED(curveColour(i)) })
    );
    joinElements(cursor, [element('path', { d: `M${cx} ${top}V${bottom}`, stroke: THEMED('grey') }), ...dots]);
    const all = [parameter, ...quantities];
    reading.text(all.map(series => `${series.label} = ${valueText(series, series.values[index])}`).join(', '));
  }

  svg
    .on('pointermove', (event: PointerEvent) => {
      const wanted = plot.x.invert(pointer(event)[0]);
      readOff(minIndex(parameter.values, value => Math.abs(value - wanted)));
    })
    .on('pointerleave blur', () => readOff(-1))
    .on('keydown', (event: KeyboardEvent) => {
      const step = STEPS.get(event.key);
      if (step === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      readOff(clamped(current + step * (event.shiftKey ? 10 : 1), 0, parameter.values.length - 1));
    });
  draw();
  const stopWatching = watchWidth(root.node()!, width => {
    plot = plotOf(payload, THEMED, Math.max(240, width));
    draw();
  });

  return {
    dispose() {
      stopWatching();
      root.remove();
    }
  };
}
