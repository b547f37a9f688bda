import { numberText } from '../../figure/scene/lettering.js';
import { labelFor, labelText } from '../../model/names.js';
import { toDegrees } from '../../plane/angle.js';
import type { FigureMoves } from './handles.js';
import type { One } from './join.js';
import type { FigureCanvas } from './canvas.js';

const NOTCHES = 200;

/** One for each parameter. */
export function addSliders(parent: One<HTMLElement>, canvas: FigureCanvas, moves: FigureMoves): void {
  for (const { name, slider } of canvas.sketch.scalars) {
    if (!slider) continue;
    const { min, max, angle } = slider;
    const row = parent.append('label').attr('class', 'porism-figure-slider');
    row.append('var').text(labelText(labelFor(name)));
    const input = row.append('input').attr('type', 'range').attr('min', 0).attr('max', NOTCHES);
    const reading = row.append('span').attr('aria-hidden', true);
    input
      .on('input', () => moves.setParameter(name, min + ((max - min) * Number(input.property('value'))) / NOTCHES))
      .on('change', () => moves.release());
    canvas.afterDrawing.push(() => {
      const value = canvas.figure.scalars.get(name) ?? slider.value;
      const text = angle ? `${numberText(toDegrees(value), 1)}°` : numberText(value);
      input.property('value', Math.round((NOTCHES * (value - min)) / (max - min))).attr('aria-valuetext', text);
      reading.text(text);
    });
  }
}
