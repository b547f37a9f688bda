import { clamped } from '../../collections/numbers.js';
import { pointsOf } from '../../model/fact.js';
import type { Focus } from '../../figure/scene/subject.js';
import type { Account } from '../../report/account.js';
import type { FigureView } from '../figure/view.js';
import { add, addButton, nodeOf, type Box, type SentenceWriter } from '../page.js';
import { focusOf, unfold } from './steps.js';

/** Walks through a proof a step at a time. Later steps are hidden, and the figure shows what has been spoken of. */
export class Stepper {
  /** How many steps are shown; none while the whole proof is. */
  #shown: number | undefined;
  readonly #buttons: Record<'back' | 'forward' | 'all', Box>;
  readonly #status: Box;

  constructor(
    private readonly aside: Box,
    private readonly account: Account,
    private readonly rows: readonly Box[],
    private readonly view: FigureView,
    private readonly writer: SentenceWriter
  ) {
    const bar = add(aside, 'div', 'stepper').attr('role', 'group').attr('aria-label', 'Step through the proof');
    const buttons = add(bar, 'div', 'buttons');
    this.#buttons = {
      back: addButton(buttons, '← Back', () => this.#move(-1)),
      forward: addButton(buttons, '', () => this.#move(1), 'button primary'),
      all: addButton(buttons, 'Whole proof', () => this.#go(undefined))
    };
    this.#status = add(bar, 'div', 'status').attr('aria-live', 'polite');
    this.listenOn(bar);
    this.#showButtons();
  }

  /** What the figure lights up when the reader points at nothing. */
  get focus(): Focus | undefined {
    return this.#shown ? focusOf(this.#steps[this.#shown - 1]) : undefined;
  }

  get #steps() {
    return this.account.reasoning?.narrative.steps ?? [];
  }

  listenOn(box: Box): void {
    const keys = new Map<string, () => void>([
      ['ArrowRight', () => this.#move(1)],
      ['ArrowDown', () => this.#move(1)],
      ['ArrowLeft', () => this.#move(-1)],
      ['ArrowUp', () => this.#move(-1)],
      ['Home', () => this.#go(0)],
      ['End', () => this.#go(this.rows.length)],
      ['Escape', () => this.#go(undefined)]
    ]);
    // Without the attribute JupyterLab takes the arrow keys to move between cells.
    box.attr('data-lm-suppress-shortcuts', true).on('keydown', (event: KeyboardEvent) => {
      const act = keys.get(event.key);
      if (!act || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      // The focus may be in a step that is about to be hidden.
      nodeOf(this.#buttons.forward).focus({ preventScroll: true });
      act();
    });
  }

  #move(by: number): void {
    const from = this.#shown ?? (by > 0 ? 0 : this.rows.length);
    this.#go(clamped(from + by, 0, this.rows.length));
  }

  #go(shown: number | undefined): void {
    this.#shown = shown;
    this.rows.forEach((row, i) => {
      row.classed('porism-later', shown !== undefined && i >= shown);
      row.attr('aria-current', i + 1 === shown ? 'step' : null);
    });
    const spoken = this.#steps.slice(0, shown).flatMap(step => [step, ...(step.chain ?? [])]);
    const facts = spoken.flatMap(line => line.facts ?? []);
    const given = this.account.hypotheses.slice(0, 1).flatMap(({ points }) => points);
    this.view.buildUp(shown ? { facts, points: [...given, ...facts.flatMap(pointsOf)] } : undefined);
    this.view.highlight(this.focus);
    this.#showButtons();
    this.#status.text('');
    if (shown === 0) this.writer.write(this.#status, `To prove: ${this.account.claim}`);
    if (!shown) return;
    add(this.#status, 'span', 'count', `Step ${shown} of ${this.rows.length}: `);
    this.writer.write(this.#status, this.#steps[shown - 1].text);
    unfold(this.rows[shown - 1]);
    // Where the figure is above the steps, scrolling to one would take the figure and the buttons out of sight.
    const isBeside = getComputedStyle(nodeOf(this.aside)).position === 'sticky';
    if (isBeside) nodeOf(this.rows[shown - 1]).scrollIntoView({ block: 'nearest' });
  }

  /** A button that cannot act stays focusable, so that the keys keep working. */
  #showButtons(): void {
    const { back, forward, all } = this.#buttons;
    back.attr('aria-disabled', this.#shown === 0);
    forward.attr('aria-disabled', this.#shown === this.rows.length);
    forward.text(this.#shown === undefined ? 'Step through →' : 'Next →');
    all.attr('aria-disabled', this.#shown === undefined);
  }
}
