/** Small parts of a page that the views share. Text is only ever set as text. */
import { select, type Selection } from 'd3';
import type { Focus } from '../figure/scene/subject.js';
import type { NotationOptions } from '../model/notation.js';
import { runsOf } from '../report/runs.js';

export type Box = Selection<HTMLElement, unknown, null, undefined>;

export interface View {
  dispose(): void;
}

export interface ViewOptions extends NotationOptions {
  /** Width in pixels. */
  readonly figureSize?: number;
  /** Stores the output's new payload in the notebook. */
  readonly save?: (payload: object) => void;
  /** Adds a cell below the output, without running it. */
  readonly insertCell?: (code: string) => void;
}

export const boxOf = (node: HTMLElement): Box => select(node);

export const nodeOf = (box: Box): HTMLElement => box.node() as HTMLElement;

/** Each of the parts becomes a class, as porism-PART. */
export function add(parent: Box, tag: string, parts = '', text?: string): Box {
  const child = parent.append<HTMLElement>(tag).attr('class', parts ? parts.replace(/\S+/g, 'porism-$&') : null);
  return text === undefined ? child : child.text(text);
}

export const addButton = (parent: Box, text: string, press: () => void, parts = 'button'): Box =>
  add(parent, 'button', parts, text).attr('type', 'button').on('click', press);

/** Something that starts folded, and is filled when it is first opened. */
export function addFold(parent: Box, title: string, fill: (content: Box) => void): Box {
  const fold = add(parent, 'details', 'fold');
  add(fold, 'summary', '', title);
  nodeOf(fold).addEventListener('toggle', () => fill(add(fold, 'div')), { once: true });
  return fold;
}

/** A titled part of a view. The title is no heading, which would enter the notebook's table of contents. */
export function addSection(parent: Box, title: string): Box {
  const section = add(parent, 'div', 'section').attr('role', 'group').attr('aria-label', title);
  add(section, 'div', 'title', title).attr('aria-hidden', true);
  return section;
}

export type Mood = 'good' | 'mixed' | 'bad' | 'plain';

const MARKS: Record<Mood, string> = { good: '✓', mixed: '!', bad: '✗', plain: '?' };

/** A verdict in a word or two. Its mark says what its colour says. */
export function addBadge(parent: Box, mood: Mood, text: string): Box {
  const badge = add(parent, 'span', `badge ${mood}`);
  add(badge, 'span', 'mark', MARKS[mood]).attr('aria-hidden', true);
  add(badge, 'span', '', text);
  return badge;
}

/** Writes sentences about a figure, and lights up in it what they speak of. */
export class SentenceWriter {
  readonly #names: ReadonlySet<string>;

  constructor(
    names: readonly string[],
    private readonly highlight: (focus?: Focus) => void
  ) {
    this.#names = new Set(names);
  }

  write(box: Box, text: string): Box {
    for (const run of runsOf(text, this.#names)) {
      if (run.isName) add(box, 'var', '', run.text);
      else nodeOf(box).append(run.text);
    }
    return box;
  }

  /** Highlights `focus` while the pointer or the keyboard is on the box, and `outer` when it has left. */
  pointAt(box: Box, focus: Focus, outer?: Focus): Box {
    return box
      .classed('porism-pointable', true)
      .on('mouseenter focusin', (event: Event) => {
        if (event.type === 'mouseenter' || (event.target as Element).closest('.porism-pointable') === box.node()) {
          this.highlight(focus);
        }
      })
      .on('mouseleave focusout', () => this.highlight(outer));
  }
}
