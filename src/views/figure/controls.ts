/** The row of buttons under a figure. */
import type { FigureCanvas } from './canvas.js';
import { moversOf, type Animation } from './animation.js';
import { DOWNLOADS, save } from './download.js';
import type { One } from './join.js';

/** Strokes on a square of 16. */
const ICONS = {
  play: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3v10M10.5 3v10',
  another: 'M2.5 2.5h11v11h-11zM5.4 5.4h.3M7.9 8h.3M10.4 10.6h.3M10.4 5.4h.3M5.4 10.6h.3',
  reset: 'M3 2.5v3.5h3.5M3.3 6A5.2 5.2 0 1 1 3 9.3',
  zoomIn: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.3 10.3L14 14M5 7h4M7 5v4',
  zoomOut: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.3 10.3L14 14M5 7h4',
  showAll: 'M2.5 6v-3.5h3.5M10 2.5h3.5v3.5M13.5 10v3.5h-3.5M6 13.5h-3.5v-3.5',
  words: 'M2.5 4h11M2.5 8h11M2.5 12h6.5'
} as const;

type Button = One<HTMLButtonElement>;

export interface Actions {
  readonly animation: Animation;
  togglePlay(): void;
  another(): void;
  reset(): void;
  report(message: string): void;
}

function setIcon(button: Button, icon: keyof typeof ICONS, title: string): Button {
  if (button.attr('title') === title) return button;
  button.attr('title', title).attr('aria-label', title).text('');
  button.append('svg').attr('viewBox', '0 0 16 16').attr('aria-hidden', true).append('path').attr('d', ICONS[icon]);
  return button;
}

export function addControls(parent: One<HTMLElement>, canvas: FigureCanvas, actions: Actions): void {
  const bar = parent.append('div').attr('class', 'porism-figure-controls');
  bar.attr('role', 'group').attr('aria-label', 'Figure controls');
  const button = (press: () => void): Button => bar.append('button').attr('type', 'button').on('click', press);

  if (moversOf(canvas).length > 0) {
    const play = button(() => actions.togglePlay());
    canvas.afterDrawing.push(() =>
      actions.animation.isPlaying ? setIcon(play, 'pause', 'Pause') : setIcon(play, 'play', 'Animate')
    );
  }
  const tools = [
    ['another', 'Another random figure', () => actions.another()],
    ['reset', 'Reset the figure', () => actions.reset()],
    ['zoomIn', 'Zoom in (or Ctrl and the wheel)', () => canvas.zoomBy(1.4)],
    ['zoomOut', 'Zoom out', () => canvas.zoomBy(1 / 1.4)],
    ['showAll', 'Fit the figure', () => canvas.showAll()]
  ] as const;
  for (const [icon, title, press] of tools) setIcon(button(press), icon, title);

  const words = parent.append('ul').attr('class', 'porism-figure-words').property('hidden', true);
  const toggle = button(() => {
    const open = Boolean(words.property('hidden'));
    words.property('hidden', !open).selectAll('li').data(canvas.description).join('li').text(String);
    toggle.attr('aria-expanded', open);
  });
  setIcon(toggle, 'words', 'Describe the figure').attr('aria-expanded', false).attr('class', 'porism-figure-last-tool');

  for (const { name, file, make } of DOWNLOADS) {
    const download = async (): Promise<void> => save(await make(canvas.scene, canvas.description.join(' ')), file);
    const title = `Download as ${name}`;
    button(() => void download().catch(() => actions.report(`This browser could not make the ${name} file.`)))
      .attr('title', title)
      .attr('aria-label', title)
      .text(name);
  }
}
