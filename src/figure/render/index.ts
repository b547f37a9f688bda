/** A figure as a file. */
import type { Figure } from '../../model/figure.js';
import { sceneOf } from '../scene/compose.js';
import { describe } from '../scene/description.js';
import type { Subject } from '../scene/subject.js';
import { renderJson } from './json.js';
import { renderSvg } from './svg.js';
import { renderTikz } from './tikz.js';

export interface DrawOptions {
  readonly format?: 'svg' | 'tikz' | 'json';
  /** The most pixels across. Without it the width suits the number of points. */
  readonly width?: number;
}

export function drawFigure(subject: Subject, figure: Figure, { format = 'svg', width }: DrawOptions = {}): string {
  const scene = sceneOf(subject, figure, width);
  if (format === 'tikz') return renderTikz(scene);
  const description = describe(subject).join(' ');
  return format === 'svg' ? renderSvg(scene, description) : renderJson(subject.sketch, figure, scene, description);
}
