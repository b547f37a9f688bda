/** Small multiples of one sketch, each marked with whether the claim holds. Any of them opens as a full figure. */
import { select } from 'd3';
import { THEMED } from '../../figure/render/palette.js';
import { sceneElements } from '../../figure/render/svg.js';
import { joinElements } from '../figure/join.js';
import { showFigure, type FigureView } from '../figure/view.js';
import { CELL, scenesOf, standingOf, STANDINGS, summaryOf } from './multiples.js';
import type { Variant, VariantsPayload } from './payload.js';

export function showVariants(host: HTMLElement, payload: VariantsPayload): { dispose(): void } {
  const { sketch, claim, variants } = payload;
  const root = select(host).append('div').attr('class', 'porism-variants');
  root.append('p').attr('class', 'porism-figure-caption').text(summaryOf(payload));
  const cells = root.append('ul').selectAll('li').data(variants).join('li').append('button').attr('type', 'button');
  const enlarged = root.append('div').node()!;
  let open: { variant: Variant; view: FigureView } | undefined;

  function toggle(variant: Variant): void {
    const { figure } = variant;
    open?.view.dispose();
    open =
      figure && open?.variant !== variant
        ? { variant, view: showFigure(enlarged, { sketch, claim, figure }) }
        : undefined;
    cells.attr('aria-pressed', other => other === open?.variant);
  }

  const scenes = scenesOf(payload);
  cells
    .attr('aria-pressed', false)
    .attr('data-standing', variant => standingOf(variant) ?? null)
    .property('disabled', ({ figure }) => !figure)
    .on('click', (_, variant) => toggle(variant))
    .each((variant, i, nodes) => {
      const cell = select(nodes[i]);
      const scene = scenes[i];
      const standing = standingOf(variant);
      const picture = cell.append('svg').attr('viewBox', `0 0 ${CELL.width} ${CELL.height}`).attr('aria-hidden', true);
      if (scene) joinElements(picture.node()!, sceneElements(scene, THEMED));
      const caption = cell.append('span');
      caption.append('span').text(`${variant.caption} `);
      if (!standing) return;
      const { sign, colour } = STANDINGS[standing];
      const badge = caption.append('strong');
      badge.append('svg').attr('viewBox', '0 0 12 12').append('path').attr('d', sign).attr('stroke', THEMED(colour));
      badge.append('span').text(standing);
    });

  return {
    dispose() {
      open?.view.dispose();
      root.remove();
    }
  };
}
